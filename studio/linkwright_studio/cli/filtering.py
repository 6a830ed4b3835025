"""The filter options that `hints`, `minimize` and `instances` share."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from functools import wraps
from typing import Any

import click

from linkwright.boards import STEPS, SYMMETRIES
from linkwright.design import AnyPuzzle, Filter, place_named, places
from linkwright.errors import PuzzleError
from linkwright.genres import genre_named
from linkwright.model import Clue, GraphPuzzle
from linkwright_studio.cli.options import Command

OPTIONS = (
    click.option("--require", metavar="CELLS", multiple=True, help="Cells that must be filled: r1c1,r2c3."),
    click.option("--bar", metavar="CELLS", multiple=True, help="Cells that must stay empty."),
    click.option(
        "--at-least", metavar="N", type=click.IntRange(0), default=0, help="At least N clues or pairs."
    ),
    click.option("--at-most", metavar="N", type=click.IntRange(0), help="At most N clues or pairs."),
    click.option("--avoid", metavar="CLUES", multiple=True, help="Clues that must not appear: 0,3."),
    click.option(
        "--symmetry",
        type=click.Choice(list(SYMMETRIES)),
        default="none",
        help="The symmetry that the filled cells must have.",
    ),
    click.option(
        "--where",
        metavar="FORMULA",
        default="",
        help="A Boolean formula over the filled cells: 'r2c3 & ~(r1c1 | r1c2)'. "
        "a ^ b | c is a ^ (b | c), and => groups to the left.",
    ),
)


def _words(lists: tuple[str, ...]) -> list[str]:
    return [word for text in lists for word in re.findall(r"[^\s,;]+", text)]


def _could_appear(word: str, puzzle: AnyPuzzle) -> bool:
    if isinstance(puzzle, GraphPuzzle):
        return word.isdecimal()
    return any(genre_named(puzzle.genre).is_token(word + way, puzzle.board) for way in ("", *STEPS))


@dataclass(frozen=True)
class Wishes:
    """The options as they were typed. What the names mean depends on the puzzle."""

    require: tuple[str, ...] = ()
    bar: tuple[str, ...] = ()
    at_least: int = 0
    at_most: int | None = None
    avoid: tuple[str, ...] = ()
    symmetry: str = "none"
    where: str = ""

    def __post_init__(self) -> None:
        if self.at_most is not None and self.at_least > self.at_most:
            raise click.UsageError(f"--at-least {self.at_least} is more than --at-most {self.at_most}")

    def filter(self, puzzle: AnyPuzzle) -> Filter:
        """Raises PuzzleError for a cell, symmetry or formula that does not fit, before any search starts."""
        known = places(puzzle)

        def named(option: str, lists: tuple[str, ...]) -> frozenset[Clue]:
            try:
                return frozenset(place_named(word, known) for word in _words(lists))
            except PuzzleError as fault:
                raise PuzzleError(f"{option}: {fault}") from None

        required, barred = named("--require", self.require), named("--bar", self.bar)
        if both := [name for name, place in known.items() if place in required and place in barred]:
            raise PuzzleError(f"{both[0]} is both required and barred")
        avoided = frozenset(word.lower() for word in _words(self.avoid))
        if strangers := sorted(word for word in avoided if not _could_appear(word, puzzle)):
            raise PuzzleError(f"--avoid: {strangers[0][:40]!r} is not a clue that this puzzle could have")
        wanted = Filter(required, barred, self.at_least, self.at_most, avoided, self.symmetry, self.where)
        wanted.groups(puzzle)
        wanted.function(puzzle)
        return wanted


def bundled(
    options: Sequence[Callable[[Command], Command]], bundle: Any, keyword: str
) -> Callable[[Command], Command]:
    """A decorator that adds the options, and passes them on as one keyword: a dataclass with those fields."""

    def decorate(command: Command) -> Command:
        @wraps(command)
        def gathered(*arguments: Any, **given: Any) -> Any:
            values = bundle(**{field.name: given.pop(field.name) for field in fields(bundle)})
            return command(*arguments, **{keyword: values}, **given)

        decorated: Command = gathered
        for option in reversed(options):
            decorated = option(decorated)
        return decorated

    return decorate


filter_options = bundled(OPTIONS, Wishes, "wishes")
