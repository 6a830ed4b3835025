"""Regions in formats that know only the borders between cells."""

from collections.abc import Iterable

from linkwright.boards import Cell, Edge
from linkwright.model import Puzzle
from linkwright.vocabulary.tokens import BLOCKED


def inner_sides(rows: int, cols: int) -> tuple[list[Edge], list[Edge]]:
    """The pairs of cells that lie side by side, and those that lie one above the other, in reading order."""
    return (
        [((r, c), (r, c + 1)) for r in range(rows) for c in range(cols - 1)],
        [((r, c), (r + 1, c)) for r in range(rows - 1) for c in range(cols)],
    )


def enclosed(puzzle: Puzzle, borders: Iterable[Edge]) -> Puzzle:
    """The puzzle with the regions that these borders enclose. No region reaches across a blocked cell."""
    blocked = {cell for cell, token in puzzle.tokens().items() if token == BLOCKED}
    pairs = puzzle.board.centres.edges if blocked else ()
    return puzzle.with_borders([*borders, *((p, q) for p, q in pairs if (p in blocked) != (q in blocked))])


def _open_regions(puzzle: Puzzle) -> set[frozenset[Cell]]:
    regions = (frozenset(cell for cell in cells if puzzle[cell] != BLOCKED) for cells in puzzle.region_cells)
    return set(filter(None, regions))


def has_split_region(puzzle: Puzzle) -> bool:
    """Whether some region lies in several pieces, which borders alone cannot tell from several regions."""
    return _open_regions(puzzle) != _open_regions(enclosed(puzzle, puzzle.borders))
