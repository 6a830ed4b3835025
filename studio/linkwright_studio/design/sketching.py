"""The tools that draw a solution, and mark where clues must and may not go."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from math import ceil, dist

from PySide6.QtCore import QLineF

from linkwright.boards import Cell, Edge, Position
from linkwright.design import Flaw
from linkwright.formats import Design
from linkwright.genres import lattice_of
from linkwright_studio.painting import BoardPainter, inside_cells
from linkwright_studio.painting.pens import pen
from linkwright_studio.shell import Pointer, Studio, Tool, Tracer, nearest_edge

SAMPLE_SPACING = 0.3
CLICK_REACH = 0.36
CROSS_ARM = 0.13


def design_of(studio: Studio) -> Design:
    """The current puzzle's design, less whatever a change of its shape has left off the board."""
    design, puzzle = studio.document.design or Design(), studio.document.puzzle
    if design == Design():  # a large board's lattice is slow to build
        return design
    board, edges = puzzle.board, lattice_of(puzzle).edge_index
    return Design(
        frozenset(edge for edge in design.drawing if edge in edges),
        frozenset(cell for cell in design.required if cell in board),
        frozenset(cell for cell in design.barred if cell in board),
    )


class SketchTool(Tool):
    """All that one press and drag changes is undone together."""

    heeds_bars = True

    def __init__(self, studio: Studio, help: str, *, shows_marks: bool = True) -> None:
        self._studio, self.help, self._shows_marks = studio, help, shows_marks
        self._gesture = object()
        self.flaw: Flaw | None = None
        """Its points are ringed."""

    def change(self, design: Design, text: str) -> None:
        self._studio.document.set_design(design, text, self._gesture)

    def release(self, pointer: Pointer) -> None:
        self._gesture = object()

    def paint(self, board: BoardPainter) -> None:
        if self.flaw is not None:
            board.ring(map(lattice_of(board.puzzle).place, self.flaw.points), board.theme.fault, 0.2)
        if not self._shows_marks or (design := self._studio.document.design) is None:
            return
        cells, arm = board.puzzle.board, CROSS_ARM
        board.frame(filter(cells.__contains__, design.required), board.theme.good, 0.055, inset=0.16)
        board.painter.setPen(pen(board.theme.fault, 0.05))
        for x, y in map(
            cells.tiling.centre, filter(cells.__contains__, design.barred if self.heeds_bars else ())
        ):
            board.painter.drawLines([QLineF(x - arm, y - d, x + arm, y + d) for d in (arm, -arm)])


class Brush(SketchTool):
    """Does to every cell under a drag what the press did to the first."""

    _position: Position | None = None

    def choose(self, first: Cell | None, right: bool) -> None: ...

    def brush(self, cells: frozenset[Cell]) -> None: ...

    def press(self, pointer: Pointer) -> None:
        self._position = pointer.position
        self.choose(pointer.cell, pointer.right)
        self.drag(pointer)

    def drag(self, pointer: Pointer) -> None:
        (x, y), (u, v) = self._position or pointer.position, pointer.position
        self._position, board = pointer.position, self._studio.document.puzzle.board
        steps = max(1, ceil(dist((x, y), (u, v)) / SAMPLE_SPACING))
        passed = ((x + (u - x) * i / steps, y + (v - y) * i / steps) for i in range(steps + 1))
        self.brush(frozenset(filter(board.__contains__, map(board.tiling.cell_at, passed))))


def inside_of(studio: Studio, drawing: frozenset[Edge]) -> frozenset[Cell]:
    """Lines with loose ends enclose nothing."""
    if any(degree % 2 for degree in Counter(point for edge in drawing for point in edge).values()):
        return frozenset()
    return inside_cells(studio.document.puzzle.board, drawing)


class PaintTool(Brush):
    def choose(self, first: Cell | None, right: bool) -> None:
        self._inside = inside_of(self._studio, design_of(self._studio).drawing)
        self._erasing = right or first in self._inside

    def brush(self, cells: frozenset[Cell]) -> None:
        if flipped := cells & self._inside if self._erasing else cells - self._inside:
            self._inside ^= flipped
            design, board = design_of(self._studio), self._studio.document.puzzle.board
            self.change(replace(design, drawing=design.drawing ^ board.outline(flipped)), "Paint")


class MarkTool(Brush):
    """A click steps from may to must to may not, and a right-click steps back."""

    def choose(self, first: Cell | None, right: bool) -> None:
        design = design_of(self._studio)
        states = ["may", "must", "may not"]
        state = 1 if first in design.required else 2 if first in design.barred else 0
        self._mark = states[(state + (-1 if right else 1)) % len(states)]

    def brush(self, cells: frozenset[Cell]) -> None:
        design = design_of(self._studio)
        required = design.required | cells if self._mark == "must" else design.required - cells
        barred = design.barred | cells if self._mark == "may not" else design.barred - cells
        if (marked := replace(design, required=required, barred=barred)) != design:
            self.change(marked, "Mark Cells")


class LineTool(SketchTool):
    """A drag that starts along a line, or with the right button, erases."""

    on_points = True
    _tracer: Tracer | None = None
    _erasing: bool | None = None

    def press(self, pointer: Pointer) -> None:
        self._tracer = Tracer(lattice_of(self._studio.document.puzzle), pointer.position)
        self._erasing = None

    def drag(self, pointer: Pointer) -> None:
        if self._tracer is not None:
            self._draw(self._tracer.advance(pointer.position), pointer)

    def release(self, pointer: Pointer) -> None:
        edge = nearest_edge(self._studio.document.puzzle, pointer.position, CLICK_REACH)
        if self._erasing is None and edge is not None:
            self._draw([edge], pointer)
        self._tracer = None
        super().release(pointer)

    def _draw(self, edges: Iterable[Edge], pointer: Pointer) -> None:
        if edges := list(edges):
            design = design_of(self._studio)
            if self._erasing is None:
                self._erasing = pointer.right or edges[0] in design.drawing
            drawing = design.drawing.difference(edges) if self._erasing else design.drawing.union(edges)
            self.change(replace(design, drawing=drawing), "Erase Line" if self._erasing else "Draw Line")
