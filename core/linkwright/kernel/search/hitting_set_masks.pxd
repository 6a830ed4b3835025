"""Sets of at most 128 elements, as bit masks. Cython takes a `Mask` for an integer, to use its operators."""

from libc.stdint cimport uint64_t

from linkwright.kernel.bits cimport bit_count, lowest_bit

cdef extern from *:
    """
    #include <cstdint>
    struct Mask {
        uint64_t low, high;
        Mask() = default;
        Mask(uint64_t low, uint64_t high = 0) : low(low), high(high) {}
        Mask operator~() const { return Mask(~low, ~high); }
        Mask operator&(Mask other) const { return Mask(low & other.low, high & other.high); }
        Mask operator|(Mask other) const { return Mask(low | other.low, high | other.high); }
        Mask operator^(Mask other) const { return Mask(low ^ other.low, high ^ other.high); }
        void operator&=(Mask other) { *this = *this & other; }
        void operator|=(Mask other) { *this = *this | other; }
        void operator^=(Mask other) { *this = *this ^ other; }
        bool operator!=(Mask other) const { return (low ^ other.low) | (high ^ other.high); }
        bool operator==(Mask other) const { return !(*this != other); }
    };
    #define LOW_HALF(members) (members).low
    #define HIGH_HALF(members) (members).high
    """
    ctypedef uint64_t Mask
    Mask joined "Mask"(uint64_t low, uint64_t high) noexcept nogil
    uint64_t low_half "LOW_HALF"(Mask members) noexcept nogil
    uint64_t high_half "HIGH_HALF"(Mask members) noexcept nogil

cdef enum:
    WIDTH = 128


cdef inline Mask only(int element) noexcept nogil:
    return joined(<uint64_t>(element < 64) << (element & 63), <uint64_t>(element >= 64) << (element & 63))


cdef inline bint has(Mask members, int element) noexcept nogil:
    return (low_half(members) if element < 64 else high_half(members)) >> (element & 63) & 1


cdef inline int first(Mask members) noexcept nogil:
    return lowest_bit(low_half(members)) if low_half(members) else 64 + lowest_bit(high_half(members))


cdef inline Mask but_first(Mask members) noexcept nogil:
    cdef uint64_t low = low_half(members), high = high_half(members)
    return joined(low & (low - 1), high & (high - (low == 0)))


cdef inline int size_of(Mask members) noexcept nogil:
    return bit_count(low_half(members)) + bit_count(high_half(members))


cdef inline Mask from_int(number) except *:
    return joined(number & 0xFFFFFFFFFFFFFFFF, number >> 64)


cdef inline object to_int(Mask members):
    return <object>high_half(members) << 64 | <object>low_half(members)
