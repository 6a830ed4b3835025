"""A loop's arguments about two or three edges at once.

Two edges are paired when they are the last two ways into an area, so that one settles the other: they part
the same two groups of faces. Each argument here holds one such pair, or the ban on early loops, against the
few ways in which one clue or point can still be met.
"""

from linkwright.kernel.deductions.patterns cimport BROKEN
from linkwright.kernel.deductions.reasons cimport Reasons
from linkwright.kernel.deductions.trail cimport (
    CLOSING, CORRIDOR, DETOUR, LINKS, NONE, PAIRED, PAIRING, UNKNOWN, Change, Rule, Watch,
)

cdef int[8] DIGITS = [1, 3, 9, 27, 81, 243, 729, 2187]


cdef class Ways(Reasons):
    """A way is a bit mask of the open members of a table that are on. `about` lists the paired edges."""

    cdef bint weigh(self, int kind) noexcept nogil:
        """Makes one deduction of this kind, going round the rules from where the last one was found."""
        cdef int count = self.rules.size()
        if self.rungs[kind] > self.top_rung:
            return False
        for _ in range(count):
            if self.weigh_rule(kind, self.next_rule):
                return True
            self.next_rule = self.next_rule + 1 if self.next_rule + 1 < count else 0
        return False

    cdef void weigh_near(self, int start, int stop) noexcept nogil:
        """Makes what deductions there are at the rules of this part of the trail."""
        cdef int i, kind
        cdef Watch watch
        for i in range(start, stop):
            for watch in self.watches[self.trail[i] >> 1]:
                for kind in range(<int>CLOSING, PAIRING + 1):
                    if self.broken.kind == NONE and self.rungs[kind] <= self.top_rung:
                        self.weigh_rule(kind, watch.rule)

    cdef bint weigh_rule(self, int kind, int index) noexcept nogil:
        cdef Rule* rule = &self.rules[index]
        cdef int i
        if rule.rung > (self.shape == LINKS) or rule.missing or not rule.is_table:
            return False
        self.open_places.clear()
        for i in range(rule.size):
            if self.value[self.members[rule.start + i]] == UNKNOWN:
                self.open_places.push_back(i)
        if self.open_places.size() < 2 or rule.implied[rule.code]:
            return False
        self.ways.clear()
        return self._weigh_closing(index) if kind == CLOSING else self._weigh_pairs(kind, index)

    cdef void _list_ways(self, int index, int code, size_t done, int on) noexcept nogil:
        if self.rules[index].implied[code] == BROKEN:
            return
        if done == self.open_places.size():
            self.ways.push_back(on)
            return
        cdef int place = self.open_places[done]
        self._list_ways(index, code + DIGITS[place], done + 1, on)
        self._list_ways(index, code + 2 * DIGITS[place], done + 1, on | 1 << place)

    cdef bint _finds_news(self, int index, int ever, int always) noexcept nogil:
        """From the members that are on in some way that is left, and in all. Leaves it in `news`."""
        cdef int place
        self.news = 0
        for place in self.open_places:
            self.news |= (always & 1 << place) | (~ever & 1 << place) << 8
        return self.news != 0

    cdef bint _decide(self, int kind, int index) noexcept nogil:
        """Makes the marks in `news`. With no way left, each member would be both on and off."""
        cdef int place
        self._add_known(index)
        self._store_reasons()
        if self.news & self.news >> 8:
            self.fail(kind, index)
            return True
        self.begin(kind, index)
        for place in self.open_places:
            if self.news >> place & 0x101:
                self.assign(self.members[self.rules[index].start + place], self.news >> place & 1)
        return True

    cdef void _add_known(self, int index) noexcept nogil:
        cdef int i
        for i in range(self.rules[index].start, self.rules[index].start + self.rules[index].size):
            if self.value[self.members[i]] != UNKNOWN:
                self.reasons.push_back(self.members[i])

    cdef bint _may_close(self, int index) noexcept nogil:
        """Whether the rule's open edges reach both ends of some stretch of line."""
        cdef int place, edge, i, vertex
        self.visit += 1
        for place in self.open_places:
            edge = self.members[self.rules[index].start + place]
            if edge < self.edge_count:
                for i in range(2 * edge, 2 * edge + 2):
                    vertex = self.ends[i]
                    self.visited[vertex] = self.visit
                    if self.degree[vertex] == 1 and self.visited[self.mate[vertex]] == self.visit:
                        return True
        return False

    cdef bint _weigh_closing(self, int index) noexcept nogil:
        cdef int way, place, edge, ever = 0, always = 0xFF
        cdef bint barred = False
        if self.shape != LINKS and not self._may_close(index):
            return False
        self._list_ways(index, self.rules[index].code, 0, 0)
        self.reasons.clear()
        self.about.clear()
        for way in self.ways:
            self.drawn.clear()
            for place in self.open_places:
                edge = self.members[self.rules[index].start + place]
                if way >> place & 1 and edge < self.edge_count:
                    self.drawn.push_back(edge)
            if self._spoils_a_link() if self.shape == LINKS else self._closes_early():
                barred = True
                if self.shape != LINKS:
                    self._add_stretches()
            else:
                ever, always = ever | way, always & way
        return barred and self._finds_news(index, ever, always) and self._decide(CLOSING, index)

    cdef bint _spoils_a_link(self) noexcept nogil:
        """Whether the two `drawn` edges, if they meet, join two pairs or two neighbours on one line."""
        cdef int centre, first, second, edge, other
        if self.drawn.size() != 2:
            return False
        centre = self.ends[2 * self.drawn[0]]
        if centre != self.ends[2 * self.drawn[1]] and centre != self.ends[2 * self.drawn[1] + 1]:
            centre = self.ends[2 * self.drawn[0] + 1]
        if centre != self.ends[2 * self.drawn[1]] and centre != self.ends[2 * self.drawn[1] + 1]:
            return False
        first = self.ends[2 * self.drawn[0]] + self.ends[2 * self.drawn[0] + 1] - centre
        second = self.ends[2 * self.drawn[1]] + self.ends[2 * self.drawn[1] + 1] - centre
        if self.mate[first] == second or (
            self.group[first] != self.group[second]
            and not self._is_passable(first) and not self._is_passable(second)
        ):
            self._add_line(first)
            self._add_line(second)
            return True
        for edge in self.incident[centre]:
            other = self.ends[2 * edge] + self.ends[2 * edge + 1] - centre
            if other == first or other == second or self.rungs[<int>DETOUR] > self.top_rung:
                continue
            if self.group[other] == self.group[first] or self.group[other] == self.group[second]:
                self._add_line(other)
                self._add_line(first if self.group[other] == self.group[first] else second)
                return True
        return False

    cdef void _add_line(self, int vertex) noexcept nogil:
        """The line from a vertex to its number, or else the whole stretch that it lies on."""
        cdef int edge
        if self._trace(vertex, NONE, NONE, self.trail.size(), False) == NONE:
            for vertex in self.queue:
                for edge in self.incident[vertex]:
                    if self.value[edge] == 1:
                        self.reasons.push_back(edge)

    cdef bint _weigh_pairs(self, int kind, int index) noexcept nogil:
        cdef int first, second
        cdef int* members = &self.members[self.rules[index].start]
        if kind == PAIRING and self._conclude(kind, index, NONE, NONE):
            return True
        for first in self.open_places:
            for second in self.open_places:
                if first < second and members[first] < self.edge_count and members[second] < self.edge_count:
                    if self._sides_of(members[first]) == self._sides_of(members[second]):
                        if self._conclude(kind, index, first, second):
                            return True
        return False

    cdef bint _conclude(self, int kind, int index, int first, int second) noexcept nogil:
        """What the rule says once the members at these two places are paired, if there are any."""
        cdef int* members = &self.members[self.rules[index].start]
        cdef int way, differ, ever = 0, always = 0xFF
        if kind == PAIRING:
            return self._pair_up(index, first, second)
        differ = self._flip_of(members[first]) ^ self._flip_of(members[second])
        if self.ways.empty():
            self._list_ways(index, self.rules[index].code, 0, 0)
        for way in self.ways:
            if (way >> first ^ way >> second) & 1 == differ:
                ever, always = ever | way, always & way
        if not self._finds_news(index, ever, always):
            return False
        self.reasons.clear()
        self.about.clear()
        self._add_pair(members[first], members[second])
        return self._decide(PAIRED, index)

    cdef bint _pair_up(self, int index, int first, int second) noexcept nogil:
        """Notes that two more of the rule's edges are paired, if they lie on one face."""
        cdef int* members = &self.members[self.rules[index].start]
        cdef int one, other, way, i, j, a, b, seen, differ = 0
        if first != NONE:
            differ = self._flip_of(members[first]) ^ self._flip_of(members[second])
        if self.ways.empty():
            self._list_ways(index, self.rules[index].code, 0, 0)
        for one in self.open_places:
            for other in self.open_places:
                if one >= other or members[one] >= self.edge_count or members[other] >= self.edge_count:
                    continue
                seen = 0
                for way in self.ways:
                    if first == NONE or (way >> first ^ way >> second) & 1 == differ:
                        seen |= 1 << ((way >> one ^ way >> other) & 1)
                        if seen == 3:
                            break
                for i in range(2 * members[one], 2 * members[one] + 2 * (seen == 1 or seen == 2)):
                    for j in range(2 * members[other], 2 * members[other] + 2):
                        a, b = self.faces[i ^ 1], self.faces[j ^ 1]
                        if self.faces[i] != self.faces[j] or self.group[a] == self.group[b]:
                            continue
                        self.reasons.clear()
                        self.about.assign(1, members[one])
                        self.about.push_back(members[other])
                        self.about.push_back(seen >> 1)
                        if first != NONE:
                            self._add_pair(members[first], members[second])
                        self._add_known(index)
                        self._store_reasons()
                        self.begin(PAIRING, index)
                        self.pair_faces(a, b, seen >> 1)
                        return True
        return False

    cdef inline long long _sides_of(self, int edge) noexcept nogil:
        """The same for paired edges."""
        cdef long long a = self.group[self.faces[2 * edge]], b = self.group[self.faces[2 * edge + 1]]
        return a << 32 | b if a < b else b << 32 | a

    cdef inline int _flip_of(self, int edge) noexcept nogil:
        """The same for paired edges that are both lines or both crosses."""
        return self.parity[self.faces[2 * edge]] ^ self.parity[self.faces[2 * edge + 1]]

    cdef void _add_pair(self, int first, int second) noexcept nogil:
        """Adds the two edges and whether they differ to `about`, and the rest of the border to `reasons`."""
        cdef int side, turn = self.group[self.faces[2 * first]] != self.group[self.faces[2 * second]]
        cdef int now = self.trail.size()
        for side in range(2):
            self._trace(self.faces[2 * first + side], self.faces[2 * second + (side ^ turn)], NONE, now, True)
        self.about.push_back(first)
        self.about.push_back(second)
        self.about.push_back(self._flip_of(first) ^ self._flip_of(second))

    cdef bint find_corridor(self) noexcept nogil:
        """Edges that are all lines or all crosses are crosses if as lines they would close the loop."""
        cdef int end, edge, other
        if self.rungs[<int>CORRIDOR] > self.top_rung:
            return False
        for end in range(self.vertex_count):
            if self.degree[end] != 1 or self.mate[end] < end:
                continue
            for edge in self.incident[end]:
                if self.value[edge] == UNKNOWN:
                    for other in self.incident[self.mate[end]]:
                        if other != edge and self._go_together(edge, other) and self._bar_corridor(edge):
                            return True
        return False

    cdef inline bint _go_together(self, int edge, int other) noexcept nogil:
        if self.value[other] != UNKNOWN or self._sides_of(edge) != self._sides_of(other):
            return False
        return self._flip_of(edge) == self._flip_of(other)

    cdef bint _bar_corridor(self, int edge) noexcept nogil:
        cdef int other
        self.drawn.clear()
        for other in range(self.edge_count):
            if self._go_together(edge, other):
                self.drawn.push_back(other)
        if not self._closes_early():
            return False
        self.reasons.clear()
        self.about.clear()
        self._add_stretches()
        for other in range(1, <int>self.drawn.size()):
            self._add_pair(self.drawn[other - 1], self.drawn[other])
        self._store_reasons()
        self.begin(CORRIDOR, edge)
        for other in self.drawn:
            self.assign(other, 0)
        return True

    cdef inline void _try(self, int* place, int value) noexcept nogil:
        self.tried.push_back(Change(place, place[0]))
        place[0] = value

    cdef bint _closes_early(self) noexcept nogil:
        """Whether lines on the `drawn` edges would close a loop that leaves other lines out."""
        cdef int edge, u, v, a, b, fragments = self.fragments, left = self.drawn.size()
        cdef bint early = False
        for edge in self.drawn:
            u, v, left = self.ends[2 * edge], self.ends[2 * edge + 1], left - 1
            a, b = self.mate[u], self.mate[v]
            if self.degree[u] == 2 or self.degree[v] == 2:
                break
            if a == v:
                early = fragments > 1 or left > 0
                break
            fragments += 1 - self.degree[u] - self.degree[v]
            self._try(&self.degree[u], self.degree[u] + 1)
            self._try(&self.degree[v], self.degree[v] + 1)
            self._try(&self.mate[a], b)
            self._try(&self.mate[b], a)
        while not self.tried.empty():
            self.tried.back().place[0] = self.tried.back().before
            self.tried.pop_back()
        return early

    cdef void _add_stretches(self) noexcept nogil:
        """The lines that the `drawn` edges would join, and the oldest line that they would leave out."""
        cdef int edge, i, vertex, literal
        cdef size_t first = self.reasons.size(), place
        for edge in self.drawn:
            for i in range(2 * edge, 2 * edge + 2):
                vertex = self.ends[i]
                if self.degree[vertex] == 1 and vertex < self.mate[vertex]:
                    self._trace(vertex, self.mate[vertex], NONE, self.trail.size(), False)
        self.visit += 1
        for place in range(first, self.reasons.size()):
            self.visited[self.reasons[place]] = self.visit
        for literal in self.trail:
            if literal & 1 and literal >> 1 < self.edge_count and self.visited[literal >> 1] != self.visit:
                self.reasons.push_back(literal >> 1)
                return
