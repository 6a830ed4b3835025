"""A small random generator, which gives the same numbers on every machine."""

from libc.stdint cimport uint64_t

cdef struct Dice:
    uint64_t state


cdef inline int below(Dice* dice, uint64_t limit) noexcept nogil:
    dice.state = dice.state * 6364136223846793005ULL + 1442695040888963407ULL
    return (dice.state >> 32) * limit >> 32


cdef inline double uniform(Dice* dice) noexcept nogil:
    """Strictly between 0 and 1."""
    return (below(dice, 1 << 30) + 0.5) / (1 << 30)
