"""A message that floats over the top of the board, so that the board never jumps under the pointer."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QFrame

from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import action, label, row

INFO_MS = 5000
WIDEST = 620
LONGEST_TEXT = 900


class Banner(QFrame):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio.canvas)
        self._canvas = studio.canvas
        self.setObjectName("banner")
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.message = label()
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        dismiss = studio.icon_button("close", action(self, "Dismiss", self.hide, tip="Dismiss (Esc)"))
        layout = row(self.message, dismiss)
        layout.setContentsMargins(14, 6, 6, 6)
        self.setLayout(layout)
        self._timer = QTimer(self, singleShot=True, interval=INFO_MS)
        self._timer.timeout.connect(self.hide)
        self.hide()
        studio.notified.connect(self._show_message)
        studio.canvas.resized.connect(self._place)

    def _show_message(self, text: str, kind: str) -> None:
        self.message.setText(text if len(text) <= LONGEST_TEXT else text[:LONGEST_TEXT] + "\u2026")
        self.setProperty("kind", kind)
        self.style().polish(self)
        self._place()
        self.show()
        if kind == "info":
            self._timer.start()
        else:
            self._timer.stop()

    def _place(self) -> None:
        text_width = self.message.fontMetrics().size(0, self.message.text()).width()
        width = min(text_width + 70, WIDEST, self._canvas.width() - 24)
        self.setGeometry((self._canvas.width() - width) // 2, 10, width, self.heightForWidth(width))
