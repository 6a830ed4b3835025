"""How each kind of glyph is drawn."""

from collections.abc import Sequence
from math import cos, pi, sin

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF

from linkwright.boards import STEPS, Position
from linkwright.genres import Genre, genre_named
from linkwright.model import EMPTY, Puzzle
from linkwright.vocabulary import Arrow, Block, Glyph, Label, Moon, Pearl, RegionNumber, Sun, Text, Wall
from linkwright_studio.painting.pens import pen, write
from linkwright_studio.painting.themes import PRINT, Theme, mixed

DIMMED = 0.62
"""How far a dimmed glyph fades towards the paper."""
SUN_RAYS = [(cos(angle), sin(angle)) for angle in (pi / 8 + turn * pi / 4 for turn in range(8))]
"""None lies along a line through the cell."""


def background(glyph: Glyph, theme: Theme) -> str | None:
    """The colour that a glyph gives its whole cell."""
    match glyph:
        case Block(solid=True):
            return mixed(theme.paper, theme.ink, 0.88 if theme.links else 1.0)
        case Block() | Arrow():
            return mixed(theme.paper, theme.ink, 0.11 if theme.links else 0.14)
        case Wall(colour):
            return {"white": theme.white, "black": theme.black}.get(colour, theme.grey)
    return None


def text_size(glyph: Glyph, theme: Theme) -> float | None:
    """The size of a glyph's text in cells, if it has any."""
    match glyph:
        case Text(text) | Block(text=text):
            size = 0.66
        case Label(number):
            text, size = str(number), 0.5 if theme.links else 0.62
        case Arrow(text) | Wall(text=text):
            size = 0.58 if len(text) == 1 else 0.48
        case Pearl(text=text):
            size = 0.54 if len(text) == 1 else 0.47
        case RegionNumber(text):
            size = 0.46 if len(text) == 1 else 0.38
        case _:
            return None
    return size * min(1.0, 2.15 / len(text)) if text else None


def smallest_text(puzzle: Puzzle) -> float | None:
    """The least size of text, in cells, among a puzzle's clues on paper."""
    glyphs = map(genre_named(puzzle.genre).glyph, set(puzzle.tokens().values()))
    return min(filter(None, (text_size(glyph, PRINT) for glyph in glyphs)), default=None)


