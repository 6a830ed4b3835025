"""Placing clues that count along an arrow."""

from collections.abc import Iterator
from math import hypot

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from linkwright.boards import STEPS, Cell
from linkwright.model import EMPTY
from linkwright.vocabulary import parts_of
from linkwright_studio.edit.tools.clues import ClueTool
from linkwright_studio.shell import Pointer, Studio
from linkwright_studio.shell.cursor import DIRECTIONS

AIMED_FROM = 0.3
"""How far a drag must go to be one, in cells."""


def _way(across: float, down: float) -> str:
    return max(STEPS, key=lambda way: STEPS[way][0] * down + STEPS[way][1] * across)


class ArrowTool(ClueTool):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._start: Pointer | None = None
        self._aimed = False
        self.help = "Drag from a cell to aim an arrow, then click or type its number. " + (
            "A plain click blocks a cell."
            if len(self._signs) == 1
            else f"A plain click cycles the kind of cell, or type {', '.join(self._signs).upper()}."
        )

    def press(self, pointer: Pointer) -> None:
        self.begin()
        self._start, self._aimed = pointer, False

    def drag(self, pointer: Pointer) -> None:
        if self._start is not None and self._start.cell is not None and not pointer.right:
            across, down = (
                now - then for now, then in zip(pointer.position, self._start.position, strict=True)
            )
            if hypot(across, down) >= AIMED_FROM:
                self._aimed = True
                self._aim(self._start.cell, _way(across, down))

    def release(self, pointer: Pointer) -> None:
        start, self._start = self._start, None
        if start is not None and start.cell is not None and not self._aimed:
            self.write({start.cell: self._stepped(start.cell, -1 if start.right else 1)}, "Change Clue")

    def key(self, event: QKeyEvent) -> bool:
        cell = self._studio.canvas.cursor_cell
        if event.key() in DIRECTIONS and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            if cell in self.puzzle.board:
                self.begin()
                self._aim(cell, _way(*DIRECTIONS[event.key()]))
            return True
        return super().key(event)

    def numbered(self, cell: Cell, number: int) -> Iterator[str]:
        """A new arrow points the way that has the most cells."""
        board = self.puzzle.board
        way = parts_of(self.puzzle[cell]).way or max(STEPS, key=lambda way: len(board.ray(cell, way)))
        return (token + way for token in super().numbered(cell, number))

    def _aim(self, cell: Cell, way: str) -> None:
        spellings = super().numbered(cell, parts_of(self.puzzle[cell]).number or 0)
        if token := self.first_token(each + way for each in spellings):
            self.write({cell: token}, "Aim Arrow")

    def _stepped(self, cell: Cell, step: int) -> str:
        """An arrow counts up to the most that there is room for along it, and then goes."""
        token, parts = self.puzzle[cell], parts_of(self.puzzle[cell])
        if parts.number is None:
            cycle = [EMPTY, *self._signs]
            index = (cycle.index(token) if token in cycle else 0) + step
            return cycle[max(0, index) % len(cycle)]
        stepped = str(parts._replace(number=parts.number + step))
        fits = parts.number > 0 if step < 0 else stepped in self.genre.tokens_at(self.puzzle, cell)
        return stepped if fits else parts.sign or EMPTY
