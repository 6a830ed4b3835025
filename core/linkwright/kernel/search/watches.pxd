# Watch lists cut from large blocks. A small puzzle would spend longer in malloc than in its search.

from libc.stdlib cimport free, malloc
from libc.string cimport memcpy
from libcpp.vector cimport vector

cdef enum:
    FIRST_CAPACITY = 8
    BLOCK = 8192


cdef struct Watch:
    int blocker
    int clause


cdef struct Watches:
    Watch* entries
    int size
    int capacity


cdef struct Blocks:
    vector[void*] owned
    Watch* unused
    size_t unused_count
    size_t bytes


cdef inline int enlarge(Watches* watches, Blocks* blocks) except -1 nogil:
    """The old memory is left behind, which at most doubles the total."""
    cdef size_t capacity = max(2 * watches.capacity, <int>FIRST_CAPACITY)
    if blocks.unused_count < capacity:
        blocks.owned.push_back(malloc(max(capacity, <size_t>BLOCK) * sizeof(Watch)))
        if blocks.owned.back() == NULL:
            raise MemoryError()
        blocks.unused, blocks.unused_count = <Watch*>blocks.owned.back(), max(capacity, <size_t>BLOCK)
        blocks.bytes += blocks.unused_count * sizeof(Watch)
    if watches.size:
        memcpy(blocks.unused, watches.entries, watches.size * sizeof(Watch))
    watches.entries, watches.capacity = blocks.unused, capacity
    blocks.unused += capacity
    blocks.unused_count -= capacity
    return 0


cdef inline int watch(Watches* watches, Blocks* blocks, int blocker, int clause) except -1 nogil:
    if watches.size == watches.capacity:
        enlarge(watches, blocks)
    watches.entries[watches.size] = Watch(blocker, clause)
    watches.size += 1
    return 0


cdef inline void free_blocks(Blocks* blocks) noexcept nogil:
    cdef size_t i
    for i in range(blocks.owned.size()):
        free(blocks.owned[i])
