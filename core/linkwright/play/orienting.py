"""One way to lay a puzzle, however it came, so that its solve does not depend on how it lies."""

from functools import lru_cache
from typing import NamedTuple

from linkwright.boards import Cell, Edge, Motion, Point
from linkwright.genres import canonical_motion, landing_of, lattice_of, moved
from linkwright.model import Puzzle


class Frame(NamedTuple):
    """The puzzle that is reasoned about, and where its parts lie on the one that is shown."""

    puzzle: Puzzle
    cells: dict[Cell, Cell]
    points: dict[Point, Point]
    edges: tuple[Edge, ...]
    """By their variables."""


def as_it_lies(puzzle: Puzzle) -> Frame:
    cells, lattice = puzzle.board.cells, lattice_of(puzzle)
    return Frame(puzzle, {cell: cell for cell in cells}, {p: p for p in lattice.vertices}, lattice.edges)


def laid_canonically(puzzle: Puzzle) -> Frame:
    if not puzzle.board.cells:
        return as_it_lies(puzzle)
    motion = canonical_motion(puzzle)
    outline = Puzzle(puzzle.genre, puzzle.cleared().grid, tiling=puzzle.tiling)
    return _moved_outline(outline, motion)._replace(puzzle=moved(puzzle, motion))


@lru_cache(maxsize=16)
def _moved_outline(puzzle: Puzzle, motion: Motion) -> Frame:
    laid, landing = moved(puzzle, motion), landing_of(puzzle, motion)
    cells = {landing[cell]: cell for cell in puzzle.board.cells}
    points = cells if lattice_of(puzzle) is puzzle.board.centres else _corners(puzzle, motion, cells)
    ends = ((points[p], points[q]) for p, q in lattice_of(laid).edges)
    return Frame(laid, cells, points, tuple((p, q) if p < q else (q, p) for p, q in ends))


def _corners(puzzle: Puzzle, motion: Motion, cells: dict[Cell, Cell]) -> dict[Point, Point]:
    """The corners, once moved, differ from their images by a shift, so both sort alike."""
    tiling = puzzle.board.tiling

    def in_order(points: set[Point], motion: Motion) -> list[Point]:
        return sorted(
            points, key=lambda p: [round(x * 1000 + 0.123) for x in motion.apply(tiling.corner_position(p))]
        )

    images, sources = ({p for cell in some for p in tiling.corners(cell)} for some in (cells, cells.values()))
    return dict(zip(in_order(images, Motion()), in_order(sources, motion), strict=True))
