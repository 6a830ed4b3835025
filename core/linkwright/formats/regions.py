"""Regions as formats give them: by the borders between cells, or by a name for each cell."""

from collections.abc import Iterable
from dataclasses import replace

from linkwright.boards import Cell, Edge, cell_name
from linkwright.errors import PuzzleError
from linkwright.formats.tokens import plain, whole
from linkwright.model import EMPTY, Puzzle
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


def with_plain_names(puzzle: Puzzle) -> Puzzle:
    """Names such as 1 and 1.0 are the same. Only a cell that no line enters may go without one."""
    spelt = {name: whole(plain(name).strip()) for name in set().union(*puzzle.regions)}
    if all(name == same and name not in ("", EMPTY) for name, same in spelt.items()):
        return puzzle
    names = tuple(tuple(map(spelt.__getitem__, row)) for row in puzzle.regions)
    for r, c in puzzle.board.cells:
        if names[r][c] in ("", EMPTY) and puzzle[r, c] != BLOCKED:
            raise PuzzleError(f"the regions have no name for {cell_name((r, c))}")
    return replace(puzzle, regions=names)


def _open_regions(puzzle: Puzzle) -> set[frozenset[Cell]]:
    regions = (frozenset(cell for cell in cells if puzzle[cell] != BLOCKED) for cells in puzzle.region_cells)
    return set(filter(None, regions))


def has_split_region(puzzle: Puzzle) -> bool:
    """Whether some region lies in several pieces, which borders alone cannot tell from several regions."""
    return _open_regions(puzzle) != _open_regions(enclosed(puzzle, puzzle.borders))
