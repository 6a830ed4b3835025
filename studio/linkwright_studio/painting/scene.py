"""What a picture of a board shows."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple

from linkwright.boards import Board, Cell, Edge
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright_studio.painting.shapes import side_between


class Stroke(NamedTuple):
    """Edges in a colour of their own, drawn `under` the scene's lines or over them. `width` is in cells."""

    edges: Collection[Edge]
    colour: str
    width: float = 0.12
    dashed: bool = False
    under: bool = False


@dataclass(frozen=True)
class Scene:
    puzzle: Puzzle
    lines: Collection[Edge] = frozenset()
    crosses: Collection[Edge] = frozenset()
    shaded: Collection[Cell] = frozenset()
    """Cells that the solver has shaded."""
    inside: Collection[Cell] = frozenset()
    """Cells washed lightly, as the inside of a loop."""
    dotted: Collection[Cell] = frozenset()
    """Cells that the solver has marked as not shaded."""
    tints: Mapping[Cell, str] = field(default_factory=dict)
    strokes: tuple[Stroke, ...] = ()
    dimmed: Collection[Cell] = frozenset()
    """Clues drawn faintly."""
    faulty: Collection[Cell] = frozenset()
    """Cells ringed as wrong."""
    holes: bool = False
    """Whether removed cells show as faint outlines, for putting them back."""

    @classmethod
    def solved(cls, puzzle: Puzzle, solution: Collection[Edge], *, wash: bool = True) -> "Scene":
        """A finished drawing, with the shading that it implies. `wash` tints the inside of loops."""
        if genre_named(puzzle.genre).on_corners:
            return cls(puzzle, solution, inside=inside_cells(puzzle.board, solution) if wash else ())
        if not has_shading(puzzle.genre):
            return cls(puzzle, solution)
        visited = {cell for edge in solution for cell in edge}
        return cls(puzzle, solution, shaded=set(puzzle.board.cells).difference(visited, puzzle.tokens()))


@cache
def has_shading(genre: str) -> bool:
    return bool(genre_named(genre).model(Puzzle.blank(genre, 1, 1)).shadeable)


@lru_cache(maxsize=8)
def _left_sides(board: Board) -> list[list[Edge]]:
    tiling, rows, cols = board.tiling, range(board.rows), range(board.cols)
    return [[side_between(tiling, (r, c - 1), (r, c)) for c in cols] for r in rows]


def inside_cells(board: Board, sides: Collection[Edge]) -> frozenset[Cell]:
    """The cells that closed loops along these sides enclose."""
    found = []
    for r, row in enumerate(_left_sides(board)):
        within = False
        for c, side in enumerate(row):
            within ^= side in sides
            if within:
                found.append((r, c))
    return frozenset(found) - board.removed
