"""Give a loop all its clues, then take away each one that the level can do without."""

from collections.abc import Iterator, Sequence
from random import Random

from linkwright.generating.judging import Draft, Judge
from linkwright.generating.local_search import Maker
from linkwright.generating.loops import Lines, Winder
from linkwright.generating.request import Request
from linkwright.genres import genre_named
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Puzzle
from linkwright.vocabulary.generation import Thinning


class Thinner(Maker[Lines]):
    def __init__(self, request: Request, method: Thinning, rng: Random, budget: Budget) -> None:
        super().__init__(request, rng, budget)
        self._method = method
        self._winder = Winder(request, rng, budget)

    def fresh(self) -> Lines | None:
        return self._winder.wind(self._method.visited) or None

    def varied(self, plan: Lines, trouble: Sequence[int]) -> Lines:
        for _ in range(self.rng.randint(1, 1 + len(trouble) // 100)):
            plan = self._winder.nudged(plan, trouble, self.rng.randint(1, 3))
        return plan

    def draft(self, plan: Lines) -> Draft:
        return Draft(
            genre_named(self.request.genre).clued(self.request.blank, self._winder.lattice.named(plan)), plan
        )

    def candidates(self) -> Iterator[tuple[Puzzle, Judge]]:
        if (start := self.solvable()) is None:
            return
        judge = start[1]
        orbits = [orbit for orbit in self.request.orbits if orbit[0] in judge.watched]
        self.rng.shuffle(orbits)
        dropped = [cell for orbit in orbits if judge.drops(orbit) for cell in orbit]
        if not judge.ease():
            yield judge.book.puzzle.with_tokens(dict.fromkeys(dropped, EMPTY)), judge
