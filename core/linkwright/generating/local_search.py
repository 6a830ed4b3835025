"""Local search over drafts: first until the level can finish one, then until the level below cannot."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from random import Random
from typing import Generic, TypeVar

from linkwright.generating.judging import Draft, Judge
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.play import Level

State = TypeVar("State")


class LocalSearch(ABC, Generic[State]):
    """A state is a solution, and whatever else places the clues."""

    patience = 60
    """The drafts in a row that may be no better, before the search gives up."""

    def __init__(self, level: Level, rng: Random, budget: Budget) -> None:
        self.level, self.rng, self.budget = level, rng, budget

    @abstractmethod
    def fresh(self) -> State | None: ...

    @abstractmethod
    def varied(self, state: State, trouble: Sequence[int]) -> State | None:
        """A state a little different: near some of the edges that are in trouble, or else anywhere."""

    def eased(self, state: State, trouble: Sequence[int]) -> State | None:
        """A state that gives more away where the trouble is, to go on from rather than give up."""
        return None

    @abstractmethod
    def draft(self, state: State) -> Draft | None: ...

    def _judged(self, state: State | None, before: State | None = None) -> tuple[State, Judge] | None:
        self.budget.check()
        if state is None or state == before or (draft := self.draft(state)) is None:
            return None
        return state, Judge(draft, self.level, self.budget)

    def solvable(self) -> tuple[State, Judge] | None:
        """A fresh state, varied until the level can finish its draft."""
        if (best := self._judged(self.fresh())) is None:
            return None
        trouble, idle = best[1].trouble(), 0
        while trouble and idle < self.patience:
            idle += 1
            other = self._judged(self.varied(best[0], trouble), best[0])
            if other and len(left := other[1].trouble()) <= len(trouble):
                idle *= len(left) == len(trouble)
                best, trouble = other, left
            stuck = trouble and idle == self.patience
            if stuck and (other := self._judged(self.eased(best[0], trouble))):
                best, trouble, idle = other, other[1].trouble(), 0
        return None if trouble else best

    def hardened(self) -> Iterator[Puzzle]:
        """Drafts that the level can finish, and of which the level below leaves more and more."""
        if (best := self.solvable()) is None:
            return
        hardness, idle = best[1].hardness(), 0
        if hardness > 0:
            yield best[1].book.puzzle
        while idle < 2 * self.patience and self.level is not Level.EASY:
            idle += 1
            other = self._judged(self.varied(best[0], ()), best[0])
            if other and (harder := other[1].hardness()) >= hardness and not other[1].trouble():
                if harder > max(0, hardness):
                    yield other[1].book.puzzle
                idle *= harder == hardness
                best, hardness = other, harder
