"""How far the reasoning of a level gets on a draft."""

from collections.abc import Sequence
from typing import NamedTuple

from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.play import Level
from linkwright.play.tactics import TACTICS, rulebook_for

EXPERT_STRETCH = 2
"""An expert puzzle's chains are at most this many times as long as a hard one's, so a person can follow them."""


class Draft(NamedTuple):
    puzzle: Puzzle
    lines: frozenset[int]
    """A solution, which is meant to be the only one."""


class Judge:
    """It takes deductions in any order and uniqueness on trust, so it is quick but has not the last word."""

    def __init__(self, draft: Draft, budget: Budget) -> None:
        self.book = rulebook_for(draft.puzzle, unique=True)
        self._truth, self._budget = self.book.truth(draft.lines), budget
        self._reach = TACTICS[draft.puzzle.genre].reach

    def finishes(self, level: Level, goal: Sequence[int] = ()) -> bool:
        """Whether the level decides all the variables of the goal; by default, every edge."""
        self._budget.check()
        top_rung, longest = self._reach[level]
        self.book.restart(top_rung)
        longest = min(longest, EXPERT_STRETCH * self._reach[Level.HARD].longest)
        return self.book.deducer.finish(longest, self._truth, goal, self._budget) == 0

    def trouble(self, level: Level) -> list[int]:
        """The edges that the level leaves open."""
        if self.finishes(level):
            return []
        edges = range(len(self.book.lattice.edges))
        values = self.book.deducer.values()
        return [edge for edge in edges if values[edge] < 0] or list(edges)

    def is_too_easy(self, level: Level) -> bool:
        return level is not Level.EASY and self.finishes(list(Level)[level.rank - 1])
