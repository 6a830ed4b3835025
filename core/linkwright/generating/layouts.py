"""Where the clues go: a few motifs, repeated with a symmetry and spread evenly over the board."""

from collections.abc import Collection, Iterable, Sequence
from functools import cache, lru_cache
from random import Random
from typing import NamedTuple

from linkwright.boards import Board, Cell
from linkwright.vocabulary.generation import Layouts, Motif, draw

Shape = tuple[Cell, ...]


def _shapes(*pictures: str) -> list[Shape]:
    rows = (picture.split() for picture in pictures)
    return [
        tuple((r, c) for r, row in enumerate(lines) for c, mark in enumerate(row) if mark == "#")
        for lines in rows
    ]


SHAPES = {
    Motif.DOT: _shapes("#"),
    Motif.PAIR: _shapes("##"),
    Motif.RUN: _shapes("###", "###", "####", "#####"),
    Motif.DIAGONAL: _shapes("#. .#", "#.. .#. ..#", "#.. .#. ..#", "#... .#.. ..#. ...#", "#.# .#."),
    Motif.DOTTED: _shapes("#.#", "#.#.#", "#.#.#", "#.# ... #.#", "#.. ... #.#", "#.. ..#"),
    Motif.HOOK: _shapes("## #.", "### #..", "### #.. #..", "##. .##", "##.. ..##", "##. ..#", "## ##"),
    Motif.RING: _shapes(".#. #.# .#.", "### #.# ###", ".##. #..# #..# .##.", "### #.#", ".##. #..#"),
}
REACH = 2
"""A clue crowds the cells within so many rows and columns."""
CHOICES = 10
"""Places are tried for each motif, and the least crowded is taken."""
CELLS_IN_DRAFTS, FEWEST_DRAFTS = 2000, 4
BLURRING = 0.25
"""What it adds to crowding that two motifs share a side."""
RIM_PULL = 0.1
"""What it takes from crowding on the rim, for each clue that the rim is short of."""


class Spacing(NamedTuple):
    """How many clues stand on the rim, and how many pairs side by side and corner to corner."""

    rim: float
    touching: float
    cornering: float

    def misfit(self, other: "Spacing") -> float:
        return sum((ours - theirs) ** 2 / (1 + ours) for ours, theirs in zip(self, other, strict=True))


def spacing_of(board: Board, cells: Collection[Cell]) -> Spacing:
    return Spacing(
        sum(board.on_rim(cell) for cell in cells),
        sum(other in cells for cell in cells for other in board.neighbours(cell)) / 2,
        sum((r + 1, c + way) in cells for r, c in cells for way in (-1, 1)),
    )


def drawn_spacing(board: Board, method: Layouts, count: int, rng: Random) -> Spacing:
    """For so many clues."""
    whole, density = spacing_of(board, set(board.cells)), count / len(board.cells)
    return Spacing(
        draw(method.rim, rng) * density * whole.rim,
        draw(method.touching, rng) * density**2 * whole.touching,
        draw(method.cornering, rng) * density**2 * whole.cornering,
    )


