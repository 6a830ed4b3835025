"""Candidates drawn small in their cells, and which of them the pointer is on."""

from collections.abc import Iterator, Sequence
from math import dist
from typing import NamedTuple

from linkwright.boards import Cell, Position
from linkwright.design import Candidate
from linkwright.genres import genre_named
from linkwright.model import EMPTY, Puzzle
from linkwright.solving import Verdict
from linkwright.vocabulary import Arrow, Block, Wall
from linkwright_studio.edit.candidates import Found
from linkwright_studio.painting import BoardPainter

MOST_IN_A_CELL = 8
"""A cell with more shows only those that make the puzzle unique, and else how many there are."""
CORNERS = ((-0.31, 0.31), (0.31, 0.31), (-0.31, -0.31), (0.31, -0.31))
SMALLEST_CELL = 14
"""Pixels. In a smaller cell, a tint says all that can be seen."""


class Miniature(NamedTuple):
    cell: Cell
    candidate: Candidate
    place: Position
    side: float


def _changes(puzzle: Puzzle, cell: Cell, found: Sequence[Candidate]) -> list[Candidate]:
    return [each for each in found if each.token != puzzle[cell] and each.verdict is not Verdict.UNKNOWN]


def _laid_out(puzzle: Puzzle, cell: Cell, found: Sequence[Candidate], mending: bool) -> Iterator[Miniature]:
    """Around a clue there is room only for the changes that mend the draft, or make it unique."""
    x, y = puzzle.board.tiling.centre(cell)
    others = _changes(puzzle, cell, found)
    best = sorted(others, key=lambda each: each.verdict is not Verdict.UNIQUE)
    if puzzle[cell] != EMPTY:
        worthwhile = [each for each in best if mending or each.verdict is Verdict.UNIQUE]
        for each, (across, down) in zip(worthwhile, CORNERS, strict=False):
            yield Miniature(cell, each, (x + across, y + down), 0.34)
        return
    unique = [each for each in others if each.verdict is Verdict.UNIQUE]
    shown = others if len(others) <= MOST_IN_A_CELL else unique[:MOST_IN_A_CELL]
    room = 0.62 if puzzle.board.tiling.sides == 3 else 1
    columns = 1 if len(shown) == 1 else 2 if len(shown) <= 4 else 3
    rows, pitch = -(-len(shown) // columns), (0.44, 0.36, 0.28)[columns - 1] * room
    for number, each in enumerate(shown):
        row, column = divmod(number, columns)
        place = x + (column - (columns - 1) / 2) * pitch, y + (row - (rows - 1) / 2) * pitch
        yield Miniature(cell, each, place, pitch)


def miniature_at(puzzle: Puzzle, found: Found, mending: bool, position: Position) -> Miniature | None:
    cell = puzzle.board.tiling.cell_at(position)
    shown = _laid_out(puzzle, cell, found[cell], mending) if cell in found else ()
    near = [each for each in shown if dist(each.place, position) <= 0.62 * each.side]
    return min(near, key=lambda each: dist(each.place, position), default=None)


def _share_of(board: BoardPainter, token: str, ringed: bool) -> float:
    """A clue that fills its cell must be smaller, to stay inside its ring and apart from the next."""
    square = token != EMPTY and isinstance(genre_named(board.puzzle.genre).glyph(token), Arrow | Block | Wall)
    return (0.66 if ringed else 0.88) if square else 0.85 if ringed else 1


def paint_miniatures(board: BoardPainter, found: Found, mending: bool) -> None:
    """Those that make the puzzle unique are ringed, and the others are faint."""
    painter, theme = board.painter, board.theme
    shown = [each for cell, some in found.items() for each in _laid_out(board.puzzle, cell, some, mending)]
    unique = [each for each in shown if each.candidate.verdict is Verdict.UNIQUE]
    bare = (cell for cell in found.keys() - {each.cell for each in shown} if board.puzzle[cell] == EMPTY)
    crowded = {cell: len(some) for cell in bare if (some := _changes(board.puzzle, cell, found[cell]))}
    painter.save()
    if board.viewport.scale < SMALLEST_CELL:
        painter.setOpacity(0.25)
        board.fill({*crowded, *(each.cell for each in shown)}, theme.muted)
        painter.setOpacity(0.7)
        board.fill({each.cell for each in unique}, theme.good)
        shown, crowded = [], {}
    for cell, number in crowded.items():
        board.text(cell, f"({number})", theme.muted, 0.26)
    for _, candidate, place, side in shown:
        wins = candidate.verdict is Verdict.UNIQUE
        painter.setOpacity(1.0 if wins else 0.8 if mending else 0.5)
        if wins or mending:
            board.badge(place, theme.good if wins else theme.muted, side / 2)
        board.miniature(candidate.token, place, side * _share_of(board, candidate.token, wins or mending))
    painter.restore()
