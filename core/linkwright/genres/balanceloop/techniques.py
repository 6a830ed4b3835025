"""Balance Loop: how far each arm of a circle can run."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from itertools import product
from typing import ClassVar

from linkwright.boards import STEPS, Cell
from linkwright.genres.balanceloop.facing import add_facing_circles
from linkwright.genres.balanceloop.rules import BLACK, WHITE, run_of
from linkwright.model import EMPTY
from linkwright.model.constraints import obeying
from linkwright.vocabulary.genre import FILL
from linkwright.vocabulary.modelling import is_even, needs
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.levels import WITH_HELPERS, Level, Technique, Techniques
from linkwright.vocabulary.techniques.points import add_points, say_visit
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.shared import LOOP, TWO_WAYS
from linkwright.vocabulary.techniques.tables import allowing, counting
from linkwright.vocabulary.techniques.wording import Facts, Say, spelt
from linkwright.vocabulary.tokens import parts_of

LONGEST = 7
"""The most edges of an arm in one table."""


class BalanceLoopTechniques(Techniques):
    handbook = (
        Technique(
            "equal-arms",
            "Equal arms",
            "What is known of one arm of a white circle is true of the other.",
            Level.EASY,
            Example("w---- / ----- / ----- / ----- / -----", "00-01-02"),
            "a white circle with unequal arms",
        ),
        Technique(
            "unequal-arms",
            "Unequal arms",
            "An arm of a black circle cannot stop at the length where the other has stopped.",
            Level.EASY,
            Example("b---- / ----- / ----- / ----- / -----", "00-01-02-12 00-10-20"),
            "a black circle with equal arms",
        ),
        Technique(
            "arm-total",
            "Share out the number",
            "What one arm cannot take of a circle's number, the other must, so a short way may be closed.",
            Level.EASY,
            Example("b5 - - / --- / --- / --- / ---"),
            "a circle with the wrong total",
        ),
        Technique(
            "arm",
            "Draw the arm",
            "An arm runs straight for as far as it must, and turns where it has to end.",
            Level.EASY,
            Example("w4 - - - / ---- / ---- / ----"),
            "an arm of the wrong length",
            routine=True,
        ),
        Technique(
            "arm-end",
            "Where an arm must turn",
            "An arm must turn at a cell that it may not pass, and cannot pass a cell where the line turns.",
            Level.EASY,
            Example("----- / - w2 w - - / ----- / -----", crosses="02-12"),
            "an arm of the wrong length",
        ),
        Technique(
            "facing-circles",
            "Facing circles",
            "A straight line between two circles is part of an arm of each, so its length must suit both.",
            Level.MEDIUM,
            Example("------ / ------ / - - b3 w4 - - / ------ / ------"),
            "a line between two circles that cannot suit both",
        ),
        TWO_WAYS._replace(example=Example("w--- / ---- / ---- / ----")),
        *LOOP,
    )
    reach = WITH_HELPERS
    faults: ClassVar[Mapping[str, str]] = {
        "equal-arms": "The arms of a white circle must be equally long.",
        "unequal-arms": "The arms of a black circle may not be equally long.",
        "arm-total": "The arms of this circle cannot add up to its number.",
    }

    def noun(self, token: str) -> str:
        return "circle"

    def write(self, book: Rulebook) -> None:
        add_points(book, visited=FILL in book.puzzle.rules)
        book.add_constraints(
            "both-run", lambda facts: ("unequal-arms", "" if facts.is_note else say_unequal(facts)[1])
        )
        book.add_constraints("unequal-arms", say_unequal)
        for rule in book.model.constraints:
            if rule.name == "visit" and rule.clue is not None:
                book.add(
                    Argument(partial(say_visit, "circle"), (rule.clue,)),
                    counting(rule.variables, 2),
                    quiet=True,
                )
                _Circle(book, rule.clue).write()
        add_facing_circles(book)


class _Circle:
    def __init__(self, book: Rulebook, cell: Cell) -> None:
        self._book, self._cell = book, cell
        self._near = self._runs(1)

    def _runs(self, length: int) -> list[int | None]:
        """For each way, whether the arm runs so far."""
        return [run_of(self._book.model, self._book.puzzle.board, self._cell, way, length) for way in STEPS]

    def _add(self, say: Say, test: Callable[..., bool], *variables: int | None) -> None:
        rule = obeying(test, variables, "")
        self._book.add(Argument(say, (self._cell,)), allowing(rule.variables, rule.patterns))

    def _add_runs(self) -> None:
        """A run is all its edges at once, and cannot pass through a cell that has a line across it."""
        board = self._book.puzzle.board
        for turn, way in enumerate(STEPS):
            edges = [self._near[turn]]
            for length, cell in enumerate(board.ray(self._cell, way), 2):
                if (run := self._runs(length)[turn]) is None:
                    break
                edges.append(board.link(cell, way))
                parts = (
                    edges
                    if length <= LONGEST
                    else [self._runs(length - LONGEST + 1)[turn], *edges[1 - LONGEST :]]
                )
                self._add(say_arm, is_whole, run, *parts)
                if length > 2:
                    self._add(say_arm, needs, run, self._runs(length - 1)[turn])
                across = (board.link(cell, side) for side in ("ew" if way in "ns" else "ns"))
                before = self._runs(length - 2)[turn] if length > 2 else None
                test = _passing(length == 2, self._book.puzzle[cell] != EMPTY)
                rule = obeying(test, (run, before, *edges[-2:], *across), "")
                argument = Argument(
                    say_turn, (self._cell, *[cell] * (self._book.puzzle[cell] != EMPTY)), (cell,)
                )
                self._book.add(argument, allowing(rule.variables, rule.patterns), Rung.PATTERN)

    def write(self) -> None:
        puzzle = self._book.puzzle
        colour, total, _ = parts_of(puzzle[self._cell])
        self._add_runs()
        if colour == WHITE and total is None:
            for length in range(2, max(puzzle.rows, puzzle.cols)):
                if any(run is not None for run in self._runs(length)):
                    self._add(partial(say_equal, length), are_level, *self._near, *self._runs(length))
        elif total is not None and (total < 2 or (colour == WHITE and total % 2)):
            self._add(partial(say_total, total), are_level, *[None] * 8)
        elif colour == WHITE and total:
            arms = zip(self._near, self._runs(total // 2), self._runs(total // 2 + 1), strict=True)
            for near, far, too_far in arms:
                self._add(partial(say_half, total), is_just_so_long, near, far, too_far)
        elif colour == BLACK and total:
            for half, longer in zip(self._runs(total // 2), self._runs(total // 2 + 1), strict=True):
                if half is not None and total % 2 == 0:
                    self._add(partial(say_no_half, total), is_even, half, longer)
            for turn, length in product(range(4), range(1, total + 1)):
                ways_out, rest = (
                    ways[turn:] + ways[:turn] for ways in (self._near, self._runs(total + 1 - length))
                )
                if ways_out[0] is not None:
                    self._add(
                        partial(say_total, total), shares_out, *ways_out, self._runs(length)[turn], *rest[1:]
                    )


def is_whole(run: bool, *parts: bool) -> bool:
    return run == all(parts)


@cache
def _passing(is_first: bool, is_circle: bool) -> Callable[..., bool]:
    """A run past a cell, the run to the cell before, and the cell's edges, first those along the arm."""

    def test(run: bool, before: bool, *lines: bool) -> bool:
        return sum(lines) in ((2,) if is_circle else (0, 2)) and run == (
            (is_first or before) and all(lines[:2])
        )

    return test


