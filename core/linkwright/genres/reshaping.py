"""Resizing, turning and mirroring a puzzle."""

from dataclasses import replace

from linkwright.boards.motions import Motion, moved_cells
from linkwright.genres.registry import genre_named
from linkwright.model import EMPTY, REMOVED, Puzzle


def resized(puzzle: Puzzle, rows: int, cols: int) -> Puzzle:
    """Grows or crops at the bottom and on the right."""
    kept = {
        (r, c): puzzle[r, c] for r in range(min(rows, puzzle.rows)) for c in range(min(cols, puzzle.cols))
    }
    return replace(puzzle, grid=Puzzle.blank(puzzle.genre, rows, cols).with_tokens(kept).grid)


def moved(puzzle: Puzzle, motion: Motion) -> Puzzle:
    """Hexagons and triangles land in a new rectangle of cells, padded with removed ones."""
    board, genre = puzzle.board, genre_named(puzzle.genre)
    cells = [*board.cells, *board.removed] if board.square or not board.cells else list(board.cells)
    landing = moved_cells(board, motion, cells)
    rows, cols = (max(axis) + 1 for axis in zip(*landing.values(), strict=True))
    grid = [[REMOVED] * cols for _ in range(rows)]
    for cell in board.cells:
        r, c = landing[cell]
        grid[r][c] = EMPTY if puzzle[cell] == EMPTY else genre.moved_token(puzzle[cell], motion)
    return replace(puzzle, grid=tuple(map(tuple, grid)))
