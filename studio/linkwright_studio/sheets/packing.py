"""Sets boards in rows on a page, all with one size of cell, each under its caption."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple, TypeAlias

Size: TypeAlias = tuple[float, float]
"""A board's width and height in cells."""
Rows: TypeAlias = list[Sequence[Size]]


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    def below(self, height: float) -> "Box":
        """What is left under a band of this height."""
        return Box(self.x, self.y + height, self.width, self.height - height)


@dataclass(frozen=True)
class Packing:
    """Lengths are in millimetres."""

    least_cell: float
    """Boards share a page only if their cells stay this large."""
    most_cell: float
    caption_height: float
    caption_width: float
    gap: float
    row_gap: float

    def best(self, sizes: Sequence[Size], area: Box) -> tuple[float, Rows]:
        """The largest cell that lets these boards fit in order, and the rows that give it."""
        options = ((self._cell(rows, area), rows) for rows in self._ways(sizes, area))
        cell, rows = max(options, key=lambda option: option[0])
        return min(cell, self.most_cell), rows

    def boxes(self, rows: Rows, cell: float, area: Box, *, spread: bool) -> Iterator[Box]:
        """A box for each board with its caption. With `spread`, the rows share out the spare height."""
        heights = [self.caption_height + cell * max(height for _, height in row) for row in rows]
        spare = area.height - sum(heights) - self.row_gap * (len(rows) - 1)
        air = min(spare / (len(rows) + 1), 2 * self.gap if spread else 0)
        tops = accumulate((height + self.row_gap + air for height in heights), initial=area.y + air / 2)
        across = max(map(len, rows))
        for row, top in zip(rows, tops, strict=False):
            widths = [self._width(size, cell) for size in row]
            # A short last row keeps to the columns above it.
            columns = widths + widths[-1:] * (across - len(row)) if row is rows[-1] else widths
            if sum(columns) + self.gap * (len(columns) - 1) > area.width + 1e-6:
                columns = widths
            slack = area.width - sum(columns)
            gap = min(slack / max(1, len(columns) - 1), self.gap + slack / (len(columns) + 1))
            left = area.x + (slack - gap * (len(columns) - 1)) / 2
            for width, (_, height) in zip(widths, row, strict=True):
                yield Box(left, top, width, self.caption_height + cell * height)
                left += width + gap

    def _width(self, size: Size, cell: float) -> float:
        return max(self.caption_width, cell * size[0])

    def _ways(self, sizes: Sequence[Size], area: Box) -> Iterator[Rows]:
        """Even rows first, since of two equal ways the first is kept."""
        most_across = int((area.width + self.gap) / (self.caption_width + self.gap))
        for across in range(max(1, min(len(sizes), most_across)), 0, -1):
            yield [sizes[start : start + across] for start in range(0, len(sizes), across)]
        if len(set(sizes)) > 1:
            for growth in (1.0, 1.15, 1.3, 1.5):
                yield self._wrapped(sizes, self.least_cell * growth, area.width)

    def _wrapped(self, sizes: Sequence[Size], cell: float, width: float) -> Rows:
        rows: Rows = []
        room = 0.0
        for size in sizes:
            if self._width(size, cell) > room:
                rows.append([])
                room = width
            rows[-1] = [*rows[-1], size]
            room -= self._width(size, cell) + self.gap
        return rows

    def _cell(self, rows: Rows, area: Box) -> float:
        room = area.height + self.row_gap - len(rows) * (self.caption_height + self.row_gap)
        cell = room / sum(max(height for _, height in row) for row in rows)
        for row in rows:
            widths = sorted(width for width, _ in row)
            for narrow in range(len(row)):  # so many boards are narrower than their captions
                room = area.width - self.gap * (len(row) - 1) - narrow * self.caption_width
                cell = min(cell, room / sum(widths[narrow:]))
        return cell
