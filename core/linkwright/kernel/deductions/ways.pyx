"""A loop's arguments about two or three edges at once.

Two edges are paired when they are the last two ways into an area, so that one settles the other: they part
the same two groups of faces. Each argument here holds one such pair, or the ban on early loops, against the
few ways in which one clue or point can still be met.
"""

from libcpp.algorithm cimport sort, unique

from linkwright.kernel.deductions.patterns cimport BROKEN
from linkwright.kernel.deductions.reasons cimport Reasons
from linkwright.kernel.deductions.trail cimport (
    CLOSING, CORRIDOR, DETOUR, LINKS, NONE, PAIRED, PAIRING, UNKNOWN, Change, Rule, Watch,
)

cdef int[8] DIGITS = [1, 3, 9, 27, 81, 243, 729, 2187]
cdef int SEVERAL = -2


cdef inline long long _sides_of(Ways ways, int edge) noexcept nogil:
    """The same for paired edges."""
    cdef long long a = ways.group[ways.faces[2 * edge]], b = ways.group[ways.faces[2 * edge + 1]]
    return a << 32 | b if a < b else b << 32 | a


cdef inline int _flip_of(Ways ways, int edge) noexcept nogil:
    """The same for paired edges that are both lines or both crosses."""
    return ways.parity[ways.faces[2 * edge]] ^ ways.parity[ways.faces[2 * edge + 1]]


cdef inline bint _go_together(Ways ways, int edge, int other) noexcept nogil:
    if ways.value[other] != UNKNOWN or _sides_of(ways, edge) != _sides_of(ways, other):
        return False
    return _flip_of(ways, edge) == _flip_of(ways, other)


cdef inline int _onward(Ways ways, int vertex, int like, int but) noexcept nogil:
    """The edge at a vertex that goes together with a given one; or NONE, or SEVERAL."""
    cdef int edge, found = NONE
    for edge in ways.incident[vertex]:
        if edge != but and _go_together(ways, like, edge):
            found = edge if found == NONE else SEVERAL
    return found


cdef inline void _try(Ways ways, int* place, int value) noexcept nogil:
    ways.tried.push_back(Change(place, place[0]))
    place[0] = value


