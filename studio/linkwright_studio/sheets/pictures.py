"""One board as SVG or PNG."""

from math import ceil

from PySide6.QtCore import QBuffer, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

from linkwright.model import Puzzle, Solution
from linkwright_studio.painting import PRINT, Scene, Theme, ensure_application, extent, image, paint
from linkwright_studio.painting.fonts import FAMILY
from linkwright_studio.sheets.drawing.surface import COLOUR
from linkwright_studio.sheets.layout.text import one_line

LONGEST_SIDE = 8000
"""In pixels. A larger board gets smaller cells."""


class Picture:
    """A puzzle, or with a solution its answer. `cell` is in pixels."""

    def __init__(self, puzzle: Puzzle, solution: Solution | None, cell: int, *, colour: bool) -> None:
        self._scene = Scene(puzzle) if solution is None else Scene.solved(puzzle, solution)
        self._theme: Theme = COLOUR if colour else PRINT
        cells = extent(puzzle.board)
        scale = min(cell, LONGEST_SIDE / max(cells.width(), cells.height()))
        self.size = QSize(ceil(scale * cells.width()), ceil(scale * cells.height()))

    def image(self, room: QSize | None = None) -> QImage:
        """At full size, or shrunk to fit the room."""
        size = self.size.scaled(self.size.boundedTo(room or self.size), Qt.AspectRatioMode.KeepAspectRatio)
        return image(self._scene, self._theme, max(1, size.width()), max(1, size.height()))

    def png(self) -> bytes:
        buffer = QBuffer()
        QImageWriter(buffer, b"png").write(self.image())
        return bytes(buffer.data().data())

    def svg(self) -> bytes:
        ensure_application()
        puzzle, buffer, generator = self._scene.puzzle, QBuffer(), QSvgGenerator()
        area = QRectF(0, 0, self.size.width(), self.size.height())
        generator.setOutputDevice(buffer)
        generator.setResolution(96)
        generator.setSize(self.size)
        generator.setViewBox(area)
        generator.setTitle(one_line(puzzle.title))
        generator.setDescription(one_line(puzzle.author and f"by {puzzle.author}"))
        with QPainter(generator) as painter:
            painter.fillRect(area, QColor(self._theme.paper))
            paint(painter, area, self._scene, self._theme)
        # A viewer that lacks our typeface would otherwise take one with serifs.
        ours, any_like_it = f'font-family="{FAMILY}"', f'font-family="{FAMILY}, Helvetica, Arial, sans-serif"'
        return bytes(buffer.data().data()).replace(ours.encode(), any_like_it.encode())

    def encoded(self, kind: str) -> bytes:
        return self.svg() if kind == "svg" else self.png()
