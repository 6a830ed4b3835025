from libcpp.vector cimport vector

from linkwright.kernel.filling.chance cimport Dice
from linkwright.kernel.filling.propagator cimport Mark, Propagator

cdef enum:
    FAR, DISTRICT, WINDOW

cdef struct Aim:
    double low, high, weight


cdef class Draft:
    cdef Dice dice
    cdef public Propagator solver, novice
    cdef public Aim length, bends, clues, touching, cornering, rim, alike, shortfall
    cdef public double share_weight, shortest
    cdef readonly long long trials
    cdef Mark solver_mark, novice_mark
    cdef readonly int clue_count
    cdef int line_count, straight_count, touch_count, corner_count, rim_count, alike_count
    cdef vector[int] first_option, spot_of_cell, spot_of, kind_at, kind_count, chosen, window, trouble
    cdef vector[char] zone, on_rim
    cdef vector[double] shares, xs, ys
    cdef vector[signed char] solution
    cdef vector[vector[int]] kinds_of, in_line, beside, corners

    cdef void put(self, int cell, int option) noexcept nogil
    cdef void _tally(self, int cell, int change) noexcept nogil
    cdef void flip(self, int variable) noexcept nogil
    cdef double clue_cost(self) noexcept nogil
    cdef double cost(self) noexcept nogil
    cdef double slack(self, double temperature) noexcept nogil
    cdef double distance(self, int spot, int other) noexcept nogil
    cdef bint lay(self, Propagator solver, int zone, const signed char* solution) noexcept nogil
    cdef void note_trouble(self) noexcept nogil
    cdef int troubled_spot(self) noexcept nogil


cdef inline double miss(Aim aim, double value) noexcept nogil:
    return aim.weight * max(0.0, aim.low - value, value - aim.high)
