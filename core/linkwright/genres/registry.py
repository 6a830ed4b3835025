"""The list of genres, and the way from a puzzle to its model."""

from collections.abc import Iterable
from typing import TypeAlias

from linkwright.boards import Lattice, cell_name
from linkwright.errors import PuzzleError
from linkwright.genres.genre import Genre
from linkwright.genres.graphs import graph_model
from linkwright.genres.masyu import Masyu
from linkwright.genres.numberlink import Numberlink
from linkwright.genres.simpleloop import SimpleLoop
from linkwright.genres.slitherlink import Slitherlink
from linkwright.genres.yajilin import Yajilin
from linkwright.model import EMPTY, REMOVED, Clue, GraphPuzzle, Model, Puzzle

GENRES: dict[str, Genre] = {
    genre.name: genre for genre in (Slitherlink(), Numberlink(), Masyu(), Yajilin(), SimpleLoop())
}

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
    written = set().union(*puzzle.grid) - {EMPTY, REMOVED}
    if strangers := {token for token in written if not genre.is_token(token, board)}:
        tokens = puzzle.tokens()
        cell = next(cell for cell, token in tokens.items() if token in strangers)
        raise PuzzleError(
            f"unknown token {tokens[cell][:20]!r} at {cell_name(cell)}: "
            f"a {genre.title} cell holds {genre.token_help(board)} or {EMPTY}"
        )


def model_of(problem: Problem) -> Model:
    """Raises PuzzleError for a faulty puzzle, and its subclass Unfinished for a draft that is half made."""
    if isinstance(problem, Model):
        return problem
    genre = genre_named(problem.genre)
    if isinstance(problem, GraphPuzzle):
        _check_rules(genre, problem.rules)
        return graph_model(problem)
    validate(problem)
    return genre.model(problem)


def keeping(puzzle: Puzzle, clues: Iterable[Clue]) -> Puzzle:
    """The puzzle with all its other clues switched off."""
    dropped = set(model_of(puzzle).clues).difference(clues)
    return puzzle.with_tokens(dict.fromkeys(dropped, genre_named(puzzle.genre).switched_off))
