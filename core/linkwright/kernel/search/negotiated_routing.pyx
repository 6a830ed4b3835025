"""Disjoint paths by negotiation: each takes its cheapest route, and contested vertices grow dearer.

It is quick where there is room to spare, on any graph. Where it fails, that proves nothing.
"""

from libc.math cimport INFINITY
from libc.stdint cimport uint64_t
from libcpp.queue cimport priority_queue
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.sweeps.states cimport hash_words

cdef double HISTORY_COST = 5  # what a vertex costs more from then on, each time it is contested
cdef double HISTORY_DECAY = 0.999
cdef int LEAST_TOLL = 10, MOST_TOLL = 100  # for sharing a vertex: a crossing must be worth a long detour


cdef class NegotiatedRouter:
    cdef long long steps
    cdef uint64_t rounds
    cdef vector[vector[int]] near, routes
    cdef vector[pair[int, int]] pairs
    cdef vector[int] users, came_from
    cdef vector[char] is_end
    cdef vector[double] history, distance

    def __init__(self, edge_ends, int vertex_count, pairs):
        cdef int u, v
        self.near.resize(vertex_count)
        for u, v in edge_ends:
            self.near[u].push_back(v)
            self.near[v].push_back(u)
        self.pairs = pairs
        self.routes.resize(self.pairs.size())
        self.users.resize(vertex_count)
        self.came_from.resize(vertex_count)
        self.history.resize(vertex_count)
        self.is_end.resize(vertex_count)
        for u, v in pairs:
            self.is_end[u] = self.is_end[v] = True

    def run(self, Budget budget not None, long long steps):
        """The vertices of each path, or None if they still clash after about so many more steps."""
        cdef long long last_step = self.steps + steps
        cdef bint settled = False
        with nogil:
            while not settled and self.steps < last_step:
                settled = self.negotiate(budget)
        return self.routes if settled else None

    cdef int negotiate(self, Budget budget) except -1 nogil:
        cdef size_t i, count = self.pairs.size()
        cdef bint settled = True
        self.rounds += 1
        cdef uint64_t noise = hash_words(&self.rounds, 1)
        cdef double toll = LEAST_TOLL + (noise >> 32) % (MOST_TOLL - LEAST_TOLL)
        for i in range(count):
            budget.poll()
            settled &= self.reroute((noise % count + i) % count, toll)
        for i in range(self.users.size()):
            self.history[i] *= HISTORY_DECAY
            if self.users[i] > 1:
                self.history[i] += HISTORY_COST * (self.users[i] - 1)
                settled = False
        self.steps += 1 + self.users.size() // 256
        return settled

    cdef int reroute(self, size_t link, double toll) except -1 nogil:
        """False if the ends of other links wall it in."""
        cdef priority_queue[pair[double, int]] nearest
        cdef int vertex, other, start = self.pairs[link].first, goal = self.pairs[link].second
        cdef double distance, onward
        cdef size_t i, reached = 0
        for vertex in self.routes[link]:
            self.users[vertex] -= 1
        self.routes[link].clear()
        self.distance.assign(self.users.size(), INFINITY)
        self.distance[start] = 0
        nearest.push(pair[double, int](0, start))
        while not nearest.empty() and self.distance[goal] == INFINITY:
            distance, vertex = -nearest.top().first, nearest.top().second
            nearest.pop()
            reached += 1
            for i in range(self.near[vertex].size()):
                other = self.near[vertex][i]
                if self.distance[other] == INFINITY and (other == goal or not self.is_end[other]):
                    onward = distance + (1 + self.history[other]) * (1 + toll * self.users[other])
                    self.distance[other], self.came_from[other] = onward, vertex
                    nearest.push(pair[double, int](-onward, other))
        self.steps += 1 + reached // 8
        if self.distance[goal] == INFINITY:
            return False
        self.routes[link].push_back(goal)
        while self.routes[link].back() != start:
            self.routes[link].push_back(self.came_from[self.routes[link].back()])
        for vertex in self.routes[link]:
            self.users[vertex] += 1
        return True
