"""Takes the easiest deduction there is, and finds the shortest supposition that fails."""

from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.deductions.trail cimport (
    CLOSING, CUT_OFF, LINKS, NONE, PAIRED, PAIRING, RULE, SUPPOSED, UNKNOWN, Inference, Mark,
)
from linkwright.kernel.deductions.ways cimport Ways

cdef int THOROUGH_ROUNDS = 6
cdef int SHORTEST = 2  # a chain of so few links is not worth shortening
cdef size_t NEARBY = 12  # edges round a goal whose neighbours are supposed too


cdef class Deducer(Ways):
    """Deductions reach Python as (kind, subject, decided literals, their reasons, quiet, silent, about).

    A silent one only makes pencil notes, so it is no step or link of its own.
    A contradiction decides nothing. A `solution` has a byte for each mark; a mark that agrees with it
    cannot fail, so it is never supposed. It is empty where none is known.
    """

    def step(self):
        """The easiest deduction short of a supposition and how many others are as easy, or None."""
        cdef int i, start = self.trail.size()
        if self.broken.kind == NONE and not self._advance():
            return None
        if start == <int>self.trail.size():
            return self._record(self.inferences.size()), 0
        self.need += 1
        for i in range(start, <int>self.trail.size()):
            self.needed[self.trail[i] >> 1] = self.need
        return self._record(self.inferences.size() - 1), self.openings(self.inferences.back().task)

    def shortest(self, int longest, bytes solution, Budget budget):
        """The supposition that fails soonest, as (chain, how many others fail about as soon), or None.

        The chain runs from the supposition to the contradiction, and has at most `longest` links.
        """
        cdef const unsigned char* truth = solution
        cdef bint known = len(solution) > 0
        cdef int literal, length, reach, best = NONE, best_length = longest + 1, best_reach = 0, others = -1
        cdef vector[int] lengths
        self.thorough = True
        with nogil:
            for literal in range(2 * self.mark_count):
                if literal & 63 == 0:
                    budget.poll()
                if self.value[literal >> 1] != UNKNOWN or known and truth[literal >> 1] == literal & 1:
                    continue
                reach = min(longest, best_length + 1)
                length = self._probe(literal, reach, SHORTEST)
                if length:
                    lengths.push_back(length)
                    if length < best_length:
                        best, best_length, best_reach = literal, length, reach
            for length in lengths:
                others += length <= best_length + 1
        return None if best == NONE else (self._chain_of(best, best_reach), others)

    def next_failing(self, int longest, Budget budget):
        """The chain of the next supposition round the board that fails, or None."""
        cdef int literal
        with nogil:
            literal = self._next_failing(longest, False, budget)
            if literal == NONE and self.shape != LINKS:
                literal = self._next_failing(longest, True, budget)
        return None if literal == NONE else self._chain_of(literal, longest)

    cdef int _next_failing(self, int longest, bint thorough, Budget budget) except -2 nogil:
        cdef int turn
        self.thorough = thorough
        for turn in range(2 * self.mark_count):
            if turn & 63 == 0:
                budget.poll()
            self.cursor = (self.cursor + 1) % (2 * self.mark_count)
            if self.value[self.cursor >> 1] == UNKNOWN and self._probe(self.cursor, longest, longest):
                return self.cursor
        return NONE

    cdef list _chain_of(self, int literal, int longest):
        cdef Mark mark = self.mark()
        cdef int length = self._probe(literal, longest, SHORTEST)
        self._run(literal, self.eager_rounds or 2 * longest, self.eager_rounds > 0)
        self._measure(mark, length)
        chain = [self._record(number) for number in self.chain]
        self._retract(mark)
        return chain[::-1]

    def finish(self, int longest, bytes solution, goal, Budget budget):
        """Deduces all it can, in any order, and tells whether that decided every edge.

        It needs the solution. A `goal` of edges asks for those alone, and saves time by supposing
        only near them and where a supposition has helped to reach a goal before.
        """
        if not all([0 <= edge < self.edge_count for edge in goal or ()]):
            raise IndexError("a goal holds only edges")
        cdef const unsigned char* truth = solution
        cdef vector[int] wanted = goal or range(self.edge_count)
        cdef bint near = bool(goal), reached
        with nogil:
            reached = self.reaches(wanted, near, longest, truth, budget)
        return reached

    cdef int reaches(
        self, vector[int] wanted, bint near, int longest, const unsigned char* truth, Budget budget
    ) except -1 nogil:
        cdef vector[int] tried, fruitful
        cdef size_t place = 0, idle = 0
        cdef int variable = NONE
        self.thorough = False
        if longest and near:
            tried = self._promising(wanted)
        elif longest:
            for variable in range(self.mark_count):
                tried.push_back(variable)
        while self.broken.kind == NONE:
            while not wanted.empty() and self.value[wanted.back()] != UNKNOWN:
                wanted.pop_back()
            if wanted.empty():
                self.helpful.insert(self.helpful.end(), fruitful.begin(), fruitful.end())
                return True
            if self.easiest():
                continue
            while idle < tried.size():
                variable = tried[place]
                if place & 63 == 63:
                    budget.poll()
                if self.value[variable] == UNKNOWN:
                    if self._probe(2 * variable + 1 - truth[variable], longest, longest):
                        break
                idle += 1
                place = place + 1 if place + 1 < tried.size() else 0
            if idle < tried.size():
                self.begin(SUPPOSED, NONE)
                self.assign(variable, truth[variable])
                fruitful.push_back(variable)
            elif not self.sweep():
                break
            idle = 0
        return False

    cdef bint sweep(self) noexcept nogil:
        """Goes once round each of the slower arguments, and tells whether any gave something."""
        cdef int kind, index
        cdef size_t start = self.trail.size()
        for kind in range(<int>CLOSING, PAIRING + 1):
            if self.rungs[kind] <= self.top_rung:
                for index in self.weighable:
                    while self.broken.kind == NONE and self.weigh_rule(kind, index):
                        self.settle()
        while self.broken.kind == NONE and self.find_corridor():
            self.settle()
        if self.broken.kind == NONE and self.rungs[<int>CUT_OFF] <= self.top_rung and self.survey():
            self.settle()
        return self.trail.size() > start

    cdef void settle(self) noexcept nogil:
        while self.broken.kind == NONE and self.easiest():
            pass

    cdef vector[int] _promising(self, vector[int] edges) noexcept nogil:
        """The edges nearest to these, then those that have been helpful."""
        cdef vector[char] seen = vector[char](self.variable_count)
        cdef vector[int] helpful
        cdef size_t head = 0
        cdef int edge, end
        for edge in edges:
            seen[edge] = True
        while head < edges.size() and head < NEARBY:
            for end in range(2 * edges[head], 2 * edges[head] + 2):
                for edge in self.incident[self.ends[end]]:
                    if not seen[edge]:
                        seen[edge] = True
                        edges.push_back(edge)
            head += 1
        for edge in self.helpful:
            if seen[edge] < 2:
                helpful.push_back(edge)
                if not seen[edge]:
                    edges.push_back(edge)
                seen[edge] = 2
        self.helpful.swap(helpful)
        return edges

    def collapses(self, int longest, Budget budget):
        """Deduces all it can with no solution to go by, and tells whether that ends in a contradiction."""
        cdef int literal
        self.cursor = 0
        with nogil:
            while self.broken.kind == NONE:
                if self._advance():
                    continue
                literal = self._next_failing(longest, False, budget)
                if literal == NONE:
                    break
                self.begin(SUPPOSED, NONE)
                self.assign(literal >> 1, 1 - (literal & 1))
        return self.broken.kind != NONE

    def consequences(self, int literal):
        """How many marks follow from one."""
        cdef Mark mark = self.mark()
        self._run(literal, self.variable_count, False)
        cdef int count = self.trail.size() - mark.trail
        self._retract(mark)
        return count

    cdef bint _advance(self) noexcept nogil:
        if self.easiest() or self.weigh(CLOSING) or self.find_corridor():
            return True
        if self.rungs[<int>CUT_OFF] <= self.top_rung and self.survey():
            return True
        return self.weigh(PAIRED) or self.weigh(PAIRING)

    cdef tuple _record(self, int number):
        cdef int i, variable, after = self._explain(number)
        cdef Inference inference = self._inference(number)
        decided = [self.trail[i] for i in range(inference.start, after) if self._is_needed(i)]
        reasons = [2 * variable + self.value[variable] for variable in dict.fromkeys(self.reasons)]
        quiet, silent = self._is_quiet(inference, after), self._is_silent(inference, after)
        return inference.task.kind, inference.task.subject, decided, reasons, quiet, silent, self.about

    cdef bint _is_needed(self, int place) noexcept nogil:
        return self.needed[self.trail[place] >> 1] == self.need

    cdef bint _is_quiet(self, Inference inference, int after) noexcept nogil:
        """Whether a quiet rule has drawn no line, and rests on no cross. `reasons` must be its own."""
        cdef int i
        if inference.task.kind != RULE or not self.rules[inference.task.subject].quiet:
            return False
        for i in range(inference.start, after):
            if self._is_needed(i) and self.trail[i] & 1 and self.trail[i] >> 1 < self.edge_count:
                return False
        for i in self.reasons:
            if not self.value[i] and i < self.edge_count:
                return False
        return inference.start < after

    cdef bint _is_silent(self, Inference inference, int after) noexcept nogil:
        """No one marks that a cell with a line is not shaded, so that counts as a pencil note."""
        cdef int i, lowest = self.variable_count
        for i in range(inference.start, after):
            if self._is_needed(i) and self.trail[i] >> 1 < lowest:
                lowest = self.trail[i] >> 1
        if lowest < self.edge_count or inference.start == after:
            return False
        return lowest >= self.mark_count or self._is_quiet(inference, after)

    cdef Inference _inference(self, int number) noexcept nogil:
        """The contradiction comes after the last inference."""
        if number == <int>self.inferences.size():
            return Inference(self.broken, self.trail.size())
        return self.inferences[number]

    cdef int _explain(self, int number) noexcept nogil:
        """Fills `reasons`, and returns where the inference's decisions end on the trail."""
        cdef Inference inference = self._inference(number)
        cdef int after = self.trail.size()
        if number + 1 < <int>self.inferences.size():
            after = self.inferences[number + 1].start
        self.explain(inference.task, inference.start, after, number)
        return after

    cdef int _probe(self, int literal, int longest, int enough) noexcept nogil:
        """The length of the chain that refutes a literal, or 0 if there is none so short.

        Most suppositions lead nowhere. One that fails may do so sooner with the slower arguments, which are
        tried unless its chain is short `enough`. If they gave the chain, `eager_rounds` says how.
        """
        cdef int eager, plain = self._try(literal, 2 * longest, False, longest)
        self.eager_rounds = 0
        if plain == NONE and (not self.thorough or self.shape == LINKS):
            return 0
        if plain != NONE and plain <= max(enough, SHORTEST) and plain <= longest:
            return plain
        cdef int rounds = min(longest, THOROUGH_ROUNDS) if plain == NONE else plain
        eager = self._try(literal, rounds, True, longest)
        if eager != NONE and (plain == NONE or eager < plain):
            plain, self.eager_rounds = eager, rounds
        return plain if 0 < plain <= longest else 0

    cdef int _try(self, int literal, int rounds, bint eagerly, int longest) noexcept nogil:
        """The links to a contradiction, of which at most one too many is counted; NONE if there is none."""
        cdef Mark mark = self.mark()
        cdef int length = self._measure(mark, longest) if self._run(literal, rounds, eagerly) else NONE
        self._retract(mark)
        return length

    cdef bint _run(self, int literal, int rounds, bint eagerly) noexcept nogil:
        """Follows a supposition breadth first, so that the nearest contradiction is met first."""
        cdef size_t i, j, posted
        cdef int start, weighed = self.trail.size()
        self.supposing = True
        self.pending.clear()
        self.begin(SUPPOSED, literal)
        self.assign(literal >> 1, literal & 1)
        while rounds and self.broken.kind == NONE:
            rounds -= 1
            if self.shape == LINKS and (eagerly or self.pending.empty() or not rounds):
                self.survey()
            if eagerly:
                start, weighed = weighed, self.trail.size()
                self.weigh_near(start, weighed)
                if self.broken.kind == NONE:
                    self.find_corridor()
            if self.pending.empty():
                break
            self.current.swap(self.pending)
            self.pending.clear()
            i = 0
            while i < self.current.size() and self.broken.kind == NONE:
                start, posted = self.trail.size(), self.pending.size()
                if self.examine(self.current[i]) and self._only_notes(start):  # they take no round
                    for j in range(posted, self.pending.size()):
                        self.current.push_back(self.pending[j])
                    self.pending.resize(posted)
                i += 1
        return self.broken.kind != NONE or self.refuses_blank()

    cdef bint _only_notes(self, int start) noexcept nogil:
        cdef int i
        for i in range(start, <int>self.trail.size()):
            if self.trail[i] >> 1 < (self.mark_count if self.trail[i] & 1 else self.edge_count):
                return False
        return True

    cdef void _retract(self, Mark mark) noexcept nogil:
        self.undo(mark)
        self.supposing = False

    cdef int _measure(self, Mark mark, int longest) noexcept nogil:
        """Keeps in `chain`, last first, the inferences that the contradiction needs. Counts its links."""
        cdef int number, i, variable, length = 0, after = self.trail.size()
        cdef bint used
        cdef Inference inference
        self.need += 1
        self.chain.clear()
        for number in range(<int>self.inferences.size(), mark.inferences, -1):
            inference = self._inference(number)
            used = number == <int>self.inferences.size()
            for i in range(inference.start, after):
                used |= self._is_needed(i)
            if used:
                self.chain.push_back(number)
                self._explain(number)
                length += not self._is_silent(inference, after)
                if length > longest:
                    break
                for variable in self.reasons:
                    self.needed[variable] = self.need
            after = inference.start
        self.needed[self.trail[mark.trail] >> 1] = self.need
        self.chain.push_back(mark.inferences)
        return length
