"""The other spellings of tokens, and the checks that every imported board passes."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain

from linkwright.boards import cell_name
from linkwright.errors import PuzzleError
from linkwright.formats.reading import CellFault, quoted
from linkwright.genres import GENRES, Parts, genre_named, validate
from linkwright.model import EMPTY, REMOVED, Puzzle
from linkwright.vocabulary.codes import Codes
from linkwright.vocabulary.tokens import UNDECIDED

EMPTY_MARKS = frozenset("-._\u00b7\u2010\u2012\u2013\u2014\u2015\u2212\u30fb\u30fc\u25a1\u2b1c")
NOTHING = frozenset({"-1", "none", "null", "nil", "nan", "na", "<na>", "n/a", "undefined"})
"""What programs write for an empty cell."""
SCIENTIFIC = r"-?[0-9](?:\.[0-9]{0,20})?[eE]\+0[0-4]"
WAYS = {
    "north": "n",
    "east": "e",
    "south": "s",
    "west": "w",
    "up": "n",
    "right": "e",
    "down": "s",
    "left": "w",
}
WAYS |= {"->": "e", "=>": "e", "<-": "w", "<=": "w"}
CODES = Parts[Codes]("codes")


def plain(text: str) -> str:
    """Full-width letters, digits and blanks become ordinary ones, and invisible characters go."""
    if text.isascii():
        return text
    return re.sub("[\u00ad\u200b-\u200f\u2060\ufe0e\ufe0f]", "", unicodedata.normalize("NFKC", text))


def letters(text: str) -> str:
    return re.sub("[^a-z]", "", plain(text).lower())


def genre_spelled(name: str) -> str | None:
    """The genre of this name or title, here or in another program that gives it the same rules."""
    for genre in GENRES:
        codes = CODES[genre]
        if letters(name) in map(letters, (genre, GENRES[genre].title, codes.penpa.tag, *codes.pzpr[0].names)):
            return genre
    return None


@lru_cache(maxsize=4096)
def whole(token: str) -> str:
    """3 for 03, '3, 3.0 and 3e+00, as spreadsheets and programs write it. Other text stays as it is."""
    if re.fullmatch(SCIENTIFIC, token) and float(token).is_integer():
        return str(int(float(token)))
    number = re.fullmatch(r"'?(-?)0*([0-9]+?)(?:\.0*|,0+)?", token)
    return number[1] + number[2] if number else token


def is_empty(token: str) -> bool:
    return not token or token in EMPTY_MARKS or whole(token).lower() in NOTHING


@lru_cache(maxsize=4096)
def spelled(token: str, genre: str) -> str:
    """Our spelling of a token, if it has one."""
    token = whole(plain(token).strip())
    if is_empty(token):
        return EMPTY
    if CODES[genre].paired:
        return token
    token = token.lower()
    if GENRES[genre].has_arrows:  # as in "2 up", "2_e" and "(2, e)"
        token = re.sub(
            r"[\s_,:()]|(?<=\w)-(?=\w)", "", re.sub("|".join(WAYS), lambda way: WAYS[way[0]], token)
        )
    return (CODES[genre].typed.read(token) or [token])[0]


def drawn_token(token: str, genre: str) -> str:
    """How a board drawn in text shows the token."""
    return CODES[genre].drawn.write(token) or token


def respelled(puzzle: Puzzle) -> Puzzle:
    """The puzzle in our tokens. Labels that are not all numbers from 1 are numbered as they appear."""
    spelling = {token: spelled(token, puzzle.genre) for token in dict.fromkeys(chain(*puzzle.grid))}
    if CODES[puzzle.genre].paired:
        folded = {token: label.lower() for token, label in spelling.items()}
        if unpaired(_translated(puzzle, spelling).grid) and not unpaired(_translated(puzzle, folded).grid):
            spelling = folded  # a and A are two labels only where each has a partner
        labels = [
            label for label in dict.fromkeys(spelling.values()) if label not in (EMPTY, REMOVED, UNDECIDED)
        ]
        if all(map(_is_label, labels)) and not all(re.fullmatch("[1-9][0-9]*", label) for label in labels):
            _check_pairs(_translated(puzzle, spelling), puzzle)
            numbers = {label: str(number) for number, label in enumerate(labels, 1)}
            spelling = {token: numbers.get(label, label) for token, label in spelling.items()}
    return _translated(puzzle, spelling)


def _is_label(token: str) -> bool:
    """A word or two, or any one symbol, such as a coloured dot."""
    return len(token) == 1 or re.fullmatch(r"\w+(?:[ -]\w+)?", token) is not None


def _translated(puzzle: Puzzle, spelling: dict[str, str]) -> Puzzle:
    return replace(puzzle, grid=tuple(tuple(map(spelling.__getitem__, row)) for row in puzzle.grid))


def unpaired(grid: Sequence[Sequence[str]]) -> dict[str, int]:
    """The labels that do not occur twice, and how often they do. An open end may be the partner of one."""
    counts = Counter(chain(*grid))
    open_ends = counts.pop(UNDECIDED, 0)
    odd = {label: times for label, times in counts.items() if times != 2 and label not in (EMPTY, REMOVED)}
    return {} if len(odd) <= open_ends and set(odd.values()) <= {1} else odd


def _check_pairs(puzzle: Puzzle, typed: Puzzle) -> None:
    if odd := unpaired(puzzle.grid):
        label = next(iter(odd))
        cell = max(cell for cell, token in puzzle.tokens().items() if token == label)
        fault = "has no partner" if odd[label] == 1 else f"occurs {odd[label]} times, not twice"
        name = label if typed[cell] == label and label.isdigit() else f"label {quoted(typed[cell])}"
        raise CellFault(f"the {name} at {cell_name(cell)} {fault}", cell, typed[cell])


def is_well_spelled(puzzle: Puzzle) -> bool:
    try:
        validate(puzzle)
    except PuzzleError:
        return False
    return True


def checked(puzzle: Puzzle, *, draft: bool = False) -> Puzzle:
    """The puzzle in our tokens, or PuzzleError. Only a `draft` may have labels that are not pairs."""
    typed = puzzle
    if not is_well_spelled(puzzle):
        genre, puzzle = genre_named(puzzle.genre), respelled(puzzle)
        board, tokens = puzzle.board, puzzle.tokens()
        if strangers := {token for token in set(tokens.values()) if not genre.is_token(token, board)}:
            cell = next(
                cell
                for cell, token in tokens.items()
                if token in strangers and _is_at_fault(puzzle, token, strangers)
            )
            advice = f"a {genre.title} cell holds {genre.token_help(board)} or {EMPTY}"
            raise CellFault(
                f"unknown token {quoted(typed[cell])} at {cell_name(cell)}", cell, typed[cell], advice
            )
        validate(puzzle)
    if not draft and CODES[puzzle.genre].paired:
        _check_pairs(puzzle, typed)
    return puzzle


def _is_at_fault(puzzle: Puzzle, token: str, strangers: set[str]) -> bool:
    """Labels such as A would have been numbered, but for a token that is no label at all."""
    return not CODES[puzzle.genre].paired or not _is_label(token) or all(map(_is_label, strangers))
