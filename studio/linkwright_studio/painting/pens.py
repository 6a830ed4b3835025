"""The painter's strokes, in cell units."""

from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QGlyphRun,
    QPaintEngine,
    QPainter,
    QPen,
    QRawFont,
    QStaticText,
)

from linkwright.boards import Position
from linkwright_studio.painting.fonts import font

EM = 100
"""Text is laid out this high and scaled, since a font's size is a whole number."""
DIGIT_HEIGHT = 0.64
MANY = 24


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


def _stamp(painter: QPainter, text: str, starts: Sequence[Position]) -> None:
    """The same text at many places, in one call for each letter."""
    face, run, across = QRawFont.fromFont(painter.font()), QGlyphRun(), 0.0
    run.setRawFont(face)
    run.setPositions([QPointF(x, y) for x, y in starts])
    glyphs = face.glyphIndexesForString(text)
    for glyph, advance in zip(glyphs, face.advancesForGlyphIndexes(glyphs), strict=True):
        run.setGlyphIndexes([glyph] * len(starts))
        painter.drawGlyphRun(QPointF(across, 0), run)
        across += advance.x()


def write(painter: QPainter, text: str, places: Sequence[Position], size: float, colour: str) -> None:
    """Real text, centred on each place."""
    face = _clue_font()
    metrics = QFontMetricsF(face)
    left, up = metrics.horizontalAdvance(text) / 2, metrics.ascent() - EM * DIGIT_HEIGHT / 2
    zoom = EM / size
    painter.save()
    painter.scale(1 / zoom, 1 / zoom)
    painter.setFont(face)
    painter.setPen(QColor(colour))
    if len(places) > MANY and painter.paintEngine().type() == QPaintEngine.Type.Raster:
        _stamp(painter, text, [(x * zoom - left, y * zoom - up + metrics.ascent()) for x, y in places])
    else:
        laid_out = QStaticText(text)
        laid_out.setTextFormat(Qt.TextFormat.PlainText)
        for x, y in places:
            painter.drawStaticText(QPointF(x * zoom - left, y * zoom - up), laid_out)
    painter.restore()
