"""Takes away, in a given order, each group of clues that the deductions can do without.

The trial of one group has the groups before it as they were left, and all those after it. Neighbouring trials
differ little, so they share their marks: a range of groups is tried from what follows without any of them,
and each half of it adds the other half's clues to that. A clue is so brought in only log n times.
"""

from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.deductions.deducer cimport Deducer
from linkwright.kernel.deductions.trail cimport UNKNOWN, Mark, Rule

cdef int FLIPS = 40  # the marks that the search for a second solution may try the other way


def needed(Deducer deducer, groups, goals, int top_rung, int longest, bytes solution, Budget budget):
    """Whether each group has to stay. The others are left switched off, and the marks are forgotten.

    A group's goal is the edges that its clues speak of. It can go if they are decided without it.
    """
    cdef _Trials trials = _Trials()
    cdef int edge
    trials.deducer, trials.longest, trials.truth, trials.budget = deducer, longest, solution, budget
    trials.goals = goals
    for goal in goals:
        if not all([0 <= edge < deducer.edge_count for edge in goal]):
            raise IndexError("a goal holds only edges")
    if len(goals) != len(groups) or len(solution) < deducer.mark_count:
        raise ValueError("each group needs a goal, and each mark a value")
    trials.rules = [[rule for clue in group for rule in deducer.resting_on[clue]] for group in groups]
    trials.kept.assign(len(groups), False)
    for group in groups:
        for clue in group:
            deducer.switch(clue, False)
    with nogil:
        deducer.clear(top_rung)
        deducer.undoable = True
        deducer.settle()
        trials.decide(0, trials.kept.size())
    kept = [bool(stays) for stays in trials.kept]
    for group, stays in zip(groups, kept):
        for clue in group if stays else ():
            deducer.switch(clue, True)
    deducer.restart(top_rung)
    return kept


cdef class _Trials:
    cdef Deducer deducer
    cdef Budget budget
    cdef const unsigned char* truth
    cdef int longest
    cdef vector[vector[int]] rules, goals
    cdef vector[char] kept, seen
    cdef vector[int] order
    cdef int flips

    cdef int decide(self, int first, int stop) except -1 nogil:
        """Goes on from all that follows without the groups of this range."""
        cdef int group, middle = (first + stop) // 2
        cdef Mark mark = self.deducer.mark()
        if self._is_done(first, stop):
            return 0
        self.budget.poll()
        if stop - first == 1:
            if self.longest and self._has_rival(first):  # far sooner seen than that every supposition fails
                self.kept[first] = True
                return 0
            self.kept[first] = not self.deducer.reaches(
                self.goals[first], True, self.longest, self.truth, self.budget
            )
            self.deducer.settle()  # undoing leaves the agenda as it is
            self.deducer.undo(mark)
            return 0
        for group in range(middle, stop):
            self.kept[group] = True
        self._decide_with(first, middle, middle, stop)
        for group in range(middle, stop):
            self.kept[group] = False
        return self._decide_with(middle, stop, first, middle)

    cdef bint _has_rival(self, int group) noexcept nogil:
        """Whether a second solution is soon found.

        The open marks are made true, the farthest from the group first, so that the search backs out of the
        solution through ever larger changes round the group.
        """
        cdef size_t head = 0
        cdef int edge, end, other
        self.order = self.goals[group]
        self.seen.assign(self.deducer.edge_count, False)
        for edge in self.order:
            self.seen[edge] = True
        while head < self.order.size():
            edge = self.order[head]
            head += 1
            for end in range(2 * edge, 2 * edge + 2):
                for other in self.deducer.incident[self.deducer.ends[end]]:
                    if not self.seen[other]:
                        self.seen[other] = True
                        self.order.push_back(other)
        cdef bint found, grouping = self.deducer.grouping
        self.deducer.grouping, self.flips = False, FLIPS
        found = self._completes(self.order.size() - 1, False)
        self.deducer.grouping, self.deducer.supposing = grouping, False
        return found

    cdef bint _completes(self, int place, bint differs) noexcept nogil:
        cdef Mark mark = self.deducer.mark()
        cdef int flip, literal
        cdef bint found = False
        while place >= 0 and self.deducer.value[self.order[place]] != UNKNOWN:
            place -= 1
        if place < 0:
            return differs
        for flip in range(2):
            self.flips -= flip
            if found or self.flips < 0:
                break
            literal = 2 * self.order[place] + (self.truth[self.order[place]] ^ flip)
            if not self.deducer._run(literal, self.deducer.variable_count, False):
                found = self._completes(place - 1, differs or flip)
            self.deducer.undo(mark)
        return found

    cdef bint _is_done(self, int first, int stop) noexcept nogil:
        """Once all that some clues speak of is decided, the rest follows as it did with them."""
        cdef int group, edge
        for group in range(first, stop):
            for edge in self.goals[group]:
                if self.deducer.value[edge] == UNKNOWN:
                    return False
        return True

    cdef int _decide_with(self, int first, int stop, int others, int others_stop) except -1 nogil:
        """Decides one range with the kept groups of another."""
        cdef Mark mark = self.deducer.mark()
        cdef Rule* rule
        cdef int group, index
        for group in range(others, others_stop):
            if self.kept[group]:
                for index in self.rules[group]:
                    rule = &self.deducer.rules[index]
                    rule.missing -= 1
                    if not rule.missing and rule.rung <= self.deducer.top_rung:
                        self.deducer.watch(index)
        self.deducer.look_again()
        self.deducer.settle()
        self.decide(first, stop)
        self.deducer.undo(mark)
        for group in range(others, others_stop):
            if self.kept[group]:
                for index in self.rules[group]:
                    rule = &self.deducer.rules[index]
                    rule.missing += 1
                    if rule.watched:
                        self.deducer.unwatch(index)
        return 0
