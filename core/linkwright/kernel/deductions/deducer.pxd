from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.deductions.trail cimport Inference, Mark, Task
from linkwright.kernel.deductions.ways cimport Ways


cdef class Deducer(Ways):
    cdef vector[int] chain, helpful
    cdef vector[Task] current
    cdef int cursor, eager_rounds
    cdef bint thorough  # whether a supposition that leads nowhere is tried with the slower arguments too

    cdef int _next_failing(self, int longest, bint thorough, Budget budget) except -2 nogil
    cdef list _chain_of(self, int literal, int longest)
    cdef int reaches(
        self, vector[int] wanted, bint near, int longest, const unsigned char* truth, Budget budget
    ) except -1 nogil
    cdef bint sweep(self) noexcept nogil
    cdef void settle(self) noexcept nogil
    cdef vector[int] _promising(self, vector[int] edges) noexcept nogil
    cdef bint _advance(self) noexcept nogil
    cdef tuple _record(self, int number)
    cdef bint _is_needed(self, int place) noexcept nogil
    cdef bint _is_quiet(self, Inference inference, int after) noexcept nogil
    cdef bint _is_silent(self, Inference inference, int after) noexcept nogil
    cdef Inference _inference(self, int number) noexcept nogil
    cdef int _explain(self, int number) noexcept nogil
    cdef int _probe(self, int literal, int longest, int enough) noexcept nogil
    cdef int _try(self, int literal, int rounds, bint eagerly, int longest) noexcept nogil
    cdef bint _run(self, int literal, int rounds, bint eagerly) noexcept nogil
    cdef bint _only_notes(self, int start) noexcept nogil
    cdef void _retract(self, Mark mark) noexcept nogil
    cdef int _measure(self, Mark mark, int longest) noexcept nogil
