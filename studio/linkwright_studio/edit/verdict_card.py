"""The card that says whether the puzzle is unique, and pages through its solutions."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QAction, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QCheckBox, QLabel, QSizePolicy, QSpacerItem, QWidget

from linkwright.genres import genre_named
from linkwright.solving import Verdict
from linkwright_studio.edit import wording
from linkwright_studio.reporting import Report
from linkwright_studio.shell import Studio
from linkwright_studio.shell.badges import UNCHECKED, draw_badge, look_of
from linkwright_studio.shell.findings import finding_in
from linkwright_studio.shell.widgets import (
    MOST_DIGITS,
    ProgressRow,
    button,
    card,
    column,
    frame,
    label,
    row,
    tooltip,
)

CARD_HEIGHT = 272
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


class Footnote(QLabel):
    """It takes only spare room, and stays blank where that is too little."""

    def __init__(self) -> None:
        super().__init__(
            wordWrap=True, alignment=Qt.AlignmentFlag.AlignTop, textFormat=Qt.TextFormat.PlainText
        )
        self.setProperty("role", "small")
        self.setContentsMargins(4, 2, 4, 0)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def hasHeightForWidth(self) -> bool:
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.heightForWidth(self.width()) <= self.height():
            super().paintEvent(event)


class VerdictCard(QWidget):
    def __init__(self, studio: Studio, show_solution: QAction, back: QAction, forward: QAction) -> None:
        super().__init__()
        self._studio, analysis = studio, studio.analysis
        self._badge = Badge(studio)
        self.headline, self.detail = label("", "title"), label("", "muted")
        self.exact, self.grade, self.page = label("", "small"), label(), label()
        self.headline.setWordWrap(False)
        self.page.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._clue_count, self._rules = label("", "small"), Footnote()
        self._clue_count.setWordWrap(False)
        self._copy = button("Copy", self._copy_count, "Copy the exact count")
        tip = "Find the fewest changes that leave just one of the solutions"
        self._make_unique = button("Make It Unique\u2026", lambda: studio.show_mode("Design", "Improve"), tip)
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
        counted_row = row(self.exact, self._copy)
        counted_row.setStretch(0, 1)
        self._counted = frame(counted_row)
        self._offers = frame(row(self._make_unique, self._retry))
        parts = (self.detail, self._counted, self.grade, self._unique, self._pager, self._offers)
        progress = ProgressRow(analysis.worker), ProgressRow(analysis.pager)
        heading = row(self._badge, self.headline, None, self._clue_count, spacing=8)
        layout = column(card(heading, *parts, *progress), self._rules)
        layout.setStretch(1, 1)
        strut = QSpacerItem(0, CARD_HEIGHT, QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.setLayout(outer := row(layout, spacing=0))
        outer.addItem(strut)

    def show_report(self, report: Report) -> None:
        analysis, puzzle = self._studio.analysis, self._studio.document.puzzle
        total, working = analysis.total or report.count, analysis.worker.busy
        self._badge.look = look_of(finding_in(report))
        self._badge.update()
        self.headline.setText(wording.headline(report, total))
        self.detail.setText(wording.detail(report, puzzle, working))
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
            "What all solutions share" if analysis.page is None else f"Solution {analysis.page + 1:,}{of_all}"
        )
        repairable = report.verdict is Verdict.MULTIPLE and bool(puzzle.tokens())
        unfinished = not working and report.verdict is not None and not report.complete
        self._make_unique.setVisible(repairable)
        self._retry.setVisible(unfinished)
        self._offers.setVisible(repairable or unfinished)
        self._clue_count.setText(wording.clue_count(puzzle) if (total or 0) < 10**4 else "")
        self._rules.setText(genre_named(puzzle.genre).rules_text(puzzle.rules))

    def _show_exact(self, total: int) -> None:
        digits = wording.exactly(total)
        whole = len(digits) <= EXACT_CHARACTERS
        shown = digits if whole else f"{digits[:19]}\u2026{digits[-11:]}"
        self.exact.setText("Exactly " + shown.replace(",", ",\u200b"))
        self._counted.setVisible(total >= 10**MOST_DIGITS)
        self._copy.setVisible(not whole)

    def _copy_count(self) -> None:
        QApplication.clipboard().setText(wording.exactly(self._studio.analysis.total or 0).replace(",", ""))
        self._studio.notify("The count is on the clipboard.")
