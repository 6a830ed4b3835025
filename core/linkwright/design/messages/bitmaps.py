"""A many-loop Slitherlink whose only solution spells a word or draws a picture (the paper's Figure 11)."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import product

from linkwright.boards import Cell, board_of
from linkwright.boards.board import check_size
from linkwright.design.messages.font import GLYPHS, HEIGHT
from linkwright.design.rivals import NoGoodSet
from linkwright.design.trimming.minimizing import Goal, minimize
from linkwright.errors import PuzzleError
from linkwright.genres import MANY_LOOPS, genre_named
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle, Solution


@dataclass(frozen=True)
class Bitmap:
    """A black-and-white picture: `ink` holds the black cells."""

    rows: int
    cols: int
    ink: frozenset[Cell]

    @classmethod
    def framing(cls, ink: Iterable[Cell]) -> "Bitmap":
        """Just these cells, with a blank border one cell wide."""
        cells = list(ink)
        if not cells:
            raise PuzzleError("the message is blank")
        (top, bottom), (left, right) = ((min(axis), max(axis)) for axis in zip(*cells, strict=True))
        rows, cols = bottom - top + 3, right - left + 3
        check_size(rows, cols)
        return cls(rows, cols, frozenset((r - top + 1, c - left + 1) for r, c in cells))

    @property
    def outline(self) -> Solution:
        return board_of(self.rows, self.cols).outline(self.ink)


def lettering(text: str) -> Bitmap:
    """The text in capitals, each of its lines centred. Accents are dropped."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text.upper()) if not unicodedata.combining(c))
    ink: list[Cell] = []
    for number, line in enumerate(filter(None, map(str.strip, plain.splitlines()))):
        if stranger := next((character for character in line if character not in GLYPHS), None):
            signs = " ".join(sign for sign in GLYPHS if not sign.isalnum() and sign != " ")
            raise PuzzleError(f"there is no letter for {stranger!r}; use A to Z, digits and {signs}")
        for r in range(HEIGHT):
            row = ".".join(GLYPHS[character][r] for character in line)
            top, left = number * (HEIGHT + 1), -(len(row) // 2)
            ink += [(top + r, c) for c, pixel in enumerate(row, left) if pixel == "#"]
    return Bitmap.framing(ink)


def _touch_gaps(ink: set[Cell], corner: Cell) -> list[Cell]:
    """If just two opposite cells around a corner are black, the two white ones."""
    r, c = corner
    falling, rising = [(r - 1, c - 1), (r, c)], [(r - 1, c), (r, c - 1)]
    for black, white in ((falling, rising), (rising, falling)):
        if ink.issuperset(black) and ink.isdisjoint(white):
            return white
    return []


def _corners(cell: Cell) -> Iterator[Cell]:
    return product((cell[0], cell[0] + 1), (cell[1], cell[1] + 1))


def mended(bitmap: Bitmap) -> Bitmap:
    """Inks a cell wherever two black cells meet at a corner alone, which no loop can draw."""
    ink = set(bitmap.ink)

    def touches_after_inking(cell: Cell) -> int:
        ink.add(cell)
        touches = sum(bool(_touch_gaps(ink, corner)) for corner in _corners(cell))
        ink.remove(cell)
        return touches

    corners = sorted({corner for cell in ink for corner in _corners(cell)})
    for corner in corners:
        if gaps := _touch_gaps(ink, corner):
            cell = min(gaps, key=touches_after_inking)
            ink.add(cell)
            corners.extend(_corners(cell))
    return replace(bitmap, ink=frozenset(ink))


def secret_puzzle(bitmap: Bitmap, budget: Budget | None = None) -> Puzzle:
    """A puzzle proved to have the outline of the mended picture as its only solution.

    If the budget ends, some spare clues remain.
    """
    bitmap = mended(bitmap)
    blank = replace(Puzzle.blank("slitherlink", bitmap.rows, bitmap.cols), rules=frozenset({MANY_LOOPS}))
    full = genre_named(blank.genre).clued(blank, bitmap.outline)
    try:
        return minimize(full, Goal.MINIMAL, budget, solution=bitmap.outline).puzzle
    except NoGoodSet:
        raise PuzzleError("no clues can single out this picture; leave a blank border around it") from None
