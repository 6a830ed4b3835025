"""Where the gallery's puzzles come from. A source's `fetch` runs on a worker thread."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count, islice
from typing import Any, NamedTuple

from linkwright import Budget
from linkwright.design import Catalogue, NoGoodSet
from linkwright.model import Puzzle, Solution

BY_SCORE = "score"
MOST_REPEATS = 12
"""After this many trials in a row that gave nothing new, there is likely nothing more."""


class Offer(NamedTuple):
    puzzle: Puzzle
    caption: str
    solution: Solution | None = None
    """Where it differs from the drawing."""
    note: str = ""


class Source(NamedTuple):
    fetch: Callable[[int, Budget], Iterator[Offer]]
    """The offers from some position on."""
    batch: int
    """How many are worth fetching at once."""
    total: int | None = None
    rank: Callable[[Puzzle], Any] | None = None
    """If they come in no order, what a sample of them is sorted by."""


def from_catalogue(
    catalogue: Catalogue[Puzzle], total: int, order: str, seed: int, caption: Callable[[Puzzle], str]
) -> Source:
    """Each fetch starts afresh, since an iterator ends with the budget of the job that made it."""

    def fetch(start: int, budget: Budget) -> Iterator[Offer]:
        puzzles = catalogue.puzzles("random" if order == BY_SCORE else order, seed, budget)
        return (Offer(puzzle, caption(puzzle)) for puzzle in islice(puzzles, start, None))

    return Source(fetch, 24, total)


def from_trials(
    make: Callable[[int, Budget], Puzzle | None], seed: int, caption: Callable[[Puzzle], str]
) -> Source:
    """The different puzzles that one seed after another gives."""
    found: list[Offer] = []
    seeds = count(seed)

    def fetch(start: int, budget: Budget) -> Iterator[Offer]:
        yield from found[start:]
        repeats = 0
        with suppress(NoGoodSet):
            while repeats < MOST_REPEATS:
                puzzle, repeats = make(next(seeds), budget), repeats + 1
                budget.check()
                if puzzle is not None and (offer := Offer(puzzle, caption(puzzle))) not in found:
                    found.append(offer)
                    repeats = 0
                    yield offer

    return Source(fetch, 1)
