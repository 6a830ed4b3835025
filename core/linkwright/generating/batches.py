"""A run of different puzzles from one seed, on one core or many."""

import os
from collections.abc import Callable, Generator
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from time import monotonic

from linkwright.batch import in_order
from linkwright.errors import OutOfBudget
from linkwright.generating.making import advice, make
from linkwright.generating.request import NotMade, Request
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle

REPEATS = 50
"""So many puzzles in a row that the batch already has suggest that there are no others."""
HEAD_START = 0.4
"""Starting workers takes about this many seconds, so a batch begins right here, and a short one stays."""


def _make_within(
    request: Request, seed: int, seconds: float | None, whole: Budget | None, index: int
) -> Puzzle:
    """A worker process has no share in the whole budget: it is stopped from outside."""
    whole = whole or Budget()
    try:
        return make(request, seed, index, whole.part(seconds))
    except OutOfBudget as stop:
        whole.check()
        raise NotMade(
            f"no {request} was found before {stop}; allow more time, or {advice(request)}"
        ) from None


def different_puzzles(
    request: Request,
    number: int,
    seed: int,
    start: int,
    seen: set[object],
    budget: Budget,
    seconds_each: float | None,
    jobs: int | None,
    scheduler: str | None,
) -> Generator[tuple[int, Puzzle], None, None]:
    """Puzzles from the seed's `start`th on, each after its index. They are new to `seen`, and join it."""
    maker = partial(_make_within, request, seed, seconds_each)
    found = repeats = 0
    while found < number:
        indices = range(start, start := start + number - found)
        with closing(_made(maker, indices, budget, jobs or os.cpu_count() or 1, scheduler)) as puzzles:
            for index, puzzle in zip(indices, puzzles, strict=True):
                repeats = repeats + 1 if (key := replace(puzzle, id="")) in seen else 0
                if repeats == REPEATS:
                    raise NotMade(f"no more than {found} of the {request} could be found; try a larger board")
                if not repeats:
                    seen.add(key)
                    found += 1
                    yield index, puzzle


def _made(
    maker: Callable[[Budget | None, int], Puzzle],
    indices: range,
    budget: Budget,
    jobs: int,
    scheduler: str | None,
) -> Generator[Puzzle, None, None]:
    if scheduler is None:
        started, done = monotonic(), 0
        with suppress(OutOfBudget):
            while indices:
                spent, alone = monotonic() - started, jobs == 1 or len(indices) == 1
                if not alone and spent > HEAD_START and spent * len(indices) > 2 * HEAD_START * done:
                    break
                yield maker(budget if alone else budget.part(HEAD_START), indices[0])
                indices, done = indices[1:], done + 1
        if not indices:
            return
        budget.check()
    yield from in_order(partial(maker, None), indices, jobs, scheduler, budget)
