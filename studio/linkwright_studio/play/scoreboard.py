"""The card at the top of Play mode: the time, how things stand, and the finish."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from linkwright.solving import Verdict
from linkwright_studio.play.clock import clock_text
from linkwright_studio.play.game import Game
from linkwright_studio.play.rule_checker import RuleChecker
from linkwright_studio.shell import Studio, is_blank
from linkwright_studio.shell.widgets import button, card, column, counted, frame, label, row, sentence

CAVEATS = {
    Verdict.NONE: "This puzzle has no solution. Edit shows the clues that conflict.",
    Verdict.MULTIPLE: "This puzzle has several solutions. Any of them counts.",
}
BLANK = "This board has no clues yet. Place some in Edit, or click a puzzle in Design."
STATUS_LINES = 2
"""Kept free whatever the text, so that the buttons below stay under the pointer."""


class Scoreboard(QWidget):
    def __init__(
        self, studio: Studio, game: Game, rule_checker: RuleChecker, pause: QAction, resume: QAction
    ) -> None:
        super().__init__()
        self._studio, self._game, self._rule_checker = studio, game, rule_checker
        self.time, self.status = label("", "figure"), label("", "muted")
        self.time.setAccessibleName("Time")
        self.time.setWordWrap(False)
        self.time.setMinimumHeight(30)
        self.status.setMinimumHeight(STATUS_LINES * self.status.fontMetrics().lineSpacing())
        self._pause, self._resume = studio.icon_button("pause", pause), studio.icon_button("play", resume)
        self._next = button(
            "Next Puzzle", self._next_puzzle, "Play the next one in the collection", primary=True
        )
        steps = button(
            "See the Steps", lambda: studio.show_mode("Steps"), "Compare your way with the easiest"
        )
        self._finish = frame(row(self._next, steps))
        heading = row(self.time, None, self._pause, self._resume)
        self.setLayout(column(card(heading, self.status, self._finish)))
        game.clock.ticked.connect(self._show_time)

    def show_state(self, paused: bool, faults_shown: bool) -> None:
        solved, document = self._rule_checker.solved, self._studio.document
        self._show_time()
        self.status.setText("Paused." if paused else self._status(faults_shown))
        self._pause.setVisible(not paused and not solved)
        self._resume.setVisible(paused)
        self._finish.setVisible(solved)
        self._next.setVisible(document.index + 1 < len(document.items))

    def _show_time(self) -> None:
        time = clock_text(self._game.clock.seconds)
        self.time.setText(f"Solved in {time}" if self._rule_checker.solved else time)

    def _status(self, faults_shown: bool) -> str:
        game, rule_checker = self._game, self._rule_checker
        if rule_checker.obstacle:
            return f"{sentence(rule_checker.obstacle)} Finish the puzzle in Edit first."
        if rule_checker.solved:
            return f"Every rule holds. You took {counted(game.hints, 'hint') if game.hints else 'no hints'}."
        if rule_checker.review is not None and rule_checker.review.faults and faults_shown:
            first, *rest = rule_checker.review.faults
            return first.text + (f" And {counted(len(rest), 'more fault')}." if rest else "")
        if self._studio.analysis.report.verdict is Verdict.MULTIPLE and is_blank(game.puzzle):
            return BLANK
        if caveat := CAVEATS.get(self._studio.analysis.report.verdict or Verdict.UNKNOWN):
            return caveat
        if not game.started:
            return "The clock starts with your first mark."
        return rule_checker.review.missing if rule_checker.review is not None and faults_shown else ""

    def _next_puzzle(self) -> None:
        self._studio.document.select(self._studio.document.index + 1)
        self._studio.canvas.setFocus()
