"""Sets boards in rows on a page, each under its caption, so that they look of a size."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise, product
from math import log
from typing import NamedTuple, TypeAlias

from linkwright_studio.sheets.layout.frame import Box

GROWTH = 1.6
"""Beside a large board, a small one may have cells this many times as large."""
NEARLY = 0.75
"""The smallest cells of a page may be this share of what they could be, if the page gains by it."""
FEW = 6
"""Up to this many boards, every way to break them into rows is tried."""


class Size(NamedTuple):
    """A board's width and height in cells. They count `scale` times if its clues need larger cells."""

    width: float
    height: float
    scale: float = 1.0


Rows: TypeAlias = list[Sequence[Size]]
Spot: TypeAlias = tuple[Box, float]
"""The box of a board with its caption and foot, and the width of its cells."""


@dataclass(frozen=True)
class Packing:
    least_cell: float
    """Boards share a page only if their cells stay this large."""
    most_cell: float
    caption_height: float
    caption_width: float
    gap: float
    row_gap: float
    spread: bool
    """Whether the rows use the page's spare height."""
    foot_height: float = 0.0

    @property
    def around(self) -> float:
        return self.caption_height + self.foot_height

    def size(self, width: float, height: float, least_cell: float) -> Size:
        scale = max(1.0, least_cell / self.least_cell)
        return Size(width * scale, height * scale, scale)


@lru_cache(maxsize=1 << 14)
def largest_cell(packing: Packing, sizes: tuple[Size, ...], area: Box) -> float:
    """The largest cell that lets these boards fit in order."""
    packer = _Packer(packing, area)
    return max(map(packer.cell, packer.ways(sizes)))


@lru_cache(maxsize=1 << 12)
def arranged(packing: Packing, sizes: tuple[Size, ...], area: Box) -> tuple[Spot, ...]:
    """Of the ways whose cells are nearly the largest, the one that gives all the boards most."""
    packer, best = _Packer(packing, area), largest_cell(packing, sizes, area)
    enough = min(best, max(packing.least_cell, NEARLY * best)) if len(set(sizes)) > 1 else best
    ways = [packer.spots(rows, enough) for rows in packer.ways(sizes) if packer.cell(rows) >= enough]
    return max(ways, key=lambda spots: round(sum(log(cell) for _, cell in spots), 6))


