"""One attempt at a puzzle: the marks, their history, open trials and the clock."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoStack

from linkwright.formats import Progress
from linkwright.model import Puzzle
from linkwright.play import Position
from linkwright_studio.painting.scene import has_shading
from linkwright_studio.play.clock import Clock
from linkwright_studio.shell import Change
from linkwright_studio.shell.marks import NOTHING, without

SHADED, UNSHADED = 1, 2
"""How a document saves the marks of cells."""


class Turn(NamedTuple):
    marks: Position = NOTHING
    trials: tuple[Position, ...] = ()
    """What each open trial would roll back to, outermost first."""
    attempt: int = 0
    """Starting again begins the next attempt, which has its own time and hints."""


def _restored(progress: Progress) -> Position:
    shaded, unshaded = (
        frozenset(cell for cell, mark in progress.marks.items() if mark == kind)
        for kind in (SHADED, UNSHADED)
    )
    return Position(progress.lines, progress.crosses - progress.lines, shaded, unshaded)


def _saved(marks: Position) -> Progress:
    cells = dict.fromkeys(marks.shaded, SHADED) | dict.fromkeys(marks.unshaded, UNSHADED)
    return Progress(marks.lines, marks.crosses, cells)


class Game(QObject):
    changed = Signal()
    """What the board should show, a stroke that is still being drawn included."""

    def __init__(self, puzzle: Puzzle, parent: QObject) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.clock = Clock(self)
        self.load(puzzle, None)

    def load(self, puzzle: Puzzle, progress: Progress | None) -> None:
        progress = progress or Progress()
        self.puzzle, self.hints = puzzle, progress.hints
        self._turn = Turn(_restored(progress), tuple(map(_restored, progress.trials)))
        self._timeline = [self._turn]
        self._set_aside: dict[int, tuple[float, int]] = {}
        self.sketch: Position | None = None
        """The marks with an unfinished stroke."""
        self.undo_stack.clear()
        self.clock.run(False)
        self.clock.set(progress.seconds)

    def progress(self, finished: bool) -> Progress:
        return replace(
            _saved(self.marks),
            seconds=round(self.clock.seconds, 1),
            finished=finished,
            hints=self.hints,
            trials=tuple(map(_saved, self.trials)),
        )

    @property
    def marks(self) -> Position:
        return self._turn.marks

    @property
    def started(self) -> bool:
        return self.shown != NOTHING or self.hints > 0 or self.clock.seconds > 0

    @property
    def shown(self) -> Position:
        return self.sketch or self.marks

    @property
    def trials(self) -> tuple[Position, ...]:
        return self._turn.trials

    @property
    def on_trial(self) -> Position:
        """The marks that have been added since the outermost trial began."""
        return without(self.shown, self.trials[0]) if self.trials else NOTHING

    @property
    def history(self) -> list[Position]:
        """The marks before each move that can be undone, oldest first."""
        return [self.binding(turn.marks) for turn in self._timeline[: self.undo_stack.index()]]

    def binding(self, marks: Position) -> Position:
        """The marks that the rules speak of. Inside and outside are only the player's notes."""
        return marks if has_shading(self.puzzle.genre) else Position(marks.lines, marks.crosses)

    def show_sketch(self, marks: Position) -> None:
        if marks != self.shown:
            self.sketch = marks
            self.changed.emit()

    def play(self, marks: Position, text: str) -> None:
        self._push(self._turn._replace(marks=marks), text)

    def begin_trial(self) -> None:
        self._push(self._turn._replace(trials=(*self.trials, self.marks)), "Start Trial")

    def keep_trial(self) -> None:
        self._push(self._turn._replace(trials=self.trials[:-1]), "Keep Trial")

    def roll_back_trial(self) -> None:
        if self.trials:
            self._push(self._turn._replace(marks=self.trials[-1], trials=self.trials[:-1]), "Roll Back Trial")

    def restart(self) -> None:
        self._push(Turn(attempt=1 + max([self._turn.attempt, *self._set_aside])), "Start Again")

    def go_back_to(self, index: int) -> None:
        """To a place in `history`, in one move that can itself be undone."""
        self._push(self._timeline[index]._replace(attempt=self._turn.attempt), "Go Back")

    def _push(self, after: Turn, text: str) -> None:
        if after != self._turn:
            self._timeline[self.undo_stack.index() + 1 :] = [after]
            self.undo_stack.push(Change(self._apply, self._turn, after, text))
        elif self.sketch is not None:
            self._apply(after)

    def _apply(self, turn: Turn) -> None:
        if turn.attempt != self._turn.attempt:
            self._set_aside[self._turn.attempt] = self.clock.seconds, self.hints
            self.clock.run(False)
            seconds, self.hints = self._set_aside.get(turn.attempt, (0.0, 0))
            self.clock.set(seconds)
        self._turn, self.sketch = turn, None
        self.changed.emit()
