"""How the canvas hands input to a mode."""

from math import ceil, dist
from typing import NamedTuple

from PySide6.QtGui import QKeyEvent

from linkwright.boards import Cell, Edge, Lattice, Position
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright_studio.painting import BoardPainter

SAMPLE_SPACING = 0.15
HYSTERESIS = 0.18
"""How much nearer the next point must be before a drag moves to it, so that a wobble draws nothing."""


class Pointer(NamedTuple):
    position: Position
    cell: Cell | None
    """None off the board, and in a removed cell."""
    right: bool = False
    shift: bool = False


class Tool:
    """The keyboard reaches `press`, `drag` and `release` too, through the canvas's cursor."""

    help = ""
    on_points = False
    """Whether the keyboard cursor walks the points that lines join, rather than the cells."""
    keeps_cursor = False
    """Whether the cursor stays in view after a click."""

    @property
    def takes_clicks(self) -> bool:
        return type(self).press is not Tool.press

    def press(self, pointer: Pointer) -> None: ...

    def drag(self, pointer: Pointer) -> None: ...

    def release(self, pointer: Pointer) -> None: ...

    def hover(self, pointer: Pointer | None) -> None:
        """The pointer has moved, or has left the canvas."""

    def key(self, event: QKeyEvent) -> bool:
        """Whether the tool has used the key."""
        return False

    def paint(self, board: BoardPainter) -> None:
        """Draws over the scene, on every repaint."""


def samples(start: Position, end: Position) -> list[Position]:
    """Places close together on the way to `end`, since a quick drag reports only a few."""
    (x, y), steps = start, ceil(dist(start, end) / SAMPLE_SPACING)
    return [(x + (end[0] - x) * i / steps, y + (end[1] - y) * i / steps) for i in range(1, steps + 1)]


class Tracer:
    """Follows a drag along a lattice."""

    def __init__(self, lattice: Lattice, position: Position) -> None:
        self._lattice, self._position = lattice, position
        self._vertex = min(range(len(lattice.vertices)), key=lambda v: self._away(v, position), default=None)

    def advance(self, position: Position) -> list[Edge]:
        """The edges run along since the last position, in order."""
        start, self._position = self._position, position
        return [edge for edge in map(self._step_towards, samples(start, position)) if edge is not None]

    def _away(self, vertex: int, position: Position) -> float:
        return dist(self._lattice.place(self._lattice.vertices[vertex]), position)

    def _step_towards(self, position: Position) -> Edge | None:
        lattice, vertex = self._lattice, self._vertex
        if vertex is None or not lattice.incident[vertex]:
            return None
        edge = min(lattice.incident[vertex], key=lambda e: self._away(lattice.across(e, vertex), position))
        other = lattice.across(edge, vertex)
        if self._away(other, position) + HYSTERESIS > self._away(vertex, position):
            return None
        self._vertex = other
        return lattice.edges[edge]


def edge_middle(lattice: Lattice, edge: Edge) -> Position:
    (x, y), (u, v) = lattice.place(edge[0]), lattice.place(edge[1])
    return (x + u) / 2, (y + v) / 2


def nearest_edge(puzzle: Puzzle, position: Position, reach: float = 0.6) -> Edge | None:
    """The edge whose middle is nearest, if it is within reach."""
    board, genre = puzzle.board, genre_named(puzzle.genre)
    lattice = genre.lattice(board)
    cell = board.tiling.cell_at(position)
    points = board.tiling.corners(cell) if genre.on_corners else (cell,)
    edges = [
        lattice.edges[e] for point in points if point in lattice.vertex_index for e in lattice.edges_at(point)
    ]
    away, edge = min(
        ((dist(edge_middle(lattice, edge), position), edge) for edge in edges), default=(0, None)
    )
    return edge if away <= reach else None
