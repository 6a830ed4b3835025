"""Steers a walk over path covers towards those whose pairs can soon be proved to have no other linking.

Few covers of a large board are unique, and it takes long to find that out. A sample of the proof's tree
tells its size in a millisecond or two, and a cover with a small tree is unique about one time in four.
"""

from collections import Counter
from math import inf
from random import Random

from linkwright.boards import Lattice
from linkwright.kernel.budget import Budget
from linkwright.kernel.search.taut_paths import TautSearch
from linkwright.solving.links.views import View, views_of
from linkwright.solving.search import Lines

SAMPLE = 4
STEPS_FOR_A_CELL = 75
"""A proof that looks shorter than this is tried."""
RELENTING = 1.3
"""An estimate may be far too low by chance, so the one to beat grows with each that fails to."""
NEW_VIEW = 0.3
"""The chance that a cover is seen from a side picked afresh."""


class Tightening:
    def __init__(self, lattice: Lattice, rng: Random, budget: Budget) -> None:
        self._lattice, self._rng, self._budget = lattice, rng, budget
        self._to_beat, self._side = inf, 0
        self._view: View | None = None

    def takes(self, lines: Lines) -> bool:
        """Whether the walk should go on from these lines."""
        degrees = Counter(vertex for edge in lines for vertex in self._lattice.ends[edge])
        ends = [[v for v in line if degrees[v] == 1] for line in self._lattice.components(lines)]
        if not all(ends):  # a line and its images may close a ring
            return False
        views = views_of(self._lattice, tuple((u, v) for u, v in ends))
        side = self._rng.randrange(len(views)) if self._rng.random() < NEW_VIEW else self._side
        trial = TautSearch(views[side].grid, sample=SAMPLE)
        if self._has_rival(trial, inf) or trial.estimate > self._to_beat:
            self._to_beat *= RELENTING
            return False
        self._to_beat, self._side, self._view = trial.estimate, side, views[side]
        return True

    def is_unique(self) -> bool:
        """Of the lines last taken. False if that is not soon proved."""
        steps = STEPS_FOR_A_CELL * len(self._lattice.vertices)
        if self._view is None or self._to_beat > steps:
            return False
        proof = TautSearch(self._view.grid)
        is_unique = not self._has_rival(proof, 2 * steps) and proof.finished
        self._to_beat = max(self._to_beat, proof.steps)
        return is_unique

    def _has_rival(self, search: TautSearch, steps: float) -> bool:
        last = int(min(steps, 1 << 62))
        return all(search.run(self._budget, last - search.steps) is not None for _ in range(2))
