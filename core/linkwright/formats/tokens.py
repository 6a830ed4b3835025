"""The other spellings of tokens, and the checks that every imported board passes."""

import re
import string
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from linkwright.boards import cell_name
from linkwright.errors import PuzzleError
from linkwright.genres import Parts, genre_named, model_of, validate
from linkwright.model import EMPTY, REMOVED, Puzzle
from linkwright.vocabulary.codes import Codes

EMPTY_MARKS = frozenset("-._\u00b7\u2010\u2012\u2013\u2014\u2015\u2212\u30fb\u30fc\u25a1")
CODES = Parts[Codes]("codes")


def plain(text: str) -> str:
    """Full-width letters, digits and blanks become ordinary ones, and invisible characters go."""
    if text.isascii():
        return text
    return re.sub("[\u00ad\u200b-\u200f\u2060]", "", unicodedata.normalize("NFKC", text))


def spelled(token: str, genre: str) -> str:
    """Our spelling of a token, if it has one."""
    token = plain(token).strip()
    if not token or token in EMPTY_MARKS:
        return EMPTY
    if number := re.fullmatch(r"0*([0-9]+?)(?:\.0+)?", token):
        token = number[1]
    if CODES[genre].paired:
        return token
    return (CODES[genre].typed.read(token.lower()) or [token.lower()])[0]


def respelled(puzzle: Puzzle) -> Puzzle:
    """The puzzle in our tokens. Labels that are not all numbers from 1 are numbered as they appear."""
    spelling = {token: spelled(token, puzzle.genre) for token in dict.fromkeys(chain(*puzzle.grid))}
    if CODES[puzzle.genre].paired:
        folded = {token: label.lower() for token, label in spelling.items()}
        if unpaired(_translated(puzzle, spelling).grid) and not unpaired(_translated(puzzle, folded).grid):
            spelling = folded  # a and A are two labels only where each has a partner
        labels = [label for label in dict.fromkeys(spelling.values()) if label not in (EMPTY, REMOVED)]
        if all(map(_is_label, labels)) and not all(re.fullmatch("[1-9][0-9]*", label) for label in labels):
            _check_written_pairs(_translated(puzzle, spelling))
            numbers = {label: str(number) for number, label in enumerate(labels, 1)}
            spelling = {token: numbers.get(label, label) for token, label in spelling.items()}
    return _translated(puzzle, spelling)


def _is_label(token: str) -> bool:
    return token.isalnum() or (len(token) == 1 and token in string.punctuation and token != "?")


def _translated(puzzle: Puzzle, spelling: dict[str, str]) -> Puzzle:
    return replace(puzzle, grid=tuple(tuple(map(spelling.__getitem__, row)) for row in puzzle.grid))


def unpaired(grid: Sequence[Sequence[str]]) -> dict[str, int]:
    """The labels that do not occur twice, and how often they do."""
    counts = Counter(chain(*grid))
    return {label: times for label, times in counts.items() if times != 2 and label not in (EMPTY, REMOVED)}


def _check_written_pairs(puzzle: Puzzle) -> None:
    """Before labels are renumbered, so that the message names the label as it was written."""
    if odd := unpaired(puzzle.grid):
        cell, label = next((cell, label) for cell, label in puzzle.tokens().items() if label in odd)
        fault = "has no partner" if odd[label] == 1 else f"occurs {odd[label]} times, not twice"
        raise PuzzleError(f"the label {label[:20]!r} at {cell_name(cell)} {fault}")


def is_well_spelled(puzzle: Puzzle) -> bool:
    """Whether `validate` would pass. It looks at each different token once, so it is much quicker."""
    genre, board = genre_named(puzzle.genre), puzzle.board
    return (
        puzzle.tiling in genre.tilings
        and puzzle.rules.issubset(genre.optional_rules)
        and all(genre.is_token(token, board) for token in set().union(*puzzle.grid) - {EMPTY, REMOVED})
    )


def checked(puzzle: Puzzle, *, draft: bool = False) -> Puzzle:
    """The puzzle in our tokens, or PuzzleError. Only a `draft` may have labels that are not pairs."""
    if not is_well_spelled(puzzle):
        puzzle = respelled(puzzle)
        validate(puzzle)
    if not draft and CODES[puzzle.genre].paired and unpaired(puzzle.grid):
        model_of(puzzle)  # raises, naming the label and its cell
    return puzzle


def in_rows(cells: Sequence[str], cols: int) -> list[Sequence[str]]:
    return [cells[start : start + cols] for start in range(0, len(cells), cols)]
