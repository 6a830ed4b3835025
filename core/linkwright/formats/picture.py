"""A drawn Slitherlink loop, one character for each cell."""

from typing import NamedTuple

from linkwright.boards import MAX_SIDE, Cell, cell_name
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import decode, numbered_lines
from linkwright.formats.tokens import plain
from linkwright.model import Puzzle, Solution

INSIDE, BARRED, MARKS = "#x", "xo", frozenset("#.xo")


class Picture(NamedTuple):
    puzzle: Puzzle
    """The blank board."""
    solution: Solution
    """The outline of the inside cells. It may be several loops, or touch itself at a corner."""
    barred: frozenset[Cell]
    """The cells where no clue may go."""


def _rows(data: str | bytes) -> list[tuple[int, str]]:
    """The numbered lines that hold cells, without their separators. Titles above them are left out."""
    rows: list[tuple[int, str]] = []
    for number, line in numbered_lines(decode(data)[0]):
        row = "".join(plain(line[: 20 * MAX_SIDE]).replace(",", " ").replace(";", " ").split())
        if row and (rows or 2 * sum(mark in MARKS for mark in row.lower()) > len(row)):
            rows.append((number, row))
        if len(rows) > MAX_SIDE or (rows and len(row) > MAX_SIDE):
            raise PuzzleError(f"line {number}: the picture is past the limit of {MAX_SIDE}x{MAX_SIDE}")
    return rows


def is_picture(data: str | bytes) -> bool:
    """Whether the content is a picture rather than puzzles."""
    try:
        marks = "".join(row for _, row in _rows(data))
    except PuzzleError:
        return False
    return MARKS.issuperset(marks.lower()) and ("#" in marks or "X" in marks)


def read_picture(data: str | bytes) -> Picture:
    """`#` is inside the loop and `.` outside; `X` and `o` are the same, where no clue may go."""
    rows = _rows(data)
    if not rows:
        raise PuzzleError("this is not a picture: draw the inside of the loop with # and the outside with .")
    width = len(rows[0][1])
    marks: dict[Cell, str] = {}
    for r, (number, row) in enumerate(rows):
        for c, mark in enumerate(row):
            if mark.lower() not in MARKS:
                place = f"line {number}: unknown mark {mark!r} at {cell_name((r, c))}"
                raise PuzzleError(f"{place}: a picture holds #, ., X and o")
            marks[r, c] = mark.lower()
        if len(row) != width:
            raise PuzzleError(f"line {number}: row {r + 1} has {len(row)} cells, but row 1 has {width}")
    puzzle = Puzzle.blank("slitherlink", len(rows), width)
    solution = puzzle.board.outline(cell for cell, mark in marks.items() if mark in INSIDE)
    if not solution:
        raise PuzzleError("the picture has no cell inside the loop: mark some with #")
    return Picture(puzzle, solution, frozenset(cell for cell, mark in marks.items() if mark in BARRED))
