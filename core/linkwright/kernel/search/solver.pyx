"""Conflict-driven clause learning, with three hooks through which a topology joins in.

A literal is twice its variable, plus one if negated. A clause lies in the arena as
[size, glue, recently used, literals...]; a clause of two literals lives in the watch lists alone.
A rule over a few variables is a state in a shared table, which is quicker than clauses to add and follow.
"""

from libcpp.algorithm cimport sort
from libcpp.utility cimport pair

from linkwright.kernel.bits cimport lowest_bit
from linkwright.kernel.search.tables cimport BROKEN, OFF_SHIFT, WIDEST
from linkwright.kernel.search.watches cimport Watch, free_blocks, watch

cdef enum:
    SIZE = 0
    GLUE = 1
    USED = 2
    HEADER = 3
    BINARY = -1  # in a watch
    DECISION = -1  # as a reason
    KEPT_GLUE = 3
    FIRST_REDUCTION = 2000
    REDUCTION_STEP = 150
    RESTART_GAP = 50
    BYTES_FOR_A_VARIABLE = 128

cdef enum:
    UNDECIDED = 0
    SOLVED = 1
    REFUTED = 2

cdef enum:
    UNSEEN = 0
    IN_CLAUSE = 1
    NOT_IMPLIED = 2

cdef double DECAY = 0.92


cdef inline int because_of_literal(int literal) noexcept nogil:
    """Reasons below DECISION: even for a binary clause, odd for a rule."""
    return -2 - 2 * literal


cdef inline int because_of_rule(int first_member) noexcept nogil:
    return -3 - 2 * first_member


cdef inline void assign(Solver s, int literal, int reason) noexcept nogil:
    s.value[literal] = 1
    s.value[literal ^ 1] = -1
    s.level[literal >> 1] = s.level_starts.size()
    s.reason[literal >> 1] = reason
    s.trail.push_back(literal)


cdef inline int false_literals(Solver s, int first_member, int chosen, int* literals) noexcept nogil:
    """Lists them for some members of a rule, and returns how many."""
    cdef int variable, size = 0
    while chosen:
        variable = s.members[first_member + lowest_bit(chosen)]
        literals[size] = on(variable) + (s.value[on(variable)] > 0)
        size += 1
        chosen &= chosen - 1
    return size


cdef inline int* reason_literals(Solver s, int variable, int* scratch, int* size) noexcept nogil:
    """The false literals that forced a variable."""
    cdef int reason = s.reason[variable]
    if reason >= 0:
        size[0] = s.arena[reason + SIZE] - 1
        return &s.arena[reason + HEADER + 1]
    if reason & 1:
        size[0] = false_literals(s, (-3 - reason) >> 1, s.cause[variable], scratch)
    else:
        scratch[0], size[0] = (-2 - reason) >> 1, 1
    return scratch


cdef inline bint apply_rule(Solver s, const Rule* rule, uint32_t follows) noexcept nogil:
    """False on a conflict. A member that is set the other way breaks the rule when its own turn comes."""
    cdef const uint16_t* causes = rule.causes + rule.state * (rule.width + 1)
    cdef int bit, literal
    if follows & BROKEN:
        s.clash.resize(WIDEST)
        s.clash.resize(false_literals(s, rule.first, causes[rule.width], s.clash.data()))
        return False
    while follows:
        bit = lowest_bit(follows)
        follows &= follows - 1
        literal = on(s.members[rule.first + (bit & OFF_SHIFT - 1)]) + (bit >= OFF_SHIFT)
        if not s.value[literal]:
            assign(s, literal, because_of_rule(rule.first))
            s.cause[literal >> 1] = causes[bit & OFF_SHIFT - 1]
    return True


