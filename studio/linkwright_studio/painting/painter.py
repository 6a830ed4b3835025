"""Draws a scene, bottom layer first."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPaintEngine, QPainter, QPainterPath

from linkwright.boards import Cell, Edge, Point, Position
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright.vocabulary import Label
from linkwright_studio.painting.fonts import ensure_application
from linkwright_studio.painting.glyphs import GlyphPainter, background, draw_token
from linkwright_studio.painting.pens import pen, write
from linkwright_studio.painting.scene import Scene, Stroke
from linkwright_studio.painting.shapes import TILING_SHAPES, board_shapes, dot
from linkwright_studio.painting.themes import Theme, faded, mixed
from linkwright_studio.painting.viewport import Viewport

BATCH = 500
"""Lines in one call. Qt keeps the interpreter while it draws, and other threads must get their turn."""
BORDER = 0.085
"""The width of the borders of regions."""
BOLD = 1.7
"""On paper, borders stay this many times as wide as the thinnest line."""
ROUNDED_FROM = 20
"""Pixels to a cell. Below this, round dots and line ends cost time and cannot be seen."""


class BoardPainter:
    """Paints on one puzzle's board. Inside `drawing`, the QPainter's units are cells."""

    def __init__(self, painter: QPainter, puzzle: Puzzle, viewport: Viewport, theme: Theme) -> None:
        self.painter, self.puzzle, self.viewport, self.theme = painter, puzzle, viewport, theme
        self._genre = genre_named(puzzle.genre)
        self._shapes = TILING_SHAPES[puzzle.tiling]
        self._segments = self._shapes.sides if self._genre.on_corners else self._shapes.links
        self._small = viewport.scale < ROUNDED_FROM * viewport.pixel
        self._hairline = viewport.hairline / viewport.scale

    @contextmanager
    def drawing(self) -> Iterator["BoardPainter"]:
        self.painter.save()
        self.painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
        self.painter.translate(self.viewport.x, self.viewport.y)
        self.painter.scale(self.viewport.scale, self.viewport.scale)
        try:
            yield self
        finally:
            self.painter.restore()

    def fill(self, cells: Iterable[Cell], colour: str) -> None:
        painter = self.painter
        if self.puzzle.tiling == "square" and self.viewport.pixel:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
            brush = QColor(colour)
            for r, c in cells:
                painter.fillRect(c, r, 1, 1, brush)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            return
        region = QPainterPath()  # one path, or seams would show between cells
        for cell in sorted(cells):
            region.addPolygon(self._shapes.polygons[cell])
            region.closeSubpath()
        if not region.isEmpty():
            painter.fillPath(region, QColor(colour))

    def frame(
        self,
        cells: Iterable[Cell],
        colour: str,
        width: float = 0.06,
        *,
        inset: float = 0.1,
        dashed: bool = False,
    ) -> None:
        """An outline just inside each cell."""
        self.painter.setPen(pen(colour, self.viewport.width(width), dashed=dashed))
        self.painter.setBrush(Qt.BrushStyle.NoBrush)
        for cell in cells:
            x, y = self._shapes.centres[cell]
            corners = self.puzzle.board.tiling.polygon(cell)
            kept = 1 - 2 * inset
            self.painter.drawPolygon([QPointF(x + (u - x) * kept, y + (v - y) * kept) for u, v in corners])

    def ring(self, places: Iterable[tuple[float, float]], colour: str, radius: float = 0.41) -> None:
        self.painter.setPen(pen(colour, max(0.06, self._hairline)))
        self.painter.setBrush(QColor(faded(colour, 0.16)))
        for place in places:
            self.painter.drawEllipse(QPointF(*place), radius, radius)

    def text(self, cell: Cell, text: str, colour: str, size: float = 0.5) -> None:
        write(self.painter, text, [self._shapes.centres[cell]], size, colour)

    def texts(self, cells: Iterable[Cell], text: str, colour: str, size: float = 0.6) -> None:
        write(self.painter, text, [self._shapes.centres[cell] for cell in cells], size, colour)

    def badge(self, place: Position, colour: str, radius: float) -> None:
        """An opaque disc, to stand behind something small."""
        self.painter.setPen(pen(colour, 0.035))
        self.painter.setBrush(QColor(mixed(self.theme.paper, colour, 0.2)))
        self.painter.drawEllipse(QPointF(*place), radius, radius)

    def stroke(self, stroke: Stroke) -> None:
        segments = [self._segments[edge] for edge in stroke.edges]
        self.painter.setPen(
            pen(stroke.colour, self.viewport.width(stroke.width), dashed=stroke.dashed, square=self._blocky)
        )
        if QColor(stroke.colour).alpha() == 255:
            self._lines(segments)
            return
        path = QPainterPath()  # one path, or the joints would be darker
        for segment in segments:
            path.moveTo(segment.p1())
            path.lineTo(segment.p2())
        self.painter.strokePath(path, self.painter.pen())

    def crosses(self, edges: Iterable[Edge], colour: str, arm: float = 0.08, width: float = 0.035) -> None:
        self.painter.setPen(pen(colour, max(width, self._hairline), square=True))
        arms = []
        for edge in edges:
            middle = self._segments[edge].center()
            x, y = middle.x(), middle.y()
            arms += [QLineF(x - arm, y - arm, x + arm, y + arm), QLineF(x - arm, y + arm, x + arm, y - arm)]
        self._lines(arms)

    def scene(self, scene: Scene) -> None:
        theme, centres = self.theme, self._shapes.centres
        holders: dict[str, list[Cell]] = {}
        for cell, token in self.puzzle.tokens().items():
            holders.setdefault(token, []).append(cell)
        self._cells(scene, holders)
        self._grid(scene)
        for stroke in scene.strokes:
            if stroke.under:
                self.stroke(stroke)
        self._dots()
        for colour, edges in self._coloured(scene.lines, holders).items():
            self.stroke(Stroke(edges, colour, 0.12 if self._genre.on_corners else 0.15))
        for stroke in scene.strokes:
            if not stroke.under:
                self.stroke(stroke)
        self.crosses(scene.crosses, theme.muted)
        self.painter.setPen(pen(theme.muted, 0.16))
        self._lines([dot(centres[cell]) for cell in scene.dotted])
        self.ring((centres[cell] for cell in scene.faulty), theme.fault, 0.43)
        for token, cells in holders.items():
            for dim in (False, True):
                if places := [centres[cell] for cell in cells if (cell in scene.dimmed) == dim]:
                    self.glyph(token, places, dim=dim)
        for extra in scene.extras:
            extra(self)

    def glyph(self, token: str, places: Sequence[Position], *, dim: bool = False) -> None:
        GlyphPainter(self.painter, self.theme, dim, self._hairline).draw(self._genre.glyph(token), places)

    def miniature(self, token: str, place: Position, side: float) -> None:
        """A clue with its cell's colour, `side` cells wide."""
        painter = self.painter
        painter.save()
        painter.translate(*place)
        painter.scale(side, side)
        draw_token(painter, self._genre, token, self.theme)
        painter.restore()

    def borders(self, pairs: Iterable[Edge], colour: str, width: float = BORDER) -> None:
        """Lines along the sides that these pairs of cells share."""
        self.painter.setPen(pen(colour, max(self.viewport.width(width), BOLD * self._hairline), square=True))
        self._lines([self._shapes.borders[pair] for pair in sorted(pairs)])

    @property
    def _blocky(self) -> bool:
        return self._small and self.puzzle.tiling == "square"

    def _lines(self, segments: list[QLineF]) -> None:
        for start in range(0, len(segments), BATCH):
            self.painter.drawLines(segments[start : start + BATCH])

    def _cells(self, scene: Scene, holders: dict[str, list[Cell]]) -> None:
        self.fill(scene.inside, self.theme.inside)
        self.fill(scene.shaded, self.theme.shade)
        for token, cells in holders.items():
            if colour := background(self._genre.glyph(token), self.theme):
                self.fill(cells, colour)
        tinted: dict[str, list[Cell]] = {}
        for cell, colour in scene.tints.items():
            tinted.setdefault(colour, []).append(cell)
        for colour, cells in tinted.items():
            self.fill(cells, colour)

    def _grid(self, scene: Scene) -> None:
        board, theme, width = self.puzzle.board, self.theme, self.viewport.width
        shapes = board_shapes(board)
        if scene.holes:
            self.frame(board.removed, mixed(theme.paper, theme.grid, 0.6), 0.02, inset=0.22)
        if not self._genre.on_corners:
            self.painter.setPen(pen(theme.grid, width(0.022), square=True))
            self._lines(shapes.grid)
            bold = BORDER if self._genre.has_regions else 0.065
            self.painter.setPen(pen(theme.ink, max(width(bold), BOLD * self._hairline), square=board.square))
            self._lines(shapes.rim)
            self.borders(self.puzzle.borders, theme.ink)
            return
        plain = board.square and not board.removed
        if theme.links or not plain:  # on paper, dots alone show a plain board
            strength = 0.55 if plain or not theme.links else 1.0
            self.painter.setPen(pen(mixed(theme.paper, theme.grid, strength), width(0.018), square=True))
            self._lines(shapes.grid)

    def _dots(self) -> None:
        theme, width = self.theme, self.viewport.width
        if self._genre.on_corners and self.viewport.scale >= 9 * self.viewport.pixel:
            dots = mixed(theme.ink, theme.paper, 0.3) if theme.links else theme.ink
            self.painter.setPen(pen(dots, width(0.11), square=self._small))
            self._lines(board_shapes(self.puzzle.board).dots)

    def _coloured(self, lines: Collection[Edge], holders: dict[str, list[Cell]]) -> dict[str, list[Edge]]:
        """Each line takes the colour of the label that it reaches."""
        glyphs = ((self._genre.glyph(token), cells) for token, cells in holders.items())
        ends = [(cell, glyph.number) for glyph, cells in glyphs if isinstance(glyph, Label) for cell in cells]
        if not ends or not self.theme.links:
            among_borders = self._genre.has_regions and not self.theme.links  # black lines would look alike
            colour = self.theme.muted if among_borders else self.theme.line
            return {colour: sorted(lines) if not self.viewport.pixel else list(lines)}
        near: dict[Point, list[Point]] = {}
        for p, q in lines:
            near.setdefault(p, []).append(q)
            near.setdefault(q, []).append(p)
        colours: dict[Point, str] = {}
        for end, number in ends:
            reached = [end]
            for point in reached:
                if point not in colours:
                    colours[point] = self.theme.link(number)
                    reached += near.get(point, ())
        groups: dict[str, list[Edge]] = {}
        for edge in sorted(lines):
            groups.setdefault(colours.get(edge[0], self.theme.muted), []).append(edge)
        return groups


def paint(painter: QPainter, area: QRectF, scene: Scene, theme: Theme, hairline: float = 0.0) -> Viewport:
    """Draws the scene as large as fits, in the middle of the area. The paper is the caller's to fill."""
    on_raster = painter.paintEngine().type() == QPaintEngine.Type.Raster
    pixel = 1 / abs(painter.deviceTransform().m11() or 1) if on_raster else 0.0
    viewport = replace(Viewport.fitted(scene.puzzle.board, area, pixel), hairline=hairline)
    with BoardPainter(painter, scene.puzzle, viewport, theme).drawing() as board:
        board.scene(scene)
    return viewport


def image(scene: Scene, theme: Theme, width: int, height: int, ratio: float = 1.0) -> QImage:
    """The scene on paper. `ratio` is the device's pixel ratio."""
    ensure_application()
    picture = QImage(round(width * ratio), round(height * ratio), QImage.Format.Format_RGB32)
    picture.setDevicePixelRatio(ratio)
    picture.fill(QColor(theme.paper))
    with QPainter(picture) as painter:
        paint(painter, QRectF(0, 0, width, height), scene, theme)
    return picture