cdef class Ways(Reasons):
    """A way is a bit mask of the open members of a table that are on. `about` lists the paired edges."""

    cdef bint weigh(self, int kind) noexcept nogil:
        """Makes one deduction of this kind, going round the rules from where the last one was found."""
        cdef int count = self.weighable.size()
        if self.rungs[kind] > self.top_rung:
            return False
        for _ in range(count):
            if self.weigh_rule(kind, self.weighable[self.next_rule]):
                return True
            self.next_rule = self.next_rule + 1 if self.next_rule + 1 < count else 0
        return False

    cdef void weigh_near(self, int start, int stop) noexcept nogil:
        """Makes what deductions there are at the rules of this part of the trail."""
        cdef int i, kind
        cdef bint worth
        cdef Watch watch
        self.weighed_at.resize(self.rules.size())
        self.weighing += 1  # and again at each deduction: until then a rule has nothing new to say
        for i in range(start, stop):
            for watch in self.watches[self.trail[i] >> 1]:
                if self.weighed_at[watch.rule] == self.weighing or not self._lay_out(watch.rule):
                    continue
                self.weighed_at[watch.rule], worth = self.weighing, True
                for kind in range(<int>CLOSING, PAIRING + 1):
                    if self.broken.kind != NONE:
                        return
                    if worth and self.rungs[kind] <= self.top_rung and self._weigh(kind, watch.rule):
                        self.weighing += 1
                        worth = self._lay_out(watch.rule)

    cdef bint weigh_rule(self, int kind, int index) noexcept nogil:
        return self._lay_out(index) and self._weigh(kind, index)

    cdef bint _weigh(self, int kind, int index) noexcept nogil:
        return self._weigh_closing(index) if kind == CLOSING else self._weigh_pairs(kind, index)

    cdef bint _lay_out(self, int index) noexcept nogil:
        """Lists the open places of a rule, if it is worth weighing."""
        cdef Rule* rule = &self.rules[index]
        cdef int i
        if rule.rung > (self.shape == LINKS) or rule.missing or not rule.is_table or rule.implied[rule.code]:
            return False
        self.open_places.clear()
        for i in range(rule.size):
            if self.value[self.members[rule.start + i]] == UNKNOWN:
                self.open_places.push_back(i)
        self.ways.clear()
        return self.open_places.size() >= 2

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
        cdef int way, ever = 0, always = 0xFF
        cdef bint barred = False
        if self.shape != LINKS and not self._may_close(index):
            return False
        self._list_ways(index, self.rules[index].code, 0, 0)
        for way in self.ways:
            if self._is_barred(index, way, False):
                barred = True
            else:
                ever, always = ever | way, always & way
        if not (barred and self._finds_news(index, ever, always)):
            return False
        self.reasons.clear()
        self.about.clear()
        for way in self.ways:
            self._is_barred(index, way, True)
        return self._decide(CLOSING, index)

    cdef bint _is_barred(self, int index, int way, bint explaining) noexcept nogil:
        cdef int place, edge
        self.drawn.clear()
        for place in self.open_places:
            edge = self.members[self.rules[index].start + place]
            if way >> place & 1 and edge < self.edge_count:
                self.drawn.push_back(edge)
        if self.shape == LINKS:
            return self._spoils_a_link(explaining)
        if not self._closes_early():
            return False
        if explaining:
            self._add_stretches()
        return True

    cdef bint _spoils_a_link(self, bint explaining) noexcept nogil:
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
            if explaining:
                self._add_line(first)
                self._add_line(second)
            return True
        for edge in self.incident[centre]:
            other = self.ends[2 * edge] + self.ends[2 * edge + 1] - centre
            if other == first or other == second or self.rungs[<int>DETOUR] > self.top_rung:
                continue
            if self.group[other] == self.group[first] or self.group[other] == self.group[second]:
                if explaining:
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
                    if _sides_of(self, members[first]) == _sides_of(self, members[second]):
                        if self._conclude(kind, index, first, second):
                            return True
        return False

    cdef bint _conclude(self, int kind, int index, int first, int second) noexcept nogil:
        """What the rule says once the members at these two places are paired, if there are any."""
        cdef int* members = &self.members[self.rules[index].start]
        cdef int way, differ, ever = 0, always = 0xFF
        if kind == PAIRING:
            return self._pair_up(index, first, second)
        differ = _flip_of(self, members[first]) ^ _flip_of(self, members[second])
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
            differ = _flip_of(self, members[first]) ^ _flip_of(self, members[second])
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

    cdef void _add_pair(self, int first, int second) noexcept nogil:
        """Adds the two edges and whether they differ to `about`, and the rest of the border to `reasons`."""
        cdef int side, turn = self.group[self.faces[2 * first]] != self.group[self.faces[2 * second]]
        for side in range(2):
            self._trace_later(self.faces[2 * first + side], self.faces[2 * second + (side ^ turn)])
        self.about.push_back(first)
        self.about.push_back(second)
        self.about.push_back(_flip_of(self, first) ^ _flip_of(self, second))

    cdef bint find_corridor(self) noexcept nogil:
        """Edges that are all lines or all crosses are crosses if as lines they would close the loop."""
        cdef int end, edge
        if self.rungs[<int>CORRIDOR] > self.top_rung:
            return False
        for end in range(self.vertex_count):
            if (self.degree[end] == 1) & (self.mate[end] > end):
                for edge in self.incident[end]:
                    if self.value[edge] == UNKNOWN and _onward(self, self.mate[end], edge, edge) != NONE:
                        if self._may_lead_home(end, edge) and self._bar_corridor(edge):
                            return True
        return False

    cdef bint _may_lead_home(self, int end, int first) noexcept nogil:
        """Whether edges that go with the first may lead, along any stretches between, to the other end."""
        cdef int edge = first, here = end
        for _ in range(self.vertex_count):
            here = self.ends[2 * edge] + self.ends[2 * edge + 1] - here
            if here == self.mate[end]:
                break
            here = self.mate[here]
            edge = _onward(self, here, first, edge)
            if edge < 0:
                return edge == SEVERAL
        return True

    cdef bint _bar_corridor(self, int edge) noexcept nogil:
        cdef int other, face, first = self.group[self.faces[2 * edge]]
        cdef int second = self.group[self.faces[2 * edge + 1]]
        face = first = first if self.group_weight[first] < self.group_weight[second] else second
        self.drawn.clear()
        while True:
            for other in self.borders[face]:
                if _go_together(self, edge, other):
                    self.drawn.push_back(other)
            face = self.next_member[face]
            if face == first:
                break
        sort(self.drawn.begin(), self.drawn.end())
        self.drawn.erase(unique(self.drawn.begin(), self.drawn.end()), self.drawn.end())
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
            _try(self, &self.degree[u], self.degree[u] + 1)
            _try(self, &self.degree[v], self.degree[v] + 1)
            _try(self, &self.mate[a], b)
            _try(self, &self.mate[b], a)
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
