"""Candidates drawn small in their cells, and which of them the pointer is on."""

from collections.abc import Iterator, Sequence
from math import dist
from typing import NamedTuple

from linkwright.boards import Cell, Position
from linkwright.design import Candidate
from linkwright.model import EMPTY, Puzzle
from linkwright.solving import Verdict
from linkwright_studio.edit.candidates import Found
from linkwright_studio.painting import BoardPainter

MOST_IN_A_CELL = 9
"""The list beside the board has the rest."""
CORNERS = ((-0.31, 0.31), (0.31, 0.31), (-0.31, -0.31), (0.31, -0.31))
SMALLEST_CELL = 14
"""Pixels. In a smaller cell, a tint says all that can be seen."""


class Miniature(NamedTuple):
    cell: Cell
    candidate: Candidate
    place: Position
    side: float


def _laid_out(puzzle: Puzzle, cell: Cell, found: Sequence[Candidate], mending: bool) -> Iterator[Miniature]:
    """Around a clue there is room only for the changes that mend the draft, or make it unique."""
    x, y = puzzle.board.tiling.centre(cell)
    others = [each for each in found if each.token != puzzle[cell] and each.verdict is not Verdict.UNKNOWN]
    best = sorted(others, key=lambda each: each.verdict is not Verdict.UNIQUE)
    if puzzle[cell] != EMPTY:
        worthwhile = [each for each in best if mending or each.verdict is Verdict.UNIQUE]
        for each, (across, down) in zip(worthwhile, CORNERS, strict=False):
            yield Miniature(cell, each, (x + across, y + down), 0.34)
        return
    shown = [each for each in others if each in best[:MOST_IN_A_CELL]]
    columns = 1 if len(shown) == 1 else 2 if len(shown) <= 4 else 3
    rows, pitch = -(-len(shown) // columns), (0.5, 0.36, 0.28)[columns - 1]
    for number, each in enumerate(shown):
        row, column = divmod(number, columns)
        place = x + (column - (columns - 1) / 2) * pitch, y + (row - (rows - 1) / 2) * pitch
        yield Miniature(cell, each, place, pitch)


def miniature_at(puzzle: Puzzle, found: Found, mending: bool, position: Position) -> Miniature | None:
    cell = puzzle.board.tiling.cell_at(position)
    shown = _laid_out(puzzle, cell, found[cell], mending) if cell in found else ()
    near = [each for each in shown if dist(each.place, position) <= 0.62 * each.side]
    return min(near, key=lambda each: dist(each.place, position), default=None)


def paint_miniatures(board: BoardPainter, found: Found, mending: bool) -> None:
    """Those that make the puzzle unique are ringed, and the others are faint."""
    painter, theme = board.painter, board.theme
    shown = [each for cell, some in found.items() for each in _laid_out(board.puzzle, cell, some, mending)]
    unique = [each for each in shown if each.candidate.verdict is Verdict.UNIQUE]
    painter.save()
    if board.viewport.scale < SMALLEST_CELL:
        painter.setOpacity(0.25)
        board.fill({each.cell for each in shown}, theme.muted)
        painter.setOpacity(0.7)
        board.fill({each.cell for each in unique}, theme.good)
        shown = []
    for _, candidate, place, side in shown:
        wins = candidate.verdict is Verdict.UNIQUE
        painter.setOpacity(1.0 if wins else 0.8 if mending else 0.5)
        if wins or mending:
            board.badge(place, theme.good if wins else theme.muted, side / 2)
        board.miniature(candidate.token, place, side * (0.85 if wins or mending else 1))
    painter.restore()
