"""Local search for a hitting set of at most 128 elements whose costs stay under caps.

Sets that stay unhit gain weight, which pushes the walk out of every local optimum in the end.
"""

from libc.stdint cimport int64_t, uint64_t
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.search.hitting_set_masks cimport WIDTH, Mask, but_first, first, from_int, only, to_int

MAX_ELEMENTS = WIDTH


cdef class Cover:
    """Sets of elements are bit masks. `costs[d][e]` is what element e spends of `caps[d]`."""

    cdef vector[vector[int]] costs
    cdef vector[int] slack
    cdef vector[Mask] sets
    cdef vector[int64_t] weights
    cdef vector[int] unhit, place_in_unhit
    cdef vector[vector[int]] holding
    # For a chosen element, the weight that it alone hits; for another, the weight that it would newly hit.
    cdef int64_t worth[WIDTH]
    cdef int64_t flipped_at[WIDTH]
    cdef Mask chosen, movable, costless
    cdef uint64_t random
    cdef int64_t clock
    cdef bint hopeless

    def __init__(self, costs, caps, start, uint64_t seed):
        self.costs, self.slack = costs, caps
        self.holding.resize(WIDTH)
        self.random = seed | 1
        self.hopeless = min(caps) < 0
        for element, spent in enumerate(zip(*costs)):
            if not any(spent):
                self.costless |= only(element)
            elif all([cost <= cap for cost, cap in zip(spent, caps)]):
                self.movable |= only(element)
                if start >> element & 1:
                    self.flip(element)

    def add(self, sets):
        """More sets that must be hit."""
        cdef Mask members, hits
        cdef int index
        for number in sets:
            members = from_int(number)
            if members & self.costless:
                continue
            members &= self.movable
            self.hopeless |= members == 0
            index, hits = self.sets.size(), members & self.chosen
            self.sets.push_back(members)
            self.weights.push_back(1)
            self.place_in_unhit.push_back(-1)
            if not hits:
                self.open_set(index)
            elif not but_first(hits):
                self.worth[first(hits)] += 1
            while members:
                self.holding[first(members)].push_back(index)
                members = but_first(members)

    def walk(self, int64_t steps, Budget budget):
        """Goes on from where it stood. Gives a hitting set under the caps, or None if it met none."""
        cdef int newest = -1
        cdef int64_t step
        cdef bint found = False
        if self.hopeless:
            return None
        with nogil:
            for step in range(steps):
                if step % 256 == 0:
                    budget.poll()
                self.clock += 1
                self.shed(newest)
                if self.unhit.empty():
                    found = True
                    break
                newest = self.best_in(self.sets[self.unhit[self.below(self.unhit.size())]])
                self.stress()
                self.flip(newest)
        return to_int(self.chosen | self.costless) if found else None

    cdef size_t below(self, size_t limit) noexcept nogil:
        self.random ^= self.random << 13
        self.random ^= self.random >> 7
        self.random ^= self.random << 17
        return (self.random >> 16) % limit

    cdef void shed(self, int newest) noexcept nogil:
        """Drops the least useful elements, never the newest, until every cap holds."""
        cdef size_t cap
        cdef Mask rest
        cdef int element, worst
        cdef int64_t margin
        cdef int* cost
        for cap in range(self.slack.size()):
            cost = self.costs[cap].data()
            while self.slack[cap] < 0:
                rest, worst = self.chosen, -1
                while rest:
                    element = first(rest)
                    rest = but_first(rest)
                    if element == newest or cost[element] == 0:
                        continue
                    if worst >= 0:
                        margin = self.worth[element] * cost[worst] - self.worth[worst] * cost[element]
                        if margin > 0 or margin == 0 and self.flipped_at[element] >= self.flipped_at[worst]:
                            continue
                    worst = element
                self.flip(worst)

    cdef int best_in(self, Mask members) noexcept nogil:
        """The element that hits most, passing over one that was just dropped; the oldest of equals."""
        cdef int element, best = -1
        cdef int64_t worth, best_worth = -1
        while members:
            element = first(members)
            members = but_first(members)
            worth = self.worth[element] if self.clock - self.flipped_at[element] > 1 else 0
            if worth > best_worth or worth == best_worth and self.flipped_at[element] < self.flipped_at[best]:
                best, best_worth = element, worth
        return best

    cdef void stress(self) noexcept nogil:
        cdef int index
        for index in self.unhit:
            self.weights[index] += 1
            self.credit(self.sets[index], 1)

    cdef void credit(self, Mask members, int64_t amount) noexcept nogil:
        while members:
            self.worth[first(members)] += amount
            members = but_first(members)

    cdef void open_set(self, int index) noexcept nogil:
        self.place_in_unhit[index] = self.unhit.size()
        self.unhit.push_back(index)
        self.credit(self.sets[index], self.weights[index])

    cdef void close_set(self, int index) noexcept nogil:
        cdef int place = self.place_in_unhit[index]
        self.unhit[place] = self.unhit.back()
        self.place_in_unhit[self.unhit[place]] = place
        self.unhit.pop_back()
        self.credit(self.sets[index], -self.weights[index])

    cdef void flip(self, int element) noexcept nogil:
        cdef Mask hits, others = self.chosen & ~only(element)
        cdef int index, sign = -1 if self.chosen & only(element) else 1
        cdef int64_t own_worth = self.worth[element]
        cdef size_t cap
        self.chosen ^= only(element)
        self.flipped_at[element] = self.clock
        for cap in range(self.slack.size()):
            self.slack[cap] -= sign * self.costs[cap][element]
        for index in self.holding[element]:
            hits = self.sets[index] & others
            if but_first(hits):
                continue
            if hits:
                self.worth[first(hits)] -= sign * self.weights[index]
            elif sign > 0:
                self.close_set(index)
            else:
                self.open_set(index)
        self.worth[element] = own_worth
