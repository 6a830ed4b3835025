"""The painter's strokes, in cell units."""

from collections.abc import Iterable
from functools import lru_cache

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QStaticText

from linkwright.boards import Position
from linkwright_studio.painting.fonts import font

EM = 100
"""Text is laid out this high and scaled, since a font's size is a whole number."""
DIGIT_HEIGHT = 0.64


def pen(colour: str, width: float, *, dashed: bool = False, square: bool = False) -> QPen:
    cap = Qt.PenCapStyle.SquareCap if square else Qt.PenCapStyle.RoundCap
    made = QPen(QColor(colour), width, Qt.PenStyle.SolidLine, cap, Qt.PenJoinStyle.RoundJoin)
    if dashed:
        made.setDashOffset(-0.09 / width)
        made.setDashPattern([0.07 / width, 0.18 / width])
    return made


@lru_cache(maxsize=1)
def _clue_font() -> QFont:
    return font(EM, QFont.Weight.DemiBold)


def write(painter: QPainter, text: str, places: Iterable[Position], size: float, colour: str) -> None:
    """Real text, centred on each place."""
    face = _clue_font()
    metrics = QFontMetricsF(face)
    laid_out = QStaticText(text)
    laid_out.setTextFormat(Qt.TextFormat.PlainText)
    left, up = metrics.horizontalAdvance(text) / 2, metrics.ascent() - EM * DIGIT_HEIGHT / 2
    zoom = EM / size
    painter.save()
    painter.scale(1 / zoom, 1 / zoom)
    painter.setFont(face)
    painter.setPen(QColor(colour))
    for x, y in places:
        painter.drawStaticText(QPointF(x * zoom - left, y * zoom - up), laid_out)
    painter.restore()
