"""Depth-first search for taut disjoint paths on a square grid, cell by cell from the top, in slices."""

from libc.stdint cimport uint16_t, uint64_t
from libcpp.vector cimport vector

from linkwright.kernel.budget cimport Budget
from linkwright.kernel.sweeps.states cimport hash_words
from linkwright.kernel.search.taut_cells cimport (
    EMPTY,
    END_SHAPES,
    FREE_SHAPES,
    JOINED_SHIFT,
    SHAPE_COUNT,
    SHAPES,
    Cells,
    Change,
    Tables,
    keep,
    propagate,
    undo,
)

cdef enum:
    RIGHT = 1
    DOWN = 2
    LEFT = 4
    UP = 8
    CELLS_IN_A_STRATUM = 8
    MOST_NAMES = 0xFFFF
    CHANGES_FOR_A_CELL = 40  # it loses 7 shapes, joins 2 edges, and is renamed only as its line doubles

ARMS = (0, UP | DOWN, LEFT | RIGHT, UP | RIGHT, UP | LEFT, RIGHT | DOWN, LEFT | DOWN, RIGHT, DOWN, LEFT, UP)
cdef Tables TABLES


cdef fill_tables():
    """Neighbours agree on their edge, and never both turn from it to one side: those arms would touch."""
    cdef int shape, other, way, shapes, arms, others, joined
    cdef uint64_t beside
    TABLES.sure_ways[0] = 15
    for shape in range(SHAPE_COUNT):
        arms, beside = ARMS[shape], 0
        for way in range(4):
            joined = arms >> way & 1
            TABLES.going[way] |= joined << shape
            for other, others in enumerate(ARMS):
                if joined == others >> (way ^ 2) & 1 and not (joined and arms & others & ~(5 << way % 2)):
                    beside |= <uint64_t>1 << 16 * way + other
        for shapes in range(1 << shape):
            TABLES.beside[shapes | 1 << shape] = TABLES.beside[shapes] | beside
            TABLES.sure_ways[shapes | 1 << shape] = TABLES.sure_ways[shapes] & arms


fill_tables()


cdef struct Choice:
    int cursor  # the first cell that is still open
    int untried
    int empty_cells  # before the cursor
    double weight  # how many choices this one stands for in a sample
    Change* mark


cdef class TautSearch:
    """A cell of `grid` is -1 if removed, 0 if free, else its label from 1.

    With `spare_cells` it looks only for drawings that leave no more empty. With a `sample` it follows about
    so many branches at each depth, and only serves to `estimate` the steps of the whole search.
    """

    cdef readonly long long steps
    cdef readonly double estimate
    cdef int stride, last_cell, spare_cells
    cdef double sample
    cdef Cells cells
    cdef vector[uint16_t] words, lines, lengths
    cdef vector[Change] trail
    cdef vector[int] queue
    cdef vector[Choice] choices
    cdef vector[double] arrivals

    def __init__(self, grid, spare_cells=None, int sample=0):
        cdef int cell, label, way, size, labels = max([max(row) for row in grid])
        cdef int free_shapes = FREE_SHAPES ^ EMPTY if spare_cells == 0 else FREE_SHAPES
        self.stride = len(grid[0]) + 1
        self.last_cell = (len(grid) + 1) * self.stride
        size = self.last_cell + self.stride + 2
        if size + labels >= MOST_NAMES:
            raise ValueError("the grid is too large")
        self.spare_cells = size if spare_cells is None else spare_cells
        self.sample = sample
        self.arrivals.resize(size // CELLS_IN_A_STRATUM + 1)
        self.words.resize(size)
        self.lines.resize(size)
        self.lengths.resize(size, 1)
        self.lengths.resize(size + labels + 1, MOST_NAMES)
        self.trail.resize(CHANGES_FOR_A_CELL * size)
        self.queue.resize(CHANGES_FOR_A_CELL * size // 4)
        self.choices.reserve(size)
        cdef Cells* cells = &self.cells
        cells.tables, cells.first_label = &TABLES, size
        cells.offsets = [1, self.stride, -1, -self.stride]
        cells.words, cells.lines, cells.lengths = self.words.data(), self.lines.data(), self.lengths.data()
        cells.trail_top = self.trail.data()
        cells.queue = cells.queue_top = self.queue.data()
        for y, row in enumerate(grid, 1):
            for cell, label in enumerate(row, y * self.stride + 1):
                if label >= 0:
                    cells.words[cell] = END_SHAPES if label else free_shapes
                    cells.lines[cell] = size + label if label else 0
                    cells.queue_top[0] = cell
                    cells.queue_top += 1
        for cell in range(self.stride + 1, self.last_cell):
            for way in range(4):
                if not cells.words[cell + cells.offsets[way]] and not keep(cells, cell, ~TABLES.going[way]):
                    return
        if propagate(cells):
            self.choices.push_back(Choice(self.stride, 1, 0, 1, cells.trail_top))  # a dummy, on the rim

    @property
    def finished(self):
        return self.choices.empty()

    def run(self, Budget budget not None, long long steps):
        """The next solution's edges, as (row, column, 1 if down else 0). None when done or after `steps`."""
        cdef bint solved
        cdef int cell, down
        with nogil:
            solved = self.search(budget, self.steps + steps)
        if not solved:
            return None
        return [
            (cell // self.stride - 1, cell % self.stride - 1, down)
            for cell in range(self.last_cell)
            for down in range(2)
            if self.words[cell] >> JOINED_SHIFT + down & 1
        ]

    cdef int search(self, Budget budget, long long last_step) except -1 nogil:
        cdef Cells* cells = &self.cells
        cdef Choice* choice
        cdef Choice deeper
        cdef int shape
        while not self.choices.empty() and self.steps < last_step:
            choice = &self.choices.back()
            if not choice.untried:
                self.choices.pop_back()
                continue
            if self.steps % 256 == 0:
                budget.poll()
            self.steps += 1
            self.estimate += choice.weight
            shape = choice.untried & -choice.untried
            choice.untried ^= shape
            undo(cells, choice.mark)
            cells.queue_top = cells.queue
            keep(cells, choice.cursor, shape)
            if not propagate(cells):
                continue
            deeper = choice[0]
            while deeper.cursor < self.last_cell:
                deeper.untried = cells.words[deeper.cursor] & SHAPES
                if deeper.untried & (deeper.untried - 1):
                    break
                deeper.empty_cells += deeper.untried == EMPTY
                deeper.cursor += 1
            if deeper.empty_cells > self.spare_cells:
                continue
            if deeper.cursor == self.last_cell:
                return True
            if not self.sample or self.is_sampled(choice.cursor, &deeper):
                deeper.mark = cells.trail_top
                self.choices.push_back(deeper)
        return False

    cdef bint is_sampled(self, int cursor_before, Choice* choice) noexcept nogil:
        """The more has entered a stratum, the less of what follows is let in, and the more that weighs."""
        cdef int stratum = choice.cursor // CELLS_IN_A_STRATUM
        cdef uint64_t seed = self.steps
        if stratum == cursor_before // CELLS_IN_A_STRATUM:
            return True
        self.arrivals[stratum] += choice.weight
        cdef double weight = max(choice.weight, self.arrivals[stratum] / self.sample)
        cdef bint chosen = (hash_words(&seed, 1) >> 11) * weight < 2.0 ** 53 * choice.weight
        choice.weight = weight
        return chosen
