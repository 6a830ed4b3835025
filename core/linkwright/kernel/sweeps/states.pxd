# Growable memory that is charged to a budget, and a hash set of fixed-width records on top of it.

from libc.stdint cimport uint32_t, uint64_t
from libc.stdlib cimport free, realloc
from libc.string cimport memset

from linkwright.kernel.budget cimport Budget

cdef extern from *:
    """
    #if defined(__GNUC__)
    #define prefetch(address) __builtin_prefetch(address)
    #else
    #define prefetch(address) ((void)(address))
    #endif
    #if defined(__GLIBC__)
    #include <malloc.h>
    #define return_freed_memory() ((void)malloc_trim(0))
    #else
    #define return_freed_memory() ((void)0)
    #endif
    """
    void return_freed_memory() noexcept nogil  # glibc would keep most of it for itself
    void prefetch(const void* address) noexcept nogil

cdef enum:
    LARGE_BYTES = 32 << 20  # worth handing back to the system


cdef struct Words:
    uint64_t* data
    size_t size
    size_t capacity


cdef struct Index:
    Words memory
    uint32_t* slots  # a record's number plus one, or zero
    size_t mask


cdef inline int reserve(Words* words, size_t wanted, size_t* held, Budget budget) except -1 nogil:
    """`held` is the job's running total in bytes."""
    cdef void* grown
    if wanted <= words.capacity:
        return 0
    wanted += wanted // 8 + 64
    with gil:  # which also guards the total
        budget.afford(held[0] + 8 * (wanted - words.capacity))
        held[0] += 8 * (wanted - words.capacity)
    grown = realloc(words.data, 8 * wanted)
    if grown == NULL:
        with gil:
            raise MemoryError()
    words.data = <uint64_t*>grown
    words.capacity = wanted
    return 0


cdef inline void release(Words* words) noexcept nogil:
    free(words.data)
    words.data = NULL
    words.size = words.capacity = 0


cdef inline int clear_index(Index* index, size_t records, size_t* held, Budget budget) except -1 nogil:
    """Empties the index, with room for this many records at half load."""
    cdef size_t done = 0, size = 64, chunk = 1 << 22
    while size < 2 * records:
        size *= 2
    reserve(&index.memory, size // 2, held, budget)
    index.slots = <uint32_t*>index.memory.data
    index.mask = size - 1
    while done < size:
        budget.poll()
        memset(index.slots + done, 0, 4 * min(chunk, size - done))
        done += chunk
    return 0


cdef inline uint64_t hash_words(const uint64_t* key, int width) noexcept nogil:
    cdef uint64_t mixed = 0
    cdef int i
    for i in range(width):
        mixed = (mixed ^ key[i]) * 0x9E3779B97F4A7C15ULL
        mixed ^= mixed >> 32
    mixed *= 0xD6E8FEB86659FD93ULL
    return mixed ^ (mixed >> 32)


cdef inline void copy_words(uint64_t* target, const uint64_t* source, int count) noexcept nogil:
    """Spelled out for short records, where a call to memmove would cost more than the copy."""
    cdef int i
    target[0] = source[0]
    if count > 1:
        target[1] = source[1]
    if count > 2:
        target[2] = source[2]
    if count > 3:
        target[3] = source[3]
    if count > 4:
        target[4] = source[4]
    for i in range(5, count):
        target[i] = source[i]


cdef inline bint same_words(const uint64_t* first, const uint64_t* second, int count) noexcept nogil:
    cdef int i
    for i in range(count):
        if first[i] != second[i]:
            return False
    return True
