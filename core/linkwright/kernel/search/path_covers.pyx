"""A random walk over the ways to cover a graph with paths that never touch themselves."""

from libc.math cimport exp
from libc.stdint cimport uint16_t, uint64_t
from libcpp.algorithm cimport reverse
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget

cdef uint16_t FAR = 0xFFFF


cdef class PathCovers:
    """At first each vertex is a path of its own. A path may hold one of the `tips`, as an end.

    A move that adds a cost c is made with the chance exp(-c). It costs `tension` to bring the ends of a path
    a step nearer; `set_costs` says what it costs to have ends in certain places.
    """

    cdef vector[vector[int]] neighbours, routes
    cdef vector[vector[uint16_t]] distances
    cdef vector[int] owner, place
    cdef vector[char] is_tip, is_frozen
    cdef vector[double] costs
    cdef vector[vector[pair[int, double]]] pair_costs
    cdef uint64_t state
    cdef double tension
    cdef size_t bytes_held

    def __init__(self, neighbours, tips, double tension, uint64_t seed):
        self.neighbours, self.tension, self.state = neighbours, tension, seed
        self.is_tip = [vertex in tips for vertex in range(len(neighbours))]
        self.is_frozen.resize(len(neighbours))
        self.costs.resize(len(neighbours))
        self.pair_costs.resize(len(neighbours))
        self.owner.resize(len(neighbours))
        self.place.resize(len(neighbours))
        self.distances.resize(len(neighbours))
        self.restore([[vertex] for vertex in range(len(neighbours))])

    def set_costs(self, costs, pair_costs):
        """For each vertex: the cost of an end there, and (other vertex, cost of ends at both)."""
        if not len(costs) == len(pair_costs) == self.owner.size():
            raise ValueError("every vertex needs its costs")
        self.costs, self.pair_costs = costs, pair_costs

    def freeze(self, vertices):
        """Keeps the steps to and from just these vertices as they are."""
        self.is_frozen = [vertex in vertices for vertex in range(self.owner.size())]

    def paths(self):
        return self.routes

    def restore(self, paths):
        self.routes = paths
        for route in range(<int>self.routes.size()):
            self._label(route, 0)

    def walk(self, int most, int shortest, long long least, long long moves, double cutting, Budget budget):
        """Tries from `least` to `moves` moves, and tells whether it came to rest.

        It rests with at most `most` paths, none of under `shortest` vertices. In a move, the end of a path
        takes over a part of a path beside it, or all of it. With the chance `cutting` a path is cut instead.
        """
        cdef long long move
        cdef bint found = False
        with nogil:
            for move in range(moves):
                if move & 0xFF == 0:
                    budget.poll()
                    budget.afford(self.bytes_held)
                if self._happens(cutting):
                    self._cut(self._below(self.owner.size()))
                elif self._take_over(most) and move >= least and <int>self.routes.size() <= most:
                    found = self._all_reach(shortest)
                    if found:
                        break
        return found

    cdef inline bint _happens(self, double chance) noexcept nogil:
        return self._below(1 << 30) < chance * (1 << 30)

    cdef inline bint _is_end(self, int vertex) noexcept nogil:
        return self.place[vertex] == 0 or self.routes[self.owner[vertex]].back() == vertex

    cdef double _cost(self, int vertex, int absent) noexcept nogil:
        """Of an end at the vertex, with all the other ends but one."""
        cdef double cost = self.costs[vertex]
        cdef pair[int, double] other
        for other in self.pair_costs[vertex]:
            if other.first != absent and self._is_end(other.first):
                cost += other.second
        return cost

    cdef int _distance(self, int start, int goal) noexcept nogil:
        cdef vector[uint16_t]* row = &self.distances[start]
        cdef vector[int] queue
        cdef size_t head = 0
        cdef int other
        if row.empty():
            row.assign(self.owner.size(), FAR)
            self.bytes_held += sizeof(uint16_t) * row.size()
            row[0][start] = 0
            queue.push_back(start)
            while head < queue.size():
                for other in self.neighbours[queue[head]]:
                    if row[0][other] == FAR:
                        row[0][other] = row[0][queue[head]] + 1
                        queue.push_back(other)
                head += 1
        return row[0][goal]

    cdef inline int _below(self, uint64_t limit) noexcept nogil:
        self.state = self.state * 6364136223846793005ULL + 1442695040888963407ULL
        return (self.state >> 32) * limit >> 32

    cdef bint _all_reach(self, int shortest) noexcept nogil:
        cdef size_t route
        for route in range(self.routes.size()):
            if <int>self.routes[route].size() < shortest:
                return False
        return True

    cdef void _label(self, int route, int start) noexcept nogil:
        cdef int i
        for i in range(start, <int>self.routes[route].size()):
            self.owner[self.routes[route][i]], self.place[self.routes[route][i]] = route, i

    cdef void _turn(self, int route) noexcept nogil:
        reverse(self.routes[route].begin(), self.routes[route].end())
        self._label(route, 0)

    cdef void _cut(self, int vertex) noexcept nogil:
        cdef int route = self.owner[vertex], start = self.place[vertex]
        if start and not self.is_frozen[vertex]:
            self.routes.resize(self.routes.size() + 1)
            self._hand_over(route, start, self.routes.size() - 1)

    cdef void _hand_over(self, int giver, int start, int taker) noexcept nogil:
        cdef int size = self.routes[taker].size()
        cdef vector[int]* given = &self.routes[giver]
        self.routes[taker].insert(self.routes[taker].end(), given.begin() + start, given.end())
        given.resize(start)
        self._label(taker, size)
        if not start:
            given.swap(self.routes.back())
            self.routes.pop_back()
            if giver < <int>self.routes.size():
                self._label(giver, 0)

    cdef bint _moves_end(self, int root, int end, int last, int kept, int new) noexcept nogil:
        """Whether the paths from root to end and from kept to last become root to last and kept to new."""
        cdef int nearer = self._distance(root, end) - self._distance(root, last)
        nearer += self._distance(kept, last) - self._distance(kept, new)
        cdef double cost = self.tension * nearer + self._cost(new, end) - self._cost(end, end)
        return cost <= 0 or self._happens(exp(-cost))

    cdef bint _take_over(self, int most) noexcept nogil:
        cdef int taker = self._below(self.routes.size()), size = self.routes[taker].size()
        cdef int end = self.routes[taker][0 if self._below(2) else size - 1]
        if self.neighbours[end].empty() or self.is_frozen[end] or self.is_tip[end] and size > 1:
            return False
        cdef int first = self.neighbours[end][self._below(self.neighbours[end].size())]
        cdef int giver = self.owner[first], way = 1 if self._below(2) else -1, i = self.place[first], other
        cdef vector[int]* given = &self.routes[giver]
        cdef int stop = given.size() if way > 0 else -1
        cdef int root = self.routes[taker].front() + self.routes[taker].back() - end
        cdef int last = given[0][stop - way], kept = given.front() + given.back() - last
        if self.is_frozen[first]:
            return False
        if giver == taker or self.is_tip[first] and first != last or self.is_tip[root] and self.is_tip[last]:
            return False
        if first == kept and <int>self.routes.size() <= most:
            return False
        while i != stop:
            for other in self.neighbours[given[0][i]]:
                if self.owner[other] == taker and (other != end or i != self.place[first]):
                    return False
            i += way
        if first != kept and not self._moves_end(root, end, last, kept, given[0][self.place[first] - way]):
            return False
        if self.routes[taker].back() != end:
            self._turn(taker)
        if way < 0:
            self._turn(giver)
        self._hand_over(giver, self.place[first], taker)
        return True
