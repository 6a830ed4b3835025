from libc.stdint cimport uint16_t
from libcpp.vector cimport vector

cdef enum:
    UNKNOWN = -1
    NONE = -1
    FOREVER = 1 << 30

cdef struct Rule:
    const uint16_t* implied  # a table's Pattern, or NULL for a count
    int code, start, size, low, high
    bint spaced  # whether some members of a count are never on with the one before
    int missing  # how many of the options that it rests on are not chosen

cdef struct Watch:
    int rule
    int step[2]  # what each value adds to the rule's code

cdef struct Change:
    int* place
    int before

cdef struct Mark:
    int trail, changes


cdef class Propagator:
    cdef readonly int edge_count, variable_count, reach
    cdef int always, decided, lines, fragments, loose_end, closed, epoch
    cdef bint one_loop, broken, ready
    cdef Mark ground
    cdef vector[int] ends, degree, mate, members, between, trail, queue, spot_of, touched, waiting, harmless
    cdef vector[char] is_touched, is_waiting
    cdef vector[signed char] value
    cdef vector[Rule] rules
    cdef vector[Change] changes
    cdef vector[vector[int]] incident, rules_of, near, suppositions
    cdef vector[vector[Watch]] watches
    cdef set patterns

    cdef int _add(self, Rule rule, variables, options, between=*) except -1
    cdef bint restart(self) noexcept nogil
    cdef Mark mark(self) noexcept nogil
    cdef void undo(self, Mark mark) noexcept nogil
    cdef void choose(self, int option) noexcept nogil
    cdef void assign(self, int variable, int value) noexcept nogil
    cdef bint propagate(self, int rounds) noexcept nogil
    cdef bint settle(self, Mark since, const signed char* solution) noexcept nogil
    cdef bint is_open(self, int option) noexcept nogil
    cdef bint holds(self, int option, const signed char* values) noexcept nogil
    cdef void _review(self, int index) noexcept nogil
    cdef void _apply(self, int index) noexcept nogil
    cdef void _pack(self, Rule* rule) noexcept nogil
    cdef void _set(self, int* place, int value) noexcept nogil
    cdef void _extend(self, int edge) noexcept nogil
    cdef void _keep_open(self, int end) noexcept nogil
    cdef void _stir(self, int start) noexcept nogil
    cdef void _touch(self, int variable) noexcept nogil
    cdef bint _fails(self, int variable, int value) noexcept nogil
