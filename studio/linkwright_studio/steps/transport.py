"""The strip under the board in Steps mode: the sentence on show, the buttons and the slider."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFrame, QSlider

from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import action, column, counted, label, row, spoken, tooltip
from linkwright_studio.steps.replay import SPEEDS, Replay
from linkwright_studio.steps.technique_link import HandbookLink

SENTENCE_LINES = 3
"""Kept free whatever the text, so that the board does not change size from step to step."""


class Transport(QFrame):
    def __init__(self, studio: Studio, replay: Replay) -> None:
        super().__init__()
        self.setObjectName("drawer")
        self._replay = replay
        self.ending = ""
        """What is said after the last step."""
        self.heading, self.sentence = label("", "heading"), label()
        self.sentence.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.sentence.setMinimumHeight(SENTENCE_LINES * self.sentence.fontMetrics().lineSpacing())
        self.controls = {
            "first": action(self, "&Start", lambda: replay.go_to(0), tip="To the start (Home)"),
            "back": action(self, "&Back", replay.back, "[", "Back"),
            "play": action(self, "&Play", replay.play, "P"),
            "pause": action(self, "P&ause", replay.pause, "P"),
            "next": action(self, "&Next", replay.forward, "]", "Next"),
            "last": action(self, "&End", lambda: replay.go_to(replay.end), tip="To the end (End)"),
        }
        self._buttons = {name: studio.icon_button(name, each) for name, each in self.controls.items()}
        self.slider = spoken(QSlider(Qt.Orientation.Horizontal), "Step")
        self.slider.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.slider.valueChanged.connect(replay.go_to)
        self.speed = spoken(QComboBox(), "Speed")
        self.speed.setToolTip(tooltip("How fast the steps play"))
        self.speed.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.speed.addItems(list(SPEEDS))
        self.speed.setCurrentText(replay.speed)
        self.speed.currentTextChanged.connect(self._set_speed)
        bar = row(row(*self._buttons.values(), spacing=0), self.slider, self.speed, spacing=10)
        self.link = HandbookLink(studio)
        top = row(self.heading, self.link)
        top.setStretch(0, 1)
        top.addStrut(20)
        layout = column(top, self.sentence, bar, spacing=3)
        layout.setContentsMargins(14, 10, 14, 8)
        self.setLayout(layout)
        replay.moved.connect(self._show)
        self._show()

    def _set_speed(self, speed: str) -> None:
        self._replay.speed = speed

    def _show(self) -> None:
        replay = self._replay
        heading, text = self._words()
        self.heading.setText(heading.upper())
        self.sentence.setText(text)
        self.link.show_step(replay.captions[replay.told].step if replay.captions else None)
        self.slider.blockSignals(True)
        self.slider.setRange(0, replay.end)
        self.slider.setValue(replay.number)
        self.slider.blockSignals(False)
        self.slider.setEnabled(replay.end > 0)
        for names, on in (
            (("first", "back"), replay.number > 0),
            (("next", "last"), replay.number < replay.end),
            (("play",), replay.end > 0 and not replay.playing),
            (("pause",), replay.playing),
        ):
            for name in names:
                self.controls[name].setEnabled(on)
        self._buttons["play"].setVisible(not replay.playing)
        self._buttons["pause"].setVisible(replay.playing)

    def _words(self) -> tuple[str, str]:
        replay, step = self._replay, self._replay.step
        if not replay.steps:
            return (
                "No steps",
                "The reasoning is told here, a sentence at a time, once there is a step to take.",
            )
        if replay.number == 0:
            return counted(len(replay.steps), "step"), "Press Play, or choose a step from the list."
        if step is None:
            return "The end", self.ending
        parts = [f"Step {replay.number:,} of {len(replay.steps):,}", step.title, step.level]
        if len(replay.captions) > 1:
            parts.append(f"part {replay.told + 1} of {len(replay.captions)}")
        text = replay.captions[replay.told].step.text
        if replay.concluded and step.follow_ups:
            text += f" The marks without a glow follow in {counted(len(step.follow_ups), 'routine move')}."
        return "  \u00b7  ".join(parts), text
