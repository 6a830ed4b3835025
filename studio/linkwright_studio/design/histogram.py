"""How many puzzles have each number of clues."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from linkwright_studio.painting import font, mixed
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import counted, tooltip

HEIGHT, CAPTION = 58, 16
WIDEST_BAR = 30
LABEL_ROOM = 20


class Histogram(QWidget):
    chosen = Signal(int)

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio = studio
        self.counts: Mapping[int, int] = {}
        self._noun = ""
        self._hovered: int | None = None
        self.setFixedHeight(HEIGHT)
        self.setMouseTracking(True)
        self.setAccessibleName("Histogram")

    def show_counts(self, counts: Mapping[int, int], noun: str) -> None:
        self.counts, self._noun = counts, noun
        self.setAccessibleDescription("; ".join(map(self._told, counts)))
        self.update()

    def _told(self, size: int) -> str:
        return f"{counted(self.counts[size], 'puzzle')} with {counted(size, self._noun)}"

    def columns(self) -> dict[int, QRectF]:
        sizes = range(min(self.counts, default=0), max(self.counts, default=-1) + 1)
        step = min(self.width() / max(1, len(sizes)), WIDEST_BAR)
        left = (self.width() - step * len(sizes)) / 2
        return {size: QRectF(left + i * step, 0, step, HEIGHT - CAPTION) for i, size in enumerate(sizes)}

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, tallest = self._studio.theme, max(self.counts.values(), default=1)
        with QPainter(self) as painter:
            painter.setFont(font(11))
            painter.setPen(QColor(theme.muted))
            labelled_to = -float(LABEL_ROOM)
            for size, area in self.columns().items():
                if count := self.counts.get(size):
                    height = max(2, area.height() * (count / tallest))
                    colour = mixed(theme.paper, theme.accent, 1 if size == self._hovered else 0.6)
                    painter.fillRect(area.adjusted(0.5, area.height() - height, -0.5, 0), QColor(colour))
                if (middle := area.center().x()) - labelled_to >= LABEL_ROOM:
                    labelled_to = middle
                    x = min(max(middle, 7), self.width() - 7) - LABEL_ROOM / 2
                    below = QRectF(x, area.bottom(), LABEL_ROOM, CAPTION)
                    painter.drawText(below, Qt.AlignmentFlag.AlignCenter, str(size))

    def _size_at(self, event: QMouseEvent) -> int | None:
        x, columns = event.position().x(), self.columns()
        return next((size for size in self.counts if columns[size].left() <= x < columns[size].right()), None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hovered = size = self._size_at(event)
        self.setToolTip("" if size is None else tooltip(f"{self._told(size)}. Click to see just these."))
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (size := self._size_at(event)) is not None:
            self.chosen.emit(size)

    def leaveEvent(self, event: QEvent) -> None:
        self._hovered = None
        self.update()
