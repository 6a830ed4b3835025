"""What is known about each puzzle that has been checked."""

from collections.abc import Hashable
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from linkwright.model import Puzzle
from linkwright.solving import Verdict
from linkwright_studio.reporting import Report
from linkwright_studio.shell.document import substance


class Finding(NamedTuple):
    verdict: Verdict | None = None
    level: str = ""
    score: float | None = None
    unfinished: bool = False


def finding_in(report: Report) -> Finding:
    if report.grade is None:
        return Finding(report.verdict, unfinished=report.unfinished is not None)
    return Finding(report.verdict, report.grade.level, report.grade.score)


class Findings(QObject):
    """Kept by a puzzle's substance, so that they outlast renaming, reordering and undo."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._known: dict[Hashable, Finding] = {}

    def of(self, puzzle: Puzzle) -> Finding:
        return self._known.get(substance(puzzle), Finding())

    def record(self, puzzle: Puzzle, finding: Finding) -> None:
        """A finding never replaces one that says more."""
        known = self.of(puzzle)
        undecided = finding.verdict in (None, Verdict.UNKNOWN) and known.verdict is not None
        if finding != known and not undecided and known.score is None:
            self._known[substance(puzzle)] = finding
            self.changed.emit()
