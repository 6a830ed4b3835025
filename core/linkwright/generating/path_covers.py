"""Long lines that fill the board and never run beside themselves. Their ends are the clues."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import dist, sqrt
from random import Random
from typing import TypeAlias

from linkwright.generating.judging import Draft
from linkwright.generating.local_search import LocalSearch
from linkwright.generating.request import Request, Style
from linkwright.generating.tight_covers import Tightening
from linkwright.genres import genre_named, model_of
from linkwright.kernel.budget import Budget
from linkwright.kernel.search.path_covers import PathCovers
from linkwright.model import Puzzle
from linkwright.vocabulary.generation import PathCovering, draw

Paths: TypeAlias = list[list[int]]
SHORTEST = 3
"""Cells on a line, so that no pair is adjacent. Where the walk is steered, it is a quarter of the side."""
TENSION = (0.15, 0.45, 0.75)
"""Lines whose ends lie far apart have little room to go another way, so most drafts are unique."""
CUTTING = 0.002
SETTLING = 600
"""Moves for each cell, before a first draft is taken."""
GROWTH = 1.05
"""After a try that gave nothing, the next allows this many times the pairs."""
LARGE = 200
"""On more cells than this, a cover is seldom unique by luck."""
LARGE_PAIRS, LARGE_TENSION, SIDE = 0.7, 0.6, 20
"""The fewest pairs there, for each cell along a side. Beyond that side, they grow with the area."""
STRIDE, STRIDES = 5, 120
"""There the walk is steered: after so many moves for each cell, and so many times in a try."""
ECHO = (0, 0, 1, 2, 3)
"""The spread of what it is worth that two ends face each other across the middle of the board."""
CROWDING = 0.15
"""What it costs that two ends are near each other."""


class CoverSearch(LocalSearch[Paths]):
    """Paths run through the orbits of the symmetry, and each stands for all its images."""

    patience = 8

    def __init__(self, request: Request, method: PathCovering, rng: Random, budget: Budget) -> None:
        super().__init__(request.level, rng, budget)
        self._request, self._lattice = request, request.blank.board.centres
        orbits = request.orbits
        self._copies = max(map(len, orbits))
        self._orbit_at = index = {cell: number for number, orbit in enumerate(orbits) for cell in orbit}
        self._edges: list[dict[int, frozenset[int]]] = [{} for _ in orbits]
        for (p, q), images in zip(self._lattice.edges, request.edge_orbits, strict=True):
            if index[p] != index[q] and len(images) == self._copies:
                self._edges[index[p]][index[q]] = self._edges[index[q]][index[p]] = images
        on_axis = {number for number, orbit in enumerate(orbits) if len(orbit) < self._copies}
        is_large = len(index) > LARGE
        tension = LARGE_TENSION if is_large else draw(TENSION, rng)
        self._covers = PathCovers(list(map(list, self._edges)), on_axis, tension, rng.getrandbits(64))
        self._on_axis = len(on_axis)
        fewest = request.style is Style.FEWEST_CLUES
        side, pairs = sqrt(len(index)), min(method.pairs) if fewest else draw(method.pairs, rng)
        self._tightening: Tightening | None = None
        if is_large and self._lattice.square and not request.rules:
            self._tightening = Tightening(self._lattice, rng, budget)
            pairs = max(pairs, LARGE_PAIRS) * max(1, side / SIDE)
        elif is_large:
            self.patience, pairs = 4, pairs * sqrt(len(index) / LARGE)
        self._pairs = max(3, side * pairs)
        self._shortest = max(SHORTEST, min(int(side), SIDE) // 4) if self._tightening else SHORTEST
        self._steered: Paths | None = None
        if not fewest:
            self._set_costs(draw(method.rim, rng), draw(ECHO, rng))

    def _set_costs(self, rim: float, echo: float) -> None:
        board, index = self._request.blank.board, self._orbit_at
        costs, pair_costs = [], []
        for number, (cell, *_) in enumerate(self._request.orbits):
            r, c = cell
            costs.append(-rim * board.on_rim(cell))
            round_it = ((r + down, c + right) for down in range(-3, 4) for right in range(-3, 4))
            others = [(other, CROWDING) for other in round_it if 0 < dist(cell, other) <= 3]
            others.append(((board.rows - 1 - r, board.cols - 1 - c), -echo))
            pair_costs.append([(index[at], cost) for at, cost in others if index.get(at, number) != number])
        self._covers.set_costs(costs, pair_costs)

    def candidates(self) -> Iterator[Puzzle]:
        growth = GROWTH
        for puzzle in self.hardened():
            growth = 1
            yield self._shuffled(puzzle)
        self._pairs *= growth

    def _shuffled(self, puzzle: Puzzle) -> Puzzle:
        """No setter numbers the pairs in reading order."""
        labels = sorted(set(puzzle.tokens().values()))
        new = dict(zip(labels, self.rng.sample(labels, len(labels)), strict=True))
        return puzzle.with_tokens({cell: new[label] for cell, label in puzzle.tokens().items()})

    def fresh(self) -> Paths | None:
        if self._tightening is None:
            return self._walked(None)
        for _ in range(STRIDES):
            if (state := self._walked(self._steered)) and self._tightening.takes(self._lines(state)):
                self._steered = state
                if self._tightening.is_unique():
                    return state
        return None

    def _walked(self, start: Paths | None) -> Paths | None:
        self._covers.freeze(())
        self._covers.restore(start or [[vertex] for vertex in range(len(self._edges))])
        moves = (STRIDE if start else SETTLING) * len(self._edges)
        rested = self._covers.walk(self._paths(), self._shortest, moves, 10 * moves, CUTTING, self.budget)
        return self._covers.paths() if rested else None

    def _paths(self) -> int:
        return max(
            1,
            round((self._pairs + self._on_axis * (self._copies - 1)) / self._copies + (self._copies - 1) / 3),
        )

    def varied(self, state: Paths, trouble: Sequence[int]) -> Paths | None:
        """What is solved stays much as it is, so that it stays solved."""
        unsolved = {self._orbit_at[cell] for edge in trouble for cell in self._lattice.edges[edge]}
        loose = unsolved.union(*(self._edges[vertex] for vertex in unsolved))
        self._covers.freeze(set(range(len(self._edges))) - loose if trouble else ())
        self._covers.restore(state)
        most = max(len(state), self._paths())
        for _ in range(self.rng.randint(1, 6)):
            if not self._covers.walk(most, self._shortest, 0, 100 * len(state), CUTTING, self.budget):
                return None
        return self._covers.paths()

    def eased(self, state: Paths, trouble: Sequence[int]) -> Paths | None:
        """A large board that is not steered is too slow to start again, so its most troubled line is cut."""
        if len(self._orbit_at) <= LARGE or self._tightening:
            return None
        unsolved = {self._orbit_at[cell] for edge in trouble for cell in self._lattice.edges[edge]}
        least = self._shortest
        places = [[at for at in range(least, len(path) - least) if path[at] in unsolved] for path in state]
        worst = max(range(len(state)), key=lambda number: len(places[number]))
        if not places[worst]:
            return None
        path, at = state[worst], places[worst][len(places[worst]) // 2]
        return self.varied([*state[:worst], path[:at], path[at:], *state[worst + 1 :]], trouble)

    def _lines(self, state: Paths) -> frozenset[int]:
        return frozenset[int]().union(*(self._edges[a][b] for path in state for a, b in pairwise(path)))

    def draft(self, state: Paths) -> Draft | None:
        lines = self._lines(state)
        puzzle = genre_named(self._request.genre).clued(self._request.blank, self._lattice.named(lines))
        return Draft(puzzle, lines) if self._copies == 1 or model_of(puzzle).accepts(lines) else None
