"""Local search over drafts: first until the level can finish one, then towards fewer clues."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from random import Random
from typing import Generic, TypeVar

from linkwright.generating.judging import Draft, Judge
from linkwright.generating.request import Request
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle

Plan = TypeVar("Plan")
PATIENCE = 60
"""The drafts in a row that may be no better, before a search gives up or settles for what it has."""


class Maker(ABC, Generic[Plan]):
    """A genre's way to draft puzzles. A plan is a solution, with whatever else it takes to place the clues."""

    def __init__(self, request: Request, rng: Random, budget: Budget) -> None:
        self.request, self.rng, self.budget = request, rng, budget

    @abstractmethod
    def fresh(self) -> Plan | None: ...

    @abstractmethod
    def varied(self, plan: Plan, trouble: Sequence[int]) -> Plan:
        """A plan a little different: near some of the edges that are in trouble, or else anywhere."""

    @abstractmethod
    def draft(self, plan: Plan) -> Draft | None: ...

    @abstractmethod
    def candidates(self) -> Iterator[Puzzle]:
        """One try's puzzles, each very likely to be unique and of the level."""

    def solvable(self) -> tuple[Plan, Judge] | None:
        """A fresh plan, varied until the level can finish its draft."""
        plan = self.fresh()
        if plan is None or (draft := self.draft(plan)) is None:
            return None
        judge, idle = Judge(draft, self.budget), 0
        trouble = judge.trouble(self.request.level)
        while trouble and idle < PATIENCE:
            idle += 1
            other_plan = self.varied(plan, trouble)
            if other_plan == plan or (draft := self.draft(other_plan)) is None:
                continue
            other_judge = Judge(draft, self.budget)
            if len(left := other_judge.trouble(self.request.level)) <= len(trouble):
                idle *= len(left) == len(trouble)
                plan, judge, trouble = other_plan, other_judge, left
        return None if trouble else (plan, judge)


class Refiner(Maker[Plan]):
    """For genres whose clues cannot be taken away, except by changing the solution."""

    @abstractmethod
    def clue_range(self) -> tuple[float, float]:
        """The number of clues to aim for, and the most to settle for."""

    def candidates(self) -> Iterator[Puzzle]:
        if (start := self.solvable()) is None:
            return
        (plan, judge), level = start, self.request.level
        aim, most = self.clue_range()
        clues, idle = len(judge.book.puzzle.tokens()), 0.0
        while idle < 6 * PATIENCE:
            if idle >= 2 * PATIENCE and clues <= most:
                aim = max(aim, clues)
            other_plan = self.varied(plan, ())
            draft = None if other_plan == plan else self.draft(other_plan)
            if draft is None or (count := len(draft.puzzle.tokens())) > max(clues, aim):
                idle += 0.25
                self.budget.check()
                continue
            idle += 1
            if (judge := Judge(draft, self.budget)).finishes(level):
                idle *= not (aim < clues and count < clues)
                plan, clues = other_plan, count
                if clues <= aim and not judge.is_too_easy(level):
                    yield draft.puzzle
