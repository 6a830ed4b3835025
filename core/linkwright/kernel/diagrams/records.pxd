cimport cython
from libc.stdint cimport uint32_t, uint64_t
from libcpp.vector cimport vector


@cython.final
cdef class Records:
    cdef vector[uint64_t] words
    cdef vector[size_t] starts
    cdef vector[uint64_t] slots
    cdef int count

    cdef int number(self, const uint64_t* record, size_t length) except -1 nogil
    cdef int clear(self) except -1 nogil
    cdef int clear_for(self, size_t records) except -1 nogil
    cdef size_t bytes_held(self) noexcept nogil
    cdef int _grow(self) except -1 nogil

    cdef inline uint64_t* record(self, int number) noexcept nogil:
        return self.words.data() + self.starts[number]

    cdef inline size_t length(self, int number) noexcept nogil:
        return self.starts[number + 1] - self.starts[number]
