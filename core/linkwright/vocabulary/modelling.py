"""The words in which a genre states its rules: visits, shades, regions, turns, straight runs and sides."""

from collections.abc import Callable, Collection, Hashable, Iterable
from functools import cache, lru_cache, partial
from itertools import combinations, count, islice, repeat
from operator import add

from linkwright.boards import Cell, Lattice, Point
from linkwright.boards.board import step
from linkwright.kernel.budget import Budget
from linkwright.model import Constraint, Count, Helper, Model, Puzzle, Table, Topology
from linkwright.model.constraints import VISITED, exactly, obeying

RULES_BETWEEN_CHECKS = 2000


@cache
def shaded_or_visited(edge_count: int) -> frozenset[int]:
    """Patterns over a cell's edges and then its shade."""
    return frozenset([1 << edge_count, *(1 << a | 1 << b for a, b in combinations(range(edge_count), 2))])


def counts(variables: Iterable[tuple[int, ...]], low: int, high: int, name: str) -> Iterable[Count]:
    """Many alike, at a third of the cost of a call for each."""
    fields = zip(variables, repeat(low), repeat(high), repeat(name), repeat(None))
    return map(partial(tuple.__new__, Count), fields)


def some(*values: bool) -> bool:
    return any(values)


def both(first: bool, second: bool) -> bool:
    return first and second


def needs(premise: bool, conclusion: bool) -> bool:
    return conclusion or not premise


def not_both(first: bool, second: bool) -> bool:
    return not (first and second)


def is_odd(*values: bool) -> bool:
    return sum(values) % 2 == 1


def is_even(*values: bool) -> bool:
    return sum(values) % 2 == 0


def bends(north: bool, east: bool, south: bool, west: bool) -> bool:
    return (north or south) and (east or west)


@cache
def defining(width: int, meaning: frozenset[int]) -> frozenset[int]:
    """Patterns over a helper and then its inputs, in which the helper has the value that they give it."""
    return frozenset(pattern << 1 | (pattern in meaning) for pattern in range(1 << width))


@lru_cache(maxsize=1 << 15)
def _helper(
    name: str, place: Hashable, vertex: int, test: Callable[..., bool], inputs: tuple[int | None, ...]
) -> tuple[Helper, frozenset[int]]:
    """With the patterns that define it. Boards of one size share most of theirs."""
    meaning = obeying(test, inputs, name)
    return Helper(meaning, place, vertex), defining(len(meaning.variables), meaning.patterns)


@lru_cache(maxsize=1 << 15)
def _visit(lattice: Lattice, cell: Cell) -> tuple[Helper, frozenset[int]]:
    return _helper(VISITED, cell, lattice.vertex_index[cell], some, lattice.edges_at(cell))


