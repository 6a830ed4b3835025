"""All that the studio works out about one puzzle, soonest first.

It imports no Qt, so that the processes which check a large collection start quickly.
"""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from linkwright import Budget, solving
from linkwright.boards import Cell, Edge
from linkwright.errors import OutOfBudget, Unfinished
from linkwright.genres import genre_named, model_of
from linkwright.model import Links, Model, Puzzle, Solution
from linkwright.solving import Verdict

if TYPE_CHECKING:
    from linkwright.play import Grade

STAGE_SECONDS = 20.0
QUICK_COUNT_SECONDS = 0.1
COUNT_MEMORY = 512 << 20
"""A count is attempted after every edit, so it must not crowd the machine."""


@dataclass(frozen=True)
class Report:
    """A part that has not been worked out, or not yet, is None."""

    verdict: Verdict | None = None
    remark: str = ""
    unfinished: frozenset[Cell] | None = None
    """The cells that keep a draft from being solved, such as half a pair."""
    solutions: tuple[Solution, ...] = ()
    count: int | None = None
    shared: frozenset[Edge] | None = None
    doubtful: frozenset[Edge] = frozenset()
    compared: bool = False
    """Whether every edge has been sorted, so that `shared` lacks none."""
    conflict: frozenset[Cell] | None = None
    grade: "Grade | None" = None

    @property
    def complete(self) -> bool:
        if self.verdict is Verdict.MULTIPLE:
            return self.count is not None and self.compared
        return any(part is not None for part in (self.unfinished, self.conflict, self.grade))


def reports(
    puzzle: Puzzle, budget: Budget, seconds: float | None = STAGE_SECONDS, *, brief: bool = False
) -> Iterator[Report]:
    """Each report adds to the one before. A stage gets `seconds`; `brief` stops at verdict and grade."""
    try:
        model = model_of(puzzle)
    except Unfinished as draft:
        yield Report(remark=str(draft), unfinished=draft.cells)
        return
    if isinstance(model.topology, Links) and not model.topology.pairs:
        yield Report(remark="click two cells to place the first pair", unfinished=frozenset())
        return
    budget.report("checking")
    answer = solving.solve(model, budget.part(seconds))
    if (
        answer.verdict is Verdict.NONE
        and genre_named(puzzle.genre).has_regions
        and not (puzzle.borders or puzzle.tokens())
    ):
        yield Report(remark="draw some regions, or let Make It Unique propose them", unfinished=frozenset())
        return
    count = {Verdict.NONE: 0, Verdict.UNIQUE: 1}.get(answer.verdict)
    yield (report := Report(answer.verdict, answer.reason, solutions=answer.solutions, count=count))
    with suppress(OutOfBudget):
        if answer.verdict is Verdict.UNIQUE:
            from linkwright.play import grade

            budget.report("grading")
            yield replace(report, grade=grade(puzzle, budget.part(seconds)))
        elif answer.verdict is Verdict.NONE and not brief:
            budget.report("looking for the clues that conflict")
            yield replace(report, conflict=frozenset(solving.conflict(puzzle, budget.part(seconds))))
        elif answer.verdict is Verdict.MULTIPLE and not brief:
            yield from _several(model, report, budget, seconds)


def brief_report(puzzle: Puzzle, seconds: float, budget: Budget) -> Report:
    """The verdict, one solution and the grade, light enough to send between processes."""
    *_, last = reports(puzzle, budget, seconds, brief=True)
    return replace(last, solutions=last.solutions[:1])


def gentle_brief_report(puzzle: Puzzle, seconds: float) -> Report:
    """For a process of its own, which should yield the processor to the window."""
    if sys.platform != "win32":
        with suppress(OSError):  # it may be lower already
            os.setpriority(os.PRIO_PROCESS, 0, 10)
    return brief_report(puzzle, seconds, Budget(threads=1))


def _several(model: Model, report: Report, budget: Budget, seconds: float | None) -> Iterator[Report]:
    """Most counts come at once. One that does not must not hold up the picture of what is in doubt."""
    with suppress(OutOfBudget):
        count = solving.count(model, budget.part(QUICK_COUNT_SECONDS, memory=COUNT_MEMORY, threads=1))
        yield (report := replace(report, count=count))
    with suppress(OutOfBudget):
        budget.report("comparing the solutions")
        if (agreed := solving.agreement(model, budget.part(seconds))) is not None:
            report = replace(report, shared=agreed.lines, doubtful=agreed.doubtful, compared=agreed.complete)
            yield report
    if report.count is None:
        budget.report("counting the solutions")
        modest = budget.part(seconds, memory=COUNT_MEMORY, threads=1)
        yield replace(report, count=solving.count(model, budget if seconds is None else modest))
