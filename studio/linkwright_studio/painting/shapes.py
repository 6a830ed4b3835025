"""A board's geometry as Qt shapes in cell units, made once for each board."""

from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import TypeVar

from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QPolygonF

from linkwright.boards import TILINGS, Board, Cell, Edge, Point, Position, Tiling

Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    def __init__(self, make: Callable[[Key], Value]) -> None:
        self._make = make

    def __missing__(self, key: Key) -> Value:
        value = self[key] = self._make(key)
        return value


def dot(position: Position) -> QLineF:
    """Qt draws a point as a line 1/63 of a unit long, which in cell units makes it an oval."""
    x, y = position
    return QLineF(x, y, x + 0.001, y)


def _segments(place: Callable[[Point], Position]) -> Memo[Edge, QLineF]:
    return Memo(lambda edge: QLineF(*place(edge[0]), *place(edge[1])))


def side_between(tiling: Tiling, cell: Cell, other: Cell) -> Edge:
    p, q = sorted(set(tiling.corners(cell)).intersection(tiling.corners(other)))
    return p, q


class TilingShapes:
    """Shapes that depend on the tiling alone, and so serve boards of every size."""

    def __init__(self, name: str) -> None:
        tiling = TILINGS[name]
        self.centres: Memo[Cell, Position] = Memo(tiling.centre)
        self.polygons: Memo[Cell, QPolygonF] = Memo(
            lambda cell: QPolygonF([QPointF(*corner) for corner in tiling.polygon(cell)])
        )
        self.sides = _segments(tiling.corner_position)
        self.links = _segments(tiling.centre)
        self.borders: Memo[Edge, QLineF] = Memo(lambda pair: self.sides[side_between(tiling, *pair)])


TILING_SHAPES = Memo(TilingShapes)


class BoardShapes:
    def __init__(self, board: Board) -> None:
        self._board = board
        self._sides = TILING_SHAPES[board.tiling.name].sides

    @cached_property
    def dots(self) -> list[QLineF]:
        tiling = self._board.tiling
        corners = {corner for cell in self._board.cells for corner in tiling.corners(cell)}
        return [dot(tiling.corner_position(corner)) for corner in sorted(corners)]

    @cached_property
    def grid(self) -> list[QLineF]:
        """Every side of a cell. On a full square board, a row of sides is one line."""
        board = self._board
        if board.square and not board.removed:
            across = [QLineF(0, r, board.cols, r) for r in range(board.rows + 1)]
            return across + [QLineF(c, 0, c, board.rows) for c in range(board.cols + 1)]
        return [self._sides[side] for side in board.corners.edges]

    @cached_property
    def rim(self) -> list[QLineF]:
        board = self._board
        if board.square and not board.removed:
            return [self.grid[index] for index in (0, board.rows, board.rows + 1, -1)]
        return [self._sides[side] for side in sorted(board.outline(board.cells))]


board_shapes = lru_cache(maxsize=32)(BoardShapes)
