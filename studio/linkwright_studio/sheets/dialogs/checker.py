"""Checks the puzzles of a sheet in the background."""

from collections.abc import Hashable, Sequence
from time import monotonic

from PySide6.QtCore import QObject, Signal

from linkwright.model import Puzzle
from linkwright_studio.sheets.checking import CHECK_SECONDS, Checked, check
from linkwright_studio.shell import Job, Studio, Worker, substance

NEWS_SECONDS = 1.0


class Checker(QObject):
    advanced = Signal()
    finished = Signal()

    def __init__(self, studio: Studio, parent: QObject) -> None:
        super().__init__(parent)
        self.worker = Worker(self)
        self._findings = studio.findings
        self._known: dict[Hashable, Checked] = {}

    def of(self, puzzle: Puzzle) -> Checked:
        """What is known so far. Any thread may ask."""
        return self._known.get(substance(puzzle), Checked(puzzle))._replace(puzzle=puzzle)

    def start(self, puzzles: Sequence[Puzzle], *, graded: bool) -> None:
        def work(job: Job) -> None:
            news = 0.0
            for done, puzzle in enumerate(puzzles):
                job.budget.report("checking the puzzles", done, len(puzzles))
                if substance(puzzle) in self._known:
                    continue
                level = self._findings.of(puzzle).level
                checked = check(puzzle, job.budget.part(CHECK_SECONDS), graded=graded and not level)
                if job.budget.cancelled:
                    return
                self._known[substance(puzzle)] = checked._replace(level=checked.level or level)
                if monotonic() > news:
                    news = monotonic() + NEWS_SECONDS
                    job.publish(None)

        self.worker.start(work, lambda _: self.finished.emit(), lambda _: self.advanced.emit())
