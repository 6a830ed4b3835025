"""Sets of at most 64 elements, as bit masks."""

from libc.stdint cimport uint64_t

cdef extern from *:
    """
    #ifdef _MSC_VER
    #include <intrin.h>
    static inline int lowest_bit(uint64_t s) { unsigned long at; _BitScanForward64(&at, s); return at; }
    #else
    static inline int lowest_bit(uint64_t s) { return __builtin_ctzll(s); }
    #endif
    """
    int lowest_bit(uint64_t bits) noexcept nogil


cdef inline int bit_count(uint64_t bits) noexcept nogil:
    bits -= bits >> 1 & 0x5555555555555555ULL
    bits = (bits & 0x3333333333333333ULL) + (bits >> 2 & 0x3333333333333333ULL)
    return ((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0FULL) * 0x0101010101010101ULL >> 56
