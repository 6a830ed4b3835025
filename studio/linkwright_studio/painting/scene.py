"""What a picture of a board shows."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from linkwright.boards import Board, Cell, Edge
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright.vocabulary import Label
from linkwright_studio.painting.shapes import side_between

if TYPE_CHECKING:
    from linkwright_studio.painting.painter import BoardPainter

Extra: TypeAlias = Callable[["BoardPainter"], object]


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
    extras: tuple[Extra, ...] = ()
    """Each paints something more, over all the rest."""

    @classmethod
    def solved(cls, puzzle: Puzzle, solution: Collection[Edge], *, wash: bool = True) -> "Scene":
        """A finished drawing, with the shading that it implies. `wash` tints the inside of loops."""
        if genre_named(puzzle.genre).on_corners:
            return cls(puzzle, solution, inside=inside_cells(puzzle.board, solution) if wash else ())
        if not has_shading(puzzle.genre):
            return cls(puzzle, solution)
        visited = {cell for edge in solution for cell in edge}
        return cls(puzzle, solution, shaded=set(puzzle.board.cells).difference(visited, puzzle.tokens()))


def has_pairs(puzzle: Puzzle) -> bool:
    """Whether its clues are the numbered ends of lines."""
    genre = genre_named(puzzle.genre)
    return genre.is_token("1", puzzle.board) and isinstance(genre.glyph("1"), Label)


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
    if board.square:  # from the sides alone, which on a large board is much quicker
        upright = sorted(p for p, q in sides if p[1] == q[1] and p[0] < board.rows)
        for r, points in groupby(upright, key=lambda point: point[0]):
            cuts = [*(min(c, board.cols) for _, c in points), board.cols]
            found += [
                (r, c) for start, end in zip(cuts[::2], cuts[1::2], strict=False) for c in range(start, end)
            ]
        return frozenset(found) - board.removed
    for r, row in enumerate(_left_sides(board)):
        within = False
        for c, side in enumerate(row):
            within ^= side in sides
            if within:
                found.append((r, c))
    return frozenset(found) - board.removed
