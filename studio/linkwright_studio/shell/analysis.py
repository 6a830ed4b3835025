"""The live answer about the current puzzle, and the solution that the setter has paged to."""

import time

from PySide6.QtCore import QObject, Signal

from linkwright.model import Solution
from linkwright.solving import Verdict, each_solution
from linkwright_studio.reporting import STAGE_SECONDS, Report, reports
from linkwright_studio.shell.document import Document
from linkwright_studio.shell.findings import Findings, finding_in
from linkwright_studio.shell.worker import Job, Worker

HEAD_START_SECONDS = 0.05
"""The window gets this long at most to draw an edit, before the analysis competes for the interpreter."""


class Analysis(QObject):
    changed = Signal()

    def __init__(self, document: Document, findings: Findings) -> None:
        super().__init__(document)
        self._document, self._findings = document, findings
        self.report = Report()
        self.page: int | None = None
        """Which of several solutions is chosen."""
        self.total: int | None = None
        """How many there are, if counting or paging has told."""
        self.worker, self.pager = Worker(self), Worker(self)
        self._pages: list[Solution] = []
        self._wanted_page: int | None = None
        self.worker.busy_changed.connect(self.changed)
        document.puzzle_changed.connect(self.restart)

    @property
    def solution(self) -> Solution | None:
        """The only solution, or the one paged to."""
        if self.page is not None:
            return self._pages[self.page]
        return self.report.solutions[0] if self.report.verdict is Verdict.UNIQUE else None

    def restart(self) -> None:
        self.pager.cancel()
        self.report, self.page, self.total = Report(), None, None
        self._pages, self._wanted_page = [], None
        self._start(STAGE_SECONDS)
        self.changed.emit()

    def keep_trying(self) -> None:
        """Works on the same puzzle again, with no limit on time."""
        self._start(None)

    def turn_to(self, page: int | None) -> None:
        """A page that has not been found yet is shown when it is."""
        self._wanted_page = page if page is None or self.total is None else page % max(1, self.total)
        if self._wanted_page is not None and self._wanted_page >= len(self._pages) and not self.pager.busy:
            self._find_pages(2 * self._wanted_page + 8)
        self._show_wanted_page()

    def _start(self, seconds: float | None) -> None:
        puzzle = self._document.puzzle

        def work(job: Job) -> None:
            time.sleep(min(HEAD_START_SECONDS, puzzle.rows * puzzle.cols / 20_000))
            for report in reports(puzzle, job.budget, seconds):
                job.publish(report)

        self.worker.start(work, lambda _: None, self._take)

    def _take(self, report: Report) -> None:
        if report.verdict is Verdict.UNKNOWN and self.report.verdict not in (None, Verdict.UNKNOWN):
            return
        self.report = report
        self.total = self.total if report.count is None else report.count
        self._pages = self._pages or list(report.solutions)
        self._findings.record(self._document.puzzle, finding_in(report))
        self.changed.emit()

    def _find_pages(self, number: int) -> None:
        """Each search starts afresh and goes twice as far as the last, so that none outlives its job."""
        puzzle, seen = self._document.puzzle, set(self._pages)

        def work(job: Job) -> bool:
            job.budget.report("looking for more solutions")
            for solution in each_solution(puzzle, job.budget):
                if solution not in seen:
                    seen.add(solution)
                    job.publish(solution)
                if len(seen) >= number:
                    return False
            return True

        def add(solution: Solution) -> None:
            self._pages.append(solution)
            if self._wanted_page == len(self._pages) - 1:
                self._show_wanted_page()

        def finish(exhausted: bool) -> None:
            if exhausted:
                self.total = len(self._pages)
            self.turn_to(self._wanted_page)

        self.pager.start(work, finish, add)

    def _show_wanted_page(self) -> None:
        if self._wanted_page is None or self._wanted_page < len(self._pages):
            self.page = self._wanted_page
        self.changed.emit()
