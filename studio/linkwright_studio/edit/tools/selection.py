"""Selecting an area, and moving, turning, copying or clearing it."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from linkwright.boards import Cell, Motion
from linkwright.genres import Area, erased, pasted
from linkwright.model import Puzzle
from linkwright_studio.edit.tools.base import ERASING_KEYS, EditTool
from linkwright_studio.painting import BoardPainter, faded
from linkwright_studio.shell import Pointer, Studio
from linkwright_studio.shell.cursor import DIRECTIONS


class Floating(NamedTuple):
    """An area that lies over a board. What it covers comes back if it is moved on."""

    under: Puzzle
    area: Area
    result: Puzzle


class SelectTool(EditTool):
    help = "Drag to select, then drag to move or type a clue to fill. Keys: Shift+arrows, Ctrl+arrows."

    def __init__(self, studio: Studio, on_change: Callable[[], object]) -> None:
        super().__init__(studio)
        self._on_change = on_change
        self.cells: frozenset[Cell] = frozenset()
        self._anchor: Cell | None = None
        self._carried_from: Cell | None = None
        self._floating: Floating | None = None

    @property
    def area(self) -> Area:
        return Area.of(self.puzzle, self.cells)

    def select(self, cells: frozenset[Cell]) -> None:
        self.cells, self._floating, self._anchor = cells, None, None
        self._changed()

    def follow_document(self) -> None:
        """After an undo or another's edit, nothing floats, and the selection stays on the board."""
        if self._floating is None or self._floating.result != self.puzzle:
            moved = self._floating is not None
            self.select(frozenset(() if moved else filter(self.puzzle.board.__contains__, self.cells)))

    def lay(self, under: Puzzle, area: Area, text: str) -> None:
        """Puts an area on a board, selected and ready to be moved."""
        self._floating = Floating(under, area, pasted(under, area))
        self.cells = frozenset(filter(under.board.__contains__, area.tokens))
        self.edit(self._floating.result, text)
        self._changed()

    def turn(self, motion: Motion, text: str) -> None:
        under, area = self._lifted()
        area = onto_board(area.moved(under.board, motion), under)
        if area.overhang(under.board):
            self._studio.notify("There is no room for that: some clues would leave the board.")
        else:
            self.begin()
            self.lay(under, area, f"{text} Area")

    def clear(self) -> None:
        self.begin()
        self._floating = None
        self.edit(erased(self.puzzle, self.cells), "Clear Area")

    def press(self, pointer: Pointer) -> None:
        self.begin()
        cell = self._nearest(pointer)
        if self._surrounds(cell) and not pointer.shift:
            self._carried_from = cell
        else:
            self.select(frozenset())
            self._anchor = cell

    def drag(self, pointer: Pointer) -> None:
        cell = self._nearest(pointer)
        if self._carried_from is not None:
            (r, c), step = self._carried_from, self.step
            down, right = (int((to - start) / step) * step for to, start in zip(cell, (r, c), strict=True))
            if (down or right) and self._shift(down, right):
                self._carried_from = r + down, c + right
        elif self._anchor is not None and (self.cells or cell != self._anchor):
            self._span(self._anchor, cell)

    def release(self, pointer: Pointer) -> None:
        self._carried_from = None

    def key(self, event: QKeyEvent) -> bool:
        canvas, modifiers = self._studio.canvas, event.modifiers()
        if event.key() in ERASING_KEYS:
            self.cells = self.cells or frozenset([canvas.cursor_cell])
            self.clear()
            self._changed()
            return True
        if event.key() == Qt.Key.Key_Escape and self.cells:
            self.select(frozenset())
            return True
        if event.key() not in DIRECTIONS:
            return self._fill(event.text().lower()) if self.cells else super().key(event)
        (right, down), (r, c) = DIRECTIONS[event.key()], canvas.cursor_cell
        if modifiers & Qt.KeyboardModifier.ShiftModifier:
            canvas.put_cursor((r + down, c + right))
            self._span(self._anchor or (r, c), canvas.cursor_cell)
        elif modifiers & Qt.KeyboardModifier.ControlModifier:
            self.cells = self.cells or frozenset([(r, c)])
            down, right = down * self.step, right * self.step
            if (r, c) in self.puzzle.board or len(self.cells) > 1:
                self.begin()
                if self._shift(down, right):
                    canvas.put_cursor((r + down, c + right))
        else:
            self.select(frozenset())
            return False
        return True

    def paint(self, board: BoardPainter) -> None:
        board.fill(self.cells, faded(board.theme.accent, 0.16))

    @property
    def step(self) -> int:
        """Hexagons and triangles keep their pattern only if they move by two."""
        return 1 if self.puzzle.board.square else 2

    def _fill(self, token: str) -> bool:
        """A typed clue goes in each slot of the area, or in each of its cells if it has no slots."""
        puzzle, genre = self.puzzle, self.genre
        if not genre.is_token(token, puzzle.board):
            return False
        slots = [cell for cell in self.cells if puzzle[cell] == genre.slot]
        self.begin()
        self.write(dict.fromkeys(slots or self.cells, token), "Fill Area")
        self.select(frozenset())
        return True

    def _changed(self) -> None:
        self._studio.canvas.update()
        self._on_change()

    def _nearest(self, pointer: Pointer) -> Cell:
        r, c = self.puzzle.board.tiling.cell_at(pointer.position)
        return min(max(r, 0), self.puzzle.rows - 1), min(max(c, 0), self.puzzle.cols - 1)

    def _surrounds(self, cell: Cell) -> bool:
        """A stamp is picked up by its gaps too."""
        axes = zip(*self.cells, strict=True)
        return bool(self.cells) and all(
            min(axis) <= at <= max(axis) for axis, at in zip(axes, cell, strict=True)
        )

    def _span(self, anchor: Cell, cell: Cell) -> None:
        rows, cols = (range(min(ends), max(ends) + 1) for ends in zip(anchor, cell, strict=True))
        self.select(frozenset((r, c) for r in rows for c in cols) - self.puzzle.board.removed)
        self._anchor = anchor

    def _lifted(self) -> tuple[Puzzle, Area]:
        if self._floating is not None:
            return self._floating.under, self._floating.area
        return erased(self.puzzle, self.cells), self.area

    def _shift(self, down: int, right: int) -> bool:
        """Refuses to push clues, or the whole area, off the board."""
        under, area = self._lifted()
        after, board = area.shifted(down, right), under.board
        if len(after.overhang(board)) > len(area.overhang(board)) or not any(
            map(board.__contains__, after.tokens)
        ):
            return False
        self._anchor = None
        self.lay(under, after, "Move Area")
        return True


def onto_board(area: Area, puzzle: Puzzle) -> Area:
    """Pushed back as far as it reaches over the rim."""
    step = 1 if puzzle.board.square else 2
    axes = zip(*area.tokens, strict=True)
    down, right = (
        max(min(0, side - 1 - max(axis)) // step * step, -(min(axis) // step * step))
        for axis, side in zip(axes, (puzzle.rows, puzzle.cols), strict=True)
    )
    return area.shifted(down, right)