@dataclass
class _Packer:
    packing: Packing
    area: Box

    def ways(self, sizes: Sequence[Size]) -> Iterator[Rows]:
        """Even rows first, since of two equal ways the first is kept."""
        packing = self.packing
        most_across = max(1, int((self.area.width + packing.gap) / (packing.caption_width + packing.gap)))
        for across in range(min(len(sizes), most_across), 0, -1):
            yield [sizes[start : start + across] for start in range(0, len(sizes), across)]
        if len(set(sizes)) == 1:
            return
        if len(sizes) > FEW:
            yield from (self._wrapped(sizes, packing.least_cell * growth) for growth in (1, 1.15, 1.3, 1.5))
            return
        for breaks in product((False, True), repeat=len(sizes) - 1):
            starts = [0, *(index for index, broken in enumerate(breaks, 1) if broken), len(sizes)]
            if all(end - start <= most_across for start, end in pairwise(starts)):
                yield [sizes[start:end] for start, end in pairwise(starts)]

    def cell(self, rows: Rows) -> float:
        tallest = self._height(rows) / sum(max(size.height for size in row) for row in rows)
        return min(self.packing.most_cell, tallest, *map(self._widest_cell, rows))

    def spots(self, rows: Rows, cell: float) -> tuple[Spot, ...]:
        """With no cell smaller than this one."""
        packing, area = self.packing, self.area
        slots = self._slots(rows, cell)
        cells = self._grown(rows, slots, cell)
        heights = [max(cells[size] * size.height for size in row) for row in rows]
        air = packing.spread * (self._height(rows) - sum(heights)) / (len(rows) + 1)
        spots, top = [], area.y + air / 2
        for row, widths, tallest in zip(rows, slots, heights, strict=True):
            left = area.x
            for size, slot in zip(row, widths, strict=False):
                width, height = self._width(size, cells[size]), cells[size] * size.height
                # Captions stay level, unless that would leave a hole under a board.
                drop = (tallest - height) / 2 if packing.spread and height < 0.8 * tallest else 0
                box = Box(left + (slot - width) / 2, top + drop, width, packing.around + height)
                spots.append((box, cells[size] * size.scale))
                left += slot + packing.gap
            top += packing.around + tallest + packing.row_gap + air
        return tuple(spots)

    def _slots(self, rows: Rows, cell: float) -> list[list[float]]:
        """The width that each board may take: as equal as can be, and in columns if those fit."""
        across = max(map(len, rows))
        needs = [[self._width(size, cell) for size in row] for row in rows]
        columns = [max(row[index] for row in needs if index < len(row)) for index in range(across)]
        shared = _levelled(columns, self._room(across)) if sum(columns) <= self._room(across) + 1e-6 else []
        alike = len({size for row in rows for size in row}) == 1
        return [
            shared
            if shared and (len(row) == across or (row is needs[-1] and (alike or not self.packing.spread)))
            else _levelled(row, self._room(len(row)))
            for row in needs
        ]

    def _grown(self, rows: Rows, slots: list[list[float]], cell: float) -> dict[Size, float]:
        """Each board grows into its slot. Boards of one size keep one cell."""
        packing, largest = self.packing, GROWTH * self.cell(rows)
        cells: dict[Size, float] = {}
        for row, widths in zip(rows, slots, strict=True):
            for size, slot in zip(row, widths, strict=False):
                most = min(largest, max(packing.most_cell / size.scale, packing.least_cell))
                cells[size] = min(cells.get(size, most), slot / size.width)
        least = [max(min(cell, cells[size]) * size.height for size in row) for row in rows]
        wanted = [max(cells[size] * size.height for size in row) for row in rows]
        for row, height in zip(rows, _levelled(least, self._height(rows), wanted), strict=True):
            for size in row:
                cells[size] = min(cells[size], height / size.height)
        return cells

    def _wrapped(self, sizes: Sequence[Size], cell: float) -> Rows:
        rows: Rows = []
        room = 0.0
        for size in sizes:
            if self._width(size, cell) > room:
                rows.append([])
                room = self.area.width
            rows[-1] = [*rows[-1], size]
            room -= self._width(size, cell) + self.packing.gap
        return rows

    def _width(self, size: Size, cell: float) -> float:
        return max(self.packing.caption_width, cell * size.width)

    def _room(self, across: int) -> float:
        return self.area.width - self.packing.gap * (across - 1)

    def _height(self, rows: Rows) -> float:
        """What is left for the boards themselves."""
        gap = self.packing.row_gap
        return self.area.height + gap - len(rows) * (self.packing.around + gap)

    def _widest_cell(self, row: Sequence[Size]) -> float:
        """Any number of the narrowest boards may be narrower than their captions."""
        widths, room = sorted(size.width for size in row), self._room(len(row))
        caption = self.packing.caption_width
        return min((room - narrow * caption) / sum(widths[narrow:]) for narrow in range(len(row)))


def _levelled(least: Sequence[float], total: float, most: Sequence[float] = ()) -> list[float]:
    """Shares out a total as water finds its level, each share staying between its bounds."""
    bounds = list(zip(least, most or [total] * len(least), strict=True))

    def shares(level: float) -> list[float]:
        return [max(low, min(high, level)) for low, high in bounds]

    for below, above in pairwise(sorted({bound for pair in bounds for bound in pair})):
        start, end = sum(shares(below)), sum(shares(above))
        if end > max(start, total):
            return shares(below + (above - below) * max(0, total - start) / (end - start))
    return shares(total)
