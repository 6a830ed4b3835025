"""How each kind of glyph is drawn."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from linkwright.boards import STEPS, Position
from linkwright.vocabulary import Arrow, Block, Glyph, Label, Pearl, Text
from linkwright_studio.painting.pens import pen, write
from linkwright_studio.painting.themes import Theme, mixed

DIMMED = 0.62
"""How far a dimmed glyph fades towards the paper."""


def background(glyph: Glyph, theme: Theme) -> str | None:
    """The colour that a glyph gives its whole cell."""
    match glyph:
        case Block(solid=True):
            return mixed(theme.paper, theme.ink, 0.88 if theme.links else 1.0)
        case Block() | Arrow():
            return mixed(theme.paper, theme.ink, 0.11)
    return None


def draw_glyph(painter: QPainter, glyph: Glyph, places: Sequence[Position], theme: Theme, dim: bool) -> None:
    def toned(colour: str) -> str:
        return mixed(colour, theme.paper, DIMMED) if dim else colour

    ink = toned(theme.ink)
    match glyph:
        case Text(text):
            write(painter, text, places, _fitting(text, 0.66), ink)
        case Label(number) if theme.links:
            colour = theme.link(number)
            wash = mixed(theme.paper, colour, 0.08 if dim else 0.24)
            _discs(painter, places, 0.37, wash, pen(colour, 0.055))
            write(painter, str(number), places, _fitting(str(number), 0.5), theme.muted if dim else ink)
        case Label(number):
            _discs(painter, places, 0.38, theme.paper, QPen(Qt.PenStyle.NoPen))
            write(painter, str(number), places, _fitting(str(number), 0.62), ink)
        case Pearl(black):
            dark_paper = QColor(theme.paper).lightnessF() < 0.5
            white, jet = (theme.ink, "#05070a") if dark_paper else (theme.paper, theme.ink)
            _discs(painter, places, 0.33, toned(jet if black else white), pen(ink, 0.05))
        case Arrow(text, way):
            _arrows(painter, text, way, places, ink)


def _fitting(text: str, size: float) -> float:
    return size * min(1.0, 2.15 / len(text))


def _discs(painter: QPainter, places: Sequence[Position], radius: float, fill: str, outline: QPen) -> None:
    painter.setPen(outline)
    painter.setBrush(QColor(fill))
    for place in places:
        painter.drawEllipse(QPointF(*place), radius, radius)


def _arrows(painter: QPainter, text: str, way: str, places: Sequence[Position], ink: str) -> None:
    """The arrow lies above its number or to the right of it, along the way it points."""
    down, right = STEPS[way]
    along, across = QPointF(right, down), QPointF(abs(down), -abs(right))
    numbers = [(x - 0.11 * across.x(), y - 0.11 * across.y()) for x, y in places]
    write(painter, text, numbers, _fitting(text, 0.58 if len(text) == 1 else 0.48), ink)
    painter.setBrush(QColor(ink))
    painter.setPen(pen(ink, 0.04))
    for place in places:
        middle = QPointF(*place) + across * 0.28
        neck = middle + along * 0.12
        painter.drawLine(QLineF(middle - along * 0.28, neck))
        painter.drawPolygon(QPolygonF([middle + along * 0.29, neck + across * 0.07, neck - across * 0.07]))
