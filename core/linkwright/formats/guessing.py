"""Finds the genre of an input that does not state it, without ever choosing between two."""

import re
from collections.abc import Callable, Iterable
from itertools import chain

from linkwright.boards import Cell, board_of
from linkwright.errors import PuzzleError
from linkwright.formats.reading import CellFault, Reading, ambiguous
from linkwright.formats.tokens import CODES, spelled, unpaired
from linkwright.genres import GENRES
from linkwright.model import EMPTY, REMOVED, Puzzle


def only_fit(
    read_as: Callable[[str], Reading], why: str, tokens: Iterable[str] = (), *, always_warn: bool = False
) -> Reading:
    """The one reading that works. If none does, the fault is that of the genre `tokens` look most like."""
    fits: dict[str, Reading] = {}
    faults: dict[str, PuzzleError] = {}
    for genre in GENRES:
        try:
            reading = read_as(genre)
        except PuzzleError as fault:
            faults[genre] = fault
            continue
        if not GENRES[genre].has_regions or (isinstance(reading.puzzle, Puzzle) and reading.puzzle.regions):
            fits[genre] = reading
    if not fits:
        raise _without_blame(faults[_likeliest(list(tokens), faults)], why)
    usual = [genre for genre, reading in fits.items() if not _is_rare(reading)]
    if len(usual or fits) > 1:
        raise ambiguous(why, list(fits))
    reading = fits[(usual or list(fits))[0]]
    if (
        isinstance(reading.puzzle, Puzzle)
        and not reading.puzzle.regions
        and _one_slip_from_pairs(reading.puzzle)
    ):
        paired = (name for name in GENRES if CODES[name].paired)
        raise ambiguous(f"{why}, all its numbers but one are pairs", list(dict.fromkeys([*fits, *paired])))
    guess = f"{why}, and fits only {GENRES[reading.puzzle.genre].title}"
    return reading if usual and not always_warn else reading._replace(warnings=(*reading.warnings, guess))


def _without_blame(fault: PuzzleError, why: str) -> PuzzleError:
    """The fault, without what it says of a genre that was only a guess."""
    if not isinstance(fault, CellFault):
        return fault
    return CellFault(f"{fault.args[0]}; {why}, and fits none", fault.cell, fault.token)


def _is_rare(reading: Reading) -> bool:
    rare = CODES[reading.puzzle.genre].rare
    tokens = set(reading.puzzle.tokens().values()) if isinstance(reading.puzzle, Puzzle) else ()
    return any(re.fullmatch(rare, token) for token in tokens)


def _one_slip_from_pairs(puzzle: Puzzle) -> bool:
    labels = set(chain(*puzzle.grid)) - {EMPTY, REMOVED}
    counted = len(labels) > 1 and labels == {str(n + 1) for n in range(len(labels))}
    return counted and list(unpaired(puzzle.grid).values()) in ([1], [3])


def _likeliest(tokens: list[str], faults: dict[str, PuzzleError]) -> str:
    board = board_of(1, 1)

    def misfits(genre: str) -> int:
        spelling = {token: spelled(token, genre) for token in set(tokens)}
        ours = [spelling[token] for token in tokens if spelling[token] not in (EMPTY, REMOVED)]
        if CODES[genre].paired:
            return sum(unpaired([ours]).values())
        return sum(not GENRES[genre].is_token(token, board) for token in ours)

    def reach(genre: str) -> Cell:
        return getattr(faults[genre], "cell", (-1, -1))

    in_cells = [genre for genre, fault in faults.items() if isinstance(fault, CellFault)] or list(faults)
    return min(in_cells, key=misfits) if tokens else max(in_cells, key=reach)
