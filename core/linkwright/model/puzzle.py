"""A puzzle as its setter wrote it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import TypeAlias, final

from linkwright.boards import TILINGS, Board, Cell, Edge, Graph, Vertex, board_of
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError

EMPTY = "-"
REMOVED = "#"
"""A cell that is not part of the board."""

Solution: TypeAlias = frozenset[Edge]


@final
@dataclass(frozen=True, init=False)
class Puzzle:
    """A grid of tokens. `rules` names the genre's optional rules: "fill", "many-loops"."""

    genre: str
    grid: tuple[tuple[str, ...], ...]
    tiling: str
    rules: frozenset[str]
    title: str
    author: str
    id: str

    def __init__(
        self,
        genre: str,
        grid: Iterable[Sequence[str]],
        *,
        tiling: str = "square",
        rules: Iterable[str] = (),
        title: str = "",
        author: str = "",
        id: str = "",
    ) -> None:
        rows = tuple(map(tuple, grid))
        check_size(len(rows), len(rows[0]) if rows else 0)
        for number, row in enumerate(rows, 1):
            if len(row) != len(rows[0]):
                raise PuzzleError(f"row {number} has {len(row)} cells, but row 1 has {len(rows[0])}")
        if tiling not in TILINGS:
            raise PuzzleError(f"unknown tiling {tiling!r}; the tilings are {', '.join(TILINGS)}")
        vars(self).update(
            genre=genre, grid=rows, tiling=tiling, rules=frozenset(rules), title=title, author=author, id=id
        )

    @classmethod
    def blank(cls, genre: str, rows: int, cols: int, *, tiling: str = "square") -> "Puzzle":
        check_size(rows, cols)
        return cls(genre, [[EMPTY] * cols] * rows, tiling=tiling)

    @property
    def rows(self) -> int:
        return len(self.grid)

    @property
    def cols(self) -> int:
        return len(self.grid[0])

    @property
    def board(self) -> Board:
        return board_of(self.rows, self.cols, self.tiling, self._removed)

    @cached_property
    def _removed(self) -> frozenset[Cell]:
        holed = ((r, row) for r, row in enumerate(self.grid) if REMOVED in row)
        return frozenset((r, c) for r, row in holed for c, token in enumerate(row) if token == REMOVED)

    def __getitem__(self, cell: Cell) -> str:
        return self.grid[cell[0]][cell[1]]

    def tokens(self) -> dict[Cell, str]:
        """What stands in each cell of the board that is not empty, in reading order."""
        return {
            (r, c): token
            for r, row in enumerate(self.grid)
            for c, token in enumerate(row)
            if token != EMPTY and token != REMOVED
        }

    def with_tokens(self, tokens: Mapping[Cell, str]) -> "Puzzle":
        grid = [list(row) for row in self.grid]
        for (r, c), token in tokens.items():
            grid[r][c] = token
        return replace(self, grid=tuple(map(tuple, grid)))

    def cleared(self) -> "Puzzle":
        """The same outline with nothing written in it."""
        return self.with_tokens(dict.fromkeys(self.tokens(), EMPTY))


@final
@dataclass(frozen=True)
class GraphPuzzle:
    """Numberlink with `pairs` of vertices, or Slitherlink with `hints`: a count on any set of edges."""

    genre: str
    edges: tuple[Edge, ...]
    _: KW_ONLY
    pairs: tuple[tuple[Vertex, Vertex], ...] = ()
    hints: tuple[tuple[tuple[Edge, ...], int], ...] = ()
    rules: frozenset[str] = frozenset()
    id: str = ""

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.edges)
