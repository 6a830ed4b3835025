"""Placing the pairs of a link puzzle."""

from collections import Counter
from itertools import count, pairwise

from linkwright.boards import Cell
from linkwright.model import EMPTY, Puzzle
from linkwright_studio.edit.tools.clues import ClueTool
from linkwright_studio.painting import BoardPainter, Stroke, faded
from linkwright_studio.shell import Pointer, Studio, Tracer


def _fresh_label(puzzle: Puzzle) -> str:
    taken = set(puzzle.tokens().values())
    return next(label for label in map(str, count(1)) if label not in taken)


def lone_label(puzzle: Puzzle) -> str | None:
    labels = Counter(filter(str.isdigit, puzzle.tokens().values()))
    return next((label for label, times in labels.items() if times == 1), None)


class PairTool(ClueTool):
    help = "Click two cells for a pair, or drag a line. Drag a number to move it; right-click removes it."

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._trail: list[Cell] = []
        self._tracer: Tracer | None = None
        self._carried: Cell | None = None
        self._moved = False

    def press(self, pointer: Pointer) -> None:
        self.begin()
        self._trail, self._carried, self._moved = [], None, False
        if pointer.cell is None:
            return
        puzzle, label = self.puzzle, self.puzzle[pointer.cell]
        if pointer.right:
            pair = [cell for cell, each in puzzle.tokens().items() if each == label and label.isdigit()]
            self.write(dict.fromkeys(pair or [pointer.cell], EMPTY), "Remove Pair")
        elif label.isdigit():
            self._carried = pointer.cell
        else:
            self._trail, self._tracer = [pointer.cell], None

    def drag(self, pointer: Pointer) -> None:
        if self._carried is not None and pointer.cell not in (None, self._carried):
            self._moved = True
            if pointer.cell is not None and self.puzzle[pointer.cell] == EMPTY:
                self.write({self._carried: EMPTY, pointer.cell: self.puzzle[self._carried]}, "Move Number")
                self._carried = pointer.cell
        elif self._trail:
            board = self.puzzle.board
            self._tracer = self._tracer or Tracer(board.centres, board.tiling.centre(self._trail[0]))
            for p, q in self._tracer.advance(pointer.position):
                cell = q if p == self._trail[-1] else p
                kept = self._trail.index(cell) if cell in self._trail else len(self._trail)
                self._trail[kept:] = [cell]
                self._moved = True
            self._studio.canvas.update()

    def release(self, pointer: Pointer) -> None:
        trail, self._trail, puzzle = self._trail, [], self.puzzle
        while trail and puzzle[trail[-1]].isdigit():
            trail.pop()
        if self._carried is not None and not self._moved:
            self.write({self._carried: EMPTY}, "Lift Number")
        elif len(trail) > 1:
            self.write(dict.fromkeys((trail[0], trail[-1]), _fresh_label(puzzle)), "Place Pair")
        elif trail and not self._moved:
            self.write({trail[0]: lone_label(puzzle) or _fresh_label(puzzle)}, "Place Number")
        self._carried = None

    def paint(self, board: BoardPainter) -> None:
        if len(self._trail) > 1:
            colour = board.theme.link(int(_fresh_label(self.puzzle)))
            board.stroke(Stroke(list(pairwise(self._trail)), faded(colour, 0.6), 0.15))
            board.ring(map(self.puzzle.board.tiling.centre, (self._trail[0], self._trail[-1])), colour, 0.37)
