"""What a sheet needs to know of a puzzle: whether it is sound, its answer, its level and its nudges."""

from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from linkwright import Budget
from linkwright.model import Puzzle, Solution
from linkwright.solving import Verdict
from linkwright_studio.reporting import reports

if TYPE_CHECKING:
    from linkwright.play import Grade
    from linkwright_studio.sheets.diagrams import Nudges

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
    techniques: tuple[str, ...] = ()
    """Those of the handbook that its solve needs."""
    nudges: "Nudges | None" = None

    @classmethod
    def of(
        cls,
        puzzle: Puzzle,
        verdict: Verdict | None,
        unfinished: bool,
        solution: Solution | None,
        grade: "Grade | None",
    ) -> "Checked":
        checked = cls(puzzle, "is unfinished" if unfinished else DOUBTS[verdict or Verdict.UNKNOWN], solution)
        return checked._replace(level=grade.level, techniques=tuple(grade.techniques)) if grade else checked


def check(puzzle: Puzzle, budget: Budget, *, graded: bool) -> Checked:
    *_, report = islice(reports(puzzle, budget, None, brief=True), None if graded else 1)
    solution = next(iter(report.solutions), None)
    return Checked.of(puzzle, report.verdict, report.unfinished is not None, solution, report.grade)


def named(number: int, puzzle: Puzzle) -> str:
    """How a warning refers to a puzzle, by its place in the collection."""
    title = " ".join(puzzle.title.split())
    return f"puzzle {number} ({title[:60]})" if title else f"puzzle {number}"
