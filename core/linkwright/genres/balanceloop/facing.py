"""Two circles in one row or column: a straight line between them is part of an arm of each."""

from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

from linkwright.boards import Cell
from linkwright.genres.balanceloop.rules import WHITE, run_of
from linkwright.model import EMPTY
from linkwright.vocabulary.modelling import both
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.tables import allowing, where
from linkwright.vocabulary.techniques.wording import Facts
from linkwright.vocabulary.tokens import UNDECIDED, parts_of

FURTHEST = 3
"""How far past each circle the line is followed."""


class _End(NamedTuple):
    """One of the two circles, with the room behind it and beside it."""

    token: str
    behind: int
    beside: int
    followed: int

    def suits(self, towards: int, away: int) -> bool:
        """With no arm away from the other circle, its second arm goes to one side."""
        colour, total, _ = parts_of(self.token)
        seconds = [away] if away else range(1, self.beside + 1)
        return any(
            (arm == towards) == (colour == WHITE) and total in (None, arm + towards) for arm in seconds
        )


def add_facing_circles(book: Rulebook) -> None:
    puzzle, board = book.puzzle, book.puzzle.board
    for cell, (way, back, across) in product(puzzle.tokens(), (("e", "w", "ns"), ("s", "n", "ew"))):
        ahead = (found for found in enumerate(board.ray(cell, way), 1) if puzzle[found[1]] != EMPTY)
        apart, other = next(ahead, (0, cell))
        if not apart or UNDECIDED in (puzzle[cell], puzzle[other]):
            continue
        joined = run_of(book.model, board, cell, way, apart)
        if joined is None or (same := run_of(book.model, board, other, back, apart)) is None:
            continue
        argument = Argument(say_facing, (cell, other))
        if same != joined:
            book.add(argument, where(both_or_neither, joined, same), Rung.COMBINED)
        ends, beyond = [], []
        for circle, facing, away in ((cell, other, back), (other, cell, way)):
            runs = list(_runs(book, circle, away))
            for length, run in enumerate(runs, apart + 1):
                if (through := run_of(book.model, board, facing, away, length)) is not None:
                    book.add(argument, where(is_both, through, joined, run), Rung.COMBINED)
            beside = max(len(board.ray(circle, side)) for side in across)
            ends.append(_End(puzzle[circle], len(board.ray(circle, away)), beside, len(runs)))
            beyond += runs
        book.add(argument, allowing((joined, *beyond), _shared_lines(apart, *ends)), Rung.COMBINED)


def _runs(book: Rulebook, cell: Cell, way: str) -> Iterator[int]:
    runs = (run_of(book.model, book.puzzle.board, cell, way, length + 1) for length in range(FURTHEST))
    return (run for run in runs if run is not None)


@cache
def _shared_lines(apart: int, first: _End, second: _End) -> frozenset[int]:
    """Patterns over whether the circles are joined, and then how far the line runs past each."""

    def pattern(past_first: int, past_second: int) -> int:
        ones = (1 << min(past_first, first.followed)) - 1, (1 << min(past_second, second.followed)) - 1
        return (ones[0] | ones[1] << first.followed) << 1

    lengths = list(product(range(first.behind + 1), range(second.behind + 1)))
    joined = (
        pattern(x, y) | 1 for x, y in lengths if first.suits(apart + y, x) and second.suits(apart + x, y)
    )
    return frozenset({*joined, *(pattern(x, y) for x, y in lengths)})


def both_or_neither(one: bool, other: bool) -> bool:
    return one == other


def is_both(whole: bool, first: bool, second: bool) -> bool:
    return whole == both(first, second)


def say_facing(facts: Facts) -> tuple[str, str]:
    premise = "A straight line between these two circles is part of an arm of each, and must suit them both"
    return "facing-circles", f"{premise}." if facts.is_note else facts.conclude(premise)
