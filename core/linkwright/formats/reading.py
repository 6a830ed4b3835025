"""What every reader hands back."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeAlias

from linkwright.errors import PuzzleError
from linkwright.genres import GENRES
from linkwright.model import GraphPuzzle, Puzzle

NO_ARROW = "a number without an arrow was read as a blocked cell"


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


def listed(words: Sequence[str], joiner: str = "and") -> str:
    return f"{', '.join(words[:-1])} {joiner} {words[-1]}" if len(words) > 1 else "".join(words)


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
    outcome.args = (f"{place}: {outcome}",)
    return outcome.with_traceback(None)


def attempt(place: str, reader: Callable[..., Reading], *arguments: object) -> Outcome:
    """Reads one puzzle. A fault is returned, so that it does not cost the next puzzles their turn."""
    try:
        return placed(reader(*arguments), place)
    except PuzzleError as fault:
        return placed(fault, place)
