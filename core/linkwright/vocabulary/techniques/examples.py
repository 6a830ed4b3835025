"""The small positions from which the handbook draws its pictures."""

from itertools import pairwise
from typing import NamedTuple

from linkwright.boards import Edge, Point
from linkwright.model import Puzzle


class Example(NamedTuple):
    """A draft and some marks. The picture shows the first step that uses the technique, and what leads to it.

    A point is two digits, its row and its column in the lattice.
    """

    grid: str
    """Rows as in "-33- / ----", with spaces between longer tokens. Regions follow a bar."""
    lines: str = ""
    """Strokes, such as "00-01-11 22-23"."""
    crosses: str = ""
    shaded: str = ""
    unshaded: str = ""
    rules: tuple[str, ...] = ()
    shared: bool = False
    """Whether the grid only shows the lattice's points, and no rule of a genre is in play."""

    def puzzle(self, genre: str, on_corners: bool) -> Puzzle:
        grid, _, regions = self.grid.partition("|")
        rows = _rows(grid)
        if self.shared and on_corners:
            rows = [row[1:] for row in rows[1:]]
        return Puzzle(genre, rows, rules=self.rules, regions=_rows(regions) if regions else ())


def blank(rows: int, cols: int, lines: str, crosses: str = "") -> Example:
    """An example for any genre, on so many rows and columns of points."""
    return Example("/".join(["-" * cols] * rows), lines, crosses, shared=True)


def points_in(text: str) -> list[Point]:
    return [(int(row), int(col)) for row, col in map(tuple, text.replace("-", " ").split())]


def edges_in(strokes: str) -> frozenset[Edge]:
    return frozenset(
        (min(pair), max(pair)) for stroke in strokes.split() for pair in pairwise(points_in(stroke))
    )


def _rows(text: str) -> list[list[str]]:
    return [row.split() if " " in row else list(row) for row in map(str.strip, text.split("/"))]
