"""Small parts that give every panel the same look. Text is always plain, never markup."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from html import escape
from typing import TypeAlias, TypeVar

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QBoxLayout,
    QButtonGroup,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)
from shiboken6 import isValid

from linkwright_studio.shell.worker import Worker

Part: TypeAlias = QWidget | QLayout | None
"""In a row or a column, None takes up the spare room."""
Box = TypeVar("Box", bound=QBoxLayout)
Widget = TypeVar("Widget", bound=QWidget)

PROGRESS_DELAY_MS = 250
MOST_DIGITS = 10
SUPERSCRIPTS = str.maketrans("0123456789", "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079")


def tooltip(text: str) -> str:
    """Qt reads a tooltip as markup if it looks like it, so this makes it markup that shows the text."""
    return f"<qt>{escape(text)}</qt>".replace("\n", "<br>") if text else ""


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def briefly(count: int) -> str:
    if count < 10**MOST_DIGITS:
        return f"{count:,}"
    mantissa, power = f"{Decimal(count):.1e}".split("e+")
    return f"{mantissa} \u00d7 10{power.translate(SUPERSCRIPTS)}"


def sentence(text: str) -> str:
    """An error's message, or another clause, as a sentence."""
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) or not text else ".")


def spoken(widget: Widget, name: str) -> Widget:
    """Gives a widget with no caption a name for screen readers."""
    widget.setAccessibleName(name)
    return widget


def label(text: str = "", role: str = "body") -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(True)
    made.setProperty("role", role)
    return made


def button(text: str, on_click: Callable[[], object], tip: str = "", primary: bool = False) -> QPushButton:
    made = QPushButton(text)
    made.setToolTip(tooltip(tip))
    made.setProperty("primary", primary)
    made.setAutoDefault(False)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keyboard on the board
    made.clicked.connect(lambda: on_click())
    return made


def action(
    parent: QObject,
    text: str,
    on_trigger: Callable[[], object],
    shortcut: str | Sequence[str] | QKeySequence.StandardKey = "",
    tip: str = "",
) -> QAction:
    made = QAction(text, parent)
    if isinstance(shortcut, QKeySequence.StandardKey):
        made.setShortcuts(shortcut)
    elif shortcut:
        made.setShortcuts(
            [QKeySequence(keys) for keys in ([shortcut] if isinstance(shortcut, str) else shortcut)]
        )
    keys = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    made.setToolTip(tooltip((tip or made.iconText()) + (f" ({keys})" if keys else "")))
    made.triggered.connect(lambda: on_trigger())
    return made


def _filled(box: Box, parts: Sequence[Part], spacing: int) -> Box:
    box.setContentsMargins(0, 0, 0, 0)
    box.setSpacing(spacing)
    for part in parts:
        if part is None:
            box.addStretch(1)
        elif isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part)
    return box


def column(*parts: Part, spacing: int = 8) -> QVBoxLayout:
    return _filled(QVBoxLayout(), parts, spacing)


def row(*parts: Part, spacing: int = 6) -> QHBoxLayout:
    return _filled(QHBoxLayout(), parts, spacing)


def frame(layout: QLayout, name: str = "", margins: tuple[int, int] = (0, 0)) -> QFrame:
    """A widget around a layout. The style sheet knows some names, such as "card"."""
    made = QFrame()
    made.setObjectName(name)
    layout.setContentsMargins(*margins, *margins)
    made.setLayout(layout)
    return made


def card(*parts: Part) -> QFrame:
    return frame(column(*parts), "card", (12, 11))


def section(title: str, *parts: Part) -> QWidget:
    return frame(column(label(title.upper(), "heading"), *parts))


def form(*fields: tuple[str, QWidget | QLayout]) -> QFormLayout:
    """Named fields, one under another."""
    made = QFormLayout()
    made.setContentsMargins(0, 0, 0, 0)
    made.setHorizontalSpacing(10)
    made.setVerticalSpacing(6)
    made.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for name, field in fields:
        caption = label(name, "muted")
        caption.setWordWrap(False)
        caption.setMinimumSize(48, 28)
        made.addRow(caption, field)
        if isinstance(field, QWidget) and not field.accessibleName():
            field.setAccessibleName(name)
    return made


def throttled(parent: QObject, milliseconds: int, call: Callable[[], object]) -> Callable[[], None]:
    """However often the result is called, `call` follows once, after the wait."""
    timer = QTimer(parent, singleShot=True, interval=milliseconds)
    timer.timeout.connect(call)
    return lambda: None if not isValid(timer) or timer.isActive() else timer.start()


class Segments(QFrame):
    """A choice of one among a few, side by side. `chosen` tells of the user's choices only."""

    chosen = Signal(int)

    def __init__(self, texts: Sequence[str], tips: Sequence[str] = ()) -> None:
        super().__init__()
        self.setObjectName("segments")
        self.buttons = [QPushButton(text) for text in texts]
        self._group = QButtonGroup(self)
        for index, each in enumerate(self.buttons):
            each.setCheckable(True)
            each.setAutoDefault(False)
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            each.setToolTip(tooltip(tips[index]) if tips else "")
            self._group.addButton(each, index)
        layout = row(*self.buttons, spacing=2)
        layout.setContentsMargins(2, 2, 2, 2)
        self.setLayout(layout)
        self.index = 0
        self._group.idClicked.connect(self.chosen)

    @property
    def index(self) -> int:
        return self._group.checkedId()

    @index.setter
    def index(self, index: int) -> None:
        self.buttons[index].setChecked(True)


class ProgressRow(QWidget):
    """A worker's stage, progress and Stop button. It stays hidden for a job that ends at once."""

    def __init__(self, worker: Worker) -> None:
        super().__init__()
        self.stage = label("", "muted")
        self.bar = QProgressBar()
        self.bar.setTextVisible(False)
        self.stop_button = button("Stop", worker.stop, "Stop this work and keep what it has found")
        self.setLayout(row(column(self.stage, self.bar, spacing=3), self.stop_button, spacing=10))
        self._delay = QTimer(self, singleShot=True, interval=PROGRESS_DELAY_MS)
        self._delay.timeout.connect(self.show)
        worker.busy_changed.connect(self._set_busy)
        worker.progressed.connect(self._set_progress)
        self._set_busy(worker.busy)

    def _set_busy(self, busy: bool) -> None:
        self._set_progress("working", 0, 0)
        self.hide()
        if busy:
            self._delay.start()
        else:
            self._delay.stop()

    def _set_progress(self, stage: str, done: int, total: int) -> None:
        self.stage.setText(f"{stage[:1].upper()}{stage[1:]}…")
        self.bar.setRange(0, 1000 if total else 0)
        self.bar.setValue(1000 * min(done, total) // total if total else 0)
