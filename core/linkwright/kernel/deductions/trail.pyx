"""What a solver has worked out so far, and the deductions that each new mark makes possible.

A literal is twice a variable plus its value. Every deduction has a rung; the lowest is taken first.
The first variables are the marks on the board, edges and then shades. The rest are a solver's pencil notes.
"""

from linkwright.kernel.deductions.patterns cimport BROKEN, Pattern

cdef uint16_t LOOK_AGAIN = 1  # the only outcome of a count, which has no table
cdef int PLENTY = 4  # of openings


cdef inline void _set(Trail trail, int* place, int value) noexcept nogil:
    if trail.supposing or trail.undoable:
        trail.changes.push_back(Change(place, place[0]))
    place[0] = value


cdef inline int _priority(Trail trail, int kind, int subject) noexcept nogil:
    """One more than the rung. Quiet rules come before all, so that a line is followed to its end."""
    if kind != RULE:
        return trail.rungs[kind] + 1
    return trail.rules[subject].rung + (trail.rules[subject].rung > 0 or not trail.rules[subject].quiet)


cdef inline void _post(Trail trail, int kind, int subject) noexcept nogil:
    cdef int priority = _priority(trail, kind, subject)
    if priority > trail.top_rung + 1:
        return
    if trail.supposing:
        trail.pending.push_back(Task(kind, subject))
    else:
        trail.agenda[priority].push_back(Task(kind, subject))