cdef inline bint propagate_rules(Solver s, int literal) noexcept nogil:
    """Every rule takes the literal in, even after a conflict, so that it can be taken out of all."""
    cdef Watch* use = s.uses[literal >> 1].entries
    cdef Watch* end = use + s.uses[literal >> 1].size
    cdef Rule* rules = s.rules.data()
    cdef Rule* rule
    cdef Rule** roused = s.roused.data()
    cdef int i, count = 0
    while use != end:  # with no branch, so that the rules are fetched side by side
        rule = roused[count] = rules + use.clause
        rule.state += use.blocker << (literal & 1)
        count += rule.follows[rule.state] != 0
        use += 1
    for i in range(count):
        if not apply_rule(s, roused[i], roused[i].follows[roused[i].state]):
            return False
    return True


cdef inline void undo_rules(Solver s, int literal) noexcept nogil:
    cdef Watch* use = s.uses[literal >> 1].entries
    cdef Watch* end = use + s.uses[literal >> 1].size
    cdef Rule* rules = s.rules.data()
    while use != end:
        rules[use.clause].state -= use.blocker << (literal & 1)
        use += 1


cdef class Solver:
    def __cinit__(self):
        self.bump_size = 1
        self.next_reduction = FIRST_REDUCTION
        self.level_stamp.push_back(0)

    def __dealloc__(self):
        free_blocks(&self.blocks)

    cpdef int add_variables(self, int count, double priority=0) except -1:
        """Returns the first of the new variables. Those of higher priority are decided first."""
        cdef int variable, first = self.variable_count
        cdef size_t total = first + count
        self.variable_count = total
        self.value.resize(2 * total)
        self.watches.resize(2 * total)
        self.uses.resize(total)
        self.cause.resize(total)
        self.level.resize(total)
        self.reason.resize(total)
        self.activity.resize(total, priority)
        self.heap_place.resize(total, -1)
        self.phase.resize(total)
        self.seen.resize(total)
        self.level_stamp.resize(2 * total + 2)
        self.trail.reserve(self.level.capacity())
        self.heap.reserve(self.level.capacity())
        for variable in range(first, first + count):
            self.sift_up(variable)
        return first

    def add_clause(self, vector[int] literals):
        self.add(literals)

    def forbid(self, variables):
        """They may not all be on."""
        self.learnt.clear()
        for variable in variables:
            self.learnt.push_back(off(self.checked(variable)))
        self.add(self.learnt)

    def prefer(self, variables, bint lasting=True):
        """The next search, or every later one, starts by trying these variables on and the others off."""
        self.preferred.assign(self.variable_count, False)
        for variable in variables:
            self.preferred[self.checked(variable)] = True
        if not lasting:
            self.phase.assign(self.preferred.begin(), self.preferred.end())
            self.preferred.clear()

    cdef int checked(self, int variable) except -1:
        if not 0 <= variable < self.variable_count:
            raise IndexError(f"there is no variable {variable}")
        return variable

    def solve(self, Budget budget not None, vector[int] assumptions=(), long long conflict_limit=-1):
        """Whether the clauses and assumptions can hold; None if the conflict limit came first."""
        cdef int outcome
        cdef size_t i
        for i in range(assumptions.size()):
            if not 0 <= assumptions[i] < 2 * self.variable_count:
                raise IndexError(f"there is no variable {assumptions[i] // 2}")
        self.assumptions.swap(assumptions)
        self.level_stamp.resize(self.variable_count + self.assumptions.size() + 2)
        self.failed.clear()
        for i in range(self.preferred.size()):
            self.phase[i] = self.preferred[i]
        try:
            with nogil:
                outcome = self.run(budget, conflict_limit)
        finally:
            self.backtrack(0)
        return None if outcome == UNDECIDED else outcome == SOLVED

    def solution(self, size_t below):
        """The variables below a bound that were on in the last solution."""
        cdef size_t i
        return frozenset([i for i in range(min(below, self.found.size())) if self.found[i]])

    def values(self, size_t below):
        """The same as a byte for each variable."""
        return self.found.data()[:min(below, self.found.size())]

    @property
    def settled_count(self):
        """How many variables are known, between searches."""
        return self.trail.size()

    def failed_assumptions(self):
        return list(self.failed)

    def probe(self, Budget budget not None, int below, double least_gain=0):
        """Tries each variable below a bound both ways, and settles those that fail one way.

        It goes back and forth, until a pass settles no more than the `least_gain` of what was open.
        """
        cdef size_t known
        cdef bint backwards = False
        try:
            with nogil:
                self.refuted = self.refuted or not self.propagate()
                while not self.refuted:
                    known = self.trail.size()
                    self.probe_once(budget, below, backwards)
                    backwards = not backwards
                    if self.trail.size() - known <= least_gain * (self.variable_count - known):
                        break
        finally:
            self.backtrack(0)

    def known(self, int below):
        """The values of the settled variables below a bound, or None if there is no solution."""
        cdef int literal
        if self.refuted:
            return None
        return {literal >> 1: not literal & 1 for literal in self.trail if literal < 2 * below}

    cdef int probe_once(self, Budget budget, int below, bint backwards) except -1 nogil:
        """What follows from a harmless literal is harmless too, and need not be tried."""
        cdef vector[char] harmless
        cdef int turn, literal
        cdef size_t place, first
        harmless.resize(2 * self.variable_count)
        for turn in range(2 * below):
            literal = (2 * below - 1 - turn) ^ 1 if backwards else turn
            if turn % 256 == 0:
                budget.poll()
            if self.value[literal] or harmless[literal]:
                continue
            first = self.trail.size()
            self.level_starts.push_back(first)
            assign(self, literal, DECISION)
            if self.propagate():
                for place in range(first, self.trail.size()):
                    harmless[self.trail[place]] = True
                self.backtrack(0)
                continue
            if not self.level_starts.empty():
                self.learn()
                if self.propagate():
                    continue
            self.refuted = True
            break
        return 0

    cdef int heed(self, Budget budget, size_t more_variables=0) except -1 nogil:
        """Stops if the budget has ended, or cannot hold the solver with so many more variables."""
        cdef size_t variables = BYTES_FOR_A_VARIABLE * (self.variable_count + more_variables)
        cdef size_t rules = sizeof(Rule) * self.rules.capacity() + sizeof(int) * self.members.capacity()
        budget.poll()
        return budget.afford(variables + sizeof(int) * self.arena.capacity() + rules + self.blocks.bytes)

    cdef int add(self, vector[int]& literals) except -1 nogil:
        """Adds a clause between searches. Its variables must differ, and the vector is used up."""
        cdef size_t i, size = 0
        for i in range(literals.size()):
            if self.value[literals[i]] > 0:
                return 0
            if self.value[literals[i]] == 0:
                literals[size] = literals[i]
                size += 1
        literals.resize(size)
        if size == 0:
            self.refuted = True
        elif size == 1:
            assign(self, literals[0], DECISION)
        else:
            self.store(literals, 0)
        return 0

    cdef int add2(self, int a, int b) except -1 nogil:
        self.learnt.clear()
        self.learnt.push_back(a)
        self.learnt.push_back(b)
        return self.add(self.learnt)

    cdef int add3(self, int a, int b, int c) except -1 nogil:
        self.learnt.clear()
        self.learnt.push_back(a)
        self.learnt.push_back(b)
        self.learnt.push_back(c)
        return self.add(self.learnt)

    cdef int add_rule(self, Table table, vector[int]& variables) except -1:
        """Adds a rule between searches. The table must outlive the solver."""
        cdef Rule rule = Rule(table.follows.data(), table.causes.data(), 0, table.width, self.members.size())
        cdef int i, variable, weight = 1
        cdef bint needed = False
        for variable in variables:
            if self.value[on(variable)]:
                rule.state += weight << (self.value[on(variable)] < 0)
            weight *= 3
        cdef uint32_t follows = rule.follows[rule.state]
        if follows & BROKEN:
            self.refuted = True
            return 0
        weight = 1
        for i in range(rule.width):
            variable = variables[i]
            if not self.value[on(variable)]:
                if follows >> i & (1 | 1 << OFF_SHIFT):
                    assign(self, on(variable) + (follows >> OFF_SHIFT + i & 1), DECISION)
                    rule.state += weight << (self.value[on(variable)] < 0)
                else:
                    watch(&self.uses[variable], &self.blocks, weight, self.rules.size())
                    self.roused.resize(max(self.roused.size(), <size_t>self.uses[variable].size))
                    needed = True
            weight *= 3
        if needed:
            self.rules.push_back(rule)
            for variable in variables:
                self.members.push_back(variable)
        return 0

    cdef int store(self, vector[int]& literals, int glue) except -2 nogil:
        """Watches the first two literals. A glue of 0 marks a clause that is never forgotten."""
        cdef int literal, clause = BINARY
        if literals.size() > 2:
            clause = self.arena.size()
            self.arena.push_back(literals.size())
            self.arena.push_back(glue)
            self.arena.push_back(1)
            for literal in literals:
                self.arena.push_back(literal)
            if glue:
                self.learnts.push_back(clause)
        watch(&self.watches[literals[0]], &self.blocks, literals[1], clause)
        watch(&self.watches[literals[1]], &self.blocks, literals[0], clause)
        return clause

    cdef void backtrack(self, int level) noexcept nogil:
        cdef int literal
        if <size_t>level >= self.level_starts.size():
            return
        while self.trail.size() > <size_t>self.level_starts[level]:
            literal = self.trail.back()
            self.trail.pop_back()
            if self.trail.size() < self.propagated:
                undo_rules(self, literal)
            self.value[literal] = 0
            self.value[literal ^ 1] = 0
            self.phase[literal >> 1] = not literal & 1
            if self.heap_place[literal >> 1] < 0:
                self.sift_up(literal >> 1)
        self.level_starts.resize(level)
        self.propagated = self.trail.size()
        self.undo_topology()

    cdef int propagate_locally(self) except -1 nogil:
        """False on a conflict, with the broken clause in `clash`."""
        cdef short* value = self.value.data()
        cdef int* arena = self.arena.data()
        cdef int* literals
        cdef Watch* source
        cdef Watch* kept
        cdef Watch* end
        cdef Watch entry
        cdef int false_literal, first, i, size
        cdef bint broken = False
        while self.propagated < self.trail.size() and not broken:
            false_literal = self.trail[self.propagated] ^ 1
            self.propagated += 1
            if not propagate_rules(self, false_literal ^ 1):
                return False
            source = kept = self.watches[false_literal].entries
            end = source + self.watches[false_literal].size
            while source != end:
                entry = source[0]
                source += 1
                kept[0] = entry
                kept += 1
                if value[entry.blocker] > 0:
                    continue
                if entry.clause == BINARY:
                    if value[entry.blocker] == 0:
                        assign(self, entry.blocker, because_of_literal(false_literal))
                        continue
                    self.clash.assign(2, false_literal)
                    self.clash[1] = entry.blocker
                    broken = True
                    break
                literals = arena + entry.clause + HEADER
                first = literals[0] ^ literals[1] ^ false_literal
                if value[first] > 0:
                    (kept - 1).blocker = first
                    continue
                size = arena[entry.clause + SIZE]
                i = 2
                while i < size and value[literals[i]] < 0:
                    i += 1
                if i < size and value[literals[i]] > 0:
                    (kept - 1).blocker = literals[i]
                    continue
                literals[0] = first
                literals[1] = false_literal
                if i < size:
                    literals[1] = literals[i]
                    literals[i] = false_literal
                    watch(&self.watches[literals[1]], &self.blocks, first, entry.clause)
                    kept -= 1
                elif value[first] == 0:
                    assign(self, first, entry.clause)
                else:
                    self.clash.assign(literals, literals + size)
                    arena[entry.clause + USED] = 1
                    broken = True
                    break
            while source != end:
                kept[0] = source[0]
                kept += 1
                source += 1
            self.watches[false_literal].size = kept - self.watches[false_literal].entries
        return not broken

    cdef int propagate(self) except -1 nogil:
        if not self.propagate_locally():
            return False
        if self.check_topology():
            return True
        self.keep_lemma()
        return False

    cdef int keep_lemma(self) except -1 nogil:
        """Stores the clause that the topology broke, and goes back to the level at which it broke."""
        cdef size_t i, place, size = 0
        for i in range(self.clash.size()):
            if self.level[self.clash[i] >> 1]:
                self.clash[size] = self.clash[i]
                size += 1
        self.clash.resize(size)
        for place in range(min(size, 2)):
            for i in range(place + 1, size):
                if self.level[self.clash[i] >> 1] > self.level[self.clash[place] >> 1]:
                    self.clash[i], self.clash[place] = self.clash[place], self.clash[i]
        self.backtrack(self.level[self.clash[0] >> 1] if size else 0)
        if size > 1 and self.level[self.clash[0] >> 1] == self.level[self.clash[1] >> 1]:
            self.store(self.clash, self.glue_of(self.clash.data(), size))
        return 0

    cdef int learn(self) except -1 nogil:
        """Resolves `clash` back to one literal of the current level, jumps back, and asserts it."""
        cdef int current = self.level_starts.size(), pending = 0, place = self.trail.size()
        cdef int* literals = self.clash.data()
        cdef int size = self.clash.size()
        cdef int i, variable, pivot, clause, glue, kept = 1
        cdef int scratch[WIDEST]
        self.learnt.assign(1, 0)
        while True:
            for i in range(size):
                variable = literals[i] >> 1
                if not self.seen[variable] and self.level[variable]:
                    self.seen[variable] = IN_CLAUSE
                    self.bump(variable)
                    if self.level[variable] == current:
                        pending += 1
                    else:
                        self.learnt.push_back(literals[i])
            place -= 1
            while not self.seen[self.trail[place] >> 1]:
                place -= 1
            pivot = self.trail[place]
            self.seen[pivot >> 1] = UNSEEN
            pending -= 1
            if pending == 0:
                break
            literals = reason_literals(self, pivot >> 1, scratch, &size)
            clause = self.reason[pivot >> 1]
            if clause >= 0 and self.arena[clause + GLUE] > KEPT_GLUE:
                self.arena[clause + USED] = 1
                self.arena[clause + GLUE] = min(self.arena[clause + GLUE], self.glue_of(literals, size))
        self.learnt[0] = pivot ^ 1

        self.to_clear.assign(self.learnt.begin(), self.learnt.end())
        self.glue_of(self.learnt.data(), self.learnt.size())  # stamps the levels for is_implied
        for i in range(1, <int>self.learnt.size()):
            if not self.is_implied(self.learnt[i]):
                self.learnt[kept] = self.learnt[i]
                if self.level[self.learnt[kept] >> 1] > self.level[self.learnt[1] >> 1]:
                    self.learnt[1], self.learnt[kept] = self.learnt[kept], self.learnt[1]
                kept += 1
        self.learnt.resize(kept)
        for i in range(<int>self.to_clear.size()):
            self.seen[self.to_clear[i] >> 1] = UNSEEN

        glue = self.glue_of(self.learnt.data(), kept)
        self.fast_glue += (glue - self.fast_glue) / 32
        self.slow_glue += (glue - self.slow_glue) / min(self.conflicts + 1, 8192)
        self.bump_size /= DECAY
        self.conflicts += 1
        if kept == 1:
            self.backtrack(0)
            assign(self, pivot ^ 1, DECISION)
        else:
            self.backtrack(self.level[self.learnt[1] >> 1])
            clause = self.store(self.learnt, glue)
            assign(self, pivot ^ 1, because_of_literal(self.learnt[1]) if clause == BINARY else clause)
        return 0

    cdef bint is_implied(self, int literal) noexcept nogil:
        """Whether a literal of the new clause follows from its other literals."""
        cdef int variable = literal >> 1, place = 0
        cdef int size, cause
        cdef int scratch[WIDEST]
        cdef int* literals
        if self.reason[variable] == DECISION:
            return False
        self.stack.clear()
        while True:
            literals = reason_literals(self, variable, scratch, &size)
            if place == size:
                if self.stack.empty():
                    return True
                self.seen[variable] = IN_CLAUSE
                self.to_clear.push_back(on(variable))
                place = self.stack.back()
                self.stack.pop_back()
                variable = self.stack.back()
                self.stack.pop_back()
                continue
            cause = literals[place] >> 1
            place += 1
            if self.seen[cause] == IN_CLAUSE or self.level[cause] == 0:
                continue
            self.stack.push_back(variable)
            self.stack.push_back(place)
            if self.seen[cause] or self.reason[cause] == DECISION or (
                self.level_stamp[self.level[cause]] != self.stamp
            ):
                for place in range(2, <int>self.stack.size(), 2):
                    self.seen[self.stack[place]] = NOT_IMPLIED
                    self.to_clear.push_back(on(self.stack[place]))
                return False
            variable = cause
            place = 0

    cdef int glue_of(self, int* literals, int size) noexcept nogil:
        """How many decision levels a clause spans. Clauses that span few are the useful ones."""
        cdef int i, glue = 0
        self.stamp += 1
        for i in range(size):
            if self.level_stamp[self.level[literals[i] >> 1]] != self.stamp:
                self.level_stamp[self.level[literals[i] >> 1]] = self.stamp
                glue += 1
        return glue

    cdef void blame_assumptions(self, int literal) noexcept nogil:
        """Collects the assumptions that together made the assumed `literal` false."""
        cdef int place, variable, i, size
        cdef int scratch[WIDEST]
        cdef int* literals
        self.failed.push_back(literal)
        if self.level[literal >> 1] == 0:
            return
        self.seen[literal >> 1] = IN_CLAUSE
        for place in range(<int>self.trail.size() - 1, self.level_starts[0] - 1, -1):
            variable = self.trail[place] >> 1
            if not self.seen[variable]:
                continue
            self.seen[variable] = UNSEEN
            if self.reason[variable] == DECISION:
                self.failed.push_back(self.trail[place])
                continue
            literals = reason_literals(self, variable, scratch, &size)
            for i in range(size):
                if self.level[literals[i] >> 1]:
                    self.seen[literals[i] >> 1] = IN_CLAUSE

    cdef int forget(self, Budget budget) except -1 nogil:
        """At level 0, drops the worse half of the idle learnt clauses and all that is already true."""
        cdef vector[pair[long long, int]] idle
        cdef pair[long long, int] ranked
        cdef vector[int] old
        cdef size_t i, j, kept, clause = 0
        cdef int place, glue
        cdef Watch* entries
        for place in self.learnts:
            glue = self.arena[place + GLUE]
            if glue > KEPT_GLUE and not (self.arena[place + USED] and glue <= 2 * KEPT_GLUE):
                ranked.first = (<long long>self.arena[place + USED] << 50) - (<long long>glue << 25)
                ranked.first -= self.arena[place + SIZE]
                ranked.second = place
                idle.push_back(ranked)
        sort(idle.begin(), idle.end())
        for i in range(idle.size() * 2 // 3):
            self.arena[idle[i].second + GLUE] = -1
        for i in range(self.watches.size()):
            kept = 0
            entries = self.watches[i].entries
            for j in range(<size_t>self.watches[i].size):
                if entries[j].clause == BINARY and self.value[entries[j].blocker] <= 0:
                    entries[kept] = entries[j]
                    kept += 1
            self.watches[i].size = kept
        self.learnts.clear()
        old.swap(self.arena)
        self.arena.reserve(old.size())
        while clause < old.size():
            glue = old[clause + GLUE]
            self.learnt.clear()
            for i in range(clause + HEADER, clause + HEADER + old[clause + SIZE]):
                if self.value[old[i]] > 0:
                    glue = -1
                elif self.value[old[i]] == 0:
                    self.learnt.push_back(old[i])
            if glue >= 0:
                place = self.store(self.learnt, glue)
                if place != BINARY:
                    self.arena[place + USED] = 0
            clause += HEADER + old[clause + SIZE]
        self.reductions += 1
        self.next_reduction = self.conflicts + FIRST_REDUCTION + REDUCTION_STEP * self.reductions
        return self.heed(budget)

    cdef void bump(self, int variable) noexcept nogil:
        cdef int other
        self.activity[variable] += self.bump_size
        if self.activity[variable] > 1e100:
            for other in range(self.variable_count):
                self.activity[other] *= 1e-100
            self.bump_size *= 1e-100
        if self.heap_place[variable] >= 0:
            self.sift_up(variable)

    cdef void sift_up(self, int variable) noexcept nogil:
        cdef int parent, place = self.heap_place[variable]
        if place < 0:
            place = self.heap.size()
            self.heap.push_back(variable)
        while place:
            parent = self.heap[(place - 1) >> 1]
            if self.activity[parent] >= self.activity[variable]:
                break
            self.heap[place] = parent
            self.heap_place[parent] = place
            place = (place - 1) >> 1
        self.heap[place] = variable
        self.heap_place[variable] = place

    cdef int most_active(self) noexcept nogil:
        """The literal to decide next, or NO_LITERAL when all are set."""
        cdef int top, last, place, child, size
        cdef const double* activity = self.activity.data()
        cdef const int* heap = self.heap.data()
        while self.trail.size() < <size_t>self.variable_count:
            top = self.heap[0]
            last = self.heap.back()
            self.heap.pop_back()
            size = self.heap.size()
            place = 0
            if size:
                while 2 * place + 1 < size:
                    child = 2 * place + 1
                    child += child + 1 < size and activity[heap[child + 1]] > activity[heap[child]]
                    if activity[heap[child]] <= activity[last]:
                        break
                    self.heap[place] = self.heap[child]
                    self.heap_place[self.heap[place]] = place
                    place = child
                self.heap[place] = last
                self.heap_place[last] = place
            self.heap_place[top] = -1
            if self.value[on(top)] == 0:
                return on(top) if self.phase[top] else off(top)
        return NO_LITERAL

    cdef int run(self, Budget budget, long long conflict_limit) except -1 nogil:
        cdef long long started = self.conflicts, restarted = self.conflicts
        cdef unsigned int rounds = 0
        cdef int literal, variable
        while not self.refuted:
            if rounds % 64 == 0:
                budget.poll()
            rounds += 1
            if not self.propagate():
                if self.level_starts.empty():
                    self.refuted = True
                else:
                    self.learn()
                continue
            if 0 <= conflict_limit < self.conflicts - started:
                return UNDECIDED
            if self.conflicts >= self.next_reduction:
                self.backtrack(0)
                self.forget(budget)
            elif self.conflicts >= restarted + RESTART_GAP and self.fast_glue > 1.1 * self.slow_glue:
                self.backtrack(self.assumptions.size())
                restarted = self.conflicts
            if self.level_starts.size() < self.assumptions.size():
                literal = self.assumptions[self.level_starts.size()]
                if self.value[literal] < 0:
                    self.blame_assumptions(literal)
                    return REFUTED
            else:
                literal = self.forced_choice()
                if literal == NO_LITERAL:
                    literal = self.most_active()
                if literal == NO_LITERAL:
                    self.found.resize(self.variable_count)
                    for variable in range(self.variable_count):
                        self.found[variable] = self.value[on(variable)] > 0
                    return SOLVED
            self.level_starts.push_back(self.trail.size())
            if self.value[literal] == 0:
                assign(self, literal, DECISION)
        return REFUTED

    cdef int check_topology(self) except -1 nogil:
        """Called when the clauses are quiet. False, with a broken clause in `clash`, rejects the state."""
        return True

    cdef void undo_topology(self) noexcept nogil:
        """Called after the trail has shrunk."""

    cdef int forced_choice(self) noexcept nogil:
        """A literal to decide ahead of the usual order."""
        return NO_LITERAL
