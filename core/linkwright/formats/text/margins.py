"""Row and column numbers or letters around a grid, as spreadsheets and programs print them."""

import re
from collections.abc import Sequence
from itertools import pairwise, product
from typing import NamedTuple, TypeAlias

from linkwright.formats.tokens import is_empty

Rows: TypeAlias = list[list[str]]


class Margins(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    def inside(self, rows: Rows) -> Rows:
        return [row[self.left : len(row) - self.right] for row in rows[self.top : len(rows) - self.bottom]]

    def labels(self, rows: Rows) -> list[list[str]]:
        across, down = slice(self.left, len(rows[0]) - self.right), rows[self.top : len(rows) - self.bottom]
        sides = rows[0][across], [row[0] for row in down], rows[-1][across], [row[-1] for row in down]
        return [side for side, is_there in zip(sides, self, strict=True) if is_there]

    @property
    def meet(self) -> bool:
        return bool((self.top or self.bottom) and (self.left or self.right))

    def __str__(self) -> str:
        names = ("first row", "first column", "last row", "last column")
        return " and ".join(name for name, is_there in zip(names, self, strict=True) if is_there)


def _position(label: str) -> tuple[str, int] | None:
    """What stands before a label's number, and that number. Letters count as a spreadsheet's columns do."""
    if found := re.fullmatch(r"([^0-9]{0,12})([0-9]{1,4})[.:)]?0?", label):
        return found[1], int(found[2])
    if re.fullmatch("[A-Za-z]{1,2}", label):
        *first, last = (ord(letter) - ord("a") + 1 for letter in label.lower())
        return "letters", 26 * sum(first) + last
    return None


def counts_along(labels: Sequence[str]) -> bool:
    """Whether these are 0 1 2, 3 2 1, A B C, c1 c2 c3 or the like."""
    positions = [position for label in labels if (position := _position(label))]
    if len(positions) < max(2, len(labels)) or len({prefix for prefix, _ in positions}) > 1:
        return False
    numbers = [number for _, number in positions]
    return {b - a for a, b in pairwise(numbers)} in ({1}, {-1}) and (min(numbers) <= 1 or len(numbers) > 3)


def blank_margins(rows: Rows) -> Margins:
    """How many rows and columns on each side have nothing in them."""
    columns = list(zip(*rows, strict=True))
    sides: list[Sequence[Sequence[str]]] = [rows, columns, rows[::-1], columns[::-1]]
    return Margins._make(next((at for at, line in enumerate(side) if any(line)), 0) for side in sides)


def margins_of(rows: Rows) -> Margins | None:
    """The most sides that could be margins."""
    for margins in sorted(map(Margins._make, product((1, 0), repeat=4)), key=sum, reverse=True)[:-1]:
        if len(rows) <= margins.top + margins.bottom or len(rows[0]) <= margins.left + margins.right:
            continue
        ends = product(((0, margins.top), (-1, margins.bottom)), ((0, margins.left), (-1, margins.right)))
        corners = [rows[r][c] for (r, in_row), (c, in_column) in ends if in_row and in_column]
        labels = margins.labels(rows)
        if (
            all(map(counts_along, labels))
            and all(is_empty(corner) or not re.fullmatch("[1-9][0-9]*", corner) for corner in corners)
            and (margins.meet or min(map(len, labels)) > 2 or not labels[0][0].isdigit())
        ):
            return margins
    return None


def with_corners(rows: Rows) -> Rows:
    """Where blanks part the cells, a line of column labels has no cell above the row labels."""
    if len(rows) < 3:
        return rows
    width = len(rows[1])

    def padded(row: list[str]) -> list[str]:
        lacks_corners = 0 < width - len(row) <= 2 and counts_along(row)
        return ["", *row, ""][:width] if lacks_corners and counts_along([r[0] for r in body]) else row

    body = rows[1:] if len(rows[-1]) == width else rows[1:-1]
    if len(rows[0]) > len(rows[-1]):  # labels below, as on a chessboard
        body = rows[:-1]
    return [padded(rows[0]), *rows[1:-1], padded(rows[-1])]
