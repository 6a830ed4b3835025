"""What a sheet needs to know of a puzzle: whether it is sound, its answer and its level."""

from itertools import islice
from typing import NamedTuple

from linkwright import Budget
from linkwright.model import Puzzle, Solution
from linkwright.solving import Verdict
from linkwright_studio.reporting import reports

CHECK_SECONDS = 20.0
"""For each puzzle, unless the setter gives a limit."""
DOUBTS = {
    None: "is unfinished",
    Verdict.UNIQUE: "",
    Verdict.NONE: "has no solution",
    Verdict.MULTIPLE: "has more than one solution",
    Verdict.UNKNOWN: "is not proved unique",
}


class Checked(NamedTuple):
    puzzle: Puzzle
    doubt: str = DOUBTS[Verdict.UNKNOWN]
    """Completes "the puzzle ...". It is empty only for a puzzle that is proved unique."""
    solution: Solution | None = None
    level: str = ""


def check(puzzle: Puzzle, budget: Budget, *, graded: bool) -> Checked:
    *_, report = islice(reports(puzzle, budget, None, brief=True), None if graded else 1)
    level = report.grade.level if report.grade else ""
    return Checked(puzzle, DOUBTS[report.verdict], next(iter(report.solutions), None), level)


def named(number: int, puzzle: Puzzle) -> str:
    """How a warning refers to a puzzle of the sheet."""
    title = " ".join(puzzle.title.split())
    return f"puzzle {number} ({title[:60]})" if title else f"puzzle {number}"
