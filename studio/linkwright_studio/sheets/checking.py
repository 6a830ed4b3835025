"""What a sheet needs to know of a puzzle: whether it is sound, its answer and its level."""

from contextlib import suppress
from typing import NamedTuple

from linkwright import Budget
from linkwright.errors import OutOfBudget, Unfinished
from linkwright.model import Puzzle, Solution
from linkwright.solving import Verdict, solve

CHECK_SECONDS = 20.0
"""For each puzzle, unless the setter gives a limit."""
DOUBTS = {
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
    try:
        answer = solve(puzzle, budget)
    except Unfinished:
        return Checked(puzzle, "is unfinished")
    checked = Checked(puzzle, DOUBTS[answer.verdict], answer.solution)
    if graded and answer.verdict is Verdict.UNIQUE:
        from linkwright.play import grade

        with suppress(OutOfBudget):
            return checked._replace(level=str(grade(puzzle, budget).level))
    return checked


def named(number: int, puzzle: Puzzle) -> str:
    """How a warning refers to a puzzle of the sheet."""
    title = " ".join(puzzle.title.split())
    return f"puzzle {number} ({title[:60]})" if title else f"puzzle {number}"
