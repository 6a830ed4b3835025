from libcpp.vector cimport vector

from linkwright.kernel.deductions.reasons cimport Reasons
from linkwright.kernel.deductions.trail cimport Change


cdef class Ways(Reasons):
    cdef vector[long long] weighed_at
    cdef long long weighing
    cdef vector[int] ways, open_places, drawn
    cdef vector[Change] tried
    cdef int news

    cdef bint weigh(self, int kind) noexcept nogil
    cdef bint weigh_rule(self, int kind, int index) noexcept nogil
    cdef void weigh_near(self, int start, int stop) noexcept nogil
    cdef bint _weigh(self, int kind, int index) noexcept nogil
    cdef bint _lay_out(self, int index) noexcept nogil
    cdef bint _is_barred(self, int index, int way, bint explaining) noexcept nogil
    cdef bint _spoils_a_link(self, bint explaining) noexcept nogil
    cdef void _add_line(self, int vertex) noexcept nogil
    cdef bint find_corridor(self) noexcept nogil
    cdef bint _may_lead_home(self, int end, int first) noexcept nogil
    cdef bint _bar_corridor(self, int edge) noexcept nogil
    cdef bint _may_close(self, int index) noexcept nogil
    cdef bint _weigh_closing(self, int index) noexcept nogil
    cdef bint _weigh_pairs(self, int kind, int index) noexcept nogil
    cdef bint _conclude(self, int kind, int index, int first, int second) noexcept nogil
    cdef bint _pair_up(self, int index, int first, int second) noexcept nogil
    cdef void _list_ways(self, int index, int code, size_t done, int on) noexcept nogil
    cdef bint _finds_news(self, int index, int ever, int always) noexcept nogil
    cdef bint _decide(self, int kind, int index) noexcept nogil
    cdef void _add_known(self, int index) noexcept nogil
    cdef void _add_pair(self, int first, int second) noexcept nogil
    cdef bint _closes_early(self) noexcept nogil
    cdef void _add_stretches(self) noexcept nogil
