"""Local search over drafts: first until the level can finish one, then towards fewer clues."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from random import Random
from typing import ClassVar, Generic, TypeVar

from linkwright.generating.judging import Draft, Judge
from linkwright.generating.request import Request
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle

Plan = TypeVar("Plan")
WORK = 60_000
"""The cells of all the drafts that are judged for the sake of fewer clues. A clock would not repeat."""
FEWEST = 0.7
"""Of the clues aimed for."""
SLIPS = 0.05
"""How often an easier draft is taken all the same, to get out of a dead end."""


class Maker(ABC, Generic[Plan]):
    """A genre's way to draft puzzles. A plan is a solution, and whatever else places the clues."""

    patience: ClassVar[int] = 60
    """The drafts in a row that may be no better, before a search gives up or settles for what it has."""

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
    def candidates(self) -> Iterator[tuple[Puzzle, Judge]]:
        """One try's puzzles, each very likely to be unique and of the level, with its judge."""

    def judge(self, draft: Draft) -> Judge:
        return Judge(draft, self.request.level, self.budget)

    def solvable(self) -> tuple[Plan, Judge] | None:
        """A fresh plan, varied until the level can finish its draft."""
        plan = self.fresh()
        if plan is None or (draft := self.draft(plan)) is None:
            return None
        judge, idle = self.judge(draft), 0
        trouble = judge.trouble()
        while trouble and idle < self.patience:
            idle += 1
            other_plan = self.varied(plan, trouble)
            if other_plan == plan or (draft := self.draft(other_plan)) is None:
                continue
            other_judge = self.judge(draft)
            if len(left := other_judge.trouble()) <= len(trouble):
                idle *= len(left) == len(trouble)
                plan, judge, trouble = other_plan, other_judge, left
        return None if trouble else (plan, judge)


class Refiner(Maker[Plan]):
    """For genres whose clues cannot be taken away, except by changing the solution."""

    @abstractmethod
    def clue_range(self) -> tuple[float, float]:
        """The number of clues to aim for, and the most to settle for."""

    def candidates(self) -> Iterator[tuple[Puzzle, Judge]]:
        if (start := self.solvable()) is None:
            return
        plan, judge = start
        aim, most = self.clue_range()
        ease, idle = judge.ease(), 0.0
        clues, work = len(judge.book.puzzle.tokens()), WORK
        while idle < 5 * self.patience:
            if (idle >= self.patience or work <= 0) and clues <= most:
                aim = max(aim, clues)
            if clues <= aim and not ease:
                yield judge.book.puzzle, judge
                ease = 1  # it was turned down
            self.budget.check()
            idle += 0.2
            other_plan = self.varied(plan, ())
            draft = None if other_plan == plan else self.draft(other_plan)
            if draft is None or not FEWEST * aim <= (count := len(draft.puzzle.tokens())) <= max(clues, aim):
                continue
            idle, work = idle + 0.8, work - len(draft.puzzle.board.cells)
            if (other_judge := self.judge(draft)).trouble():
                continue
            other_ease = other_judge.ease()
            before, after = (max(clues, aim), ease), (max(count, aim), other_ease)
            if after <= before or self.rng.random() < SLIPS:
                idle *= after[0] == before[0]
                plan, judge, clues, ease = other_plan, other_judge, count, other_ease
