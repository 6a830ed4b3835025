"""The card that says whether the puzzle is unique, and pages through its solutions."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QAction, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QCheckBox, QWidget

from linkwright.solving import Verdict
from linkwright_studio.editing import wording
from linkwright_studio.reporting import Report
from linkwright_studio.shell import Studio
from linkwright_studio.shell.badges import UNCHECKED, draw_badge, look_of
from linkwright_studio.shell.findings import finding_in
from linkwright_studio.shell.widgets import ProgressRow, button, card, column, frame, label, row, tooltip

EXACT_CHARACTERS = 115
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
    def __init__(self, studio: Studio, show_solution: QAction, back: QAction, forward: QAction) -> None:
        super().__init__()
        self._studio, analysis = studio, studio.analysis
        self._badge = Badge(studio)
        self.headline, self.detail = label("", "title"), label("", "muted")
        self.exact, self.grade, self.page = label("", "small"), label(), label()
        self.headline.setWordWrap(False)
        self.page.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._copy = button("Copy the Exact Count", self._copy_count)
        self._retry = button("Keep Trying", analysis.keep_trying, "Go on with no limit on time")
        self._steps = button("Steps", lambda: studio.show_mode("Steps"), "See how a person would solve it")
        self._solution = QCheckBox("Show the solution")
        self._solution.setToolTip(show_solution.toolTip())
        self._solution.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._solution.toggled.connect(show_solution.setChecked)
        show_solution.toggled.connect(self._solution.setChecked)
        pager = row(studio.icon_button("back", back), self.page, studio.icon_button("next", forward))
        pager.setStretch(1, 1)
        self._pager = frame(pager, "well", (2, 2))
        self._unique = frame(row(self._solution, None, self._steps))
        parts = (self.detail, self.exact, self._copy, self.grade, self._unique, self._pager, self._retry)
        progress = ProgressRow(analysis.worker), ProgressRow(analysis.pager)
        self.setLayout(column(card(row(self._badge, self.headline, None, spacing=9), *parts, *progress)))

    def show_report(self, report: Report) -> None:
        analysis = self._studio.analysis
        total, working = analysis.total or report.count, analysis.worker.busy
        self._badge.look = look_of(finding_in(report))
        self._badge.update()
        self.headline.setText(wording.headline(report, total))
        self.detail.setText(wording.detail(report, self._studio.document.puzzle, working))
        self._show_exact(total or 0)
        if grade := report.grade:
            self.grade.setText(f"Difficulty: {grade.level}, score {grade.score:.1f}")
            self.grade.setToolTip(tooltip(grade.summary))
        else:
            self.grade.setText("Difficulty: grading\u2026" if working else "Difficulty: not graded")
            self.grade.setToolTip("")
        self.grade.setVisible(report.verdict is Verdict.UNIQUE)
        self._unique.setVisible(report.verdict is Verdict.UNIQUE)
        self._pager.setVisible(report.verdict is Verdict.MULTIPLE)
        of_all = f" of {total:,}" if total and total < 10**6 else ""
        self.page.setText(
            "What all share" if analysis.page is None else f"Solution {analysis.page + 1:,}{of_all}"
        )
        self._retry.setVisible(not working and report.verdict is not None and not report.complete)

    def _show_exact(self, total: int) -> None:
        digits = wording.exactly(total)
        whole = len(digits) <= EXACT_CHARACTERS
        shown = digits if whole else f"{digits[:19]}\u2026{digits[-11:]}"
        self.exact.setText("Exactly " + shown.replace(",", ",\u200b"))
        self.exact.setVisible(total >= 10**wording.HEADLINE_DIGITS)
        self._copy.setVisible(not whole)

    def _copy_count(self) -> None:
        QApplication.clipboard().setText(wording.exactly(self._studio.analysis.total or 0).replace(",", ""))
        self._studio.notify("The count is on the clipboard.")
