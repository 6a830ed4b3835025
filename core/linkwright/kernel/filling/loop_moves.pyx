"""Annealing a solution: reroute the loop in a window, and read the clues off it again.

The clues always have a solution, so it suits every genre, and the adding and dropping of clues.
"""

from libcpp.algorithm cimport sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.filling.chance cimport below, uniform
from linkwright.kernel.filling.draft cimport FAR, WINDOW, Draft, miss
from linkwright.kernel.filling.propagator cimport FOREVER, NONE, UNKNOWN, Mark, Propagator

cdef enum Goal:
    SHAPE, SOLVE, POLISH

cdef int TRIALS = 24  # in one window
cdef int PICKS = 6  # of a cell whose clue could be read another way; most cells have none
cdef int DEAD_ENDS = 40  # before a rerouting is given up
cdef double LEAST_RADIUS = 2.2
cdef double WARMING = 0.1  # for each visit to a spot that is still in trouble
cdef double ENOUGH = 1e-9


cdef class Router:
    cdef Draft draft
    cdef Propagator rules
    cdef Mark outside
    cdef int dead_ends, left, novice_left
    cdef double stray
    cdef vector[int] order, switches, flipped, before
    cdef vector[char] is_switch
    cdef vector[double] remoteness
    cdef vector[vector[int]] images

    def __init__(self, Draft draft not None, Propagator rules not None, switches, images):
        """The `rules` hold whatever the clues are, but for those of an option, which tell where it fits.

        A switch is a variable that says whether some cells hold clues.
        `images` has each spot, and then its images under the symmetry.
        """
        self.draft, self.rules, self.images = draft, rules, images
        self.remoteness.resize(len(images))
        self.is_switch = [variable in switches for variable in range(rules.variable_count)]

    def shape(self, int windows, double temperature, Budget budget not None):
        """Lowers the draft's cost, whatever the solver makes of it."""
        with nogil:
            while windows:
                budget.poll()
                self._work(below(&self.draft.dice, self.images.size()), SHAPE, temperature)
                windows -= 1

    def solve(self, int patience, double temperature, Budget budget not None, double relenting=1):
        """True once the solver finishes. It gives up after `patience` windows that come no nearer.

        Each of those multiplies the weight of the aim for `clues` by `relenting`.
        """
        cdef vector[int] visits = vector[int](self.images.size())
        cdef int spot, idle = 0, least = FOREVER
        cdef double weight = self.draft.clues.weight
        with nogil:
            while least and idle < patience:
                budget.poll()
                spot = self.draft.troubled_spot()
                visits[spot] += 1
                self.draft.clues.weight = weight * relenting ** idle
                self._work(spot, SOLVE, temperature * (1 + WARMING * (visits[spot] % 32)))
                idle = 0 if self.left < least else idle + 1
                least = min(least, self.left)
        self.draft.clues.weight = weight
        return not least

    def polish(self, int windows, double temperature, Budget budget not None, vector[int] near=()):
        """Lowers the cost by moves after which the solver still finishes, until there is none to lower.

        Given edges to work `near`, it keeps moving there even so.
        """
        cdef Draft draft = self.draft
        draft.trouble = near
        with nogil:
            while windows:
                budget.poll()
                self._work(draft.troubled_spot(), POLISH, temperature)
                windows -= 1
                if near.empty() and self._energy() < ENOUGH:
                    break
        draft.trouble.clear()

    cdef double _energy(self) noexcept nogil:
        return self.draft.cost() + self.left + miss(self.draft.shortfall, self.novice_left)

    cdef void _work(self, int spot, Goal goal, double temperature) noexcept nogil:
        cdef int left, novice_left
        cdef double limit
        if not self._open_window(spot):
            return
        self.left = self.novice_left = 0
        if goal != SHAPE:
            self._lay_the_rest(goal)
            self._judge(goal, FOREVER)
            if goal == POLISH:
                self.left = 0
        for _ in range(TRIALS):
            if goal == SOLVE and not self.left:
                break
            limit = self._energy() + self.draft.slack(temperature)
            left, novice_left = self.left, self.novice_left
            if self._move() and (goal == SHAPE or not self._clues_changed() or self._judge(goal, limit)):
                if self._energy() <= limit:
                    continue
            self._take_back()
            self.left, self.novice_left = left, novice_left
        if goal == SOLVE:
            self._judge(goal, FOREVER)
            self.draft.note_trouble()

    cdef bint _open_window(self, int centre) noexcept nogil:
        """Fixes the edges and switches far from the spot and its images, and what follows from them."""
        cdef vector[pair[double, int]] ranked
        cdef double radius = LEAST_RADIUS / (1 - 0.6 * uniform(&self.draft.dice) ** 2), gap
        cdef int spot, variable, cell, i
        for spot in range(<int>self.images.size()):
            self.remoteness[spot] = FOREVER
            for i in range(<int>self.images[centre].size()):
                gap = self.draft.distance(spot, self.images[centre][i])
                if gap < radius * radius:
                    self.remoteness[spot] = min(self.remoteness[spot], gap + i * radius * radius)
        if not self.rules.restart():
            return False
        for variable in range(self.rules.variable_count):
            if variable < self.rules.edge_count or self.is_switch[variable]:
                if self.remoteness[self.draft.spot_of[variable]] == FOREVER:
                    self.rules.assign(variable, self.draft.solution[variable])
        if not self.rules.propagate(FOREVER):
            return False
        self.outside = self.rules.mark()
        for variable in range(self.rules.variable_count):
            if self.rules.value[variable] == UNKNOWN:
                gap = self.remoteness[self.draft.spot_of[variable]] + uniform(&self.draft.dice)
                ranked.push_back(pair[double, int](gap, variable))
        sort(ranked.begin(), ranked.end())
        self.order.clear()
        self.switches.clear()
        for i in range(<int>ranked.size()):
            self.order.push_back(ranked[i].second)
            if self.is_switch[ranked[i].second]:
                self.switches.push_back(ranked[i].second)
        self.draft.window.clear()
        for cell in range(<int>self.draft.chosen.size()):
            self.draft.zone[cell] = FAR
            spot = self.draft.spot_of_cell[cell]
            if self.remoteness[spot] < FOREVER or self.rules.is_open(self.draft.chosen[cell]):
                self.draft.zone[cell] = WINDOW
                self.draft.window.push_back(cell)
        return True

    cdef void _lay_the_rest(self, Goal goal) noexcept nogil:
        self.draft.solver.restart()
        self.draft.lay(self.draft.solver, FAR, self.draft.solution.data())
        self.draft.solver_mark = self.draft.solver.mark()
        if goal == POLISH and self.draft.novice is not None:
            self.draft.novice.restart()
            self.draft.lay(self.draft.novice, FAR, self.draft.solution.data())
            self.draft.novice_mark = self.draft.novice.mark()

    cdef bint _judge(self, Goal goal, double limit) noexcept nogil:
        """Counts what is left open. False if the draft is out of the question."""
        if self.draft.cost() > limit:
            return False
        self.draft.trials += 1
        self.left = self._left_by(self.draft.solver, self.draft.solver_mark)
        if goal == POLISH and self.left and limit < FOREVER:
            return False
        if goal == POLISH and self.draft.novice is not None:
            self.novice_left = self._left_by(self.draft.novice, self.draft.novice_mark)
        return True

    cdef int _left_by(self, Propagator solver, Mark rest) noexcept nogil:
        """Open shades and helpers count too, since they show progress before any edge does."""
        cdef int variable, left = self.rules.variable_count
        solver.undo(rest)
        if self.draft.lay(solver, WINDOW, self.draft.solution.data()):
            left = solver.edge_count - solver.decided
            for variable in range(solver.edge_count, self.rules.variable_count if left else 0):
                left += solver.value[variable] == UNKNOWN
        return left

    cdef bint _move(self) noexcept nogil:
        """Changes the draft in the window, in a way that `_take_back` can undo."""
        cdef int cell, variable, restless = NONE
        self.flipped.clear()
        self.before.clear()
        for cell in self.draft.window:
            self.before.push_back(self.draft.chosen[cell])
        if not self.before.empty() and not below(&self.draft.dice, 4):
            for _ in range(PICKS):
                restless = self.draft.window[below(&self.draft.dice, self.before.size())]
                if self._read(restless, self.draft.chosen[restless]):
                    return True
        if self.order.empty() or not self._reroute():
            return False
        for variable in self.order:
            if self.rules.value[variable] != self.draft.solution[variable]:
                self.flipped.push_back(variable)
                self.draft.flip(variable)
        for cell in self.draft.window:
            if not self.rules.holds(self.draft.chosen[cell], self.draft.solution.data()):
                if not self._read(cell, NONE):
                    return False
        return True

    cdef bint _read(self, int cell, int unwanted) noexcept nogil:
        """Gives the cell one of the options that the solution allows."""
        cdef int option, fitting = 0
        for option in range(self.draft.first_option[cell], self.draft.first_option[cell + 1]):
            if option != unwanted and self.rules.holds(option, self.draft.solution.data()):
                fitting += 1
                if not below(&self.draft.dice, fitting):
                    self.draft.put(cell, option)
        return fitting > 0

    cdef bint _clues_changed(self) noexcept nogil:
        cdef size_t i
        for i in range(self.before.size()):
            if self.before[i] != self.draft.chosen[self.draft.window[i]]:
                return True
        return False

    cdef void _take_back(self) noexcept nogil:
        cdef size_t i
        for i in range(self.flipped.size()):
            self.draft.flip(self.flipped[i])
        for i in range(self.before.size()):
            self.draft.put(self.draft.window[i], self.before[i])

    cdef bint _reroute(self) noexcept nogil:
        """Turns a variable or two over, and mends the solution with few other changes."""
        cdef int variable
        cdef vector[int]* pool
        self.rules.undo(self.outside)
        for _ in range(1 + below(&self.draft.dice, 2)):
            pool = &self.switches if not self.switches.empty() and below(&self.draft.dice, 2) else &self.order
            variable = pool[0][below(&self.draft.dice, pool.size())]
            if self.rules.value[variable] == UNKNOWN:
                self.rules.assign(variable, 1 - self.draft.solution[variable])
                if not self.rules.propagate(FOREVER):
                    return False
        self.dead_ends, self.stray = 0, 0 if below(&self.draft.dice, 3) else 0.15
        if below(&self.draft.dice, 2):
            for variable in self.switches:
                self._keep(variable)
        return self._mend(0)

    cdef void _keep(self, int variable) noexcept nogil:
        """Gives a variable its old value, unless that plainly fails."""
        cdef Mark mark = self.rules.mark()
        self.rules.assign(variable, self.draft.solution[variable])
        if not self.rules.propagate(FOREVER):
            self.rules.undo(mark)

    cdef bint _mend(self, size_t place) noexcept nogil:
        while place < self.order.size() and self.rules.value[self.order[place]] != UNKNOWN:
            place += 1
        if place == self.order.size():
            return self.rules.lines > 0
        cdef int attempt, variable = self.order[place]
        cdef int first = self.draft.solution[variable] ^ (uniform(&self.draft.dice) < self.stray)
        cdef Mark mark = self.rules.mark()
        for attempt in range(2):
            self.rules.assign(variable, first ^ attempt)
            if self.rules.propagate(FOREVER) and self._mend(place + 1):
                return True
            self.rules.undo(mark)
            self.dead_ends += 1
            if self.dead_ends > DEAD_ENDS:
                break
        return False
