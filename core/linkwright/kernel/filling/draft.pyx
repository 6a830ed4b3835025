"""The state that is annealed: an option in each open cell, perhaps a solution, and what these cost.

A spot is any cell of the board. Work goes on in a window round one spot, and perhaps in a district round
that, so what the cells outside them imply is deduced once for many trials.
"""

from libc.math cimport log
from libc.stdint cimport uint64_t

from linkwright.kernel.filling.chance cimport below, uniform
from linkwright.kernel.filling.propagator cimport NONE, UNKNOWN

cdef int GIVEN = -2  # as the kind of a clue


cdef class Draft:
    def __init__(self, places, spot_of, spot_of_cell, first_option, kinds_of, shares, in_line, uint64_t seed):
        """`spot_of` places the variables. An option's kinds index `shares`; it has none if it is no clue.

        A cell's options run from its `first_option` up to the next cell's.
        `in_line` has the edges that carry each edge straight on.
        """
        self.xs, self.ys = zip(*places)
        self.spot_of, self.spot_of_cell, self.first_option = spot_of, spot_of_cell, first_option
        self.kinds_of, self.shares, self.in_line, self.dice.state = kinds_of, shares, in_line, seed
        self.kind_count.resize(len(shares))
        self.chosen.assign(len(spot_of_cell), NONE)
        self.zone.resize(len(spot_of_cell))
        self.solution.resize(len(spot_of))
        self.set_neighbours([()] * len(places), [()] * len(places), (), [False] * len(places))

    def set_neighbours(self, beside, corners, given, on_rim):
        """Before the start, for the aims about where clues stand. The spots in `given` have one already."""
        self.beside, self.corners, self.on_rim = beside, corners, on_rim
        self.kind_at = [GIVEN if spot in given else NONE for spot in range(len(beside))]

    def start(self, options, on=()):
        """An option for each cell, or -1 to leave it open, and the variables that are on."""
        cdef int cell, variable
        for cell, option in enumerate(options):
            if option != NONE and not self.first_option.at(cell) <= option < self.first_option.at(cell + 1):
                raise IndexError(f"cell {cell} has no option {option}")
            self.put(cell, option)
        for variable in range(<int>self.solution.size()):
            if self.solution[variable] != (variable in on):
                self.flip(variable)
        self.trouble = range(self.in_line.size())

    def options(self):
        return self.chosen

    def on(self):
        return frozenset([variable for variable in range(self.solution.size()) if self.solution[variable]])

    def undecided(self):
        """The edges that the solver left open when it last looked."""
        return self.trouble

    cdef void put(self, int cell, int option) noexcept nogil:
        if option != self.chosen[cell]:
            self._tally(cell, -1)
            self.chosen[cell] = option
            self._tally(cell, 1)

    cdef void _tally(self, int cell, int change) noexcept nogil:
        """Counts the cell's clue in, or out."""
        cdef int kind, other, option = self.chosen[cell], spot = self.spot_of_cell[cell]
        if option == NONE or self.kinds_of[option].empty():
            return
        for kind in self.kinds_of[option]:
            self.kind_count[kind] += change
        kind = self.kinds_of[option][0]
        self.kind_at[spot] = kind if change > 0 else <int>NONE
        self.clue_count += change
        self.rim_count += change * self.on_rim[spot]
        for other in self.beside[spot]:
            self.touch_count += change * (self.kind_at[other] != NONE)
            self.alike_count += change * (self.kind_at[other] == kind)
        for other in self.corners[spot]:
            self.corner_count += change * (self.kind_at[other] != NONE)

    cdef void flip(self, int variable) noexcept nogil:
        cdef int other, change = -1 if self.solution[variable] else 1
        self.solution[variable] += change
        if variable < <int>self.in_line.size():
            self.line_count += change
            for other in self.in_line[variable]:
                self.straight_count += change * self.solution[other]

    cdef double clue_cost(self) noexcept nogil:
        """The aim for `alike` is the share of the touching pairs whose first kinds are the same."""
        cdef double gap, total = 0
        cdef size_t kind
        for kind in range(self.shares.size()):
            gap = self.kind_count[kind] - self.shares[kind] * self.clue_count
            total += gap * gap
        total *= self.share_weight / max(1, self.clue_count)
        total += miss(self.touching, self.touch_count) + miss(self.rim, self.rim_count)
        total += miss(self.cornering, self.corner_count)
        total += self.touch_count * miss(self.alike, self.alike_count / max(1.0, <double>self.touch_count))
        return total + miss(self.clues, self.clue_count)

    cdef double cost(self) noexcept nogil:
        """The aim for `bends` is a share of the loop's points."""
        cdef double bends = 1 - self.straight_count / max(1.0, <double>self.line_count)
        return self.clue_cost() + miss(self.length, self.line_count) + miss(self.bends, bends)

    cdef double slack(self, double temperature) noexcept nogil:
        """How much worse a move may make things, this once."""
        return -temperature * log(uniform(&self.dice))

    cdef double distance(self, int spot, int other) noexcept nogil:
        """Squared."""
        cdef double x = self.xs[spot] - self.xs[other], y = self.ys[spot] - self.ys[other]
        return x * x + y * y

    cdef bint lay(self, Propagator solver, int zone, const signed char* solution) noexcept nogil:
        """Gives a solver the cells of one zone. False for a contradiction."""
        cdef Mark mark = solver.mark()
        cdef int cell
        for cell in range(<int>self.chosen.size()):
            if self.zone[cell] == zone and self.chosen[cell] != NONE:
                solver.choose(self.chosen[cell])
        return solver.settle(mark, solution)

    cdef void note_trouble(self) noexcept nogil:
        cdef int edge
        self.trouble.clear()
        for edge in range(self.solver.edge_count):
            if self.solver.value[edge] == UNKNOWN:
                self.trouble.push_back(edge)

    cdef int troubled_spot(self) noexcept nogil:
        if self.trouble.empty():
            return below(&self.dice, self.xs.size())
        return self.spot_of[self.trouble[below(&self.dice, self.trouble.size())]]
