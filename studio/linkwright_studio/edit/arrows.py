"""Placing clues that count along an arrow."""

from math import hypot

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from linkwright.boards import STEPS, Cell
from linkwright.genres import BLOCKED
from linkwright.model import EMPTY
from linkwright_studio.edit.tools import CellTool
from linkwright_studio.shell import Pointer, Studio
from linkwright_studio.shell.cursor import DIRECTIONS

AIMED_FROM = 0.3
"""How far a drag must go to be one, in cells."""


def _way(across: float, down: float) -> str:
    return max(STEPS, key=lambda way: STEPS[way][0] * down + STEPS[way][1] * across)


class ArrowTool(CellTool):
    help = "Drag from a cell to aim an arrow, then click or type its number. A plain click blocks a cell."

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._start: Pointer | None = None
        self._aimed = False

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

    def numbered(self, cell: Cell, number: str) -> str:
        """A new arrow points the way that has the most cells."""
        token, board = self.puzzle[cell], self.puzzle.board
        ways = STEPS if token in (EMPTY, BLOCKED) else token[-1]
        return number + max(ways, key=lambda way: len(board.ray(cell, way)))

    def _aim(self, cell: Cell, way: str) -> None:
        self.write({cell: (self.puzzle[cell][:-1] or "0") + way}, "Aim Arrow")

    def _stepped(self, cell: Cell, step: int) -> str:
        """An arrow counts up to the most shaded cells that could lie along it, and then goes."""
        token = self.puzzle[cell]
        if token in (EMPTY, BLOCKED):
            return BLOCKED if token == EMPTY and step > 0 else EMPTY
        most = (len(self.puzzle.board.ray(cell, token[-1])) + 1) // 2
        number = int(token[:-1]) + step
        return f"{number}{token[-1]}" if number >= 0 and (step < 0 or number <= most) else EMPTY
