"""Shapely regions: the board is tiled with polyominoes of few corners. A set of cells is a bit mask."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from random import Random
from typing import TypeAlias

from linkwright.boards import Board, Cell, Edge
from linkwright.generating.layouts import Shape, positions_of
from linkwright.kernel.budget import Budget
from linkwright.model import Solution
from linkwright.vocabulary.generation import Regions, draw

Piece: TypeAlias = tuple[int, ...]
"""A region, and its images under the symmetry."""
Partition: TypeAlias = frozenset[Piece]

LARGEST = 9
MOST_CORNERS = 8
CORNER_ODDS, LENGTH_ODDS = 0.8, 0.45
"""Two more corners, or one more cell of length, make a shape this much less likely."""
LARGEST_GAP = 3
"""More cells than this together off the loop are not tiled, but join the regions beside them."""
STEPS_FOR_A_CELL = 40


def _corners(shape: Collection[Cell]) -> int:
    points = {(r + down, c + right) for r, c in shape for down in (0, 1) for right in (0, 1)}
    round_points = ([(r - up, c - left) in shape for up in (0, 1) for left in (0, 1)] for r, c in points)
    return sum(sum(four) % 2 + 2 * (four[0] == four[3] != four[1] == four[2]) for four in round_points)


@cache
def _polyominoes(size: int) -> list[Shape]:
    """Those with few corners, each in one position."""
    if size == 1:
        return [((0, 0),)]
    grown = (
        {*shape, cell}
        for shape in _polyominoes(size - 1)
        for r, c in shape
        for cell in ((r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1))
        if cell not in shape
    )
    return sorted({positions_of(tuple(shape))[0] for shape in grown if _corners(shape) <= MOST_CORNERS})


@cache
def _chances(size: int) -> dict[Shape, float]:
    """Of each shape in each position, among those of its size. Plain and stout ones are likelier."""
    corners = {shape: _corners(shape) for shape in _polyominoes(size)}
    alike = Counter(corners.values())
    odds = {
        position: CORNER_ODDS ** (count / 2)
        * LENGTH_ODDS ** max(map(max, shape))
        / alike[count]
        / len(positions)
        for shape, count in corners.items()
        for positions in [positions_of(shape)]
        for position in positions
    }
    total = sum(odds.values())
    return {shape: each / total for shape, each in odds.items()}


class Partitioner:
    """Its regions suit the `loop`, if there is one, and are carried onto each other by the `symmetry`."""

    def __init__(
        self,
        board: Board,
        method: Regions,
        loop: Solution | None,
        symmetry: Sequence[Mapping[Cell, Cell]],
        rng: Random,
        budget: Budget,
    ) -> None:
        self._board, self._method, self._symmetry = board, method, symmetry
        self._rng, self._budget, self._width = rng, budget, board.cols + 1
        self._loop, self._pieces = loop, dict[int, list[tuple[Piece, int, float]]]()
        visited = {cell for edge in loop for cell in edge} if loop else set(board.cells)
        lattice = board.centres
        idle = [pair for pair in lattice.edges if visited.isdisjoint(pair)]
        gaps = ([lattice.vertices[v] for v in gap] for gap in lattice.components(lattice.numbered(idle)))
        self._gaps = [gap for gap in gaps if len(gap) > LARGEST_GAP or method.blocks]
        tiled = (visited if method.blocks else set(board.cells)).difference(*self._gaps)
        self._tiled = self._mask(tiled)
        self._lines = self._edge_masks(loop or ())
        self._unbroken = self._edge_masks(idle if method.idle_cells_together else ())
        self._size = size = draw(method.size, rng)
        self._size_odds = {cells: _size_odds(cells, size) for cells in range(1, LARGEST + 1)}
        self._size_odds[1] *= method.singles
        self._shapes = [
            (sum(1 << r * self._width + c - shape[0][1] for r, c in shape), chance)
            for cells, odds in self._size_odds.items()
            for shape, chance in _chances(cells).items()
            if odds and max(c for _, c in shape) < board.cols
        ]

    def fresh(self) -> Partition | None:
        return self._covered({}, self._tiled)

    def varied(self, partition: Partition, spots: Iterable[Cell]) -> Partition | None:
        """The regions at and beside these cells are tiled anew."""
        pieces = {piece: sum(piece) for piece in sorted(partition)}
        return self._covered(pieces, _evict(pieces, self._with_neighbours(self._mask(spots))))

    def borders(self, partition: Partition) -> list[Edge]:
        regions = sorted(region for piece in partition for region in piece)
        owner = {cell: region for region in regions for cell in self._cells(region)}
        whole = {cell: gap for gap in self._gaps for cell in gap} if self._method.idle_cells_together else {}
        reached = list(owner)
        for cell in reached:
            for other in self._board.neighbours(cell):
                if other not in owner:
                    owner |= dict.fromkeys(joining := whole.get(other, [other]), owner[cell])
                    reached += joining
        return [(p, q) for p, q in self._board.centres.edges if owner.get(p) != owner.get(q)]

    def _covered(self, pieces: dict[Piece, int], free: int) -> Partition | None:
        """Fills the first free cell again and again. Where nothing fits, the pieces round it make way."""
        old = set(pieces)
        for _ in range(STEPS_FOR_A_CELL * free.bit_count()):
            self._budget.check()
            first = free & -free
            fitting = [each for each in self._pieces_at(first) if each[1] & free == each[1]]
            if fitting:
                choices = self._rng.choices(fitting, [odds for _, _, odds in fitting], k=4)
                piece, mask, _ = min(choices, key=lambda each: self._strays(free ^ each[1]))
                pieces[piece], free = mask, free ^ mask
            else:
                near = self._with_neighbours(first)
                free |= _evict(pieces, self._with_neighbours(near) if self._rng.random() < 0.3 else near)
            if not free:
                self._merge_scraps(pieces, [piece for piece in pieces if piece not in old])
                if not self._method.alternating or sum(map(len, pieces)) % 2 == 0:
                    return frozenset(pieces)
                free = _evict(pieces, self._with_neighbours(first))
        return None

    def _merge_scraps(self, pieces: dict[Piece, int], new: list[Piece]) -> None:
        """Tiling leaves many small regions. Each joins a neighbour, if that makes a likelier one."""
        for piece in sorted(new, key=lambda each: each[0].bit_count()):
            if piece not in pieces or (size := piece[0].bit_count()) >= self._size:
                continue
            near, bar = self._with_neighbours(pieces[piece]), self._size_odds[size]
            unions = [
                (union, mask, other, odds)
                for other, cells in pieces.items()
                if other != piece and cells & near
                for both in [cells | pieces[piece]]
                for union, mask, odds in self._pieces_at(both & -both)
                if mask == both and len(union) <= len(piece)
                if self._rng.random() * (bar + (fit := self._size_odds[union[0].bit_count()])) < fit
            ]
            if unions:
                union, mask, other, _ = max(unions, key=lambda each: each[3])
                del pieces[piece], pieces[other]
                pieces[union] = mask

    def _strays(self, free: int) -> int:
        """How many free cells have no free neighbour."""
        width = self._width
        return (free & ~(free << 1 | free >> 1 | free << width | free >> width)).bit_count()

    def _with_neighbours(self, mask: int) -> int:
        return mask | mask << 1 | mask >> 1 | mask << self._width | mask >> self._width

    def _pieces_at(self, first: int) -> list[tuple[Piece, int, float]]:
        """The pieces whose first region begins at this cell, each with all its cells and its odds."""
        if first not in self._pieces:
            placed = ((mask * first, odds) for mask, odds in self._shapes)
            pieces = ((self._piece(mask), odds) for mask, odds in placed if self._suits(mask))
            found = [(piece, odds) for piece, odds in pieces if piece]
            # Few large shapes suit a loop, so those that do share all the odds of their size.
            totals = dict.fromkeys(self._size_odds, 0.0)
            for piece, odds in found:
                totals[piece[0].bit_count()] += odds
            self._pieces[first] = [
                (piece, sum(piece), odds / totals[size] * self._size_odds[size])
                for piece, odds in found
                for size in [piece[0].bit_count()]
            ]
        return self._pieces[first]

    def _piece(self, region: int) -> Piece:
        """Empty if the images overlap, or do not suit the loop."""
        regions = [region]
        for each in regions:
            for images in self._symmetry:
                if (image := self._mask(images[cell] for cell in self._cells(each))) not in regions:
                    if any(image & other for other in regions) or not self._suits(image):
                        return ()
                    regions.append(image)
        return tuple(regions)

    def _suits(self, region: int) -> bool:
        if region & self._tiled != region:
            return False
        passes = self._method.passes
        return not (self._loop and passes) or (
            self._cut(region, self._lines) == 2 * passes and not self._cut(region, self._unbroken)
        )

    def _cut(self, region: int, edges: tuple[int, int]) -> int:
        """How many of the edges cross the region's border."""
        east, south = edges
        across, down = region ^ region >> 1, region ^ region >> self._width
        return (across & east).bit_count() + (down & south).bit_count()

    def _edge_masks(self, edges: Collection[Edge]) -> tuple[int, int]:
        """The cells that these edges leave to the east, and those that they leave to the south."""
        return (
            self._mask(min(p, q) for p, q in edges if p[0] == q[0]),
            self._mask(min(p, q) for p, q in edges if p[1] == q[1]),
        )

    def _mask(self, cells: Iterable[Cell]) -> int:
        return sum({1 << r * self._width + c for r, c in cells})

    def _cells(self, mask: int) -> list[Cell]:
        cells = []
        while mask:
            cells.append(divmod(last := mask.bit_length() - 1, self._width))
            mask ^= 1 << last
        return cells


def _size_odds(cells: int, size: float) -> float:
    """Most regions have about the `size`."""
    return float(2 ** -(((cells - size) / (0.45 * size)) ** 2))


def _evict(pieces: dict[Piece, int], cells: int) -> int:
    """Removes the pieces that hold any of the cells, and returns the cells set free."""
    return sum(pieces.pop(piece) for piece, mask in list(pieces.items()) if mask & cells)
