"""The list of genres, and the way from a puzzle to its model."""

from collections.abc import Iterable, Iterator, Mapping
from importlib import import_module
from typing import TypeAlias, TypeVar

from linkwright.boards import Lattice, cell_name
from linkwright.errors import PuzzleError
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, REMOVED, Clue, GraphPuzzle, Model, Puzzle
from linkwright.vocabulary.genre import Genre

Part = TypeVar("Part")

NAMES = (
    "slitherlink",
    "numberlink",
    "masyu",
    "yajilin",
    "simpleloop",
    "countryroad",
    "moonsun",
    "detour",
    "doubleback",
    "koburin",
    "castlewall",
    "balanceloop",
)
"""Each is a folder here."""


class Parts(Mapping[str, Part]):
    """One part of every genre's folder, by the genre's name. Nothing is imported until it is asked for.

    The part `rules` is the value `RULES` in the folder's rules.py, and so on.
    """

    def __init__(self, part: str) -> None:
        self._part = part
        self._loaded: dict[str, Part] = {}

    def __getitem__(self, name: str) -> Part:
        if name not in self._loaded:
            if name not in NAMES:
                raise KeyError(name)
            module = import_module(f"linkwright.genres.{name}.{self._part}")
            self._loaded[name] = getattr(module, self._part.upper())
        return self._loaded[name]

    def __iter__(self) -> Iterator[str]:
        return iter(NAMES)

    def __len__(self) -> int:
        return len(NAMES)


GENRES = Parts[Genre]("rules")

Problem: TypeAlias = Puzzle | GraphPuzzle | Model
"""Anything that can be solved."""


def genre_named(name: str) -> Genre:
    if name not in GENRES:
        raise PuzzleError(f"unknown genre {name[:40]!r}; the genres are {', '.join(GENRES)}")
    return GENRES[name]


def lattice_of(puzzle: Puzzle) -> Lattice:
    return genre_named(puzzle.genre).lattice(puzzle.board)


def _check_rules(genre: Genre, rules: frozenset[str]) -> None:
    if strangers := rules.difference(genre.optional_rules):
        raise PuzzleError(f"{genre.title} has no rule {min(strangers)[:40]!r}")


def validate(puzzle: Puzzle) -> None:
    """Raises PuzzleError unless the genre knows every token, the tiling and the rules. Drafts pass."""
    genre, board = genre_named(puzzle.genre), puzzle.board
    if puzzle.tiling not in genre.tilings:
        raise PuzzleError(f"{genre.title} is not played on {puzzle.tiling}s")
    _check_rules(genre, puzzle.rules)
    if puzzle.regions and not genre.has_regions:
        raise PuzzleError(f"{genre.title} has no regions")
    written = set().union(*puzzle.grid) - {EMPTY, REMOVED}
    if strangers := {token for token in written if not genre.is_token(token, board)}:
        tokens = puzzle.tokens()
        cell = next(cell for cell, token in tokens.items() if token in strangers)
        raise PuzzleError(
            f"unknown token {tokens[cell][:20]!r} at {cell_name(cell)}: "
            f"a {genre.title} cell holds {genre.token_help(board)} or {EMPTY}"
        )


def model_of(problem: Problem, budget: Budget | None = None) -> Model:
    """Raises PuzzleError for a faulty puzzle, and its subclass Unfinished for a draft that is half made."""
    if isinstance(problem, Model):
        return problem
    genre = genre_named(problem.genre)
    if isinstance(problem, GraphPuzzle):
        _check_rules(genre, problem.rules)
        return genre.graph_model(problem)
    validate(problem)
    return genre.model(problem, budget)


def keeping(puzzle: Puzzle, clues: Iterable[Clue]) -> Puzzle:
    """The puzzle with all its other clues switched off."""
    dropped = set(model_of(puzzle).clues).difference(clues)
    return puzzle.with_tokens(dict.fromkeys(dropped, genre_named(puzzle.genre).switched_off))
