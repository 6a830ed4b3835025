"""Which cells a symmetry ties together, worked out a cell at a time so that a large board costs no more."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from math import dist

from linkwright.boards import SYMMETRIES, Board, Cell, Edge, Motion, Position
from linkwright.genres import genre_named
from linkwright.model import EMPTY, Puzzle

TITLES = {
    "": "No symmetry",
    "half-turn": "Half-turn symmetry",
    "quarter-turn": "Quarter-turn symmetry",
    "left-right": "Left-right mirror",
    "top-bottom": "Top-bottom mirror",
    "both-mirrors": "Both mirrors",
}


@lru_cache(maxsize=8)
def _middle(board: Board) -> Position:
    xs, ys = zip(*map(board.tiling.centre, board.cells or [(0, 0)]), strict=True)
    return sum(xs) / len(xs), sum(ys) / len(ys)


def _image(board: Board, motion: Motion, cell: Cell) -> Cell | None:
    (mid_x, mid_y), (x, y) = _middle(board), board.tiling.centre(cell)
    x, y = motion.apply((x - mid_x, y - mid_y))
    image = board.tiling.cell_at(place := (x + mid_x, y + mid_y))
    inside = image in board or image in board.removed
    return image if inside and dist(board.tiling.centre(image), place) < 1e-6 else None


def _orbit(board: Board, symmetry: str, cells: tuple[Cell, ...]) -> list[tuple[Cell, ...]]:
    found = [cells]
    for each in found:
        for motion in SYMMETRIES.get(symmetry, ()):
            images = tuple(filter(None, (_image(board, motion, cell) for cell in each)))
            if len(images) == len(each) and images not in found:
                found.append(images)
    return found


def partners(board: Board, symmetry: str, cell: Cell) -> list[Cell]:
    """The other cells of its group, removed ones included."""
    return [image for (image,) in _orbit(board, symmetry, (cell,))[1:]]


def with_partner_borders(board: Board, symmetry: str, borders: Iterable[Edge]) -> set[Edge]:
    return {(min(pair), max(pair)) for border in borders for pair in _orbit(board, symmetry, border)}


def with_partner_slots(puzzle: Puzzle, symmetry: str, tokens: Mapping[Cell, str]) -> dict[Cell, str]:
    """A new clue brings slots to its empty partners, and takes them away when it goes.

    In a genre with no slot, the partners get the clue itself.
    """
    slot, changes = genre_named(puzzle.genre).slot, dict(tokens)
    for cell, token in sorted(tokens.items(), key=lambda item: item[1] != EMPTY) if symmetry else ():
        for other in partners(puzzle.board, symmetry, cell):
            if other in tokens or other not in puzzle.board:
                continue
            if token == EMPTY and puzzle[other] == (slot or puzzle[cell]):
                changes[other] = EMPTY
            elif token != EMPTY and changes.get(other, puzzle[other]) == EMPTY:
                changes[other] = slot or token
    return changes


def gaps(puzzle: Puzzle, symmetry: str) -> frozenset[Cell]:
    """The empty cells whose partners hold clues."""
    board, cells = puzzle.board, puzzle.tokens() if symmetry else ()
    wanted = (other for cell in cells for other in partners(board, symmetry, cell))
    return frozenset(cell for cell in wanted if puzzle[cell] == EMPTY)
