"""Long lines that fill the board and never run beside themselves."""

from collections.abc import Sequence
from itertools import pairwise
from math import sqrt
from random import Random
from typing import TypeAlias

from linkwright.generating.judging import Draft
from linkwright.generating.local_search import Refiner
from linkwright.generating.request import Request
from linkwright.genres import genre_named, model_of
from linkwright.kernel.budget import Budget
from linkwright.kernel.search.path_covers import PathCovers
from linkwright.vocabulary.generation import PathCovering

Paths: TypeAlias = list[list[int]]
SHORTEST = 3
"""Cells on a line, so that no pair is adjacent."""
GROWTH = 0.0002
"""For each cell, since a try costs more on a larger board."""
SLACK = 0.5
"""Lines whose ends lie far apart have little room to go another way, so most drafts are unique."""
CUT_CHANCE = 0.002
SETTLING = 600
"""Moves for each cell, before a first draft is taken."""


class CoverMaker(Refiner[Paths]):
    """Paths run through the orbits of the symmetry, and each stands for all its images."""

    patience = 8

    def __init__(self, request: Request, method: PathCovering, rng: Random, budget: Budget) -> None:
        super().__init__(request, rng, budget)
        self._method = method
        self._lattice = lattice = request.blank.board.centres
        orbits = request.orbits
        self._copies = max(map(len, orbits))
        index = {cell: number for number, orbit in enumerate(orbits) for cell in orbit}
        self._edges: list[dict[int, frozenset[int]]] = [{} for _ in orbits]
        for (p, q), images in zip(lattice.edges, request.edge_orbits, strict=True):
            if index[p] != index[q] and len(images) == self._copies:
                self._edges[index[p]][index[q]] = self._edges[index[q]][index[p]] = images
        self._orbit_at = index
        on_axis = {number for number, orbit in enumerate(orbits) if len(orbit) < self._copies}
        self._covers = PathCovers([list(edges) for edges in self._edges], on_axis, SLACK, rng.getrandbits(64))
        self._on_axis, self._pairs = len(on_axis), 0.0

    def clue_range(self) -> tuple[float, float]:
        cells = len(self._lattice.vertices)
        aim = 2 * max(3, self._method.pairs_per_side * sqrt(cells))
        return aim, max(1.5 * aim, cells / 4) + 4 * (self._copies - 1) + 2 * self._on_axis

    def fresh(self) -> Paths | None:
        """Each try allows a few more pairs than the last."""
        aim, most = self.clue_range()
        self._pairs = min(most / 2, max(aim / 2, self._pairs * (1 + GROWTH * len(self._lattice.vertices))))
        self._covers.restore([[vertex] for vertex in range(len(self._edges))])
        paths = max(1, round((self._pairs + self._on_axis * (self._copies - 1)) / self._copies))
        moves = SETTLING * len(self._edges)
        rested = self._covers.walk(paths, SHORTEST, moves, 10 * moves, CUT_CHANCE, self.budget)
        return self._covers.paths() if rested else None

    def varied(self, plan: Paths, trouble: Sequence[int]) -> Paths:
        paths, most = plan, len(plan)
        if trouble and self.rng.random() < 0.5:
            spot = self._orbit_at[self._lattice.edges[self.rng.choice(trouble)][0]]
            path = next(path for path in plan if spot in path)
            if len(path) >= 2 * SHORTEST:
                cut = min(max(path.index(spot), SHORTEST), len(path) - SHORTEST)
                paths = [other for other in plan if other is not path] + [path[:cut], path[cut:]]
        elif not trouble and self.rng.random() < 0.3:
            most -= 1
        self._covers.restore(paths)
        for _ in range(self.rng.randint(1, 3)):
            if not self._covers.walk(most, SHORTEST, 0, 100 * len(plan), CUT_CHANCE, self.budget):
                return plan
        return self._covers.paths()

    def draft(self, plan: Paths) -> Draft | None:
        lines = frozenset[int]().union(*(self._edges[a][b] for path in plan for a, b in pairwise(path)))
        puzzle = genre_named(self.request.genre).clued(self.request.blank, self._lattice.named(lines))
        return Draft(puzzle, lines) if model_of(puzzle).accepts(lines) else None
