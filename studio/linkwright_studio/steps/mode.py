"""Watching the reasoning that solves the current puzzle, and seeing how hard it is."""

from collections.abc import Callable, Hashable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from linkwright.errors import LinkwrightError, OutOfBudget
from linkwright.play import Explanation, Grade, explain, handbook
from linkwright.solving import Verdict
from linkwright_studio.play.scoreboard import BLANK
from linkwright_studio.shell import Job, Mode, Studio, Worker, is_blank, substance
from linkwright_studio.shell.controls import switch, switch_box
from linkwright_studio.shell.layers import LayeredTool, Layers, reveal
from linkwright_studio.shell.widgets import (
    ProgressRow,
    action,
    button,
    card,
    column,
    frame,
    label,
    row,
    sentence,
    tooltip,
)
from linkwright_studio.steps.captions import unfolded
from linkwright_studio.steps.effort_chart import EffortChart
from linkwright_studio.steps.replay import Replay
from linkwright_studio.steps.step_list import StepList
from linkwright_studio.steps.technique_link import Links
from linkwright_studio.steps.transport import Transport

ADVICE = {
    Verdict.MULTIPLE: "Make it unique in Edit or Design to see the whole solve.",
    Verdict.NONE: "Edit shows the clues that conflict.",
}


class Remote(LayeredTool):
    """Works the replay from the keyboard while the board has the focus."""

    help = "Left and Right follow the reasoning, Up and Down go by whole steps. Space plays and pauses."

    def __init__(self, replay: Replay) -> None:
        super().__init__()
        self._moves: dict[int, Callable[[], None]] = {
            Qt.Key.Key_Left: replay.back,
            Qt.Key.Key_Right: replay.forward,
            Qt.Key.Key_Up: lambda: replay.go_to(replay.number - 1),
            Qt.Key.Key_Down: lambda: replay.go_to(replay.number + replay.concluded),
            Qt.Key.Key_Home: lambda: replay.go_to(0),
            Qt.Key.Key_End: lambda: replay.go_to(replay.end),
            Qt.Key.Key_Space: lambda: replay.pause() if replay.playing else replay.play(),
        }

    def key(self, event: QKeyEvent) -> bool:
        if move := self._moves.get(event.key()):
            move()
        return move is not None


class StepsMode(Mode):
    title = "Steps"

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._document = studio.document
        self.worker, self.replay = Worker(self), Replay(self)
        self.explanation: Explanation | None = None
        self.grade: Grade | None = None
        self._explained: Hashable = None
        self._remote = Remote(self.replay)
        self.drawer = self.transport = Transport(studio, self.replay)
        self.list, self.chart = StepList(studio, self.replay), EffortChart(studio, self.replay)
        self._heat = switch(
            self, studio.settings, "steps/heat", "&Hard spots", self.refresh, "H", default=False
        )
        self._unfold = switch(
            self, studio.settings, "steps/routine", "&Routine moves", self._list_steps, "R", default=False
        )
        self.needs = Links(studio)
        self.needs.setWordWrap(True)
        self.needs.setToolTip(tooltip("Click a technique to see its next use"))
        self.needs.followed.connect(self.replay.next_use_of)
        hardest = action(self, "Next Har&dest Step", self.replay.next_hard_step, "N")
        self.actions = [*self.transport.controls.values(), hardest, self.transport.link.action]
        self.actions += self._heat, self._unfold
        self.level, self.score, self.summary = label("", "title"), label("", "muted"), label("", "muted")
        self.level.setWordWrap(False)
        self.score.setWordWrap(False)
        self._graded = frame(
            column(self.needs, self.chart, row(switch_box(self._heat), switch_box(self._unfold)), spacing=4)
        )
        self._retry = button("Try Again", self._explain)
        heading = row(self.level, None, self.score)
        verdict = card(heading, self.summary, self._graded, self._retry, ProgressRow(self.worker))
        layout = column(verdict, self.list, spacing=12)
        layout.setStretch(1, 1)
        keeps_room = self.list.sizePolicy()
        keeps_room.setRetainSizeWhenHidden(True)
        self.list.setSizePolicy(keeps_room)
        self.panel.setLayout(layout)
        self.replay.moved.connect(self._moved)
        self._document.puzzle_changed.connect(self._follow_document)

    def enter(self) -> None:
        self.studio.canvas.set_tool(self._remote)
        self._follow_document()

    def leave(self) -> None:
        self.replay.pause()
        if self.worker.busy:
            self.worker.cancel()
            self._explained = None

    def refresh(self) -> None:
        if self.active:
            self._remote.show(self.studio, self._layers())

    def _layers(self) -> Layers:
        replay, puzzle, theme = self.replay, self._document.puzzle, self.studio.theme
        if self.explanation is not None and self.explanation.complete and replay.number == replay.end:
            layers = Layers.finished(puzzle, replay.marks, theme)
        else:
            layers = Layers.of(puzzle, replay.marks, theme)
        if self.grade is not None and self._heat.isChecked():
            layers.heat(self.grade.hard_spots)
        if replay.step is not None:
            replay.captions[replay.told].draw(layers)
        return layers

    def _moved(self) -> None:
        self.refresh()
        if self.active and self.replay.captions:
            reveal(self.studio, self.replay.captions[self.replay.told].step.reasons)

    def _follow_document(self) -> None:
        if self.active and self._explained != substance(self._document.puzzle):
            self._explain()

    def _explain(self) -> None:
        puzzle = self._document.puzzle
        self._explained = substance(puzzle)
        self._show("Working it out\u2026", "")

        def work(job: Job) -> Explanation:
            handbook(puzzle.genre)
            return explain(puzzle, job.budget)

        self.worker.start(work, self._take, on_failed=self._fail)

    def _take(self, explanation: Explanation) -> None:
        grade = explanation.grade
        self.transport.ending = explanation.remark or "That solves the puzzle."
        if explanation.verdict is Verdict.MULTIPLE and is_blank(self._document.puzzle):
            self._show("No steps yet", BLANK)
        elif grade is None:
            self._show(
                "Not graded",
                f"{explanation.remark} {ADVICE.get(explanation.verdict, '')}".strip(),
                explanation,
            )
        else:
            self._show(grade.level.capitalize(), grade.summary, explanation)

    def _fail(self, error: Exception) -> None:
        if isinstance(error, OutOfBudget):
            self._show("Stopped", "The steps have not been worked out.")
            self._retry.show()
        elif isinstance(error, LinkwrightError):
            self._show("No steps yet", f"{sentence(str(error))} Finish the puzzle in Edit first.")
        else:
            raise error

    def _show(self, headline: str, detail: str, explanation: Explanation | None = None) -> None:
        self.explanation = explanation
        self.grade = grade = None if explanation is None else explanation.grade
        self.level.setText(headline)
        self.score.setText("" if grade is None else f"Score {grade.score:.1f}")
        self.summary.setText(detail)
        self.summary.setVisible(bool(detail))
        self._graded.setVisible(grade is not None)
        self._retry.hide()
        uses = {} if grade is None else grade.techniques
        titles = {page.name: page.title for page in handbook(self._document.puzzle.genre)} if uses else {}
        self.needs.show_links("Needs: ", {name: f"{titles[name]}\u00a0({uses[name]})" for name in uses})
        self._list_steps()

    def _list_steps(self) -> None:
        steps = () if self.explanation is None else self.explanation.steps
        if self._unfold.isChecked():
            steps = tuple(part for step in steps for part in unfolded(step))
        self.chart.efforts = () if self.grade is None else [step.effort for step in steps]
        self.replay.load(steps)
        self.list.setVisible(bool(self.replay.steps))
