from libc.stdint cimport uint16_t
from libcpp.vector cimport vector

cdef enum:
    BROKEN = 0xFFFF


cdef class Pattern:
    cdef readonly int size
    # Both are indexed by a code with a ternary digit for each member: unknown, off, on.
    # An entry has a bit for each member that is forced on, and above those for each forced off.
    cdef vector[uint16_t] implied, news
