"""Give a loop all its clues, then take away each one that the level can do without."""

from collections.abc import Iterator, Sequence
from random import Random

from linkwright.generating.judging import Draft
from linkwright.generating.local_search import LocalSearch
from linkwright.generating.loops import Lines, Winder
from linkwright.generating.request import Request
from linkwright.genres import genre_named
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle

VISITED = 0.8


class Thinner(LocalSearch[Lines]):
    def __init__(self, request: Request, rng: Random, budget: Budget) -> None:
        super().__init__(request.level, rng, budget)
        self._request, self._winder = request, Winder(request, rng, budget)

    def fresh(self) -> Lines | None:
        return self._winder.wind(VISITED) or None

    def varied(self, state: Lines, trouble: Sequence[int]) -> Lines:
        for _ in range(self.rng.randint(1, 1 + len(trouble) // 100)):
            state = self._winder.nudged(state, trouble, self.rng.randint(1, 3))
        return state

    def draft(self, state: Lines) -> Draft:
        genre = genre_named(self._request.genre)
        return Draft(genre.clued(self._request.blank, self._winder.lattice.named(state)), state)

    def candidates(self) -> Iterator[Puzzle]:
        if (start := self.solvable()) is None:
            return
        judge = start[1]
        puzzle = judge.thinned(self._request.orbits, self.rng)
        if judge.hardness() > 0:
            yield puzzle
