"""Give a loop all its clues, then take away each one that the level can do without."""

from collections.abc import Iterator, Sequence
from itertools import chain, compress
from random import Random

from linkwright.boards import Cell
from linkwright.generating.judging import Draft, Judge
from linkwright.generating.local_search import LocalSearch
from linkwright.generating.loops import Lines, Winder
from linkwright.generating.request import Request
from linkwright.genres import genre_named
from linkwright.kernel.budget import Budget
from linkwright.kernel.deductions.thinning import needed
from linkwright.model import EMPTY, Puzzle
from linkwright.vocabulary.techniques.rulebook import Rung

VISITED = 0.8


class ThinningJudge(Judge):
    def fewest(self, groups: Sequence[Sequence[Cell]], rng: Random) -> Puzzle:
        """The puzzle without each group of clues, in a random order, that the level can do without."""
        book, edges = self.book, range(len(self.book.lattice.edges))

        def goal(group: Sequence[Cell]) -> Sequence[int]:
            variables = [variable for clue in group for variable in self.watched[clue]]
            return variables if max(variables, default=0) in edges else edges

        kept = clued = [group for group in groups if all(cell in self.watched for cell in group)]
        rng.shuffle(clued)
        # Most clues can go without a supposition, which is far quicker.
        for rung, longest in [(Rung.COMBINED, 0)] * bool(self._longest) + [(self._top_rung, self._longest)]:
            goals = list(map(goal, kept))
            stays = needed(book.deducer, kept, goals, rung, longest, self._truth, self._budget)
            kept = list(compress(kept, stays))
        return book.puzzle.with_tokens(dict.fromkeys(set(chain(*clued)).difference(*kept), EMPTY))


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

    def _judge(self, state: Lines) -> ThinningJudge:
        return ThinningJudge(self.draft(state), self.level, self.budget)

    def candidates(self) -> Iterator[Puzzle]:
        if (state := self.fresh()) is None:
            return
        if not (judge := self._judge(state)).finishes():
            if (start := self.solvable()) is None:
                return
            judge = self._judge(start[0])
        puzzle = judge.fewest(self._request.orbits, self.rng)
        if judge.hardness() > 0:
            yield puzzle
