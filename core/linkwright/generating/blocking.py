"""The cells that the loop leaves out become the clues."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from linkwright.boards import Cell
from linkwright.generating.judging import Draft
from linkwright.generating.local_search import Plan, Refiner
from linkwright.generating.loops import Lines, Winder
from linkwright.generating.request import Request
from linkwright.genres import genre_named
from linkwright.kernel.budget import Budget
from linkwright.vocabulary.generation import Blocking

BACK = {"n": "s", "e": "w", "s": "n", "w": "e"}
SELDOM_SHADED = 0.1
"""The share of cells left out that hold an arrow even where they could be shaded."""


class _LeftOutCells(Refiner[Plan]):
    def __init__(self, request: Request, method: Blocking, rng: Random, budget: Budget) -> None:
        super().__init__(request, rng, budget)
        self._method, self._winder, self._board = method, Winder(request, rng, budget), request.blank.board
        self._beside = {cell: self._board.neighbours(cell) for cell in self._board.cells}

    def clue_range(self) -> tuple[float, float]:
        """A mirrored loop crosses its axis only twice, so most cells on the axis are left out."""
        cells, sizes = len(self._board.cells), list(map(len, self.request.orbits))
        on_axis = sum(size for size in sizes if size < max(sizes)) // 2
        return self._method.clues * cells, self._method.most_clues * cells + 2 * on_axis


class BlockMaker(_LeftOutCells[Lines]):
    def fresh(self) -> Lines | None:
        return self._winder.wind(self._method.visited) or None

    def varied(self, plan: Lines, trouble: Sequence[int]) -> Lines:
        return self._winder.nudged(
            plan, trouble or range(len(self._winder.lattice.edges)), self.rng.randint(1, 4)
        )

    def draft(self, plan: Lines) -> Draft:
        return Draft(
            genre_named(self.request.genre).clued(self.request.blank, self._winder.lattice.named(plan)), plan
        )


class Layout(NamedTuple):
    lines: Lines
    turns: dict[Cell, float]
    """The cells left out are shaded in this order, where they can be."""
    ways: dict[Cell, str]
    """Where the arrow would point in each cell."""


class ArrowMaker(_LeftOutCells[Layout]):
    def fresh(self) -> Layout | None:
        cells = self._board.cells
        turns, ways = {cell: self.rng.random() for cell in cells}, {cell: self._way(cell) for cell in cells}
        return Layout(lines, turns, ways) if (lines := self._winder.wind(self._method.visited)) else None

    def _way(self, cell: Cell) -> str:
        """An arrow with more cells ahead of it is likelier."""
        r, c = cell
        ahead = {"n": r, "e": self._board.cols - 1 - c, "s": self._board.rows - 1 - r, "w": c}
        return self.rng.choices(list(ahead), list(ahead.values()))[0]

    def varied(self, plan: Layout, trouble: Sequence[int]) -> Layout:
        rng, lattice = self.rng, self._winder.lattice
        near = trouble or range(len(lattice.edges))
        spot = rng.choice(lattice.edges[rng.choice(near)])
        if rng.random() < 0.3:  # an arrow turns to point at the spot
            clues = set(self._left_out(plan)[1])
            watchers = [
                (cell, way)
                for way, back in BACK.items()
                for cell in self._board.ray(spot, back)
                if cell in clues
            ]
            if watchers:
                return plan._replace(ways=plan.ways | dict([rng.choice(watchers)]))
        turns = plan.turns | {cell: rng.random() for cell in (spot, *self._beside[spot])}
        return Layout(
            self._winder.nudged(plan.lines, lattice.edges_at(spot), rng.randint(1, 3)), turns, plan.ways
        )

    def _left_out(self, plan: Layout) -> tuple[set[Cell], list[Cell]]:
        """The shaded cells and the clues."""
        visited = {cell for edge in self._winder.lattice.named(plan.lines) for cell in edge}
        orbits = [orbit for orbit in self.request.orbits if orbit[0] not in visited]
        shaded: set[Cell] = set()
        clues: list[Cell] = []
        for orbit in sorted(orbits, key=lambda orbit: -plan.turns[orbit[0]]):
            beside = {other for cell in orbit for other in self._beside[cell]}
            if (
                plan.turns[orbit[0]] > SELDOM_SHADED
                and beside.isdisjoint(orbit)
                and beside.isdisjoint(shaded)
            ):
                shaded.update(orbit)
            else:
                clues += orbit
        return shaded, clues

    def draft(self, plan: Layout) -> Draft | None:
        shaded, clues = self._left_out(plan)
        ray, ways = self._board.ray, plan.ways
        tokens = {cell: f"{len(shaded.intersection(ray(cell, ways[cell])))}{ways[cell]}" for cell in clues}
        return Draft(self.request.blank.with_tokens(tokens), plan.lines) if tokens else None
