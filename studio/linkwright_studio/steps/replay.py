"""A place in an explanation, which moves by sentences or by whole steps, and can play by itself."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject, QTimer, Signal

from linkwright.play import Level, Position, Step
from linkwright_studio.shell.marks import marks_of
from linkwright_studio.steps.captions import Caption, captions

SPEEDS = {"Slow": 55.0, "Brisk": 14.0, "Fast": 1.5}
"""Milliseconds for each character of a sentence."""


class Replay(QObject):
    moved = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.steps: Sequence[Step] = ()
        self.number = 0
        """The step on show, counting from 1. Before the first is the bare puzzle; after the last, the end."""
        self.told = 0
        """Which of the step's captions is on show."""
        self.captions: list[Caption] = []
        self.speed = "Brisk"
        self.playing = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._advance)

    @property
    def end(self) -> int:
        return len(self.steps) + 1 if self.steps else 0

    @property
    def step(self) -> Step | None:
        return self.steps[self.number - 1] if 0 < self.number < self.end else None

    @property
    def concluded(self) -> bool:
        """Whether the step has been told to its end, so that its marks are on the board."""
        return self.told + 1 >= len(self.captions)

    @property
    def marks(self) -> Position:
        return marks_of(*self.steps[: self.number if self.concluded else self.number - 1])

    def load(self, steps: Sequence[Step]) -> None:
        self.steps = steps
        self.go_to(0)

    def go_to(self, number: int) -> None:
        """To a step's conclusion."""
        self.playing = False
        self._show(number)

    def forward(self) -> None:
        self.playing = False
        self._advance()

    def back(self) -> None:
        self.playing = False
        if self.told:
            self._show(self.number, self.told - 1)
        else:
            self._show(self.number - 1)

    def next_hard_step(self) -> None:
        """Goes round the steps of the highest level."""
        hardest = max((step.level for step in self.steps), key=lambda level: level.rank, default=Level.EASY)
        self._go_to_next(lambda step: step.level is hardest)

    def next_use_of(self, technique: str) -> None:
        self._go_to_next(
            lambda step: any(part.rule == technique for part in (step, *step.notes, *step.follow_ups))
        )
        if self.step is not None and self.step.rule != technique:
            rules = [caption.step.rule for caption in self.captions]
            self._show(self.number, rules.index(technique) if technique in rules else None)

    def _go_to_next(self, wanted: Callable[[Step], bool]) -> None:
        if numbers := [n for n, step in enumerate(self.steps, 1) if wanted(step)]:
            self.go_to(next((n for n in numbers if n > self.number), numbers[0]))

    def play(self) -> None:
        self.playing = True
        if self.number == self.end:
            self._show(0)
        else:
            self._advance()

    def pause(self) -> None:
        self.playing = False
        self._show(self.number, self.told)

    def _advance(self) -> None:
        if self.concluded:
            self._show(self.number + 1, 0)
        else:
            self._show(self.number, self.told + 1)

    def _show(self, number: int, told: int | None = None) -> None:
        self.number = min(max(number, 0), self.end)
        self.captions = [] if self.step is None else list(captions(self.step))
        self.told = max(0, len(self.captions) - 1) if told is None else told
        self.playing &= self.number < self.end
        if self.playing:
            text = self.captions[self.told].step.text if self.captions else ""
            self._timer.start(round(SPEEDS[self.speed] * (len(text) + 20)))
        else:
            self._timer.stop()
        self.moved.emit()
