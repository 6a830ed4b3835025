"""What a drag does to the marks. Its first touch decides whether it draws or erases."""

from abc import ABC, abstractmethod
from collections.abc import Container, Iterator
from math import ceil, dist

from linkwright import boards
from linkwright.boards import Cell, Edge
from linkwright.genres import lattice_of
from linkwright.model import Puzzle
from linkwright.play import Position
from linkwright_studio.shell.marks import with_cells, with_edges
from linkwright_studio.shell.tool import Tracer, nearest_edge

SAMPLE_SPACING = 0.12
CROSS_REACH = 0.27
"""How near to an edge's middle a drag must pass to cross it out, in cells."""


class Gesture(ABC):
    name: str

    def __init__(self, puzzle: Puzzle, before: Position, start: boards.Position) -> None:
        self.puzzle, self.before, self._at = puzzle, before, start
        self.erasing: bool | None = None
        """None until something has been touched."""

    @abstractmethod
    def advance(self, position: boards.Position) -> Position:
        """The marks, once the drag has come this far."""

    def _way_to(self, position: boards.Position) -> Iterator[boards.Position]:
        """Places close together, since a quick pointer jumps several cells between events."""
        (x, y), self._at = self._at, position
        samples = max(1, ceil(dist((x, y), position) / SAMPLE_SPACING))
        for i in range(samples + 1):
            yield x + (position[0] - x) * i / samples, y + (position[1] - y) * i / samples


class Drawing(Gesture):
    """Going back the way it came takes the stroke back. No line enters a `closed` cell."""

    name = "Line"

    def __init__(
        self, puzzle: Puzzle, before: Position, start: boards.Position, closed: Container[Cell]
    ) -> None:
        super().__init__(puzzle, before, start)
        self._tracer, self._closed = Tracer(lattice_of(puzzle), start), closed
        self._trail: list[Edge] = []

    def advance(self, position: boards.Position) -> Position:
        for edge in self._tracer.advance(position):
            if not self._trail:
                self.erasing = edge in self.before.lines
            if self._trail and self._trail[-1] == edge:
                self._trail.pop()
            else:
                self._trail.append(edge)
        edges = [edge for edge in self._trail if self.erasing or not any(p in self._closed for p in edge)]
        return with_edges(self.before, edges, line=True, erase=bool(self.erasing))


class Crossing(Gesture):
    """Along edges or across them. It leaves lines alone."""

    name = "Crosses"

    def __init__(self, puzzle: Puzzle, before: Position, start: boards.Position) -> None:
        super().__init__(puzzle, before, start)
        self._passed: set[Edge] = set()

    def advance(self, position: boards.Position) -> Position:
        for here in self._way_to(position):
            edge = nearest_edge(self.puzzle, here, CROSS_REACH)
            if edge is not None and edge not in self.before.lines:
                if self.erasing is None:
                    self.erasing = edge in self.before.crosses
                self._passed.add(edge)
        return with_edges(self.before, self._passed, line=False, erase=bool(self.erasing))


class Shading(Gesture):
    name = "Shading"

    def __init__(
        self, puzzle: Puzzle, before: Position, start: boards.Position, closed: Container[Cell], shade: bool
    ) -> None:
        super().__init__(puzzle, before, start)
        self._closed, self._shade = closed, shade
        self._passed: set[Cell] = set()

    def advance(self, position: boards.Position) -> Position:
        board = self.puzzle.board
        for cell in map(board.tiling.cell_at, self._way_to(position)):
            if cell in board and cell not in self._closed:
                if self.erasing is None:
                    self.erasing = cell in (self.before.shaded if self._shade else self.before.unshaded)
                self._passed.add(cell)
        return with_cells(self.before, self._passed, shade=self._shade, erase=bool(self.erasing))
