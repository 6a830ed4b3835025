"""A small chart of how hard each step is, from the first to the last."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from linkwright_studio.painting import faded
from linkwright_studio.shell import Studio
from linkwright_studio.shell.layers import level_colour
from linkwright_studio.shell.widgets import tooltip
from linkwright_studio.steps.replay import Replay

HEIGHT = 58
NARROWEST_BAR = 3
MARKER = 6


def peaks(efforts: Sequence[float], bars: int) -> list[int]:
    """The hardest step of each of so many equal stretches. An average would hide a lone hard step."""
    bars = min(bars, len(efforts))
    stretches = (range(i * len(efforts) // bars, (i + 1) * len(efforts) // bars) for i in range(bars))
    return [max(stretch, key=efforts.__getitem__) for stretch in stretches]


class EffortChart(QWidget):
    def __init__(self, studio: Studio, replay: Replay) -> None:
        super().__init__()
        self._studio, self._replay = studio, replay
        self.efforts: Sequence[float] = ()
        self.setFixedHeight(HEIGHT)
        self.setAccessibleName("Effort along the solve")
        self.setToolTip(tooltip("Effort from the first step to the last. Click a peak to see its step."))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        replay.moved.connect(self.update)

    def _bars(self) -> list[int]:
        return peaks(self.efforts, self.width() // NARROWEST_BAR)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not (bars := self._bars()):
            return
        theme, replay = self._studio.theme, self._replay
        width, floor = self.width() / len(bars), self.height() - MARKER - 1
        scale = floor / max(*self.efforts, 4 * min(self.efforts), 1e-9)
        with QPainter(self) as painter:
            for place, index in enumerate(bars):
                height = max(2, round(self.efforts[index] * scale))
                colour = level_colour(replay.steps[index].level, theme)
                left, right = round(place * width), round((place + 1) * width)
                ahead = 0 < replay.number <= index
                bar = QRectF(left, floor - height, right - left - 1, height)
                painter.fillRect(bar, QColor(faded(colour, 0.5) if ahead else colour))
            if replay.step is not None:
                x = (replay.number - 0.5) / len(self.efforts) * self.width()
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(theme.ink))
                tip, base = floor + 1, self.height()
                painter.drawPolygon([QPointF(x, tip), QPointF(x - 4, base), QPointF(x + 4, base)])

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if bars := self._bars():
            place = int(event.position().x() / self.width() * len(bars))
            self._replay.go_to(bars[min(max(place, 0), len(bars) - 1)] + 1)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
