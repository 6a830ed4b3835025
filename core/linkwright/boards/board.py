"""The cells of a board, and the two lattices that lines are drawn on."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import chain, count, filterfalse, product

from linkwright.boards.graph import Edge
from linkwright.boards.lattice import Lattice
from linkwright.boards.tilings import STEPS, TILINGS, Cell, Position
from linkwright.errors import PuzzleError
from linkwright.kernel.faces import polygon_sides

MAX_SIDE = 200


def cell_name(cell: Cell) -> str:
    """How messages and formulas name a cell, counting from 1: r1c1 is the top left."""
    return f"r{cell[0] + 1}c{cell[1] + 1}"


def check_size(rows: int, cols: int) -> None:
    if rows < 1 or cols < 1:
        raise PuzzleError(f"a board needs at least one row and one column, not {rows}x{cols}")
    if rows > MAX_SIDE or cols > MAX_SIDE:
        raise PuzzleError(f"a board of {rows}x{cols} is past the limit of {MAX_SIDE}x{MAX_SIDE}")


class Board:
    """Rows and columns of a tiling, less the removed cells. Get one from `board_of`, which shares them."""

    def __init__(self, rows: int, cols: int, tiling: str, removed: frozenset[Cell]) -> None:
        check_size(rows, cols)
        self.rows, self.cols, self.removed = rows, cols, removed
        self.tiling = TILINGS[tiling]
        self.square = tiling == "square"
        self.cells = tuple(filterfalse(removed.__contains__, product(range(rows), range(cols))))

    def __contains__(self, cell: Cell) -> bool:
        return 0 <= cell[0] < self.rows and 0 <= cell[1] < self.cols and cell not in self.removed

    @cached_property
    def _cells_beside(self) -> dict[Edge, list[Cell]]:
        beside: dict[Edge, list[Cell]] = {}
        for cell, sides in self._side_edges.items():
            for side in sides:
                beside.setdefault(side, []).append(cell)
        return beside

    @cached_property
    def _side_edges(self) -> dict[Cell, list[Edge]]:
        edges = self.corners.edges
        return {cell: [edges[side] for side in sides] for cell, sides in self.sides.items()}

    @cached_property
    def _corners_and_sides(self) -> tuple[Lattice, dict[Cell, tuple[int, ...]]]:
        corners = list(chain.from_iterable(map(self.tiling.corners, self.cells)))
        points = dict(zip(sorted(dict.fromkeys(corners)), count()))
        ends, sides = polygon_sides(map(points.__getitem__, corners), self.tiling.sides)
        lattice = Lattice(points, ends, self.tiling.corner_position, self.square)
        return lattice, dict(zip(self.cells, sides, strict=True))

    @cached_property
    def corners(self) -> Lattice:
        """Lines along the sides of cells."""
        return self._corners_and_sides[0]

    @cached_property
    def centres(self) -> Lattice:
        """Lines from cell to cell. Its points are the cells."""
        points, later = dict(zip(self.cells, count())), self.tiling.later_neighbours
        ends = [(u, points[other]) for cell, u in points.items() for other in later(cell) if other in points]
        return Lattice(points, tuple(ends), self.tiling.centre, self.square)

    @cached_property
    def sides(self) -> dict[Cell, tuple[int, ...]]:
        """Each cell's edges in `corners`, clockwise; on squares top, right, bottom, left."""
        return self._corners_and_sides[1]

    @cached_property
    def links(self) -> dict[str, dict[Cell, int]]:
        """On squares, for each way the cells that an edge of `centres` leaves by it, with that edge."""
        north, east, south, west = ways = [dict[Cell, int]() for _ in STEPS]
        for edge, (p, q) in enumerate(self.centres.edges):
            if p[0] == q[0]:
                east[p] = west[q] = edge
            else:
                south[p] = north[q] = edge
        return dict(zip(STEPS, ways, strict=True))

    @cached_property
    def bounds(self) -> tuple[Position, Position]:
        """The top left and bottom right of the whole rectangle of cells, removed ones included."""
        rim = [(r, c) for r in {0, self.rows - 1} for c in range(self.cols)]
        rim += [(r, c) for r in range(self.rows) for c in {0, self.cols - 1}]
        xs, ys = zip(*(corner for cell in rim for corner in self.tiling.polygon(cell)), strict=True)
        return (min(xs), min(ys)), (max(xs), max(ys))

    def cells_beside(self, side: Edge) -> list[Cell]:
        """The one or two cells that have this edge of `corners` as a side."""
        return self._cells_beside[side]

    def on_rim(self, cell: Cell) -> bool:
        return len(self.neighbours(cell)) < self.tiling.sides

    def neighbours(self, cell: Cell) -> list[Cell]:
        return [
            other for side in self._side_edges[cell] for other in self._cells_beside[side] if other != cell
        ]

    def outline(self, inside: Iterable[Cell]) -> frozenset[Edge]:
        """The sides that part these cells from the rest."""
        border: set[Edge] = set()
        for cell in inside:
            border.symmetric_difference_update(self._side_edges[cell])
        return frozenset(border)

    def link(self, cell: Cell, way: str) -> int | None:
        """On squares, the edge of `centres` that leaves a cell to the n, e, s or w, if there is one."""
        return self.links[way].get(cell)

    def ray(self, cell: Cell, way: str) -> list[Cell]:
        """On squares, the cells beyond this one as far as the rim, across any removed cells."""
        (r, c), (down, right) = cell, STEPS[way]
        length = {"n": r, "e": self.cols - 1 - c, "s": self.rows - 1 - r, "w": c}[way]
        cells = [(r + far * down, c + far * right) for far in range(1, length + 1)]
        return [other for other in cells if other not in self.removed] if self.removed else cells


def step(cell: Cell, way: str) -> Cell:
    down, right = STEPS[way]
    return cell[0] + down, cell[1] + right


@lru_cache(maxsize=128)
def board_of(rows: int, cols: int, tiling: str = "square", removed: frozenset[Cell] = frozenset()) -> Board:
    return Board(rows, cols, tiling, removed)
