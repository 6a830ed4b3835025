"""Where a board lies on a surface."""

from dataclasses import dataclass
from math import floor

from PySide6.QtCore import QPointF, QRectF, QSizeF

from linkwright.boards import Board, Position

MARGIN = 0.2
"""Room around a board for its dots and lines, in cells."""
SNAPPED_FROM = 14
"""Pixels to a cell. Below this, rounding would waste too much of the room."""


def extent(board: Board) -> QSizeF:
    """The size of a board's picture, in cells."""
    (left, top), (right, bottom) = board.bounds
    return QSizeF(right - left + 2 * MARGIN, bottom - top + 2 * MARGIN)


@dataclass(frozen=True)
class Viewport:
    """`scale` is a cell's width and `pixel` a device pixel's, in painter units. Vector output has none."""

    scale: float
    x: float
    y: float
    pixel: float = 0.0
    hairline: float = 0.0
    """The thinnest line that vector output may have, in painter units."""

    @classmethod
    def centred(cls, board: Board, middle: QPointF, scale: float, pixel: float = 0.0) -> "Viewport":
        """On a raster, corners and centres of squares fall on the middles of pixels, for crisp lines."""
        if pixel and scale >= SNAPPED_FROM * pixel:
            scale = floor(scale / pixel / 2 + 1e-6) * 2 * pixel
        elif pixel and scale >= SNAPPED_FROM / 2 * pixel:
            scale = floor(scale / pixel + 1e-6) * pixel
        (left, top), (right, bottom) = board.bounds
        x, y = middle.x() - scale * (left + right) / 2, middle.y() - scale * (top + bottom) / 2
        if pixel:
            x, y = (floor(x / pixel) + 0.5) * pixel, (floor(y / pixel) + 0.5) * pixel
        return cls(scale, x, y, pixel)

    @classmethod
    def fitted(cls, board: Board, area: QRectF, pixel: float = 0.0) -> "Viewport":
        size = extent(board)
        scale = max(1e-3, min(area.width() / size.width(), area.height() / size.height()))
        return cls.centred(board, area.center(), scale, pixel)

    def point(self, position: Position) -> QPointF:
        return QPointF(self.x + position[0] * self.scale, self.y + position[1] * self.scale)

    def position(self, point: QPointF) -> Position:
        return (point.x() - self.x) / self.scale, (point.y() - self.y) / self.scale

    def width(self, cells: float) -> float:
        """A pen's width in cells, which on a raster is an odd number of pixels."""
        if not self.pixel:
            return max(cells, self.hairline / self.scale)
        pixels = cells * self.scale / self.pixel
        return max(1, 2 * floor(pixels / 2) + 1) * self.pixel / self.scale
