"""Annealing one clue at a time, with no solution in mind: the deductions draw it.

It suits genres in which a changed clue seldom leads to a contradiction. The method is Penciloid's.
"""

from libcpp.algorithm cimport partial_sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.filling.chance cimport below, uniform
from linkwright.kernel.filling.draft cimport DISTRICT, FAR, WINDOW, Draft
from linkwright.kernel.filling.propagator cimport FOREVER, NONE, Mark, Propagator

cdef int DISTRICT_CELLS = 16
cdef int WINDOW_CELLS = 3
cdef int WINDOWS = 8  # in one district
cdef int MOST_TRIED = 10  # about so many of a cell's options, each time
cdef int STALE = 4  # visits to a spot before the clues round it are wiped
cdef double OPEN_CELL = 8  # what a cell with no option costs, in undecided edges
cdef double LINE_BONUS = 1  # a line is worth more than a cross, which makes for a long loop


cdef class ClueChanger:
    cdef Draft draft
    cdef Propagator solver
    cdef vector[int] visits, district, spots
    cdef double temperature
    cdef int left

    def __init__(self, Draft draft not None):
        self.draft, self.solver = draft, draft.solver

    def solve(self, int patience, double temperature, Budget budget not None):
        """True once every cell has an option and the solver finishes; the draft then holds the solution.

        It gives up after `patience` windows in a row that come no nearer.
        """
        cdef int variable, idle = 0, least = FOREVER
        self.temperature, self.left = temperature, FOREVER
        self.visits.assign(self.draft.xs.size(), 0)
        with nogil:
            while self.left and idle < patience and self.solver.restart():
                budget.poll()
                idle += self._work_in_district()
                if self.left < least:
                    idle, least = 0, self.left
        for variable in range(0 if self.left else self.draft.solution.size()):
            if self.draft.solution[variable] != (self.solver.value[variable] == 1):
                self.draft.flip(variable)
        return not self.left

    cdef int _work_in_district(self) noexcept nogil:
        """Returns how many windows it took."""
        cdef int cell, centre, count = 0
        cdef double reach = 0
        self._list_trouble(0, FOREVER)
        centre = self.spots[below(&self.draft.dice, self.spots.size())] if self.spots.size() else 0
        self.district.clear()
        for cell in range(<int>self.draft.chosen.size()):
            self.draft.zone[cell] = FAR
            self.district.push_back(cell)
        self._nearest(self.district, centre, DISTRICT_CELLS)
        for cell in self.district:
            self.draft.zone[cell] = DISTRICT
            reach += self.draft.distance(centre, self.draft.spot_of_cell[cell]) / self.district.size()
        self._lay_what_fits(FAR)
        cdef Mark mark = self.solver.mark()
        self.spots.assign(1, centre)
        while self.left and count < WINDOWS and not self.spots.empty():
            count += 1
            self.solver.undo(mark)
            self._work_in_window(self.spots[below(&self.draft.dice, self.spots.size())])
            self._list_trouble(centre, reach)
        return max(1, count)

    cdef void _list_trouble(self, int centre, double reach) noexcept nogil:
        """The spots of the open edges and the open cells near a centre."""
        cdef int edge, cell
        self.spots.clear()
        for edge in self.draft.trouble:
            if self.draft.distance(centre, self.draft.spot_of[edge]) <= reach:
                self.spots.push_back(self.draft.spot_of[edge])
        for cell in range(<int>self.draft.chosen.size()):
            if self.draft.chosen[cell] == NONE:
                if self.draft.distance(centre, self.draft.spot_of_cell[cell]) <= reach:
                    self.spots.insert(self.spots.end(), 4, self.draft.spot_of_cell[cell])

    cdef void _work_in_window(self, int spot) noexcept nogil:
        cdef int cell, size = WINDOW_CELLS
        self.visits[spot] += 1
        if self.visits[spot] % STALE == 0:
            size *= 2 if self.visits[spot] % (STALE * STALE) else 5
        self.draft.window = self.district
        self._nearest(self.draft.window, spot, size)
        for cell in self.draft.window:
            self.draft.zone[cell] = WINDOW
            if size > WINDOW_CELLS:
                self.draft.put(cell, NONE)
        self._lay_what_fits(DISTRICT)
        for cell in self.draft.window:
            self._rechoose(cell)
        self._lay_what_fits(WINDOW)
        for cell in self.draft.window:
            self.draft.zone[cell] = DISTRICT
        self.draft.note_trouble()
        self.left = self.draft.trouble.size() + self.draft.chosen.size() - self.draft.clue_count
        self.left += not self.solver.lines

    cdef void _nearest(self, vector[int]& cells, int spot, int size) noexcept nogil:
        """Keeps so many of the cells, of about the nearest."""
        cdef vector[pair[double, int]] ranked
        cdef int cell, i
        cdef double gap
        for cell in cells:
            gap = 1 + self.draft.distance(spot, self.draft.spot_of_cell[cell])
            ranked.push_back(pair[double, int](gap * (0.5 + uniform(&self.draft.dice)), cell))
        size = min(size, <int>ranked.size())
        partial_sort(ranked.begin(), ranked.begin() + size, ranked.end())
        cells.clear()
        for i in range(size):
            cells.push_back(ranked[i].second)

    cdef void _lay_what_fits(self, int zone) noexcept nogil:
        """Suppositions in a new order may expose a contradiction. The clue that meets it is taken out."""
        cdef Mark mark = self.solver.mark()
        cdef int cell
        if self.draft.lay(self.solver, zone, NULL):
            return
        self.solver.undo(mark)
        for cell in range(<int>self.draft.chosen.size()):
            if self.draft.chosen[cell] != NONE and self.draft.zone[cell] == zone:
                mark = self.solver.mark()
                self.solver.choose(self.draft.chosen[cell])
                if not self.solver.settle(mark, NULL):
                    self.solver.undo(mark)
                    self.draft.put(cell, NONE)

    cdef void _rechoose(self, int cell) noexcept nogil:
        """Tries options in the cell, and takes a good one."""
        cdef Mark outer = self.solver.mark(), inner
        cdef int first = self.draft.first_option[cell], count = self.draft.first_option[cell + 1] - first
        cdef int option, old = self.draft.chosen[cell], best = NONE
        cdef double energy, lowest
        self.draft.put(cell, NONE)
        if self.draft.lay(self.solver, WINDOW, NULL) and not self._is_cut_short():
            inner, lowest = self.solver.mark(), self._energy() + OPEN_CELL
            for option in range(first, first + count):
                if option != old and below(&self.draft.dice, count) >= MOST_TRIED:
                    continue
                self.draft.trials += 1
                self.solver.choose(option)
                if self.solver.settle(inner, NULL) and not self._is_cut_short():
                    self.draft.put(cell, option)
                    energy = self._energy() - self.draft.slack(self.temperature)
                    if energy < lowest:
                        best, lowest = option, energy
                self.solver.undo(inner)
        self.draft.put(cell, best)
        self.solver.undo(outer)

    cdef inline double _energy(self) noexcept nogil:
        return self.draft.clue_cost() - self.solver.decided - LINE_BONUS * self.solver.lines

    cdef inline bint _is_cut_short(self) noexcept nogil:
        """A small loop decides every edge at a stroke, which is no progress."""
        return self.solver.decided == self.solver.edge_count and self.solver.lines < self.draft.shortest
