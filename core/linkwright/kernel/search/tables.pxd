# A rule over a few variables, as a table from what is known of them to what follows.
#
# A state has a base-3 digit for each variable: 0 while it is open, 1 if it is on and 2 if it is off.

from libc.stdint cimport uint16_t, uint32_t
from libcpp.vector cimport vector

cdef enum:
    WIDEST = 9
    OFF_SHIFT = 16
    BROKEN = 1 << 15


cdef class Table:
    cdef int width
    cdef vector[uint32_t] follows  # for each state BROKEN, or the variables to set on and, shifted, off
    cdef vector[uint16_t] causes  # for each state the variables that force each one, then those that clash
    cdef vector[uint16_t] part_masks, part_bits  # the least partial patterns that are forbidden

    cdef int find_parts(self, vector[char]& allowed) except -1
    cdef int tabulate(self) except -1
