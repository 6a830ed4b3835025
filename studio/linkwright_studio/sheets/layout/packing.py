"""Sets boards in rows on a page, each under its caption."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

Size: TypeAlias = tuple[float, float]
"""A board's width and height in cells."""
Rows: TypeAlias = list[Sequence[Size]]
GROWTHS = (1.0, 1.15, 1.3, 1.5)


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
        options = ((min(self._cell(rows, area), self.most_cell), rows) for rows in self._ways(sizes, area))
        return max(options, key=lambda option: option[0])

    def boxes(self, rows: Rows, cell: float, area: Box, *, spread: bool) -> Iterator[tuple[Box, float]]:
        """A box for each board with its caption, and its cell. With `spread`, rows use the spare height."""
        cells = self._grown(rows, cell, area) if spread else [cell] * len(rows)
        air = min(self._spare(rows, cells, area) / (len(rows) + 1), 2 * self.gap if spread else 0)
        top, across = area.y + air / 2, max(map(len, rows))
        for row, cell in zip(rows, cells, strict=True):
            widths = [self._width(size, cell) for size in row]
            # A short last row keeps to the columns above it.
            columns = widths + widths[-1:] * (across - len(row)) if row is rows[-1] else widths
            if sum(columns) + self.gap * (len(columns) - 1) > area.width + 1e-6:
                columns = widths
            slack = area.width - sum(columns)
            gap = min(slack / max(1, len(columns) - 1), self.gap + slack / (len(columns) + 1))
            left = area.x + (slack - gap * (len(columns) - 1)) / 2
            for width, (_, height) in zip(widths, row, strict=True):
                yield Box(left, top, width, self.caption_height + cell * height), cell
                left += width + gap
            top += self.caption_height + cell * _tallest(row) + self.row_gap + air

    def _grown(self, rows: Rows, cell: float, area: Box) -> list[float]:
        """Beside a row of large boards, a row of small ones may have larger cells."""
        if len({size for row in rows for size in row}) > 1:
            widest = [min(self._widest_cell(row, area), self.most_cell) for row in rows]
            for growth in reversed(GROWTHS):
                cells = [min(most, cell * growth) for most in widest]
                if self._spare(rows, cells, area) >= 0:
                    return cells
        return [cell] * len(rows)

    def _width(self, size: Size, cell: float) -> float:
        return max(self.caption_width, cell * size[0])

    def _ways(self, sizes: Sequence[Size], area: Box) -> Iterator[Rows]:
        """Even rows first, since of two equal ways the first is kept."""
        most_across = int((area.width + self.gap) / (self.caption_width + self.gap))
        for across in range(max(1, min(len(sizes), most_across)), 0, -1):
            yield [sizes[start : start + across] for start in range(0, len(sizes), across)]
        if len(set(sizes)) > 1:
            for growth in GROWTHS:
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

    def _spare(self, rows: Rows, cells: list[float], area: Box) -> float:
        boards = sum(cell * _tallest(row) for row, cell in zip(rows, cells, strict=True))
        return area.height + self.row_gap - len(rows) * (self.caption_height + self.row_gap) - boards

    def _widest_cell(self, row: Sequence[Size], area: Box) -> float:
        """Any number of the narrowest boards may be narrower than their captions."""
        widths, room = sorted(width for width, _ in row), area.width - self.gap * (len(row) - 1)
        return min((room - narrow * self.caption_width) / sum(widths[narrow:]) for narrow in range(len(row)))

    def _cell(self, rows: Rows, area: Box) -> float:
        tallest = self._spare(rows, [0] * len(rows), area) / sum(map(_tallest, rows))
        return min(tallest, *(self._widest_cell(row, area) for row in rows))


def _tallest(row: Sequence[Size]) -> float:
    return max(height for _, height in row)
