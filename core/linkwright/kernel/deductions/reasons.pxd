from libcpp.vector cimport vector

from linkwright.kernel.deductions.trail cimport Trail, Task


cdef class Reasons(Trail):
    cdef vector[int] reasons, about, came_from, visited, came_by, queue, region
    cdef vector[vector[int]] surveyed, surveyed_about
    cdef int visit, need

    cdef void explain(self, Task task, int before, int after, int number) noexcept nogil
    cdef bint survey(self) noexcept nogil
    cdef bint refuses_blank(self) noexcept nogil
    cdef void _of_table(self, int index, int before, int after) noexcept nogil
    cdef void _of_count(self, int index, int before) noexcept nogil
    cdef void _of_loop(self, int edge, int before) noexcept nogil
    cdef int _trace(self, int start, int goal, int skip, int before, bint sides) noexcept nogil
    cdef void _trace_later(self, int face, int other) noexcept nogil
    cdef void _recall(self, int number, int before) noexcept nogil
    cdef void _to_number(self, int vertex, int skip, int before) noexcept nogil
    cdef bint _is_passable(self, int vertex) noexcept nogil
    cdef int _flood(self, int start, int label) noexcept nogil
    cdef void _add_border(self, int label) noexcept nogil
    cdef void _store_reasons(self) noexcept nogil
    cdef bint _survey_loop(self) noexcept nogil
    cdef void _survey_links(self) noexcept nogil
    cdef bint _is_loose_end(self, int vertex) noexcept nogil
    cdef bint _reach(self, int start, int goal) noexcept nogil
    cdef void _find_crossing(self) noexcept nogil
