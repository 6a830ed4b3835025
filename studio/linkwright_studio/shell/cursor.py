"""Where the keyboard is on a board."""

from itertools import product
from math import dist, hypot

from PySide6.QtCore import Qt

from linkwright.boards import Cell, Lattice, Point, Position
from linkwright.genres import genre_named, lattice_of
from linkwright.model import Puzzle

DIRECTIONS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
    Qt.Key.Key_Home: (-1, -1),
    Qt.Key.Key_PageUp: (1, -1),
    Qt.Key.Key_End: (-1, 1),
    Qt.Key.Key_PageDown: (1, 1),
}
"""The last four are the corners of a number pad, for the slanted lines of hexagons and triangles."""


class Cursor:
    """It stands on a cell, removed ones included, or `on_points` on a point that lines join."""

    def __init__(self, puzzle: Puzzle) -> None:
        self.puzzle = puzzle
        self.on_points = False
        self._near: Position = puzzle.board.tiling.centre((0, 0))

    @property
    def cell(self) -> Cell:
        r, c = self.puzzle.board.tiling.cell_at(self._near)
        return min(max(r, 0), self.puzzle.rows - 1), min(max(c, 0), self.puzzle.cols - 1)

    @property
    def on_corner(self) -> bool:
        return self.on_points and genre_named(self.puzzle.genre).on_corners

    @property
    def position(self) -> Position:
        tiling = self.puzzle.board.tiling
        return tiling.corner_position(self._point) if self.on_corner else tiling.centre(self.cell)

    @property
    def _point(self) -> Point:
        tiling = self.puzzle.board.tiling
        if not self.on_corner:
            return self.cell
        r, c = self.cell
        rows, cols = (
            range(self.puzzle.rows)[max(0, r - 1) : r + 2],
            range(self.puzzle.cols)[max(0, c - 1) : c + 2],
        )
        corners = sorted({corner for cell in product(rows, cols) for corner in tiling.corners(cell)})
        return min(corners, key=lambda corner: round(dist(tiling.corner_position(corner), self._near), 6))

    def put(self, position: Position) -> None:
        self._near = position

    def move(self, direction: tuple[int, int]) -> bool:
        """Returns False for a jump across a hole, which no line can follow."""
        if not self.on_points:
            r, c = self.cell
            self._near = self.puzzle.board.tiling.centre((r + direction[1], c + direction[0]))
            self._near = self.position
            return True
        lattice, point = lattice_of(self.puzzle), self._point
        edges = lattice.edges_at(point) if point in lattice.vertex_index else ()
        joined = [other for edge in edges for other in lattice.edges[edge] if other != point]
        if self._go(lattice, joined, direction, 0.75 if lattice.square else 0.45):
            return True
        return not self._go(lattice, list(lattice.vertices), direction, 0.8)

    def _go(
        self, lattice: Lattice, points: list[Point], direction: tuple[int, int], least_cosine: float
    ) -> bool:
        x, y = self.position
        ahead = []
        for u, v in map(lattice.place, points):
            if (length := hypot(u - x, v - y)) > 1e-6:
                cosine = ((u - x) * direction[0] + (v - y) * direction[1]) / length / hypot(*direction)
                if cosine >= least_cosine:
                    ahead.append((round(length / cosine**4, 6), (u, v)))
        if ahead:
            self._near = min(ahead)[1]
        return bool(ahead)
