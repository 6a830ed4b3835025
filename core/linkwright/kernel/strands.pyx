"""A random walk over the ways to cover a graph with paths that never touch themselves."""

from libc.stdint cimport uint64_t
from libcpp.algorithm cimport reverse
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget


cdef class Strands:
    """At first each vertex is a path of its own. A path may hold one of the `tips`, as an end."""

    cdef vector[vector[int]] neighbours, strands
    cdef vector[int] owner, place
    cdef vector[char] is_tip
    cdef uint64_t state

    def __init__(self, neighbours, tips, uint64_t seed):
        self.neighbours, self.state = neighbours, seed
        self.is_tip = [vertex in tips for vertex in range(len(neighbours))]
        self.owner.resize(len(neighbours))
        self.place.resize(len(neighbours))
        self.restore([[vertex] for vertex in range(len(neighbours))])

    def paths(self):
        return self.strands

    def restore(self, paths):
        self.strands = paths
        for strand in range(<int>self.strands.size()):
            self._label(strand, 0)

    def wander(self, int most, int shortest, long long moves, double unrest, Budget budget):
        """Moves until there are at most `most` paths, none with under `shortest` vertices. Tells if it got there.

        The end of a path takes over a part of a path beside it, or all of it. With the chance `unrest`
        a path is cut instead, which shakes the walk out of a dead end.
        """
        cdef long long move
        cdef uint64_t cutting = <uint64_t>(unrest * (1 << 30))
        cdef bint found = False
        with nogil:
            for move in range(moves):
                if move & 0xFFF == 0:
                    budget.poll()
                if <uint64_t>self._below(1 << 30) < cutting:
                    self._cut(self._below(self.owner.size()))
                elif self._take_over() and <int>self.strands.size() <= most and self._all_reach(shortest):
                    found = True
                    break
        return found

    cdef inline int _below(self, uint64_t limit) noexcept nogil:
        self.state = self.state * 6364136223846793005ULL + 1442695040888963407ULL
        return (self.state >> 32) * limit >> 32

    cdef bint _all_reach(self, int shortest) noexcept nogil:
        cdef size_t strand
        for strand in range(self.strands.size()):
            if <int>self.strands[strand].size() < shortest:
                return False
        return True

    cdef void _label(self, int strand, int start) noexcept nogil:
        cdef int i
        for i in range(start, <int>self.strands[strand].size()):
            self.owner[self.strands[strand][i]], self.place[self.strands[strand][i]] = strand, i

    cdef void _turn(self, int strand) noexcept nogil:
        reverse(self.strands[strand].begin(), self.strands[strand].end())
        self._label(strand, 0)

    cdef void _cut(self, int vertex) noexcept nogil:
        cdef int strand = self.owner[vertex], start = self.place[vertex]
        if start:
            self.strands.resize(self.strands.size() + 1)
            self._hand_over(strand, start, self.strands.size() - 1)

    cdef void _hand_over(self, int giver, int start, int taker) noexcept nogil:
        cdef int size = self.strands[taker].size()
        cdef vector[int]* given = &self.strands[giver]
        self.strands[taker].insert(self.strands[taker].end(), given.begin() + start, given.end())
        given.resize(start)
        self._label(taker, size)
        if not start:
            given.swap(self.strands.back())
            self.strands.pop_back()
            if giver < <int>self.strands.size():
                self._label(giver, 0)

    cdef bint _take_over(self) noexcept nogil:
        cdef int taker = self._below(self.strands.size()), size = self.strands[taker].size()
        cdef int end = self.strands[taker][0 if self._below(2) else size - 1]
        if self.neighbours[end].empty() or self.is_tip[end] and size > 1:
            return False
        cdef int first = self.neighbours[end][self._below(self.neighbours[end].size())]
        cdef int giver = self.owner[first], way = 1 if self._below(2) else -1, i = self.place[first], other
        cdef int stop = self.strands[giver].size() if way > 0 else -1
        if giver == taker or self.is_tip[first] and i + way != stop:
            return False
        other = self.strands[taker].front() + self.strands[taker].back() - end
        if self.is_tip[other] and self.is_tip[self.strands[giver][stop - way]]:
            return False
        while i != stop:
            for other in self.neighbours[self.strands[giver][i]]:
                if self.owner[other] == taker and (other != end or i != self.place[first]):
                    return False
            i += way
        if self.strands[taker].back() != end:
            self._turn(taker)
        if way < 0:
            self._turn(giver)
        self._hand_over(giver, self.place[first], taker)
        return True
