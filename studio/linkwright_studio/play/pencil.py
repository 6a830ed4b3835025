"""The player's tool: it tells clicks from drags, and picks the gesture."""

from collections.abc import Callable
from enum import Enum
from math import dist

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from linkwright import boards
from linkwright.boards import Cell
from linkwright.genres import genre_named, lattice_of
from linkwright.play import Position
from linkwright.vocabulary import Arrow, Block, Label, Wall
from linkwright_studio.painting.scene import has_shading
from linkwright_studio.play.game import Game
from linkwright_studio.shell import Pointer, nearest_edge
from linkwright_studio.shell.gestures import Crossing, Drawing, Gesture, Shading
from linkwright_studio.shell.layers import LayeredTool
from linkwright_studio.shell.marks import line_through, with_edges, without

CLICK_SLACK = 0.2
"""A press that moves less than this, in cells, is a click."""
MIDDLE = 0.27
"""The radius of the part of a cell that is not near any edge."""
DOT = 0.13


class Pen(Enum):
    LINES = "Lines"
    CROSSES = "Crosses"
    SHADING = "Shading"


class Pencil(LayeredTool):
    def __init__(self, game: Game, pen: Pen, cursor: Callable[[], Pointer]) -> None:
        super().__init__()
        self._game, self._pen, self._cursor = game, pen, cursor
        self._puzzle = puzzle = game.puzzle
        self._genre = genre_named(puzzle.genre)
        glyphs = {cell: self._genre.glyph(token) for cell, token in puzzle.tokens().items()}
        self._blocked = {cell for cell, glyph in glyphs.items() if isinstance(glyph, Arrow | Block | Wall)}
        self._ends = {cell for cell, glyph in glyphs.items() if isinstance(glyph, Label)}
        self._shades = can_shade(puzzle.genre)
        self._pressed: Pointer | None = None
        self._gesture: Gesture | None = None
        self.on_points = pen is not Pen.SHADING
        self.help = self._help()

    def _help(self) -> str:
        if self._pen is Pen.SHADING:
            left, right = ("inside", "outside") if self._genre.on_corners else ("shaded", "on the loop")
            return f"Click or drag to mark cells as {left}; with the right button, as {right}."
        if self._pen is Pen.CROSSES:
            return "Click or drag to cross out edges. The right button draws lines."
        extra = ""
        if self._shades:
            extra = " Click a cell to shade it."
        elif self._ends:
            extra = " Click a number to erase its line."
        if not self._puzzle.board.square:
            extra += " Home, End, PgUp and PgDn go slantwise."
        return f"Drag or Shift+arrows to draw and erase. Right-click or Ctrl+arrows for crosses.{extra}"

    def abandon(self) -> None:
        """Forgets a stroke whose puzzle has gone."""
        self._pressed = self._gesture = None

    def press(self, pointer: Pointer) -> None:
        self._pressed, self._gesture = pointer, None

    def drag(self, pointer: Pointer) -> None:
        if self._pressed is None:
            return
        if self._gesture is None:
            if dist(self._pressed.position, pointer.position) < CLICK_SLACK:
                return
            self._gesture = self._gesture_from(self._pressed, pointer.position)
        self._gesture.before = self._game.marks  # an undo may come in mid-stroke
        self._game.show_sketch(self._gesture.advance(pointer.position))

    def release(self, pointer: Pointer) -> None:
        pressed, gesture = self._pressed, self._gesture
        self.abandon()
        if gesture is not None and gesture.erasing is not None:
            self._game.play(self._game.shown, f"{'Erase' if gesture.erasing else 'Draw'} {gesture.name}")
        elif pressed is not None and dist(pressed.position, pointer.position) < 2 * CLICK_SLACK:
            self._click(pressed)

    def key(self, event: QKeyEvent) -> bool:
        if event.key() not in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            return False
        self._erase_at(self._cursor())
        return True

    def _gesture_from(self, pointer: Pointer, towards: boards.Position) -> Gesture:
        line = self._wants_line(pointer)
        if self._wants_cells(pointer) or (self._genre.on_corners and line and self._in_middle(pointer)):
            return self._shading(pointer)
        if line:
            start = self._line_start(pointer.position, towards)
            return Drawing(self._puzzle, self._game.marks, start, self._closed_to_lines())
        return Crossing(self._puzzle, self._game.marks, pointer.position)

    def _line_start(self, pressed: boards.Position, towards: boards.Position) -> boards.Position:
        """A drag that begins in the middle of a cell's side takes in that side, whichever way it goes."""
        edge = nearest_edge(self._puzzle, pressed, MIDDLE) if self._genre.on_corners else None
        if edge is None:
            return pressed
        ends = map(lattice_of(self._puzzle).place, edge)
        return max(ends, key=lambda end: dist(end, towards) - dist(end, pressed))

    def _wants_line(self, pointer: Pointer) -> bool:
        return pointer.right == (self._pen is Pen.CROSSES)

    def _wants_cells(self, pointer: Pointer) -> bool:
        return self._shades and (self._pen is Pen.SHADING or pointer.shift)

    def _in_middle(self, pointer: Pointer) -> bool:
        centre = self._puzzle.board.tiling.centre
        return pointer.cell is not None and dist(centre(pointer.cell), pointer.position) < MIDDLE

    def _closed_to_lines(self) -> set[Cell]:
        return self._blocked | self._game.binding(self._game.marks).shaded

    def _shading(self, pointer: Pointer) -> Shading:
        marks, shade = self._game.marks, self._wants_line(pointer)
        visited = {cell for edge in marks.lines for cell in edge}
        closed = self._blocked | visited if shade and not self._genre.on_corners else self._blocked
        return Shading(self._puzzle, marks, pointer.position, closed, shade)

    def _click(self, pointer: Pointer) -> None:
        marks = self._game.marks
        if self._wants_cells(pointer) or (self._shades and self._in_middle(pointer)):
            self._game.play(self._shading(pointer).advance(pointer.position), "Mark Cell")
        elif not self._in_middle(pointer):
            self._click_edge(pointer)
        elif pointer.cell is not None and pointer.cell in self._ends:
            line = line_through(marks.lines, pointer.cell)
            self._game.play(with_edges(marks, line, line=True, erase=True), "Erase Line")

    def _click_edge(self, pointer: Pointer) -> None:
        marks, line = self._game.marks, self._wants_line(pointer)
        edge, place = nearest_edge(self._puzzle, pointer.position), lattice_of(self._puzzle).place
        if edge is None or any(dist(place(end), pointer.position) < DOT for end in edge):
            return
        erase = edge in (marks.lines if line else marks.crosses)
        if erase or not line or self._closed_to_lines().isdisjoint(edge):
            text = f"{'Erase' if erase else 'Draw'} {'Line' if line else 'Cross'}"
            self._game.play(with_edges(marks, [edge], line=line, erase=erase), text)

    def _erase_at(self, pointer: Pointer) -> None:
        lattice = lattice_of(self._puzzle)
        points = [p for p in lattice.vertices if dist(lattice.place(p), pointer.position) < DOT]
        edges = lattice.named(edge for point in points for edge in lattice.edges_at(point))
        cells = frozenset([pointer.cell] if pointer.cell and self._in_middle(pointer) else [])
        self._game.play(without(self._game.marks, Position(edges, edges, cells, cells)), "Erase")


def can_shade(genre: str) -> bool:
    """By the rules, or as a note of what is inside the loop."""
    return has_shading(genre) or genre_named(genre).on_corners
