"""The nearest puzzle that a format can hold, and a sentence for each thing that it cannot."""

from collections.abc import Callable, Collection
from typing import TYPE_CHECKING, NamedTuple

from linkwright.errors import PuzzleError
from linkwright.formats.pzpr.names import name_for, rules_held
from linkwright.formats.reading import listed, quoted, some
from linkwright.formats.regions import has_split_region
from linkwright.formats.tokens import CODES
from linkwright.genres import BLOCKED, GENRES, validate
from linkwright.model import EMPTY, Puzzle
from linkwright.vocabulary.tokens import UNDECIDED

if TYPE_CHECKING:
    from linkwright.formats.exporting import Format

PENPA_MAX_SIDE = 100


class Capacity(NamedTuple):
    """What a format can hold of one puzzle."""

    holds: Callable[[str], bool]
    rules: Collection[str] = ()
    removed_cells: bool = False
    borders: bool = True
    """Whether it draws borders, rather than names regions."""


def _capacity(puzzle: Puzzle, name: str, format: "Format") -> Capacity:
    pzpr, codes = name_for(puzzle)[0], CODES[puzzle.genre]
    if name == "puzzlink":
        return Capacity(pzpr.link.holds, rules_held(pzpr))
    if name == "pzprv3":
        return Capacity(lambda token: pzpr.words.write(token) is not None, rules_held(pzpr))
    if name.startswith("penpa"):
        if max(puzzle.rows, puzzle.cols) > PENPA_MAX_SIDE:
            raise PuzzleError(f"Penpa+ opens no board past {PENPA_MAX_SIDE} cells a side")
        return Capacity(lambda token: True, puzzle.rules, removed_cells=True)
    has_slots = format.has_question_marks or (name == "text" and not codes.numeric)

    def holds(token: str) -> bool:
        return has_slots if token == UNDECIDED else not codes.paired or int(token) <= format.max_label

    return Capacity(holds, removed_cells=name == "tatham", borders=False)


def fitted(puzzle: Puzzle, name: str, format: "Format", lost: list[str]) -> Puzzle:
    """Raises PuzzleError if that would be a different board."""
    validate(puzzle)
    genre = GENRES[puzzle.genre]
    if puzzle.genre not in format.genres:
        raise PuzzleError(f"it has no {genre.title}")
    if name != "tatham" and puzzle.tiling != "square":
        raise PuzzleError(f"only square cells can be written, not {puzzle.tiling}s")
    capacity = _capacity(puzzle, name, format)
    if puzzle.board.removed and not capacity.removed_cells:
        if not genre.is_token(BLOCKED, puzzle.board):
            raise PuzzleError("it has no removed cells")
        puzzle = puzzle.with_tokens(dict.fromkeys(puzzle.board.removed, BLOCKED))
        lost.append("removed cells become blocked cells")
    puzzle = _with_held_tokens(puzzle, capacity.holds, lost)
    if puzzle.regions and capacity.borders and has_split_region(puzzle):
        lost.append("a region that lies in several pieces becomes several regions")
    if puzzle.stray_borders and not capacity.borders:
        lost.append("borders within a region are not kept")
    for rule in sorted(puzzle.rules.difference(capacity.rules)):
        lost.append(f'the rule "{genre.optional_rules[rule]}" is not kept')
    texts = (part for part in ("title", "author", "notes") if getattr(puzzle, part))
    if dropped := [part for part in texts if part not in format.credits]:
        lost.append(f"the {listed(dropped)} {'is' if dropped in (['title'], ['author']) else 'are'} not kept")
    if own := [quoted(field) for field, _ in puzzle.extra]:
        lost.append(f"the fields {some(own)} are not kept" if own[1:] else f"the field {own[0]} is not kept")
    return puzzle


def _with_held_tokens(puzzle: Puzzle, holds: Callable[[str], bool], lost: list[str]) -> Puzzle:
    tokens = puzzle.tokens()
    kinds = dict.fromkeys(tokens.values())
    changes: dict[str, str] = {}
    if UNDECIDED in kinds and not holds(UNDECIDED):
        changes[UNDECIDED] = EMPTY
        lost.append("each ? becomes an empty cell")
    kinds.pop(UNDECIDED, None)
    if CODES[puzzle.genre].paired and not all(map(holds, kinds)):
        if not holds(str(len(kinds))):
            raise PuzzleError(f"it cannot hold as many as {len(kinds)} pairs")
        changes |= {label: str(number) for number, label in enumerate(kinds, 1)}
        lost.append("the pairs are numbered afresh")
    elif too_large := [token for token in kinds if not holds(token)]:
        raise PuzzleError(f"it cannot hold the clue {too_large[0]}")
    return puzzle.with_tokens({cell: changes[token] for cell, token in tokens.items() if token in changes})
