"""Finds the genre of an input that does not state it, without ever choosing between two."""

from collections.abc import Callable, Iterable
from itertools import chain

from linkwright.boards import board_of
from linkwright.errors import PuzzleError
from linkwright.formats.reading import Reading, ambiguous
from linkwright.formats.tokens import CODES, spelled, unpaired
from linkwright.genres import GENRES
from linkwright.model import EMPTY, REMOVED, Puzzle


def only_fit(read_as: Callable[[str], Reading], why: str, tokens: Iterable[str] = ()) -> Reading:
    """The one reading that works. If none does, the fault is that of the genre `tokens` look most like."""
    fits: dict[str, Reading] = {}
    faults: dict[str, PuzzleError] = {}
    for genre in GENRES:
        try:
            fits[genre] = read_as(genre)
        except PuzzleError as fault:
            faults[genre] = fault
    if not fits:
        raise faults[_likeliest(list(tokens))]
    reading = next(iter(fits.values()))
    if len(fits) > 1:
        raise ambiguous(why, list(fits))
    if isinstance(reading.puzzle, Puzzle) and _one_slip_from_pairs(reading.puzzle):
        paired = (name for name in GENRES if CODES[name].paired)
        raise ambiguous(f"{why}, all its numbers but one are pairs", [*fits, *paired])
    return reading


def _one_slip_from_pairs(puzzle: Puzzle) -> bool:
    labels = set(chain(*puzzle.grid)) - {EMPTY, REMOVED}
    counted = len(labels) > 1 and labels == {str(n + 1) for n in range(len(labels))}
    return counted and list(unpaired(puzzle.grid).values()) in ([1], [3])


def _likeliest(tokens: list[str]) -> str:
    board = board_of(1, 1)

    def misfits(genre: str) -> int:
        spelling = {token: spelled(token, genre) for token in set(tokens)}
        ours = [spelling[token] for token in tokens if spelling[token] not in (EMPTY, REMOVED)]
        if CODES[genre].paired:
            return sum(unpaired([ours]).values())
        return sum(not GENRES[genre].is_token(token, board) for token in ours)

    return min(GENRES, key=misfits)
