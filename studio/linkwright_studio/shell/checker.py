"""Checks many puzzles in the background, for the collection and for sheets."""

import os
from collections.abc import Generator, Hashable, Sequence
from contextlib import closing
from functools import partial

from PySide6.QtCore import QObject, Signal

from linkwright import Budget
from linkwright.batch import BatchError, in_order
from linkwright.model import Puzzle
from linkwright_studio.reporting import STAGE_SECONDS, Report, brief_report, gentle_brief_report
from linkwright_studio.shell.document import substance
from linkwright_studio.shell.findings import Finding, finding_in
from linkwright_studio.shell.studio import Studio
from linkwright_studio.shell.widgets import throttled
from linkwright_studio.shell.worker import Job, Worker, report_unless_stopped

NEWS_MS = 1000
FEW = 16
"""More puzzles than this go to other processes, which use every core and leave the window alone."""


def _reports(puzzles: list[Puzzle], seconds: float, budget: Budget) -> Generator[Report, None, None]:
    if len(puzzles) <= FEW:
        return (brief_report(puzzle, seconds, budget.part(threads=1)) for puzzle in puzzles)
    return in_order(
        partial(gentle_brief_report, seconds=seconds), puzzles, max(2, os.cpu_count() or 1), budget=budget
    )


class Checker(QObject):
    """What it learns goes to `studio.findings`, so no puzzle that is settled there is checked again."""

    advanced = Signal()
    """At most once a second, while findings come in."""
    finished = Signal(bool)
    """Whether it got to the end, rather than being stopped."""

    def __init__(self, studio: Studio, parent: QObject) -> None:
        super().__init__(parent)
        self._studio = studio
        self.worker = Worker(self)
        self._tried: dict[Hashable, float] = {}
        """The most seconds that each puzzle has been given."""
        self._announce = throttled(self, NEWS_MS, self.advanced.emit)

    def start(self, puzzles: Sequence[Puzzle], seconds: float = STAGE_SECONDS) -> None:
        findings, tried = self._studio.findings, self._tried

        def work(job: Job) -> None:
            unsettled = (each for each in puzzles if not findings.of(each).settled)
            waiting = [each for each in unsettled if tried.get(substance(each), 0) < seconds]
            job.count_off("checking", 0, len(waiting))
            with closing(_reports(waiting, seconds, job.budget)) as reports:
                for done, (puzzle, report) in enumerate(zip(waiting, reports, strict=True), 1):
                    job.count_off("checking", done, len(waiting))
                    job.publish((puzzle, finding_in(report)))

        def record(news: tuple[Puzzle, Finding]) -> None:
            findings.record(*news)
            tried[substance(news[0])] = seconds
            self._announce()

        self.worker.start(work, lambda _: self.finished.emit(True), record, self._interrupted)

    def _interrupted(self, error: Exception) -> None:
        if isinstance(error, BatchError):
            self._studio.notify(f"The check of the puzzles ended early: {error}.", "warning")
        else:
            report_unless_stopped(error)
        self.finished.emit(False)
