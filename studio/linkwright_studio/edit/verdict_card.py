"""The card that says whether the puzzle is unique, and offers the next thing to do about it."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QSizePolicy, QSpacerItem, QWidget

from linkwright.solving import Verdict
from linkwright_studio.edit import wording
from linkwright_studio.edit.actions import Actions
from linkwright_studio.edit.completion import slots_of
from linkwright_studio.reporting import Report
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.badges import UNCHECKED, draw_badge, look_of
from linkwright_studio.shell.controls import switch_box
from linkwright_studio.shell.findings import finding_in
from linkwright_studio.shell.widgets import ProgressRow, button, card, frame, label, row, tooltip

CARD_HEIGHT = 204
"""Kept for the card however small it is, so that the buttons below do not move under the pointer."""
EXACT_CHARACTERS = 70
"""A longer count is shown by its ends, and can be copied whole."""


class Badge(QWidget):
    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio, self.look = studio, UNCHECKED
        self.setFixedSize(22, 22)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            draw_badge(painter, QRectF(self.rect()), self.look, self._studio.theme)


class VerdictCard(QWidget):
    def __init__(self, studio: Studio, actions: Actions, mending: Worker) -> None:
        super().__init__()
        self._studio, self._actions, analysis = studio, actions, studio.analysis
        self._badge = Badge(studio)
        self.headline, self.detail = label("", "title"), label("", "muted")
        self.grade, self.page, self._clue_count = label(), label(), label("", "small")
        self.page.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.page.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        for each in (self.headline, self.page, self._clue_count):
            each.setWordWrap(False)
        self._finish = button("", self._go_on, primary=True)
        self._fixes = button("", actions.all_candidates.trigger, "Each single change that gives a solution")
        self._mend = button("Mend It", actions.mend.trigger, primary=True)
        self._mend.setToolTip(actions.mend.toolTip())
        self._retry = button("Keep Trying", analysis.keep_trying, "Go on with no limit on time")
        steps = button("Steps", lambda: studio.show_mode("Steps"), "See how a person would solve it")
        solution = switch_box(actions.show_solution)
        solution.setText("Show the solution")
        pager = row(
            studio.icon_button("back", actions.back),
            self.page,
            studio.icon_button("next", actions.forward),
            spacing=0,
        )
        pager.setStretch(1, 1)
        self._pager, self._unique = frame(pager, "well", (1, 1)), frame(row(solution, None, steps))
        offers = row(self._pager, self._fixes, self._mend, self._finish)
        offers.setStretch(0, 1)
        self._offers = frame(offers)
        heading = row(self._badge, self.headline, None, self._clue_count, spacing=8)
        parts = self.detail, self.grade, None, self._unique, self._offers, self._retry
        progress = map(ProgressRow, (analysis.worker, analysis.pager, mending))
        layout = row(card(heading, *parts, *progress), spacing=0)
        layout.addItem(QSpacerItem(0, CARD_HEIGHT, QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed))
        self.setLayout(layout)
        actions.copy_count.triggered.connect(self._copy_count)

    def show_report(self, report: Report, summary: str) -> None:
        """The summary says what the board shows, where that is more than the report."""
        analysis, puzzle = self._studio.analysis, self._studio.document.puzzle
        total, working, verdict = analysis.total or report.count, analysis.worker.busy, report.verdict
        self._badge.look = look_of(finding_in(report))
        self._badge.update()
        self.headline.setText(wording.headline(report, total))
        self._show_exact(total or 0)
        self.detail.setText(summary or wording.detail(report, puzzle, working))
        if grade := report.grade:
            self.grade.setText(f"Difficulty: {grade.level}, score {grade.score:.1f}")
            self.grade.setToolTip(tooltip(grade.summary))
        else:
            self.grade.setText("Difficulty: grading\u2026" if working else "Difficulty: not graded")
            self.grade.setToolTip("")
        of_all = f" of {total:,}" if total and total < 1000 else ""
        self.page.setText("Browse" if analysis.page is None else f"{analysis.page + 1:,}{of_all}")
        self._clue_count.setText(wording.clue_count(puzzle) if (total or 0) < 10**4 else "")
        slots = bool(slots_of(puzzle))
        text, tip = wording.way_to_finish(slots, analysis.page is not None)
        self._finish.setText(text)
        self._finish.setToolTip(tooltip(tip))
        mendable = verdict is Verdict.NONE
        clashing = mendable and report.conflict != frozenset() and bool(puzzle.tokens())
        bare = not puzzle.tokens() and verdict is not Verdict.UNIQUE
        finishable = slots or bare or verdict in (Verdict.MULTIPLE, Verdict.UNKNOWN)
        self._fixes.setText(f"{'Hide' if self._actions.all_candidates.isChecked() else 'Show'} the Fixes")
        self._actions.mend.setEnabled(mendable)
        for part, shown in (
            (self.grade, verdict is Verdict.UNIQUE),
            (self._unique, verdict is Verdict.UNIQUE),
            (self._pager, verdict is Verdict.MULTIPLE),
            (self._fixes, mendable),
            (self._mend, clashing),
            (self._finish, (finishable or mendable) and not clashing),
            (self._offers, finishable or mendable),
            (self._retry, not working and verdict is not None and not report.complete),
        ):
            part.setVisible(shown)

    def _go_on(self) -> None:
        paged = self._studio.analysis.page is not None
        (self._actions.keep_solution if paged else self._actions.complete).trigger()

    def _show_exact(self, total: int) -> None:
        digits = wording.exactly(total)
        shown = digits if len(digits) <= EXACT_CHARACTERS else f"{digits[:19]}\u2026{digits[-11:]}"
        self.headline.setToolTip(tooltip(f"Exactly {shown}") if total > 1 else "")
        self._actions.copy_count.setEnabled(total > 0)

    def _copy_count(self) -> None:
        QApplication.clipboard().setText(wording.exactly(self._studio.analysis.total or 0).replace(",", ""))
        self._studio.notify("The count is on the clipboard.")
