"""Deductions about a loop whose clues come and go. It records no reasons, so a clue is changed cheaply.

An option is one token in one cell, and a rule holds while all the options that it rests on are chosen.
The trail has a literal for each mark, and the complement of each chosen option.
"""

from linkwright.kernel.deductions.patterns cimport BROKEN, Pattern

cdef enum:
    ONE_OFF = 1 << 16  # the code of a count holds its members that are on, and above those that are off


cdef class Propagator:
    def __init__(self, incident, ends, bint one_loop, int variable_count, int option_count):
        self.incident, self.one_loop, self.always = incident, one_loop, option_count
        self.ends = [vertex for edge in ends for vertex in edge]
        self.edge_count, self.variable_count = len(ends), variable_count
        self.value.assign(variable_count, UNKNOWN)
        self.watches.resize(variable_count)
        self.harmless.resize(2 * variable_count)
        self.rules_of.resize(option_count + 1)
        self.degree.resize(len(incident))
        self.mate = range(len(incident))
        self.patterns = set()

    def add_table(self, variables, Pattern pattern not None, options=()):
        cdef Rule rule
        self.patterns.add(pattern)  # the rule points into it
        rule.implied = pattern.implied.data()
        self._add(rule, variables, options)

    def add_count(self, variables, int low, int high, options=(), between=()):
        """`between` has the edge from each member's cell to the one before, or -1.

        Two members with an edge between them are never both on, and that edge is off if either is.
        """
        cdef Rule rule
        rule.implied = NULL
        rule.low, rule.high = low, high
        self._add(rule, variables, options, between)

    def suppose(self, int reach, spot_of, near, suppositions):
        """From now on it also tries suppositions, and follows each for `reach` rounds of deductions.

        After a mark at one spot, it tries the variables listed for each spot that is `near` it.
        """
        self.reach, self.spot_of, self.near, self.suppositions = reach, spot_of, near, suppositions
        self.is_touched.assign(len(near), False)
        self.is_waiting.assign(len(near), False)
        self.ready = False

    cdef int _add(self, Rule rule, variables, options, between=()) except -1:
        cdef int variable, option, edge
        if between and (len(between) != len(variables) or between[0] != NONE):
            raise ValueError("each member but the first may have one edge before it")
        if not all([NONE <= edge < self.edge_count for edge in between]):
            raise IndexError("there is no such edge")
        rule.spaced = max(between, default=NONE) != NONE
        self.undo(Mark(0, 0))
        self.ready = False
        rule.start, rule.size, rule.missing = self.members.size(), len(variables), len(options) or 1
        for variable in variables:
            if not 0 <= variable < self.variable_count:
                raise IndexError(f"there is no variable {variable}")
            self.members.push_back(variable)
        self.between.resize(rule.start, NONE)
        for edge in between:
            self.between.push_back(edge)
        for option in options or (self.always,):
            self.rules_of.at(option).push_back(self.rules.size())
        self.rules.push_back(rule)
        return 0

    cdef bint restart(self) noexcept nogil:
        """Goes back to what follows with no option chosen. False if that is a contradiction."""
        if self.ready:
            self.undo(self.ground)
        else:
            self.undo(Mark(0, 0))
            self.choose(self.always)
            self.ready = self.settle(Mark(0, 0), NULL)
            self.ground = self.mark()
        return self.ready

    cdef Mark mark(self) noexcept nogil:
        return Mark(self.trail.size(), self.changes.size())

    cdef void undo(self, Mark mark) noexcept nogil:
        cdef int entry, i, j
        cdef Rule* rules = self.rules.data()
        cdef Rule* rule
        cdef Watch* watches
        while <int>self.trail.size() > mark.trail:
            entry = self.trail.back()
            self.trail.pop_back()
            if entry < 0:
                for i in self.rules_of[~entry]:
                    rule = &rules[i]
                    if not rule.missing:
                        for j in range(rule.start, rule.start + rule.size):
                            self.watches[self.members[j]].pop_back()
                    rule.missing += 1
                continue
            self.value[entry >> 1] = UNKNOWN
            if entry >> 1 < self.edge_count:
                self.decided -= 1
                self.lines -= entry & 1
            watches = self.watches[entry >> 1].data()
            for i in range(<int>self.watches[entry >> 1].size()):
                rules[watches[i].rule].code -= watches[i].step[entry & 1]
        while <int>self.changes.size() > mark.changes:
            self.changes.back().place[0] = self.changes.back().before
            self.changes.pop_back()
        self.queue.clear()
        self.broken = False

    cdef void choose(self, int option) noexcept nogil:
        cdef int index, j, variable
        cdef Rule* rule
        cdef Watch watch
        self.trail.push_back(~option)
        for index in self.rules_of[option]:
            rule = &self.rules[index]
            rule.missing -= 1
            if rule.missing:
                continue
            rule.code, watch.rule = 0, index
            watch.step[0] = 1 if rule.implied else <int>ONE_OFF
            watch.step[1] = 2 if rule.implied else 1
            for j in range(rule.start, rule.start + rule.size):
                variable = self.members[j]
                self.watches[variable].push_back(watch)
                if self.value[variable] != UNKNOWN:
                    rule.code += watch.step[self.value[variable]]
                if rule.implied:
                    watch.step[0] *= 3
                    watch.step[1] *= 3
            self._review(index)

    cdef void assign(self, int variable, int value) noexcept nogil:
        if self.value[variable] != UNKNOWN:
            self.broken |= self.value[variable] != value
            return
        cdef Watch* watches = self.watches[variable].data()
        cdef Rule* rule
        cdef int i
        self.value[variable] = value
        self.trail.push_back(2 * variable + value)
        for i in range(<int>self.watches[variable].size()):
            rule = &self.rules[watches[i].rule]
            rule.code += watches[i].step[value]
            if not rule.implied or rule.implied[rule.code]:
                self._review(watches[i].rule)
        if variable < self.edge_count:
            self.decided += 1
            self.lines += value
            if value and self.one_loop and not self.broken:
                self._extend(variable)

    cdef inline void _review(self, int index) noexcept nogil:
        """Queues a rule that has something to say."""
        cdef Rule* rule = &self.rules[index]
        cdef int on, most
        if rule.implied:
            if rule.implied[rule.code] == BROKEN:
                self.broken = True
            elif rule.implied[rule.code]:
                self.queue.push_back(index)
            return
        on, most = rule.code & (ONE_OFF - 1), rule.size - (rule.code >> 16)
        if on > rule.high or most < rule.low:
            self.broken = True
        elif on < most and (on == rule.high or most == rule.low):
            self.queue.push_back(index)
        elif rule.spaced and most - on <= 2 * (rule.low - on) and on < most:
            self.queue.push_back(index)

    cdef bint propagate(self, int rounds) noexcept nogil:
        """Breadth first, for so many rounds. The queue holds rules, and the complements of edges to cross."""
        cdef size_t head = 0, stop
        while rounds and head < self.queue.size() and not self.broken:
            rounds, stop = rounds - 1, self.queue.size()
            while head < stop and not self.broken:
                if self.queue[head] < 0:
                    self.assign(~self.queue[head], 0)
                else:
                    self._apply(self.queue[head])
                head += 1
        if head == self.queue.size():
            self.queue.clear()
        return not self.broken

    cdef inline void _apply(self, int index) noexcept nogil:
        cdef Rule* rule = &self.rules[index]
        cdef int i, outcome
        if rule.implied:
            outcome = rule.implied[rule.code]
            for i in range(rule.size if outcome else 0):
                if outcome >> i & 0x101:
                    self.assign(self.members[rule.start + i], outcome >> i & 1)
            return
        outcome = rule.code & (ONE_OFF - 1) != rule.high
        if outcome and rule.spaced:
            self._pack(rule)
            return
        for i in range(rule.start, rule.start + rule.size):
            if self.value[self.members[i]] == UNKNOWN:
                self.assign(self.members[i], outcome)

    cdef void _pack(self, Rule* rule) noexcept nogil:
        """A run of open members has room for every second one. Draws what follows if all that is needed."""
        cdef int i, j, run = 0, room = rule.code & (ONE_OFF - 1), stop = rule.start + rule.size
        for i in range(rule.start, stop):
            run = 0 if self.value[self.members[i]] != UNKNOWN else 1 + run * (self.between[i] != NONE)
            room += run & 1
        self.broken |= room < rule.low
        i = rule.start
        while i < stop and room == rule.low:
            run = self.value[self.members[i]] == UNKNOWN
            while run and i + run < stop and self.between[i + run] != NONE:
                if self.value[self.members[i + run]] != UNKNOWN:
                    break
                run += 1
            for j in range(i, i + run, 2):
                if run & 1:
                    self.assign(self.members[j], 1)
                else:
                    self.assign(self.between[j + 1], 0)
            i += max(1, run)

    cdef inline void _set(self, int* place, int value) noexcept nogil:
        self.changes.push_back(Change(place, place[0]))
        place[0] = value

    cdef void _extend(self, int edge) noexcept nogil:
        """Keeps the two ends of each stretch of line pointing at each other."""
        cdef int u = self.ends[2 * edge], v = self.ends[2 * edge + 1], other
        cdef int a = self.mate[u], b = self.mate[v], touched = self.degree[u] + self.degree[v]
        if self.closed or a == v and self.fragments > 1:
            self.broken = True
        elif a == v:
            self._set(&self.closed, True)
            for other in range(self.edge_count):
                if self.value[other] == UNKNOWN:
                    self.queue.push_back(~other)
        else:
            if self.fragments == 1 and not touched:
                self._keep_open(self.loose_end)
            self._set(&self.fragments, self.fragments + 1 - touched)
            self._set(&self.degree[u], self.degree[u] + 1)
            self._set(&self.degree[v], self.degree[v] + 1)
            self._set(&self.mate[a], b)
            self._set(&self.mate[b], a)
            if self.fragments > 1:
                self._keep_open(a)
            else:
                self._set(&self.loose_end, a)

    cdef inline void _keep_open(self, int end) noexcept nogil:
        """Crosses the edge that would close this stretch while there are lines elsewhere."""
        cdef int edge
        for edge in self.incident[end]:
            if self.ends[2 * edge] + self.ends[2 * edge + 1] - end == self.mate[end]:
                if self.value[edge] == UNKNOWN:
                    self.queue.push_back(~edge)

    cdef bint settle(self, Mark since, const signed char* solution) noexcept nogil:
        """Deduces all it can from what is new since a mark. What agrees with a `solution` is not supposed."""
        cdef int spot, variable, value, start = since.trail
        cdef size_t head = 0
        if not self.propagate(FOREVER) or not self.reach:
            return not self.broken
        self.waiting.clear()
        while not self.broken and self.decided < self.edge_count:
            if start < <int>self.trail.size():
                self._stir(start)
                start = self.trail.size()
            if head == self.waiting.size():
                break
            spot = self.waiting[head]
            head += 1
            self.is_waiting[spot] = False
            for variable in self.suppositions[spot]:
                for value in range(2):
                    if self.broken or self.value[variable] != UNKNOWN:
                        break
                    if not (solution and solution[variable] == value) and self._fails(variable, value):
                        self.assign(variable, 1 - value)
                        self.propagate(FOREVER)
        for spot in self.waiting:
            self.is_waiting[spot] = False
        return not self.broken

    cdef void _stir(self, int start) noexcept nogil:
        """Puts the spots near the end of the trail on the list of those to suppose at."""
        cdef int i, j, index, spot, other
        self.epoch += 1
        self.touched.clear()
        for i in range(start, <int>self.trail.size()):
            if self.trail[i] >= 0:
                self._touch(self.trail[i] >> 1)
                continue
            for index in self.rules_of[~self.trail[i]]:
                if not self.rules[index].missing:
                    for j in range(self.rules[index].size):
                        self._touch(self.members[self.rules[index].start + j])
        for spot in self.touched:
            self.is_touched[spot] = False
            for other in self.near[spot]:
                if not self.is_waiting[other]:
                    self.is_waiting[other] = True
                    self.waiting.push_back(other)

    cdef inline void _touch(self, int variable) noexcept nogil:
        if not self.is_touched[self.spot_of[variable]]:
            self.is_touched[self.spot_of[variable]] = True
            self.touched.push_back(self.spot_of[variable])

    cdef bint _fails(self, int variable, int value) noexcept nogil:
        """A supposition that runs its course shows that all its consequences are harmless too."""
        if self.harmless[2 * variable + value] == self.epoch:
            return False
        cdef Mark mark = self.mark()
        cdef int i
        self.assign(variable, value)
        cdef bint fails = not self.propagate(self.reach)
        if not fails and self.queue.empty():
            for i in range(mark.trail, <int>self.trail.size()):
                self.harmless[self.trail[i]] = self.epoch
        self.undo(mark)
        return fails

    cdef bint is_open(self, int option) noexcept nogil:
        """Whether a rule of this option speaks of a variable that is unknown."""
        cdef int index, j
        for index in self.rules_of[option]:
            for j in range(self.rules[index].start, self.rules[index].start + self.rules[index].size):
                if self.value[self.members[j]] == UNKNOWN:
                    return True
        return False

    cdef bint holds(self, int option, const signed char* values) noexcept nogil:
        """Whether a whole solution obeys all the rules that rest on this option."""
        cdef int index, j, code
        cdef Rule* rule
        for index in self.rules_of[option]:
            rule, code = &self.rules[index], 0
            for j in range(rule.start + rule.size - 1, rule.start - 1, -1):
                code = (3 * code + 1 if rule.implied else code) + values[self.members[j]]
            if rule.implied[code] == BROKEN if rule.implied else not rule.low <= code <= rule.high:
                return False
        return True