def patterned_cells(
    board: Board, orbits: Sequence[Shape], method: Layouts, count: int, spacing: Spacing, rng: Random
) -> frozenset[Cell]:
    """About so many cells, in two or three kinds of motif. Of some such layouts, an even one so spaced."""
    layout, size = _Layout(board, orbits, spacing.rim / max(1, count), rng), len(board.cells)

    def scattered() -> frozenset[Cell]:
        motifs = rng.choices(list(method.motifs), list(method.motifs.values()), k=rng.randint(2, 3))
        return layout.scatter(motifs, count)

    drafts = [scattered() for _ in range(max(FEWEST_DRAFTS, min(size // 5, CELLS_IN_DRAFTS // size)))]
    best = sorted((spacing.misfit(spacing_of(board, cells)), at) for at, cells in enumerate(drafts))
    return drafts[min(best[:FEWEST_DRAFTS], key=lambda each: each[0] + layout.unevenness(drafts[each[1]]))[1]]


@cache
def positions_of(shape: Shape) -> list[Shape]:
    return sorted({_turned(shape, way) for way in range(8)})


def _turned(shape: Iterable[Cell], way: int) -> Shape:
    """The shape in one of its eight positions, pushed into the top left corner."""
    cells = [(c, r) if way & 4 else (r, c) for r, c in shape]
    cells = [(-r if way & 1 else r, -c if way & 2 else c) for r, c in cells]
    top, left = map(min, zip(*cells, strict=True))
    return tuple(sorted((r - top, c - left) for r, c in cells))


class _Layout:
    """The `orbits` are the groups of cells that may hold clues, each as a whole."""

    def __init__(self, board: Board, orbits: Sequence[Shape], rim: float, rng: Random) -> None:
        """`rim` is the share of the clues that should stand there."""
        self.cells: set[Cell] = set()
        self._board, self._rng = board, rng
        self._orbit = {cell: orbit for orbit in orbits for cell in orbit}
        self._free = list(self._orbit)
        self._near, self._crowds = _surroundings(board)
        self._crowded: dict[Cell, float] = {}
        self._rim, self._rim_share, self._pull = set(filter(board.on_rim, board.cells)), rim, 0.0

    def scatter(self, motifs: Sequence[Motif], count: int) -> frozenset[Cell]:
        """Places motifs until about so many cells are taken. Smaller ones fill in where no more fit."""
        rng, self.cells, self._crowded = self._rng, set(), dict.fromkeys(self._near, 0.0)
        shapes = [rng.choice(SHAPES[motif]) for motif in motifs for _ in range(2)]
        count = min(count, len(self._free))
        while (room := count - len(self.cells)) > 0:
            shape = rng.choice(shapes)
            while not (places := self._places(shape, room)) and len(shape) > 1:
                shape = shape[: (len(shape) + 1) // 2]
            if not places:
                break
            self._pull = RIM_PULL * (self._rim_share * (len(self.cells) + 2) - len(self.cells & self._rim))
            for cell in sorted(min(places, key=self._crowding)[1] - self.cells):
                self.cells.add(cell)
                for other, weight in self._crowds[cell].items():
                    self._crowded[other] += weight
        return frozenset(self.cells)

    def unevenness(self, cells: frozenset[Cell]) -> float:
        mean = len(cells) / len(self._near)
        shares = (
            sum(other in cells for other, _ in near) / max(1, len(near)) for near in self._near.values()
        )
        return sum((share - mean) ** 2 for share in shares)

    def _places(self, shape: Shape, room: int) -> list[tuple[Shape, set[Cell]]]:
        """Some places for the shape, each with all its images."""
        places, positions = [], positions_of(shape)
        for _ in range(8 * CHOICES):
            offsets = self._rng.choice(positions)
            (r, c), (top, left) = self._rng.choice(self._free), offsets[0]
            cells = tuple((r + down - top, c + right - left) for down, right in offsets)
            if all(cell in self._orbit and cell not in self.cells for cell in cells):
                images = {image for cell in cells for image in self._orbit[cell]}
                if len(images) % len(cells) == 0 and len(images) <= room + len(self._orbit[cells[0]]) // 2:
                    places.append((cells, images))
                    if len(places) == CHOICES:
                        break
        return places

    def _crowding(self, place: tuple[Shape, set[Cell]]) -> float:
        cells, images = place
        total = sum([self._crowded[cell] - self._pull * (cell in self._rim) for cell in cells])
        total += sum(
            [self._crowds[image].get(cell, 0) for image in images.difference(cells) for cell in cells]
        )
        return total / len(cells)


@lru_cache(maxsize=2)
def _surroundings(board: Board) -> tuple[dict[Cell, list[tuple[Cell, float]]], dict[Cell, dict[Cell, float]]]:
    """The weights round each cell, and how much a clue in each cell crowds the others."""
    near = {cell: _weights_round(cell, board) for cell in board.cells}
    crowds: dict[Cell, dict[Cell, float]] = {cell: {} for cell in board.cells}
    for cell, others in near.items():
        for other, weight in others:
            crowds[other][cell] = weight + BLURRING * (other in board.neighbours(cell))
    return near, crowds


def _weights_round(cell: Cell, board: Board) -> list[tuple[Cell, float]]:
    """They add up to one, so that the rim is no less crowded for having fewer cells round it."""
    span = range(-REACH, REACH + 1)
    near = [((cell[0] + r, cell[1] + c), 1 / (1 + r * r + c * c)) for r in span for c in span if r or c]
    near = [(other, weight) for other, weight in near if other in board]
    total = sum(weight for _, weight in near)
    return [(other, weight / total) for other, weight in near]
