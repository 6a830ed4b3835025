"""The clues that may go in the cell at the cursor, and on request in every cell."""

import time

from PySide6.QtCore import QObject, QTimer, Signal

from linkwright.boards import Cell
from linkwright.design import Candidate, candidates, candidates_at
from linkwright.errors import LinkwrightError, OutOfBudget
from linkwright.model import Puzzle
from linkwright.play import Level
from linkwright_studio.reporting import COUNT_MEMORY
from linkwright_studio.shell import Job, Worker
from linkwright_studio.shell.widgets import sentence

CURSOR_DELAY_MS = 120
"""A cursor that is only passing starts no search."""
CURSOR_SECONDS = 10.0
BATCH_SECONDS = 0.15

Found = dict[Cell, tuple[Candidate, ...]]


class CellCandidates(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.worker = Worker(self)
        self.asked: tuple[Puzzle, Cell, Level] | None = None
        self.found: tuple[Candidate, ...] | None = None
        self.remark = ""
        """Why there is no answer."""
        self._delay = QTimer(self, singleShot=True, interval=CURSOR_DELAY_MS)
        self._delay.timeout.connect(self._start)

    def ask(self, question: tuple[Puzzle, Cell, Level] | None) -> None:
        if question != self.asked:
            self.worker.cancel()
            self.asked, self.found, self.remark = question, None, ""
            self._delay.start()
            self.changed.emit()

    def _start(self) -> None:
        if self.asked is None:
            return
        puzzle, cell, level = self.asked

        def work(job: Job) -> None:
            for found in candidates_at(puzzle, cell, level, job.budget.part(memory=COUNT_MEMORY, threads=1)):
                job.publish(found)

        self.worker.start(work, lambda _: None, self._take, self._fail, CURSOR_SECONDS)

    def _take(self, found: tuple[Candidate, ...]) -> None:
        self.found = found
        self.changed.emit()

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, LinkwrightError):
            raise error
        self.remark = (
            "Not known: the search ended early." if isinstance(error, OutOfBudget) else sentence(str(error))
        )
        self.changed.emit()


class BoardCandidates(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.worker = Worker(self)
        self.puzzle: Puzzle | None = None
        self.found: Found = {}
        self.finished = False
        """Whether every cell has been looked at."""

    def ask(self, puzzle: Puzzle | None) -> None:
        if puzzle == self.puzzle:
            return
        self.worker.cancel()
        self.puzzle, self.found, self.finished = puzzle, {}, False
        if puzzle is not None:
            self.worker.start(lambda job: _in_batches(puzzle, job), self._finish, self._take, self._fail)
        self.changed.emit()

    def _take(self, found: Found) -> None:
        self.found = self.found | found
        self.changed.emit()

    def _finish(self, found: Found) -> None:
        self.finished = True
        self._take(found)

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, LinkwrightError):
            raise error
        self.changed.emit()


def _in_batches(puzzle: Puzzle, job: Job) -> Found:
    batch: Found = {}
    due, total = time.monotonic() + BATCH_SECONDS, len(puzzle.board.cells)
    job.count_off("Trying each cell", 0, total)
    for done, (cell, found) in enumerate(candidates(puzzle, None, job.budget), 1):
        batch[cell] = found
        if time.monotonic() >= due:
            job.publish(batch)
            batch, due = {}, time.monotonic() + BATCH_SECONDS
        job.count_off("Trying each cell", done, total)
    return batch
