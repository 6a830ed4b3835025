"""What every reader hands back."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeAlias

from linkwright.boards import Cell, cell_name
from linkwright.errors import PuzzleError
from linkwright.genres import GENRES
from linkwright.model import GraphPuzzle, Puzzle

ANSWER_LEFT_OUT = "the solver's lines and marks were left out"
DROPPED = {
    "n": "a number without an arrow was left out of its clue",
    "way": "an arrow without a number was left out of its clue",
    "text": "text that is no clue was read as a blocked cell",
}
"""What to say where a token has no room for this field of a spelling."""


class Reading(NamedTuple):
    puzzle: Puzzle | GraphPuzzle
    warnings: tuple[str, ...] = ()
    place: str = ""
    """Where the puzzle stood, such as "easy.txt: line 12", to put before a message about it."""


Outcome: TypeAlias = Reading | PuzzleError


class AmbiguousGenre(PuzzleError):
    """The input fits all of `genres` and does not say which it means."""

    def __init__(self, message: str, genres: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.genres = tuple(genres)


class CellFault(PuzzleError):
    """The `token` in this `cell` is wrong. `advice` holds only if the genre is the right one."""

    def __init__(self, message: str, cell: Cell = (0, 0), token: str = "", advice: str = "") -> None:
        super().__init__(message)
        self.cell, self.token, self.advice = cell, token, advice

    def __str__(self) -> str:
        return f"{self.args[0]}: {self.advice}" if self.advice else str(self.args[0])

    def placed(self, place: str) -> "CellFault":
        return CellFault(f"{place}: {self.args[0]}", self.cell, self.token, self.advice)


class Warnings:
    """Says each thing once, with the cells where it happened."""

    def __init__(self) -> None:
        self._places: dict[str, list[str]] = {}

    def add(self, sentence: str, *cells: Cell, shown: str = "") -> None:
        places = (f"{quoted(shown)} at {cell_name(cell)}" if shown else cell_name(cell) for cell in cells)
        self._places.setdefault(sentence, []).extend(places)

    def dropped(self, fields: Iterable[str], cell: Cell, shown: str = "") -> None:
        for field in sorted(fields):
            self.add(DROPPED[field], cell, shown=shown)

    def sentences(self) -> tuple[str, ...]:
        return tuple(f"{said} ({some(places)})" if places else said for said, places in self._places.items())


def some(names: Sequence[str]) -> str:
    return listed(names if len(names) <= 3 else [*names[:2], f"{len(names) - 2} more"])


def listed(words: Sequence[str], joiner: str = "and") -> str:
    return f"{', '.join(words[:-1])} {joiner} {words[-1]}" if len(words) > 1 else "".join(words)


def cells_counted(count: int) -> str:
    return f"{count} cell{'s' * (count != 1)}"


def ambiguous(why: str, genres: Sequence[str]) -> AmbiguousGenre:
    titles = listed([GENRES[genre].title for genre in genres], "or")
    return AmbiguousGenre(f"{why}, and it could be {titles}: name the genre", genres)


def quoted(text: object) -> str:
    """A piece of the input, short enough for a one-line message."""
    shown = str(text)
    return repr(shown if len(shown) <= 24 else shown[:21] + "...")


def placed(outcome: Outcome, place: str) -> Outcome:
    """The same outcome, known to come from this place."""
    if not place:
        return outcome
    if isinstance(outcome, Reading):
        return outcome._replace(place=f"{place}: {outcome.place}" if outcome.place else place)
    outcome.args = (f"{place}: {outcome.args[0]}",)
    return outcome.with_traceback(None)


def attempt(place: str, reader: Callable[..., Reading], *arguments: object) -> Outcome:
    """Reads one puzzle. A fault is returned, so that it does not cost the next puzzles their turn."""
    try:
        return placed(reader(*arguments), place)
    except PuzzleError as fault:
        return placed(fault, place)