def _are_arms(near: tuple[bool, ...], far: tuple[bool, ...]) -> bool:
    return sum(near) == 2 and all(line or not run for line, run in zip(near, far, strict=True))


def are_level(*marks: bool) -> bool:
    """The four edges at a circle, then whether the line runs some length each way."""
    return _are_arms(marks[:4], marks[4:]) and sum(marks[4:]) != 1


def shares_out(*marks: bool) -> bool:
    """The same, with one length for the first way, and for the others one more than the rest of the total."""
    return _are_arms(marks[:4], marks[4:]) and (not marks[0] or sum(marks[4:]) == 1)


def is_just_so_long(near: bool, far: bool, too_far: bool) -> bool:
    return near == far and not too_far


def say_arm(facts: Facts) -> tuple[str, str]:
    if facts.is_note:
        return "arm", ""
    if facts.broken:
        return "arm", "This arm cannot have the length that it needs."
    return "arm", facts.conclude("The arm runs at least this far" if facts.lines else "The arm ends here")


def say_turn(facts: Facts) -> tuple[str, str]:
    if facts.is_note:
        return "arm-end", "" if any(
            facts.decided.values()
        ) else "An arm cannot run straight on past this cell."
    return "arm-end", facts.conclude("An arm that gets to this cell has to turn here")


def say_equal(length: int, facts: Facts) -> tuple[str, str]:
    far = f"at least {spelt(length)} cells"
    if facts.broken:
        return "equal-arms", "The arms of this white circle can no longer be equally long."
    if facts.is_note and any(facts.decided.values()):
        return "equal-arms", f"One arm of this white circle runs {far}, so the other does too."
    return "equal-arms", facts.conclude(f"An arm of this white circle runs {far} only if the other does")


def say_no_half(total: int, facts: Facts) -> tuple[str, str]:
    return "unequal-arms", facts.conclude(f"No arm of this black {total} is just {spelt(total // 2)} long")


def say_half(total: int, facts: Facts) -> tuple[str, str]:
    return "equal-arms", facts.conclude(f"Each arm of this white {total} is {spelt(total // 2)} long")


def say_total(total: int, facts: Facts) -> tuple[str, str]:
    return "arm-total", facts.conclude(f"What one arm of this {total} does not take, the other must")


def say_unequal(facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return "unequal-arms", "The arms of this black circle can no longer differ."
    return "unequal-arms", facts.conclude("The arms of this black circle cannot end at the same length")


TECHNIQUES = BalanceLoopTechniques()
