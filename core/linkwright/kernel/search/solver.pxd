from libc.stdint cimport uint16_t, uint32_t
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.search.tables cimport Table
from linkwright.kernel.search.watches cimport Blocks, Watches

cdef enum:
    NO_LITERAL = -1


cdef struct Rule:
    const uint32_t* follows  # the arrays of its Table
    const uint16_t* causes
    int state
    int width
    int first  # in `members`


cdef inline int on(int variable) noexcept nogil:
    return 2 * variable


cdef inline int off(int variable) noexcept nogil:
    return 2 * variable + 1


cdef class Solver:
    cdef readonly long long conflicts
    cdef readonly int variable_count
    cdef bint refuted
    cdef vector[short] value, phase  # not chars: after a store to one, a compiler rereads every pointer
    cdef vector[int] level, reason, trail, level_starts, arena, learnts
    cdef vector[Watches] watches
    cdef Blocks blocks
    cdef vector[Rule] rules
    cdef vector[int] members
    cdef vector[Watches] uses  # for each variable its rules, each with the weight of its digit as blocker
    cdef vector[Rule*] roused  # room for the rules of any one variable
    cdef vector[uint16_t] cause  # for a variable that a rule forced, the members that made it do so
    cdef size_t propagated
    cdef vector[int] clash
    cdef vector[double] activity
    cdef double bump_size
    cdef vector[int] heap, heap_place
    cdef vector[char] preferred, seen
    cdef vector[int] learnt, to_clear, stack, level_stamp, assumptions, failed
    cdef int stamp
    cdef long long next_reduction, reductions
    cdef double fast_glue, slow_glue
    cdef vector[char] found

    cpdef int add_variables(self, int count, double priority=*) except -1
    cdef int checked(self, int variable) except -1
    cdef int heed(self, Budget budget, size_t more_variables=*) except -1 nogil
    cdef int add(self, vector[int]& literals) except -1 nogil
    cdef int add2(self, int a, int b) except -1 nogil
    cdef int add3(self, int a, int b, int c) except -1 nogil
    cdef int add_rule(self, Table table, vector[int]& variables) except -1
    cdef int store(self, vector[int]& literals, int glue) except -2 nogil
    cdef void backtrack(self, int level) noexcept nogil
    cdef int propagate_locally(self) except -1 nogil
    cdef int propagate(self) except -1 nogil
    cdef int keep_lemma(self) except -1 nogil
    cdef int probe_once(self, Budget budget, int below, bint backwards) except -1 nogil
    cdef int learn(self) except -1 nogil
    cdef bint is_implied(self, int literal) noexcept nogil
    cdef int glue_of(self, int* literals, int size) noexcept nogil
    cdef void blame_assumptions(self, int literal) noexcept nogil
    cdef int forget(self, Budget budget) except -1 nogil
    cdef void bump(self, int variable) noexcept nogil
    cdef void sift_up(self, int variable) noexcept nogil
    cdef int most_active(self) noexcept nogil
    cdef int run(self, Budget budget, long long conflict_limit) except -1 nogil

    cdef int check_topology(self) except -1 nogil
    cdef void undo_topology(self) noexcept nogil
    cdef int forced_choice(self) noexcept nogil
