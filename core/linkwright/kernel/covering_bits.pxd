"""Sets of at most 64 elements, as bit masks."""

from libc.stdint cimport uint64_t

cdef extern from *:
    """
    #ifdef _MSC_VER
    #include <intrin.h>
    static inline int lowest_element(uint64_t s) { unsigned long at; _BitScanForward64(&at, s); return at; }
    #else
    static inline int lowest_element(uint64_t s) { return __builtin_ctzll(s); }
    #endif
    """
    int lowest_element(uint64_t elements) noexcept nogil

cdef enum:
    WIDTH = 64


cdef inline uint64_t only(int element) noexcept nogil:
    return (<uint64_t>1) << element
