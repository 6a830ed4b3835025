from libc.stdint cimport uint16_t
from libcpp.vector cimport vector

from linkwright.kernel.deductions.patterns cimport Pattern

cdef enum:
    UNKNOWN = -1
    NONE = -1

cpdef enum Shape:
    ONE_LOOP, MANY_LOOPS, LINKS

cpdef enum Kind:
    RULE, EARLY_LOOP, CLOSED, SIDES, RIVALS, DETOUR, CUT_OFF, CROSSING,
    CORRIDOR, CLOSING, PAIRED, PAIRING, SUPPOSED

cdef struct Task:
    int kind
    # A rule for RULE, CLOSING, PAIRED and PAIRING, a pair for CUT_OFF and CROSSING, and otherwise an edge.
    int subject

cdef struct Inference:
    Task task
    int start  # where its decisions begin on the trail

cdef struct Rule:
    const uint16_t* outcomes  # its Pattern's `news`
    const uint16_t* implied
    int code
    int rung, start, size, low, high
    int missing  # how many of the clues that it rests on are switched off
    bint is_table, quiet, watched

cdef struct Watch:
    int rule, digit

cdef struct Change:
    int* place
    int before

cdef struct Mark:
    int trail, changes, inferences


cdef class Trail:
    cdef readonly int edge_count, mark_count, variable_count
    cdef int vertex_count, shape, top_rung, fragments, joined, loose_end, closing_edge
    cdef int rungs[13]
    cdef bint supposing, undoable, grouping
    cdef vector[int] ends, faces, terminals, pair_at, degree, mate
    cdef vector[int] group, parity, next_member, group_weight, group_pair
    # A pairing notes whether two faces are on the same side of the loop. Each face has a list of them.
    cdef int first_pairing, pairing_count
    cdef int next_rule  # where a search round the weighable rules goes on
    cdef vector[int] paired_faces, last_pairing, earlier_pairing
    cdef vector[vector[int]] incident, borders
    cdef vector[Rule] rules
    cdef vector[int] weighable  # the tables of one clue or one point
    cdef vector[int] members
    cdef vector[int] touching
    cdef vector[vector[Watch]] watches
    cdef vector[signed char] value
    cdef vector[int] trail, when, cause, needed
    cdef vector[Inference] inferences
    cdef vector[Change] changes
    cdef vector[vector[Task]] agenda
    cdef vector[Task] pending
    cdef Task broken
    cdef set patterns
    cdef dict resting_on

    cdef int add_table(self, variables, Pattern pattern, int rung, clues, bint quiet) except -1
    cdef int add_rule(self, Rule rule, variables, clues) except -1
    cdef void clear(self, int top_rung) noexcept nogil
    cdef void watch(self, int index) noexcept nogil
    cdef void unwatch(self, int index) noexcept nogil
    cdef void look_again(self) noexcept nogil
    cdef Mark mark(self) noexcept nogil
    cdef void undo(self, Mark mark) noexcept nogil
    cdef void begin(self, int kind, int subject) noexcept nogil
    cdef void assign(self, int variable, int value) noexcept nogil
    cdef bint examine(self, Task task) noexcept nogil
    cdef int openings(self, Task like) noexcept nogil
    cdef bint easiest(self) noexcept nogil
    cdef void fail(self, int kind, int subject) noexcept nogil
    cdef int on_count(self, int rule, int before) noexcept nogil
    cdef bint _leaves_unmet(self, int edge) noexcept nogil
    cdef void _extend(self, int edge) noexcept nogil
    cdef void _look_around(self, int end) noexcept nogil
    cdef void _relate(self, int edge, int value) noexcept nogil
    cdef void _merge(self, int first, int second, int differ) noexcept nogil
    cdef void pair_faces(self, int first, int second, int differ) noexcept nogil
    cdef bint _is_full(self, int edge) noexcept nogil
    cdef void _apply_table(self, int index) noexcept nogil
    cdef void _apply_count(self, int index) noexcept nogil
