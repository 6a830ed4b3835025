"""Where the gallery's puzzles come from. A supply's `fetch` runs on a worker thread."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count, islice
from typing import NamedTuple

from linkwright.design import Filter, Goal, NoGoodSet, minimize
from linkwright.design.catalogue import Catalogue
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle, Solution

BY_SCORE = "score"
MOST_REPEATS = 12
"""After this many trimmings in a row that gave nothing new, there is likely nothing more."""


class Offer(NamedTuple):
    puzzle: Puzzle
    caption: str
    solution: Solution | None = None
    """Where it differs from the drawing."""
    note: str = ""


class Supply(NamedTuple):
    fetch: Callable[[int, Budget], Iterator[Offer]]
    """The offers from some position on."""
    batch: int
    """How many are worth fetching at once."""
    total: int | None = None


def from_catalogue(
    catalogue: Catalogue[Puzzle], total: int, order: str, seed: int, caption: Callable[[Puzzle], str]
) -> Supply:
    """Each fetch starts afresh, since an iterator ends with the budget of the job that made it."""

    def fetch(start: int, budget: Budget) -> Iterator[Offer]:
        puzzles = catalogue.puzzles("random" if order == BY_SCORE else order, seed, budget)
        return (Offer(puzzle, caption(puzzle)) for puzzle in islice(puzzles, start, None))

    return Supply(fetch, 24, total)


def from_trimming(
    full: Puzzle, solution: Solution, wishes: Filter, seed: int, caption: Callable[[Puzzle], str]
) -> Supply:
    """Minimal clue sets, each from another order of dropping the clues."""
    found: list[Offer] = []
    seeds = count(seed)

    def fetch(start: int, budget: Budget) -> Iterator[Offer]:
        yield from found[start:]
        repeats = 0
        with suppress(NoGoodSet):
            while repeats < MOST_REPEATS:
                trimmed = minimize(
                    full, Goal.MINIMAL, budget, solution=solution, wishes=wishes, seed=next(seeds)
                )
                budget.check()
                offer, repeats = Offer(trimmed.puzzle, caption(trimmed.puzzle)), repeats + 1
                if offer not in found:
                    found.append(offer)
                    repeats = 0
                    yield offer

    return Supply(fetch, 1)