cdef class Trail:
    def __init__(self, shape, rotations, ends, faces, pairs, int mark_count, int helper_count, rungs):
        """`rungs` maps each Kind of argument that may be used, other than RULE, to its rung."""
        self.shape, self.incident = shape, rotations
        self.vertex_count, self.edge_count, self.mark_count = len(rotations), len(ends), mark_count
        self.ends = [vertex for edge in ends for vertex in edge]
        self.terminals = [vertex for pair in pairs for vertex in pair]
        self.pair_at.assign(self.vertex_count, NONE)
        cdef size_t i
        for i in range(self.terminals.size()):
            self.pair_at[self.terminals[i]] = i // 2
        # A group is a set of faces whose sides of the loop are related, or of vertices on one link.
        if shape == LINKS:
            self.faces, self.borders = self.ends, self.incident
        else:
            self.faces = [face for edge in faces for face in edge]
            for i in range(self.faces.size()):
                if <size_t>self.faces[i] >= self.borders.size():
                    self.borders.resize(self.faces[i] + 1)
                self.borders[self.faces[i]].push_back(i // 2)
        for kind in range(SUPPOSED + 1):
            self.rungs[kind] = rungs.get(kind, 1 << 30)
        self.patterns, self.resting_on = set(), {}
        self.add_variables(mark_count + helper_count)
        if PAIRING in rungs:  # each merges two groups of faces, so there are never more of them than faces
            self.first_pairing = self.add_variables(self.borders.size())
            self.paired_faces.resize(2 * self.borders.size())
            self.earlier_pairing.resize(2 * self.borders.size())

    def add_variables(self, int count):
        """Returns the first of the new ones."""
        self.variable_count += count
        self.watches.resize(self.variable_count)
        self.when.resize(self.variable_count)
        self.cause.resize(self.variable_count)
        self.needed.resize(self.variable_count)
        return self.variable_count - count

    def add_tables(self, entries):
        """Each is an argument that has `clues`, then (variables, pattern), a rung and perhaps `quiet`."""
        for entry in entries:
            variables, pattern = entry[1]
            self.add_table(variables, pattern, entry[2], entry[0].clues, len(entry) > 3 and entry[3])

    cdef int add_table(self, variables, Pattern pattern, int rung, clues, bint quiet) except -1:
        """What a quiet rule rules out next to a line goes without saying."""
        if len(variables) != pattern.size:
            raise ValueError(f"the pattern has {pattern.size} members, not {len(variables)}")
        cdef Rule rule
        self.patterns.add(pattern)  # the rule points into it
        rule.outcomes, rule.implied = pattern.news.data(), pattern.implied.data()
        rule.rung, rule.is_table, rule.quiet = rung, True, quiet
        return self.add_rule(rule, variables, clues)

    def add_count(self, variables, int low, int high, int rung, clues, touching):
        """The keys of `touching` cannot be on together with the variable before them.

        Each has an edge that is off if either is on.
        """
        cdef Rule rule
        rule.outcomes, rule.rung, rule.is_table, rule.quiet = &LOOK_AGAIN, rung, False, False
        rule.low, rule.high = low, high
        self.add_rule(rule, variables, clues)
        for i, variable in enumerate(variables, self.rules.back().start):
            self.touching[i] = touching.get(variable, NONE)

    cdef int add_rule(self, Rule rule, variables, clues) except -1:
        rule.start, rule.size, rule.missing = self.members.size(), len(variables), 0
        rule.watched = False
        if rule.is_table and rule.rung <= (self.shape == LINKS):
            self.weighable.push_back(self.rules.size())
        for variable in variables:
            self.members.push_back(variable)
            self.touching.push_back(NONE)
        for clue in clues:
            self.resting_on.setdefault(clue, []).append(self.rules.size())
        self.rules.push_back(rule)
        return 0

    def switch(self, clue, bint on):
        """Puts a clue back or takes it away, from the next restart on."""
        cdef int index
        for index in self.resting_on[clue]:
            self.rules[index].missing += -1 if on else 1

    def restart(self, int top_rung):
        """Forgets every mark. From now on only deductions up to this rung are made."""
        with nogil:
            self.clear(top_rung)

    def give(self, int literal):
        """Makes a mark that needs no reason."""
        if self.value[literal >> 1] == UNKNOWN:
            self.begin(SUPPOSED, literal)
            self.assign(literal >> 1, literal & 1)

    def values(self):
        """Each variable's value, with -1 for unknown."""
        return self.value

    cdef void clear(self, int top_rung) noexcept nogil:
        cdef int i, count = self.borders.size()
        cdef Rule* rule
        self.top_rung, self.supposing, self.undoable, self.broken.kind = top_rung, False, False, NONE
        self.fragments, self.joined, self.loose_end, self.closing_edge = 0, 0, NONE, NONE
        self.grouping = self.shape == LINKS or self.rungs[<int>SIDES] <= top_rung
        self.value.assign(self.variable_count, UNKNOWN)
        self.degree.assign(self.vertex_count, 0)
        self.mate.resize(self.vertex_count)
        self.trail.clear()
        self.inferences.clear()
        self.changes.clear()
        self.agenda.resize(top_rung + 2)
        for i in range(self.vertex_count):
            self.mate[i] = i
        for i in range(<int>self.rules.size()):
            rule = &self.rules[i]
            rule.code = 0
            if rule.missing or rule.rung > top_rung:
                if rule.watched:
                    self.unwatch(i)
            elif not rule.watched:
                self.watch(i)
        for i in range(top_rung + 2):
            self.agenda[i].clear()
        for i in range(<int>self.rules.size() - 1, -1, -1):  # an agenda is taken from its end
            if self.rules[i].watched and self.rules[i].outcomes[0]:
                _post(self, RULE, i)
        self.group.resize(count)
        self.group_weight.resize(count)
        self.parity.assign(count, 0)
        self.last_pairing.assign(count, NONE)
        self.pairing_count = self.next_rule = 0
        self.group_pair = self.pair_at
        for i in range(count):
            self.group[i], self.group_weight[i] = i, self.borders[i].size()
        self.next_member = self.group
        for i in range(self.edge_count):
            if self.faces[2 * i] == self.faces[2 * i + 1]:
                _post(self, SIDES, i)
        for i in range(0, <int>self.terminals.size(), 2):
            self._merge(self.terminals[i], self.terminals[i + 1], 0)
        for i in self.terminals:
            self._look_around(i)

    cdef void watch(self, int index) noexcept nogil:
        """Brings a rule in, whatever is marked by now. Each variable's watches stay in the rules' order."""
        cdef Rule* rule = &self.rules[index]
        cdef vector[Watch]* watches
        cdef int i, place, digit = rule.is_table
        rule.code, rule.watched = 0, True
        for i in range(rule.start, rule.start + rule.size):
            watches = &self.watches[self.members[i]]
            place = watches.size()
            watches.push_back(Watch(index, digit))
            while place and watches[0][place - 1].rule > index:
                watches[0][place] = watches[0][place - 1]
                place -= 1
            watches[0][place] = Watch(index, digit)
            rule.code += digit * (self.value[self.members[i]] + 1)
            digit *= 3
        if rule.outcomes[rule.code]:
            _post(self, RULE, index)

    cdef void unwatch(self, int index) noexcept nogil:
        cdef Rule* rule = &self.rules[index]
        cdef vector[Watch]* watches
        cdef int i, place
        rule.watched = False
        for i in range(rule.start, rule.start + rule.size):
            watches = &self.watches[self.members[i]]
            place = watches.size() - 1
            while watches[0][place].rule != index:
                place -= 1
            watches.erase(watches.begin() + place)

    cdef void look_again(self) noexcept nogil:
        """A rule that has been brought in may keep the only stretch of line from closing."""
        if self.fragments == 1 and self.closing_edge == NONE:
            self._look_around(self.loose_end)

    cdef Mark mark(self) noexcept nogil:
        return Mark(self.trail.size(), self.changes.size(), self.inferences.size())

    cdef void undo(self, Mark mark) noexcept nogil:
        cdef int literal
        cdef Watch watch
        while <int>self.trail.size() > mark.trail:
            literal = self.trail.back()
            self.trail.pop_back()
            self.value[literal >> 1] = UNKNOWN
            for watch in self.watches[literal >> 1]:
                self.rules[watch.rule].code -= watch.digit << (literal & 1)
        while <int>self.changes.size() > mark.changes:
            self.changes.back().place[0] = self.changes.back().before
            self.changes.pop_back()
        self.inferences.resize(mark.inferences)
        self.broken.kind = NONE

    cdef void fail(self, int kind, int subject) noexcept nogil:
        if self.broken.kind == NONE:
            self.broken = Task(kind, subject)

    cdef void begin(self, int kind, int subject) noexcept nogil:
        self.inferences.push_back(Inference(Task(kind, subject), self.trail.size()))

    cdef void assign(self, int variable, int value) noexcept nogil:
        cdef Watch watch
        cdef Rule* rule
        cdef int outcome
        self.value[variable] = value
        self.when[variable], self.cause[variable] = self.trail.size(), self.inferences.size() - 1
        self.trail.push_back(2 * variable + value)
        for watch in self.watches[variable]:
            rule = &self.rules[watch.rule]
            rule.code += watch.digit << value
            outcome = rule.outcomes[rule.code]
            if outcome == BROKEN and rule.rung == 0:
                self.fail(RULE, watch.rule)
            elif outcome:
                _post(self, RULE, watch.rule)
        if variable < self.edge_count and self.broken.kind == NONE:
            if self.grouping:
                self._relate(variable, value)
            if value and self.shape != MANY_LOOPS:
                self._extend(variable)

    cdef void _extend(self, int edge) noexcept nogil:
        """Keeps the two ends of each stretch of line pointing at each other."""
        cdef int u = self.ends[2 * edge], v = self.ends[2 * edge + 1]
        cdef int a = self.mate[u], b = self.mate[v], touched = self.degree[u] + self.degree[v]
        if self.closing_edge != NONE:
            self.fail(EARLY_LOOP, self.closing_edge)
        elif a == v:
            if self.shape == LINKS or self.fragments > 1:
                self.fail(EARLY_LOOP, edge)
            _set(self, &self.closing_edge, edge)
            _post(self, CLOSED, edge)
        else:
            if self.fragments == 1 and touched == 0:  # the only stretch so far may no longer close
                self._look_around(self.loose_end)
            _set(self, &self.fragments, self.fragments + 1 - touched)
            _set(self, &self.degree[u], self.degree[u] + 1)
            _set(self, &self.degree[v], self.degree[v] + 1)
            _set(self, &self.mate[a], b)
            _set(self, &self.mate[b], a)
            _set(self, &self.loose_end, a)
            self._look_around(a)
            if self.shape == LINKS:
                self._look_around(b)
                if self.pair_at[a] != NONE and self.pair_at[a] == self.pair_at[b]:
                    _set(self, &self.joined, self.joined + 2)
                    if self.joined == <int>self.terminals.size():
                        _post(self, CLOSED, edge)

    cdef void _look_around(self, int end) noexcept nogil:
        cdef int edge, other, mine, theirs
        for edge in self.incident[end]:
            if self.value[edge] != UNKNOWN:
                continue
            other = self.ends[2 * edge] + self.ends[2 * edge + 1] - end
            if other == self.mate[end]:
                _post(self, EARLY_LOOP, edge)
            elif self.shape == LINKS:
                mine, theirs = self.group_pair[self.group[end]], self.group_pair[self.group[other]]
                if mine != theirs and mine != NONE and theirs != NONE:
                    _post(self, RIVALS, edge)

    cdef void _relate(self, int edge, int value) noexcept nogil:
        cdef int a = self.faces[2 * edge], b = self.faces[2 * edge + 1]
        cdef bint related = self.group[a] == self.group[b]
        if self.shape != LINKS:
            if not related:
                self._merge(a, b, value)
            elif self.parity[a] ^ self.parity[b] != value:
                self.fail(SIDES, edge)
        elif related:
            if not value and self.rungs[<int>DETOUR] <= self.top_rung:
                self.fail(DETOUR, edge)
        elif value:
            if self.group_pair[self.group[a]] != NONE and self.group_pair[self.group[b]] != NONE:
                self.fail(RIVALS, edge)
            else:
                self._merge(a, b, 0)

    cdef void _merge(self, int first, int second, int differ) noexcept nogil:
        cdef int small = self.group[first], large = self.group[second], member, edge
        cdef int flip = self.parity[first] ^ self.parity[second] ^ differ
        if self.group_weight[small] > self.group_weight[large]:
            small, large = large, small
        member = small
        while True:
            for edge in self.borders[member]:
                if self.group[self.faces[2 * edge] + self.faces[2 * edge + 1] - member] == large:
                    if self.shape == LINKS and self.value[edge] != 1:
                        _post(self, DETOUR, edge)
                    elif self.value[edge] == UNKNOWN:
                        _post(self, SIDES, edge)
            member = self.next_member[member]
            if member == small:
                break
        while self.group[member] == small:
            _set(self, &self.group[member], large)
            if flip:
                _set(self, &self.parity[member], self.parity[member] ^ 1)
            member = self.next_member[member]
        member = self.next_member[small]
        _set(self, &self.next_member[small], self.next_member[large])
        _set(self, &self.next_member[large], member)
        _set(self, &self.group_weight[large], self.group_weight[large] + self.group_weight[small])
        if self.shape == LINKS and self.group_pair[small] != NONE:
            _set(self, &self.group_pair[large], self.group_pair[small])

    cdef void pair_faces(self, int first, int second, int differ) noexcept nogil:
        cdef int place = 2 * self.pairing_count
        self.paired_faces[place], self.paired_faces[place + 1] = first, second
        self.earlier_pairing[place] = self.last_pairing[first]
        self.earlier_pairing[place + 1] = self.last_pairing[second]
        _set(self, &self.last_pairing[first], place)
        _set(self, &self.last_pairing[second], place + 1)
        self.assign(self.first_pairing + self.pairing_count, differ)
        _set(self, &self.pairing_count, self.pairing_count + 1)
        self._merge(first, second, differ)

    cdef int openings(self, Task like) noexcept nogil:
        """About how many deductions as easy as this one are waiting, up to PLENTY."""
        cdef Task task
        cdef int i, count = 0, last = NONE, priority = _priority(self, like.kind, like.subject)
        for i in range(<int>self.agenda[priority].size() - 1, -1, -1):
            task = self.agenda[priority][i]
            if task.kind == RULE:
                if self.rules[task.subject].is_table and task.subject != last:
                    count += self.rules[task.subject].outcomes[self.rules[task.subject].code] != 0
            else:
                count += self.value[task.subject] == UNKNOWN
            last = task.subject
            if count == PLENTY:
                break
        return count

    cdef bint easiest(self) noexcept nogil:
        """Makes the latest deduction of the lowest rung, so that a solve stays in one place."""
        cdef Task task
        cdef int priority
        for priority in range(self.top_rung + 2):
            while not self.agenda[priority].empty():
                task = self.agenda[priority].back()
                self.agenda[priority].pop_back()
                if self.examine(task) or self.broken.kind != NONE:
                    return True
        return False

    cdef bint examine(self, Task task) noexcept nogil:
        """Makes a posted deduction, unless others have got there first."""
        cdef int edge = task.subject, start = self.trail.size()
        if task.kind == RULE and not self.rules[task.subject].outcomes[self.rules[task.subject].code]:
            return False
        self.begin(task.kind, task.subject)
        if task.kind == RULE:
            if self.rules[task.subject].is_table:
                self._apply_table(task.subject)
            else:
                self._apply_count(task.subject)
        elif task.kind == CLOSED:
            for edge in range(self.edge_count):
                if self.value[edge] == UNKNOWN:
                    self.assign(edge, 0)
        elif self.value[edge] != UNKNOWN:
            if task.kind == DETOUR and self.value[edge] == 0:
                self.fail(DETOUR, edge)
        elif task.kind == SIDES:
            self.assign(edge, self.parity[self.faces[2 * edge]] ^ self.parity[self.faces[2 * edge + 1]])
        elif task.kind == EARLY_LOOP:
            if self.mate[self.ends[2 * edge]] == self.ends[2 * edge + 1]:
                if self.shape == LINKS or self.fragments > 1 or self._leaves_unmet(edge):
                    self.assign(edge, 0)
        elif task.kind == RIVALS:
            self.assign(edge, 0)
        elif self.mate[self.ends[2 * edge]] == self.ends[2 * edge + 1] or self._is_full(edge):
            self.fail(DETOUR, edge)
        else:
            self.assign(edge, 1)
        if <int>self.trail.size() == start:
            self.inferences.pop_back()
        return <int>self.trail.size() > start

    cdef bint _is_full(self, int edge) noexcept nogil:
        """Whether an end of this edge has all the lines it can take."""
        cdef int i
        for i in range(2 * edge, 2 * edge + 2):
            if self.degree[self.ends[i]] + (self.pair_at[self.ends[i]] != NONE) == 2:
                return True
        return False

    cdef void _apply_table(self, int index) noexcept nogil:
        cdef Rule* rule = &self.rules[index]
        cdef int i, outcome = rule.outcomes[rule.code]
        if outcome == BROKEN:
            self.fail(RULE, index)
            return
        for i in range(rule.size):
            if outcome >> i & 0x101:
                self.assign(self.members[rule.start + i], outcome >> i & 1)

    cdef void _apply_count(self, int index) noexcept nogil:
        """A run of members that touch holds at most every second one."""
        cdef Rule* rule = &self.rules[index]
        cdef int i, j, run = 0, room = 0, stop = rule.start + rule.size
        cdef int on = self.on_count(index, self.trail.size())
        for i in range(rule.start, stop):
            run = 0 if self.value[self.members[i]] == 0 else run + 1 if self.touching[i] != NONE else 1
            room += run & 1
        if on > rule.high or room < rule.low:
            self.fail(RULE, index)
        elif on == rule.high:
            for i in range(rule.start, stop):
                if self.value[self.members[i]] == UNKNOWN:
                    self.assign(self.members[i], 0)
        elif room == rule.low:
            for i in range(rule.start, stop):
                run = 0 if self.value[self.members[i]] == 0 else run + 1 if self.touching[i] != NONE else 1
                if i + 1 < stop and self.touching[i + 1] != NONE and self.value[self.members[i + 1]] != 0:
                    continue
                for j in range(i, i - run, -2):
                    if run & 1 and self.value[self.members[j]] == UNKNOWN:
                        self.assign(self.members[j], 1)
                    elif not run & 1 and self.value[self.touching[j]] == UNKNOWN:  # one of each two is on
                        self.assign(self.touching[j], 0)

    cdef int on_count(self, int rule, int before) noexcept nogil:
        """How many members of a rule were on before this point of the trail."""
        cdef int i, on = 0
        for i in range(self.rules[rule].start, self.rules[rule].start + self.rules[rule].size):
            on += self.value[self.members[i]] == 1 and self.when[self.members[i]] < before
        return on

    cdef bint _leaves_unmet(self, int edge) noexcept nogil:
        """Whether some rule would break if this edge were the last line to be drawn."""
        cdef int index, i, code, digit, variable
        cdef Rule* rule
        for index in range(<int>self.rules.size()):
            rule = &self.rules[index]
            if rule.missing or rule.rung or not rule.is_table:
                continue
            code, digit = 0, 1
            for i in range(rule.start, rule.start + rule.size):
                variable = self.members[i]
                if variable == edge or self.value[variable] == 1:
                    code += 2 * digit
                elif variable < self.edge_count or self.value[variable] == 0:
                    code += digit
                digit *= 3
            if rule.outcomes[code] == BROKEN:
                return True
        return False
