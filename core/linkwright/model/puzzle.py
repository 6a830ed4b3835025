"""A puzzle as its setter wrote it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from itertools import compress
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
    """A grid of tokens. `rules` names the genre's optional rules, such as "fill"."""

    genre: str
    grid: tuple[tuple[str, ...], ...]
    tiling: str
    rules: frozenset[str]
    title: str
    author: str
    id: str
    regions: tuple[tuple[str, ...], ...]
    """A name for each cell. Cells with one name form a region; with no names, the whole board is one."""
    stray_borders: frozenset[Edge]
    """Borders that the setter has drawn between two cells of one region. The rules ignore them."""
    notes: str
    extra: tuple[tuple[str, str], ...]
    """The fields of its record that mean nothing here, each with its value as JSON, to be written back."""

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
        regions: Iterable[Sequence[str]] = (),
        stray_borders: Iterable[Edge] = (),
        notes: str = "",
        extra: Iterable[tuple[str, str]] = (),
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
        names, strays = tuple(map(tuple, regions)), frozenset(map(_ordered, stray_borders))
        vars(self).update(regions=names, stray_borders=strays, notes=notes, extra=tuple(extra))
        if names and len(names) != len(rows):
            raise PuzzleError(f"the regions have {len(names)} rows, but the grid has {len(rows)}")
        for number, row in enumerate(names, 1):
            if len(row) != len(rows[0]):
                raise PuzzleError(
                    f"row {number} of the regions has {len(row)} cells, but the grid has {len(rows[0])}"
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

    def region_at(self, cell: Cell) -> str:
        return self.regions[cell[0]][cell[1]] if self.regions else ""

    @cached_property
    def _region_names(self) -> list[str]:
        regions, cells = self.regions, self.board.cells
        return [regions[r][c] for r, c in cells] if regions else [""] * len(cells)

    @cached_property
    def _cells_by_region(self) -> dict[str, tuple[Cell, ...]]:
        named: dict[str, list[Cell]] = {}
        for cell, name in zip(self.board.cells, self._region_names, strict=True):
            named.setdefault(name, []).append(cell)
        return {name: tuple(cells) for name, cells in named.items()}

    @property
    def region_cells(self) -> tuple[tuple[Cell, ...], ...]:
        """Each region's cells, all in reading order."""
        return tuple(self._cells_by_region.values())

    def region_of(self, cell: Cell) -> tuple[Cell, ...]:
        return self._cells_by_region[self.region_at(cell)]

    @cached_property
    def borders(self) -> frozenset[Edge]:
        """The pairs of neighbouring cells that have a border between them, the lesser cell first."""
        if not self.regions:
            return frozenset()
        strays = self.stray_borders and self.stray_borders.intersection(self.board.centres.edges)
        return strays.union(self.partings)

    @cached_property
    def partings(self) -> tuple[Edge, ...]:
        """The borders that lie between two regions, in order."""
        lattice, names = self.board.centres, self._region_names
        return tuple(compress(lattice.edges, [names[u] != names[v] for u, v in lattice.ends]))

    def with_borders(self, borders: Iterable[Edge]) -> "Puzzle":
        """The regions that just these borders enclose, numbered in reading order."""
        lattice = self.board.centres
        drawn = {_ordered(border) for border in borders if border in lattice.edge_index}
        joined = lattice.components(edge for edge, pair in enumerate(lattice.edges) if pair not in drawn)
        first = {vertex: least for piece in joined for least in [min(piece)] for vertex in piece}
        numbers: dict[int, str] = {}
        names = [[REMOVED] * self.cols for _ in range(self.rows)]
        for vertex, (r, c) in enumerate(lattice.vertices):
            names[r][c] = numbers.setdefault(first.get(vertex, vertex), str(len(numbers) + 1))
        strays = frozenset((p, q) for p, q in drawn if names[p[0]][p[1]] == names[q[0]][q[1]])
        return replace(self, regions=tuple(map(tuple, names)), stray_borders=strays)


def _ordered(pair: Edge) -> Edge:
    return min(pair), max(pair)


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
    extra: tuple[tuple[str, str], ...] = ()

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.edges)
