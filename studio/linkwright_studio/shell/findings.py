"""What is known about each puzzle that has been checked."""

from collections.abc import Hashable
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from linkwright.model import Puzzle, Solution
from linkwright.solving import Verdict
from linkwright_studio.reporting import Report
from linkwright_studio.shell.document import Document, substance

if TYPE_CHECKING:
    from linkwright.play import Grade

PAST_KEPT = 100
"""Of puzzles that the document no longer has, since a solution takes room."""


class Finding(NamedTuple):
    verdict: Verdict | None = None
    grade: "Grade | None" = None
    unfinished: bool = False
    solution: Solution | None = None
    """One of them, if there are several."""

    @property
    def level(self) -> str:
        return "" if self.grade is None else self.grade.level

    @property
    def score(self) -> float | None:
        return None if self.grade is None else self.grade.score

    @property
    def settled(self) -> bool:
        """Whether more time could tell nothing more."""
        if self.verdict is Verdict.UNIQUE:
            return self.score is not None
        return self.unfinished or self.verdict in (Verdict.NONE, Verdict.MULTIPLE)


def finding_in(report: Report) -> Finding:
    return Finding(
        report.verdict, report.grade, report.unfinished is not None, next(iter(report.solutions), None)
    )


class Findings(QObject):
    """Kept by a puzzle's substance, so that they outlast renaming, reordering and undo."""

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._known: dict[Hashable, Finding] = {}

    def of(self, puzzle: Puzzle) -> Finding:
        """Any thread may ask."""
        return self._known.get(substance(puzzle), Finding())

    def record(self, puzzle: Puzzle, finding: Finding) -> None:
        """A finding never replaces one that says more."""
        known = self.of(puzzle)
        undecided = finding.verdict in (None, Verdict.UNKNOWN) and known.verdict is not None
        if finding != known and not undecided and known.score is None:
            self._known[substance(puzzle)] = finding
            if len(self._known) > len(self._document.items) + 2 * PAST_KEPT:
                kept = {*map(substance, self._document.puzzles), *list(self._known)[-PAST_KEPT:]}
                self._known = {key: each for key, each in self._known.items() if key in kept}
            self.changed.emit()
