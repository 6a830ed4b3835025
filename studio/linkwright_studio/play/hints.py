"""A hint in stages: where to look, why, and then the move."""

from enum import Enum, auto

from PySide6.QtCore import QObject, Signal

from linkwright.errors import LinkwrightError, OutOfBudget
from linkwright.play import Hint, Step, handbook, hint
from linkwright_studio.play.game import Game
from linkwright_studio.shell import Job, Studio, Worker
from linkwright_studio.shell.controls import action_button
from linkwright_studio.shell.layers import Layers, reveal
from linkwright_studio.shell.marks import NOTHING, without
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
)
from linkwright_studio.steps.captions import Caption, captions
from linkwright_studio.steps.technique_link import HandbookLink

SECONDS = 60
LOOK_RING = 0.33
"""Wider than the keyboard's cursor, which often stands on the very dot."""


class Stage(Enum):
    NONE = auto()
    WHERE = auto()
    WHY = auto()
    MOVE = auto()
    MISTAKE = auto()
    REMARK = auto()


HEADINGS = {
    Stage.WHERE: "WHERE TO LOOK",
    Stage.WHY: "WHY",
    Stage.MOVE: "THE MOVE",
    Stage.MISTAKE: "A MISTAKE",
    Stage.REMARK: "NO HINT",
}


class Hints(QObject):
    changed = Signal()

    def __init__(self, studio: Studio, game: Game) -> None:
        super().__init__(game)
        self._studio, self._game = studio, game
        self.stage = Stage.NONE
        self.worker = Worker(self)
        self._hint: Hint | None = None
        self._asked_at = NOTHING
        self._captions: list[Caption] = []
        self._told = 0
        self._remark = ""
        self.button = button("Hint", self.advance, "Where to look, then why, then the move (H)", primary=True)
        self._heading, self._text = label("", "heading"), label()
        self._earlier = action(self, "Back", self._step_back, tip="The sentence before")
        self._earlier_button = studio.icon_button("back", self._earlier)
        self._close = action(self, "&Close the Hint", self.dismiss, "Esc")
        close = studio.icon_button("close", self._close)
        go_back = action(self, "&Go Back to the Mistake", self._return, "G", "Return to just before it")
        mend = action(self, "&Erase Wrong Marks", self._erase_mistakes, "E", "Keep every mark that is right")
        self._go_back, self._mend = go_back, mend
        self.link = HandbookLink(studio)
        self.actions = [go_back, mend, self.link.action, self._close]
        buttons = (
            action_button(go_back, "Go Back to It", hiding=True),
            action_button(mend, "Erase Wrong Marks", hiding=True),
        )
        heading = row(self._heading, self._earlier_button, close, spacing=0)
        heading.setStretch(0, 1)
        self._card = card(heading, self._text, self.link, *buttons)
        self.widget = frame(column(ProgressRow(self.worker), self._card))
        self.worker.busy_changed.connect(self._update)
        self._update()

    @property
    def _step(self) -> Step | None:
        return None if self._hint is None else self._hint.step

    def advance(self) -> None:
        step = self._step
        if self.stage is Stage.WHERE:
            self._tell(0)
        elif self.stage is Stage.WHY and self._told + 1 < len(self._captions):
            self._tell(self._told + 1)
        elif self.stage is Stage.WHY and step is not None:
            found = self._hint
            self._game.play(self._game.marks.after(step), "Hint")
            self._hint, self._asked_at = found, self._game.marks
            self._enter(Stage.MOVE)
        elif not self.worker.busy:
            self._ask()

    def dismiss(self) -> None:
        self.worker.cancel()
        self._hint = None
        if self.stage is not Stage.NONE:
            self._enter(Stage.NONE)

    def follow(self) -> None:
        """After the marks have changed. A hint stays for as long as the player is making its move."""
        marks, step = self._game.shown, self._step
        if marks == self._asked_at:
            return
        if step is not None and self.stage is not Stage.MOVE:
            goal = self._game.binding(self._asked_at.after(step))
            marks, before = self._game.binding(marks), self._game.binding(self._asked_at)
            if marks != goal and without(marks, goal) == without(before, marks) == NOTHING:
                return
        self.dismiss()

    def draw(self, layers: Layers) -> None:
        found, theme = self._hint, layers.theme
        if found is None:
            return
        if self.stage is Stage.WHERE:
            layers.light(found.look, theme.doubt, LOOK_RING)
        elif self.stage is Stage.WHY:
            self._captions[self._told].draw(layers, withhold=self._told + 1 == len(self._captions))
        elif self.stage is Stage.MOVE:
            self._captions[-1].draw(layers)
        elif self.stage is Stage.MISTAKE:
            layers.light(found.look, theme.fault)

    def _ask(self) -> None:
        self.dismiss()
        game = self._game
        self._asked_at = game.marks
        puzzle, position, history = game.puzzle, game.binding(game.marks), game.history

        def work(job: Job) -> Hint:
            handbook(puzzle.genre)
            return hint(puzzle, position, job.budget, history)

        self.worker.start(
            work,
            self._receive,
            on_failed=self._fail,
            seconds=SECONDS,
        )

    def _receive(self, found: Hint) -> None:
        self._hint, self._remark = found, found.text
        self._captions = [] if found.step is None else list(captions(found.step))
        if found.step is None and found.mistakes == NOTHING:
            self._enter(Stage.REMARK)
            return
        self._game.hints += 1
        reveal(self._studio, found.look)
        self._enter(Stage.MISTAKE if found.step is None else Stage.WHERE)

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, LinkwrightError):
            raise error
        stopped = isinstance(error, OutOfBudget)
        self._remark = f"The search for a hint was stopped: {error}." if stopped else sentence(str(error))
        self._enter(Stage.REMARK)

    def _tell(self, index: int) -> None:
        self._told = index
        reveal(self._studio, self._captions[index].step.reasons)
        self._enter(Stage.WHY)

    def _step_back(self) -> None:
        self._tell(max(0, self._told - 1))

    def _return(self) -> None:
        if self._hint is not None and self._hint.back_to is not None:
            self._game.go_back_to(self._hint.back_to)

    def _erase_mistakes(self) -> None:
        if self._hint is not None:
            self._game.play(without(self._game.marks, self._hint.mistakes), "Erase Wrong Marks")

    def _enter(self, stage: Stage) -> None:
        self.stage = stage
        self._update()
        self.changed.emit()

    def _update(self) -> None:
        stage, found, count = self.stage, self._hint, len(self._captions)
        heading, text, offer = HEADINGS.get(stage, ""), self._remark, "Hint"
        if stage is Stage.WHERE:
            offer = "Why?"
        elif stage is Stage.WHY:
            text = self._captions[self._told].step.text
            heading += f"  ·  {self._told + 1} OF {count}" if count > 1 else ""
            offer = "Go On" if self._told + 1 < count else "Make the Move"
        elif stage is Stage.MOVE:
            text, offer = self._captions[-1].step.text, "Next Hint"
        self._heading.setText(heading)
        self._text.setText(text)
        self.link.show_step(self._step if stage in (Stage.WHY, Stage.MOVE) else None)
        self.button.setText(offer)
        self._close.setEnabled(stage is not Stage.NONE or self.worker.busy)
        self._card.setVisible(stage is not Stage.NONE)
        self._earlier_button.setVisible(stage is Stage.WHY and count > 1)
        self._earlier.setEnabled(self._told > 0)
        self._go_back.setEnabled(stage is Stage.MISTAKE and found is not None and found.back_to is not None)
        self._mend.setEnabled(stage is Stage.MISTAKE)