class ModelBuilder:
    """Gathers one puzzle's constraints. A variable that is None stands for one that is always off."""

    def __init__(self, puzzle: Puzzle, lattice: Lattice, budget: Budget) -> None:
        self.board, self.lattice, self._budget = puzzle.board, lattice, budget
        self._constraints: list[Constraint] = []
        self._shadeable: tuple[int, ...] = ()
        self._helpers: dict[tuple[str, Hashable], tuple[int, Helper]] = {}
        self._blocked: set[Cell] = set()
        self._cut: set[int | None] = set()
        self._shade: dict[Cell, int] = {}
        self._visits: dict[Cell, int] = {}
        self._pinned: list[Cell] = []
        self._sides: dict[Point, int | None] = {}

    def model(self, topology: Topology) -> Model:
        helpers = tuple([helper for _, helper in self._helpers.values()])
        return Model(
            self.lattice, topology, tuple(self._constraints), self._shadeable, helpers, tuple(self._pinned)
        )

    def add(self, *rules: Constraint) -> None:
        self._budget.check()
        self._constraints += rules

    def extend(self, rules: Iterable[Constraint]) -> None:
        waiting = iter(rules)
        while batch := list(islice(waiting, RULES_BETWEEN_CHECKS)):
            self.add(*batch)

    def pin(self, clues: Iterable[Cell]) -> None:
        self._pinned += clues

    def block(self, cells: Collection[Cell]) -> None:
        """Lines stay out of these cells. Say so first, as the words below leave their edges out."""
        self._blocked.update(cells)
        self._cut.update(*map(self.lattice.edges_at, cells))
        self.extend(counts(map(self.lattice.edges_at, cells), 0, 0, "blocked"))

    def visit_all(self, but: Collection[Point] = ()) -> None:
        """A line passes through every point that is not blocked."""
        points = zip(self.lattice.vertices, self.lattice.incident, strict=True)
        passed = [edges for point, edges in points if point not in self._blocked and point not in but]
        self.extend(counts(passed, 2, 2, "visit"))

    def shade_the_unvisited(self, outside_only: bool) -> None:
        """Each free cell is on the loop or else shaded, and no two shaded ones share a side."""
        lattice = self.lattice
        free = [cell for cell in lattice.vertices if cell not in self._blocked]
        self._shade = shade = dict(zip(free, count(len(lattice.edges))))
        self._shadeable = tuple(map(lattice.vertex_index.__getitem__, free))
        around = list(map(lattice.incident.__getitem__, self._shadeable))
        members, patterns = map(add, around, zip(shade.values())), map(shaded_or_visited, map(len, around))
        fields = zip(members, patterns, repeat("shaded-or-visited"), repeat(None))
        self.extend(map(partial(tuple.__new__, Table), fields))
        at = dict(zip(self._shadeable, shade.values(), strict=True))
        self.extend(
            counts([(at[u], at[v]) for u, v in lattice.ends if u in at and v in at], 0, 1, "shades-apart")
        )
        if outside_only:
            self.extend(obeying(not_both, (shade[cell], self.inside(cell)), "shade-outside") for cell in free)

    def shades(self, cells: Iterable[Cell]) -> tuple[int, ...]:
        return tuple([self._shade[cell] for cell in cells if cell in self._shade])

    def pass_through(self, region: Collection[Cell], times: int, name: str) -> None:
        """The loop enters and leaves the region so many times."""
        if not self._blocked.issuperset(region):
            self.add(exactly(2 * times, self.exits(region), name))

    def exits(self, region: Collection[Cell]) -> tuple[int, ...]:
        edges, index, incident = set[int](), self.lattice.vertex_index, self.lattice.incident
        for cell in region:
            edges.symmetric_difference_update(incident[index[cell]])
        return tuple(sorted(edges - self._cut))

    def link(self, cell: Cell, way: str) -> int | None:
        """The edge that leaves a cell this way, unless it runs into a block."""
        edge = self.board.links[way].get(cell)
        return None if edge in self._cut else edge

    def helper(
        self, name: str, place: Hashable, near: Cell, test: Callable[..., bool], *inputs: int | None
    ) -> int:
        """A variable that is on when the inputs pass a test, which must be a lasting function."""
        if known := self._helpers.get((name, place)):
            return known[0]
        return self._defined(*_helper(name, place, self.lattice.vertex_index[near], test, inputs))

    def _defined(self, helper: Helper, patterns: frozenset[int]) -> int:
        (inputs, _, name, _), place, _ = helper
        variable = len(self.lattice.edges) + len(self._shadeable) + len(self._helpers)
        if not variable % RULES_BETWEEN_CHECKS:
            self._budget.check()
        self._helpers[name, place] = variable, helper
        self._constraints.append(tuple.__new__(Table, ((variable, *inputs), patterns, name, None)))
        return variable

    def visited(self, cell: Cell) -> int:
        if cell not in self._visits:
            self._visits[cell] = self._defined(*_visit(self.lattice, cell))
        return self._visits[cell]

    def turns(self, cell: Cell) -> int:
        return self.helper("turns", cell, cell, bends, *(self.link(cell, way) for way in "nesw"))

    def runs(self, cell: Cell, way: str, most: int) -> list[int]:
        """For each length that fits, up to `most`: whether the line runs straight that far from the cell."""
        runs: list[int] = []
        here, links = cell, self.board.links[way]
        while len(runs) < most and (edge := links.get(here)) is not None and edge not in self._cut:
            place = cell, way, len(runs) + 1
            runs.append(self.helper("runs", place, here, both, runs[-1], edge) if runs else edge)
            here = step(here, way)
        return runs

    def inside(self, cell: Cell) -> int | None:
        """For a cell off the loop: whether the loop encloses it."""
        if not self._sides:
            self._add_sides()
        return self._sides.get(cell)

    def _add_sides(self) -> None:
        """A side for each corner of the cells. Neighbouring corners differ when a line parts them."""
        sides = self._sides
        for r in range(1, self.board.rows):
            for c in range(1, self.board.cols):
                west, edge = sides.get((r, c - 1)), self.link((r - 1, c - 1), "s")
                sides[r, c] = (
                    west
                    if edge is None
                    else self.helper("inside", (r, c), (r - 1, c - 1), is_odd, west, edge)
                )
        # The rest follows from a closed loop, but saying it lets a side be known before its row is.
        rows, cols = self.board.rows, self.board.cols
        pairs = [
            ((r, c), (r + 1, c), self.link((r, c - 1), "e")) for r in range(rows) for c in range(1, cols)
        ]
        pairs += [((r, cols - 1), (r, cols), self.link((r - 1, cols - 1), "s")) for r in range(1, rows)]
        for p, q, edge in pairs:
            if edge is not None or sides.get(p) != sides.get(q):
                self.add(obeying(is_even, (sides.get(p), sides.get(q), edge), "inside"))
