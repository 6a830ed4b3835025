"""The marks that a deduction rests on, and the arguments that look at the whole board."""

from linkwright.kernel.deductions.trail cimport (
    CLOSED, CROSSING, CUT_OFF, DETOUR, EARLY_LOOP, LINKS, NONE, ONE_LOOP, RIVALS, RULE, SIDES, SUPPOSED,
    UNKNOWN, Trail, Rule, Task,
)
from linkwright.kernel.deductions.patterns cimport BROKEN


cdef inline void _step_to(Reasons trail, int other, int here, int variable) noexcept nogil:
    if trail.visited[other] != trail.visit:
        trail.visited[other], trail.came_from[other], trail.came_by[other] = trail.visit, here, variable
        trail.queue.push_back(other)


cdef class Reasons(Trail):
    def __init__(self, *args):
        super().__init__(*args)
        cdef int size = max(self.vertex_count, <int>self.borders.size(), 2 * self.edge_count)
        self.visited.resize(size)
        self.came_by.resize(size)
        self.came_from.resize(size)

    cdef void explain(self, Task task, int before, int after, int number) noexcept nogil:
        """Fills `reasons` for the inference that made the `needed` marks of trail[before:after].

        An empty range stands for the contradiction.
        """
        cdef int edge = task.subject, variable
        self.reasons.clear()
        self.about.clear()
        if task.kind == RULE:
            if self.rules[task.subject].is_table:
                self._of_table(task.subject, before, after)
            else:
                self._of_count(task.subject, before)
        elif CUT_OFF <= task.kind < SUPPOSED:
            self._recall(number, before)
        elif task.kind == CLOSED:
            for variable in range(self.edge_count):
                if self.value[variable] == (edge != NONE) and self.when[variable] < before:
                    self.reasons.push_back(variable)
        elif task.kind == EARLY_LOOP:
            self._of_loop(edge, before)
        elif task.kind == SIDES:
            # A mark that came after a clash could close a shorter round, which would have no clash in it.
            self._trace(self.faces[2 * edge], self.faces[2 * edge + 1], edge, self.when[edge], True)
        elif task.kind == RIVALS or task.kind == DETOUR:
            if self._trace(self.ends[2 * edge], self.ends[2 * edge + 1], edge, before, False) == NONE:
                self._to_number(self.ends[2 * edge], edge, before)
                self._to_number(self.ends[2 * edge + 1], edge, before)
        if before == after and task.kind in (EARLY_LOOP, SIDES, RIVALS) and self.value[edge] != UNKNOWN:
            self.reasons.push_back(edge)

    cdef void _of_table(self, int index, int before, int after) noexcept nogil:
        """Leaves out each mark that the table can do without, the latest first."""
        cdef Rule* rule = &self.rules[index]
        cdef int digits[8]
        cdef int i, member, latest, variable = NONE, code = 0, digit = 1
        cdef int wanted = BROKEN if before == after else 0
        for i in range(rule.size):
            variable = self.members[rule.start + i]
            digits[i] = 0
            if self.value[variable] != UNKNOWN:
                if self.when[variable] < before:
                    digits[i] = digit << self.value[variable]
                elif self.when[variable] < after and self.needed[variable] == self.need:
                    wanted |= 1 << (i if self.value[variable] else i + 8)
            code += digits[i]
            digit *= 3
        while True:
            latest = NONE
            for i in range(rule.size):
                member = self.members[rule.start + i]
                if digits[i] and (latest == NONE or self.when[member] > self.when[variable]):
                    latest, variable = i, member
            if latest == NONE:
                return
            if rule.implied[code - digits[latest]] & wanted == wanted:
                code -= digits[latest]
            else:
                self.reasons.push_back(variable)
            digits[latest] = 0

    cdef void _of_count(self, int index, int before) noexcept nogil:
        cdef Rule* rule = &self.rules[index]
        cdef int i, full = self.on_count(index, before) >= rule.high
        for i in range(rule.start, rule.start + rule.size):
            if self.value[self.members[i]] == full and self.when[self.members[i]] < before:
                self.reasons.push_back(self.members[i])

    cdef void _of_loop(self, int edge, int before) noexcept nogil:
        """The rest of the loop, and for a single loop the oldest line that it would leave out."""
        cdef int i, literal
        cdef vector[char] on_loop = vector[char](self.edge_count)
        self._trace(self.ends[2 * edge], self.ends[2 * edge + 1], edge, before, False)
        if self.shape == LINKS:
            return
        on_loop[edge] = True
        for i in self.reasons:
            on_loop[i] = True
        for i in range(before):
            literal = self.trail[i]
            if literal & 1 and literal >> 1 < self.edge_count and not on_loop[literal >> 1]:
                self.reasons.push_back(literal >> 1)
                return

    cdef int _trace(self, int start, int goal, int skip, int before, bint sides) noexcept nogil:
        """Adds a shortest way along lines, or across marked edges. A goal of NONE is any end of a pair."""
        cdef int* ends = self.faces.data() if sides else self.ends.data()
        cdef vector[int]* around = self.borders.data() if sides else self.incident.data()
        cdef int here, edge, found, place
        cdef size_t head = 0
        self.visit += 1
        self.visited[start] = self.visit
        self.queue.assign(1, start)
        while head < self.queue.size():
            here = found = self.queue[head]
            head += 1
            if here == goal or goal == NONE and self.pair_at[here] != NONE:
                while here != start:
                    self.reasons.push_back(self.came_by[here])
                    here = self.came_from[here]
                return found
            for edge in around[here]:
                if self.value[edge] >= (not sides) and self.when[edge] < before and edge != skip:
                    _step_to(self, ends[2 * edge] + ends[2 * edge + 1] - here, here, edge)
            place = self.last_pairing[here] if sides else NONE
            while place != NONE:
                if self.when[self.first_pairing + place // 2] < before:
                    _step_to(self, self.paired_faces[place ^ 1], here, self.first_pairing + place // 2)
                place = self.earlier_pairing[place]
        return NONE

    cdef void _trace_later(self, int face, int other) noexcept nogil:
        """Stands in `reasons` for the way between two faces, since few deductions are ever explained."""
        self.reasons.push_back(~face)
        self.reasons.push_back(other)

    cdef void _recall(self, int number, int before) noexcept nogil:
        cdef int reason, face = NONE
        self.about = self.surveyed_about[number]
        for reason in self.surveyed[number]:
            if face != NONE:
                self._trace(face, reason, NONE, before, True)
            elif reason >= 0:
                self.reasons.push_back(reason)
            face = ~reason if reason < 0 else NONE

    cdef void _to_number(self, int vertex, int skip, int before) noexcept nogil:
        self._trace(vertex, NONE, skip, before, False)

    cdef bint survey(self) noexcept nogil:
        """Looks for parts of the board that are cut off. Tells whether it decided or broke anything."""
        self.about.clear()
        if self.refuses_blank():
            return True
        if self.shape == ONE_LOOP:
            return self._survey_loop()
        if self.shape == LINKS:
            self._survey_links()
            if self.broken.kind == NONE:
                self._find_crossing()
        return self.broken.kind != NONE

    cdef bint refuses_blank(self) noexcept nogil:
        """Fails once every edge is a cross, since the empty drawing is no solution."""
        cdef int edge
        if <int>self.trail.size() < self.edge_count or self.shape == LINKS and self.terminals.empty():
            return False
        for edge in range(self.edge_count):
            if self.value[edge]:
                return False
        self.fail(CLOSED, NONE)
        return True

    cdef void _store_reasons(self) noexcept nogil:
        """A survey's reasons are hard to find again, so they are filed under its inference's number."""
        if self.surveyed.size() <= self.inferences.size():
            self.surveyed.resize(self.inferences.size() + 1)
            self.surveyed_about.resize(self.inferences.size() + 1)
        self.surveyed[self.inferences.size()] = self.reasons
        self.surveyed_about[self.inferences.size()] = self.about

    cdef inline bint _is_passable(self, int vertex) noexcept nogil:
        return self.shape != LINKS or self.group_pair[self.group[vertex]] == NONE

    cdef int _flood(self, int start, int label) noexcept nogil:
        """Labels and queues all that no cross parts from a vertex. Returns the oldest line there."""
        cdef int here, edge, other, oldest = NONE
        cdef size_t head = 0
        self.region[start] = label
        self.queue.assign(1, start)
        while head < self.queue.size():
            here = self.queue[head]
            head += 1
            for edge in self.incident[here]:
                if self.value[edge] == 0:
                    continue
                if self.value[edge] == 1 and (oldest == NONE or self.when[edge] < self.when[oldest]):
                    oldest = edge
                other = self.ends[2 * edge] + self.ends[2 * edge + 1] - here
                if self.region[other] != label and self._is_passable(other):
                    self.region[other] = label
                    self.queue.push_back(other)
        return oldest

    cdef void _add_border(self, int label) noexcept nogil:
        """Adds what holds in the queued region: crosses, and the lines that give a neighbour to a pair."""
        cdef int here, edge, other
        cdef vector[int] taken
        for here in self.queue:
            for edge in self.incident[here]:
                other = self.ends[2 * edge] + self.ends[2 * edge + 1] - here
                if self.region[other] == label:
                    continue
                if self.value[edge] == 0:
                    self.reasons.push_back(edge)
                else:
                    taken.push_back(other)
        for other in taken:
            self._to_number(other, NONE, self.trail.size())

    cdef bint _survey_loop(self) noexcept nogil:
        cdef int vertex, here, edge, home, line
        cdef vector[int] unreached
        if self.loose_end == NONE:
            return False
        self.region.assign(self.vertex_count, NONE)
        home = self._flood(self.loose_end, self.loose_end)
        cdef size_t home_size = self.queue.size()
        for vertex in range(self.vertex_count):
            if self.region[vertex] != NONE:
                continue
            line = self._flood(vertex, vertex)
            if self.queue.size() == 1:
                continue
            if line != NONE and self.queue.size() > home_size:
                self._flood(self.loose_end, self.vertex_count)
            self.reasons.assign(1, home)
            unreached = self.queue
            self._add_border(self.region[self.queue[0]])
            if line != NONE:
                self.reasons.push_back(line)
                self._store_reasons()
                self.fail(CUT_OFF, NONE)
                return True
            self._store_reasons()
            self.begin(CUT_OFF, NONE)
            for here in unreached:
                for edge in self.incident[here]:
                    if self.value[edge] == UNKNOWN:
                        self.assign(edge, 0)
            return True
        return False

    cdef bint _is_loose_end(self, int vertex) noexcept nogil:
        """Whether the line from a number has got this far, and has yet to meet its partner."""
        if self.pair_at[vertex] != NONE:
            return self.degree[vertex] == 0
        return self.degree[vertex] == 1 and not self._is_passable(vertex)

    cdef bint _reach(self, int start, int goal) noexcept nogil:
        """Whether two loose ends are neighbours, or border on one region."""
        cdef int edge, other, back, near
        for edge in self.incident[start]:
            other = self.ends[2 * edge] + self.ends[2 * edge + 1] - start
            if self.value[edge] != UNKNOWN:
                continue
            if other == goal:
                return True
            if not self._is_passable(other):
                continue
            if self.region[other] == NONE:
                self._flood(other, other)
            for back in self.incident[goal]:
                near = self.ends[2 * back] + self.ends[2 * back + 1] - goal
                if self.value[back] == UNKNOWN and self.region[near] == self.region[other]:
                    return True
        return False

    cdef void _survey_links(self) noexcept nogil:
        cdef int pair, first, second, label = self.vertex_count
        cdef size_t size
        self.region.assign(self.vertex_count, NONE)
        for pair in range(<int>self.terminals.size() // 2):
            first, second = self.mate[self.terminals[2 * pair]], self.mate[self.terminals[2 * pair + 1]]
            if first == self.terminals[2 * pair + 1] or self._reach(first, second):
                continue
            self._flood(first, label)
            size = self.queue.size()
            self._flood(second, label + 1)
            if size < self.queue.size():
                self._flood(first, label + 2)
            self.reasons.clear()
            self._add_border(self.region[self.queue[0]])
            self._to_number(first, NONE, self.trail.size())
            self._to_number(second, NONE, self.trail.size())
            self._store_reasons()
            self.fail(CUT_OFF, pair)
            return

    cdef void _find_crossing(self) noexcept nogil:
        """Walks round each face of what is still open. Ends met in the order A, B, A, B cannot be joined."""
        cdef int end, first, edge, here, pair, i, size, walk = NONE
        cdef vector[int] met, waiting
        self.visit += 1
        for end in self.terminals:
            if not self._is_loose_end(self.mate[end]):
                continue
            for first in self.incident[self.mate[end]]:
                here, edge = self.mate[end], first
                if self.value[edge] != UNKNOWN:
                    continue
                walk -= 1
                met.clear()
                self.reasons.clear()
                while self.visited[2 * edge + (self.ends[2 * edge] == here)] != self.visit:
                    self.visited[2 * edge + (self.ends[2 * edge] == here)] = self.visit
                    here = self.ends[2 * edge] + self.ends[2 * edge + 1] - here
                    if self._is_loose_end(here) and self.region[here] != walk:
                        self.region[here] = walk
                        met.push_back(here)
                    i, size = 0, self.incident[here].size()
                    while self.incident[here][i] != edge:
                        i += 1
                    while True:
                        i = i + 1 if i + 1 < size else 0
                        edge = self.incident[here][i]
                        if self.value[edge] == UNKNOWN or self.value[edge] == 1 and self._is_passable(here):
                            break
                        self.reasons.push_back(edge)
                waiting.clear()
                for here in met:
                    pair = self.group_pair[self.group[here]]
                    size = 0
                    for i in met:
                        size += self.group_pair[self.group[i]] == pair
                    if size != 2:
                        continue
                    if not waiting.empty() and waiting.back() == pair:
                        waiting.pop_back()
                        continue
                    for i in waiting:
                        if i == pair:
                            for size in range(4):
                                end = self.terminals[2 * (pair if size < 2 else waiting.back()) + size % 2]
                                self._to_number(self.mate[end], NONE, self.trail.size())
                            self._store_reasons()
                            self.fail(CROSSING, pair * self.terminals.size() + waiting.back())
                            return
                    waiting.push_back(pair)