class GlyphPainter:
    """Draws in cell units, with no line thinner than `hairline`."""

    def __init__(self, painter: QPainter, theme: Theme, dim: bool = False, hairline: float = 0.0) -> None:
        self._painter, self._theme, self._dim, self._hairline = painter, theme, dim, hairline
        self._ink = self._toned(theme.ink)

    def draw(self, glyph: Glyph, places: Sequence[Position]) -> None:
        theme, ink = self._theme, self._ink
        size = text_size(glyph, theme) or 0.0
        match glyph:
            case Text(text) | Block(text=text):
                self._write(text, places, size, ink)
            case Label(number) if theme.links:
                colour = theme.link(number)
                wash = mixed(theme.paper, colour, 0.08 if self._dim else 0.24)
                self._discs(places, 0.37, wash, self._pen(colour, 0.055))
                self._write(str(number), places, size, theme.muted if self._dim else ink)
            case Label(number):
                self._discs(places, 0.38, theme.paper, QPen(Qt.PenStyle.NoPen))
                self._write(str(number), places, size, ink)
            case Pearl(black, text):
                fill = theme.grey if black is None else theme.black if black else theme.white
                radius = 0.37 if text and black is not None else 0.33
                self._discs(places, radius, self._toned(fill), self._pen(ink, 0.05))
                self._write(text, places, size, self._toned(self._legible_on(fill)))
            case Arrow(text, way):
                self._arrows(text, way, places, size, ink)
            case Wall(_, text, way):
                self._walls(text, way, places, size, background(glyph, theme) or theme.paper)
            case RegionNumber(text):
                self._write(text, [(x - 0.27, y - 0.26) for x, y in places], size, ink)
            case Sun():
                self._suns(places)
            case Moon():
                self._moons(places)

    def _toned(self, colour: str) -> str:
        return mixed(colour, self._theme.paper, DIMMED) if self._dim else colour

    def _legible_on(self, fill: str) -> str:
        return self._theme.white if QColor(fill).lightnessF() < 0.5 else self._theme.black

    def _pen(self, colour: str, width: float) -> QPen:
        return pen(colour, max(width, self._hairline))

    def _write(self, text: str, places: Sequence[Position], size: float, colour: str) -> None:
        if text:
            write(self._painter, text, places, size, colour)

    def _discs(self, places: Sequence[Position], radius: float, fill: str, outline: QPen) -> None:
        self._painter.setPen(outline)
        self._painter.setBrush(QColor(fill))
        for place in places:
            self._painter.drawEllipse(QPointF(*place), radius, radius)

    def _arrows(self, text: str, way: str, places: Sequence[Position], size: float, ink: str) -> None:
        """The arrow lies above its number or to the right of it, along the way it points."""
        painter, (down, right) = self._painter, STEPS[way]
        along, across = QPointF(right, down), QPointF(abs(down), -abs(right))
        self._write(text, [(x - 0.11 * across.x(), y - 0.11 * across.y()) for x, y in places], size, ink)
        painter.setBrush(QColor(ink))
        painter.setPen(self._pen(ink, 0.04))
        for place in places:
            middle = QPointF(*place) + across * 0.28
            neck = middle + along * 0.12
            painter.drawLine(QLineF(middle - along * 0.28, neck))
            painter.drawPolygon(
                QPolygonF([middle + along * 0.29, neck + across * 0.07, neck - across * 0.07])
            )

    def _walls(self, text: str, way: str, places: Sequence[Position], size: float, fill: str) -> None:
        frame = self._pen(self._theme.ink, 0.06)
        frame.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
        self._painter.setPen(frame)
        self._painter.setBrush(Qt.BrushStyle.NoBrush)
        for x, y in places:
            self._painter.drawRect(QRectF(x - 0.5, y - 0.5, 1, 1))
        if way:
            self._arrows(text, way, places, size, mixed(self._legible_on(fill), fill, DIMMED * self._dim))

    def _suns(self, places: Sequence[Position]) -> None:
        theme = self._theme
        fill = mixed(theme.white, theme.doubt, 0.6) if theme.links else theme.paper
        self._discs(places, 0.22, self._toned(fill), self._pen(self._ink, 0.045))
        for x, y in places:
            rays = [QLineF(x + 0.3 * u, y + 0.3 * v, x + 0.37 * u, y + 0.37 * v) for u, v in SUN_RAYS]
            self._painter.drawLines(rays)

    def _moons(self, places: Sequence[Position]) -> None:
        """A rim of paper keeps a crescent apart from a line in the same ink."""
        disc, bite = QPainterPath(), QPainterPath()
        disc.addEllipse(QPointF(), 330, 330)  # large, since Qt flattens curves to subtract them
        bite.addEllipse(QPointF(-150, -110), 280, 280)
        crescent, painter = disc.subtracted(bite), self._painter
        for place in places:
            painter.save()
            painter.translate(*place)
            painter.scale(0.001, 0.001)
            painter.strokePath(crescent, pen(self._theme.paper, 70))
            painter.fillPath(crescent, QColor(self._ink))
            painter.restore()


def draw_token(painter: QPainter, genre: Genre, token: str, theme: Theme) -> None:
    """A token apart from any board, in a unit square around the origin. An empty cell is a dash."""
    glyph = Text("\u2013") if token == EMPTY else genre.glyph(token)
    if colour := background(glyph, theme):
        painter.fillRect(QRectF(-0.5, -0.5, 1, 1), QColor(colour))
    shown = Text(glyph.text) if isinstance(glyph, RegionNumber) else glyph
    GlyphPainter(painter, theme).draw(shown, [(0.0, 0.0)])
