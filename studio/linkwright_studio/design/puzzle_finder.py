"""Finds the puzzles that have a drawn solution: all of them where they can be counted, or else the best."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from linkwright.boards import Cell
from linkwright.design import ClueSets, Filter, Goal, Remedy, minimize, remedy_for, repair
from linkwright.errors import OutOfBudget
from linkwright.formats import Design
from linkwright.model import Puzzle, Solution
from linkwright_studio.design.anytime import Anytime, Found
from linkwright_studio.design.drawing_report import DrawingReport, family_of, report_drawing, rivals_of
from linkwright_studio.shell import Worker

SETTLE_MS = 200
"""Heavy work waits this long after a stroke, for the next one."""
STAND_IN_MS = 1200
"""If counting takes longer than this, a search finds puzzles meanwhile."""


class Built(NamedTuple):
    report: DrawingReport
    barred: frozenset[Cell]
    family: ClueSets[Puzzle] | None


class PuzzleFinder(QObject):
    """It has no widgets. After `restarted` comes `countable`, `uncountable` or `rivals_found`."""

    reported = Signal()
    restarted = Signal(bool)
    """The question is a new one. Tells whether the drawing is, rather than just the filters."""
    countable = Signal(object)
    """With a function from a budget to the clue sets that pass the filters."""
    uncountable = Signal()
    rivals_found = Signal(object)
    """The other solutions, where there are no clues to choose among. A repair follows if there are any."""
    found = Signal(object, bool)
    """A search's best puzzle, and whether it goes on."""
    failed = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._reporter, self.builder, self.checker = Worker(self), Worker(self), Worker(self)
        self.searcher = Anytime(self, lambda found: self.found.emit(found, True))
        self.report: DrawingReport | None = None
        self.wishes = Filter()
        self._asked: object = None
        self._built: Built | None = None
        self._settle, self._stand_in = (QTimer(self, singleShot=True) for _ in range(2))
        self._settle.timeout.connect(self._begin)
        self._stand_in.timeout.connect(self.uncountable)

    @property
    def under_way(self) -> bool:
        """Whether it has told how the puzzles are to be found."""
        return self._asked is not None and not self._settle.isActive() and not self._stand_in.isActive()

    def ask(self, puzzle: Puzzle, design: Design, wishes: Filter) -> None:
        self.wishes, before = wishes, self.report
        self._reporter.start(lambda _: report_drawing(puzzle, design, before), self._take_report)

    def rest(self) -> None:
        self._reporter.cancel()
        self._drop_builder()
        self._halt()

    def search(self, goal: Goal) -> None:
        assert self.report is not None
        (full, drawing, *_), wishes = self.report, self.wishes
        self.searcher.search(
            lambda budget, tell: minimize(
                full, goal, budget, solution=drawing, wishes=wishes, on_better=tell
            ),
            self._finish,
            self.failed.emit,
        )

    def _halt(self) -> None:
        """Ends all that depends on the filters."""
        self.searcher.cancel()
        self.checker.cancel()
        self._settle.stop()
        self._stand_in.stop()
        self._asked = None

    def _take_report(self, report: DrawingReport) -> None:
        """Picking a puzzle changes nothing that was asked, so the work goes on."""
        same, self.report = self.report == report, report
        if self._asked != (report, self.wishes):
            self._halt()
            if self._built != (report, self.wishes.barred, None):
                self._drop_builder()
            self._asked = report, self.wishes
            self._settle.start(0 if same else SETTLE_MS)
            self.restarted.emit(not same)
        self.reported.emit()

    def _begin(self) -> None:
        assert self.report is not None
        report, barred, built = self.report, self.wishes.barred, self._built
        if remedy_for(report.full.genre) is not Remedy.CLUES:
            self.checker.start(
                lambda job: rivals_of(report, job.budget), self._mend, on_failed=self.failed.emit
            )
        elif built and built.report == report and built.family is not None and built.barred <= barred:
            self.countable.emit(partial(built.family.filtered, self.wishes))
        elif built == (report, barred, None):  # the builder is at it, or has given up
            self.uncountable.emit()
        else:
            self._built = Built(report, barred, None)
            self._stand_in.start(STAND_IN_MS)
            self.builder.start(
                lambda job: family_of(report, barred, job.budget), self._take_family, on_failed=self._give_up
            )

    def _take_family(self, family: ClueSets[Puzzle] | None) -> None:
        assert self._built is not None
        waited_for = self._stand_in.isActive()
        self._stand_in.stop()
        if family is not None:
            self._built = self._built._replace(family=family)
            self._settle.stop()
            self.searcher.cancel()
            self.countable.emit(partial(family.filtered, self.wishes))
        elif waited_for:
            self.uncountable.emit()

    def _give_up(self, error: Exception) -> None:
        if not isinstance(error, OutOfBudget):
            raise error
        self._take_family(None)

    def _drop_builder(self) -> None:
        if self.builder.busy:
            self.builder.cancel()
            self._built = None

    def _mend(self, rivals: list[Solution]) -> None:
        assert self.report is not None
        full, drawing, *_ = self.report
        self.rivals_found.emit(rivals)
        if rivals:
            self.searcher.search(
                lambda budget, tell: repair(full, drawing, budget, tell), self._finish, self.failed.emit
            )

    def _finish(self, found: Found) -> None:
        self.found.emit(found, False)
