"""Finds the verdict and difficulty of every puzzle in the background."""

import os
from collections.abc import Generator, Hashable
from contextlib import closing
from functools import partial

from PySide6.QtCore import QObject, QTimer

from linkwright import Budget
from linkwright.batch import BatchError, in_order
from linkwright.model import Puzzle
from linkwright.solving import Verdict
from linkwright_studio.reporting import Report, survey, survey_gently
from linkwright_studio.shell import Job, Studio, Worker, substance
from linkwright_studio.shell.findings import Finding, finding_in
from linkwright_studio.shell.worker import report_unless_stopped

QUICK_SECONDS = 3.0
THOROUGH_SECONDS = 120.0
SETTLE_MS = 300
FEW = 16
"""More puzzles than this go to other processes, which use every core and leave the window alone."""


def _is_open(finding: Finding) -> bool:
    if finding.verdict is Verdict.UNIQUE:
        return finding.score is None
    return finding.verdict in (None, Verdict.UNKNOWN) and not finding.unfinished


def _surveys(puzzles: list[Puzzle], seconds: float, budget: Budget) -> Generator[Report, None, None]:
    if len(puzzles) <= FEW:
        return (survey(puzzle, seconds, budget.part(threads=1)) for puzzle in puzzles)
    return in_order(
        partial(survey_gently, seconds=seconds), puzzles, max(2, os.cpu_count() or 1), budget=budget
    )


class Checker(QObject):
    """New puzzles get a quick check unasked, until the setter stops it. `check_all` gives each far longer."""

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._studio, self._document, self._findings = studio, studio.document, studio.findings
        self.worker = Worker(self)
        self._tried: set[Hashable] = set()
        self._keys: set[int] = set()
        self._stopped = self._outdated = self._thorough = False
        self._timer = QTimer(self, singleShot=True, interval=SETTLE_MS)
        self._timer.timeout.connect(self._catch_up)
        self._document.changed.connect(self._timer.start)

    def check_all(self) -> None:
        self._tried, self._stopped, self._thorough = set(), False, True
        self._start()

    def _catch_up(self) -> None:
        keys = {item.key for item in self._document.items}
        if keys.isdisjoint(self._keys):  # another document
            self._stopped = self._thorough = False
        lost_some, self._keys = not self._keys <= keys, keys
        if self.worker.busy and not lost_some:
            self._outdated = True
        elif not self._stopped:
            self._start()

    def _start(self) -> None:
        items, index, tried, findings = (
            self._document.items,
            self._document.index,
            self._tried,
            self._findings,
        )
        seconds = THOROUGH_SECONDS if self._thorough else QUICK_SECONDS
        # The live analysis sees to the current puzzle. Those after it are the next to be looked at.
        queue = items[index + (not self._thorough) :] + items[:index]
        self._outdated = False

        def work(job: Job) -> None:
            puzzles = [item.puzzle for item in queue]
            waiting = [
                each for each in puzzles if _is_open(findings.of(each)) and substance(each) not in tried
            ]
            job.count_off("checking", 0, len(waiting))
            with closing(_surveys(waiting, seconds, job.budget)) as surveys:
                for done, (puzzle, report) in enumerate(zip(waiting, surveys, strict=True), 1):
                    job.count_off("checking", done, len(waiting))
                    job.publish((puzzle, finding_in(report)))
                    tried.add(substance(puzzle))

        self.worker.start(work, self._finished, self._record, self._interrupted)

    def _record(self, found: tuple[Puzzle, Finding]) -> None:
        self._findings.record(*found)

    def _finished(self, _: None) -> None:
        if self._outdated:
            self._start()
        elif self._thorough:
            self._thorough = False
            total = len(self._document.items)
            unique = sum(self._findings.of(each).verdict is Verdict.UNIQUE for each in self._document.puzzles)
            self._studio.notify(f"Checked the collection: {unique:,} of {total:,} proved unique.")

    def _interrupted(self, error: Exception) -> None:
        self._stopped, self._thorough = True, False
        if isinstance(error, BatchError):
            self._studio.notify(f"The check of the collection ended early: {error}.", "warning")
        else:
            report_unless_stopped(error)
