cimport cython
from libc.stdint cimport uint32_t, uint64_t
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget

cdef enum:
    NO_SETS = 0
    EMPTY_SET = 1

cdef enum Operation:
    UNION = 1
    INTERSECTION
    DIFFERENCE
    NOT_CONTAINING  # the sets of f that contain no set of g, where no set of g contains another
    MINIMAL_UNION  # the minimal sets of f | g, where each of the two holds only minimal sets
    ATTACH  # level g, which no set of f has, added to each of them
    AT_MOST  # the sets of f with at most g members
    AT_LEAST
    MATCHING  # the sets of f whose part on the levels that are `read` is a set of g
    TIED  # the sets of f that hold all or none of each group, and every level of the single set g

cdef struct Node:
    int level, low, high

cdef struct Memo:
    int operation, f, g, result

cdef struct Call:
    int operation, f, g, level, high_f, high_g, low, pruner, stage


cdef inline uint64_t mixed(uint32_t a, uint32_t b, uint32_t c) noexcept nogil:
    cdef uint64_t h = ((<uint64_t>a << 32 | b) + c * 0xD6E8FEB86659FD93ULL) * 0x9E3779B97F4A7C15ULL
    return (h ^ h >> 32) * 0xD6E8FEB86659FD93ULL >> 32


@cython.final
cdef class Store:
    cdef Budget budget
    cdef int levels, size
    cdef size_t other_bytes  # what the job holds beside the store
    cdef Node* nodes
    cdef uint32_t* _slots
    cdef uint32_t _slot_mask, _memo_mask
    cdef int _capacity, _until_poll
    cdef Memo* _memos
    cdef size_t _misses
    cdef vector[Call] _calls
    cdef size_t _depth
    cdef vector[char] read  # for MATCHING
    cdef vector[int] next_tied  # for TIED: the next level of each level's group, or -1
    cdef vector[char] follows  # for TIED: whether a level comes after the first of its group

    cdef size_t bytes_held(self) noexcept nogil
    cdef int tick(self) except -1 nogil
    cdef int node(self, int level, int low, int high) except -1 nogil
    cdef int apply(self, int operation, int f, int g) except -1 nogil
    cdef int load(self, diagram) except -1
    cdef int keep_only(self, int* roots, size_t count) except -1 nogil
    cdef tuple export(self, int root)
    cdef int _index(self, size_t slot_count) except -1 nogil
    cdef int _reset_memos(self, size_t count) except -1 nogil
    cdef int _mark(self, vector[int]& marks, int* roots, size_t count) except -1 nogil
