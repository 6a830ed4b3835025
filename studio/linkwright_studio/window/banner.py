"""A message that floats over the help line, so that the board neither jumps nor is hidden."""

from time import monotonic

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QFrame, QWidget

from linkwright_studio.shell import Studio
from linkwright_studio.shell.dialogs import show_text
from linkwright_studio.shell.widgets import action, button, label, row

INFO_MS = 5000
LONGEST_TEXT, MOST_LINES = 600, 4
READING_SECONDS = 1.0
"""A warning as new as this cannot have been read, so the next message joins it."""


class Banner(QFrame):
    def __init__(self, studio: Studio, stage: QWidget, line_height: int) -> None:
        super().__init__(stage)
        self._canvas, self._line_height = studio.canvas, line_height
        self.setObjectName("banner")
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.message = label()
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        dismiss = studio.icon_button("close", action(self, "Dismiss", self.hide, tip="Dismiss (Esc)"))
        self._text, self._warned_at = "", 0.0
        self._more = button("Show All\u2026", lambda: show_text(studio, "All the messages", "", self._text))
        layout = row(self.message, self._more, dismiss)
        layout.setStretch(0, 1)
        layout.setContentsMargins(14, 3, 4, 3)
        self.setLayout(layout)
        self._timer = QTimer(self, singleShot=True, interval=INFO_MS)
        self._timer.timeout.connect(self.hide)
        self.hide()
        studio.notified.connect(self._show_message)
        studio.canvas.resized.connect(self._place)

    def _show_message(self, text: str, kind: str) -> None:
        if self.isVisible() and monotonic() < self._warned_at + READING_SECONDS:
            text = "\n".join(dict.fromkeys([*text.splitlines(), *self._text.splitlines()]))
            kind = self.property("kind") if kind == "info" else kind
        elif kind != "info":
            self._warned_at = monotonic()
        self._text, shown = text, "\n".join(text.splitlines()[:MOST_LINES])[:LONGEST_TEXT]
        self.message.setText(shown if shown == text else f"{shown} \u2026")
        self._more.setVisible(shown != text)
        self.setProperty("kind", kind)
        self.style().polish(self)
        self._place()
        self.show()
        self.raise_()
        if kind == "info":
            self._timer.start()
        else:
            self._timer.stop()

    def _place(self) -> None:
        width = self._canvas.width() - 16
        height, bottom = self.heightForWidth(width), self._canvas.height() + self._line_height - 4
        self.setGeometry(8, bottom - height, width, height)
