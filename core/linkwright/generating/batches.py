"""One puzzle from a seed, or a batch of different ones."""

import os
from collections.abc import Callable, Generator
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from random import Random
from time import monotonic
from typing import Any

from linkwright.batch import in_order
from linkwright.errors import OutOfBudget
from linkwright.generating.blocking import ArrowMaker, BlockMaker
from linkwright.generating.local_search import Maker
from linkwright.generating.path_covers import CoverMaker
from linkwright.generating.request import NotMade, Request
from linkwright.generating.thinning import Thinner
from linkwright.genres import Parts
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.play.explaining import reasoned_level
from linkwright.vocabulary.generation import Generation, PathCovering, Thinning

METHODS = Parts[Generation]("generation")
TRIES = 1000
REPEATS = 50
"""So many puzzles in a row that the batch already has suggest that there are no others."""
HEAD_START = 0.4
"""Starting workers takes about this many seconds, so a batch begins right here, and a short one stays."""


def generate(request: Request, seed: int = 0, budget: Budget | None = None) -> Puzzle:
    """The same puzzle for the same request and seed. Raises NotMade or OutOfBudget."""
    return _make(request, seed, 0, budget or Budget())


def _maker(request: Request, rng: Random, budget: Budget) -> Maker[Any]:
    method = METHODS[request.genre]
    if isinstance(method, Thinning):
        return Thinner(request, method, rng, budget)
    if isinstance(method, PathCovering):
        return CoverMaker(request, method, rng, budget)
    return (ArrowMaker if method.shading else BlockMaker)(request, method, rng, budget)


def _make(request: Request, seed: int, index: int, budget: Budget) -> Puzzle:
    maker = _maker(request, Random(f"{request} {seed}/{index}"), budget)
    for _ in range(TRIES):
        budget.check()
        for puzzle, judge in maker.candidates():
            if reasoned_level(puzzle, judge.book, budget) is request.level:
                return replace(puzzle, id=f"{request.genre}-{request.level}-{seed}-{index + 1}")
    raise NotMade(f"no {request} was found in {TRIES} tries; {_advice(request)}")


def _advice(request: Request) -> str:
    return "try another size or level" + (", or no symmetry" if request.symmetry != "none" else "")


def _make_within(
    request: Request, seed: int, seconds: float | None, whole: Budget | None, index: int
) -> Puzzle:
    """A worker process has no share in the whole budget: it is stopped from outside."""
    whole = whole or Budget()
    try:
        return _make(request, seed, index, whole.part(seconds))
    except OutOfBudget as stop:
        whole.check()
        raise NotMade(
            f"no {request} was found before {stop}; allow more time, or {_advice(request)}"
        ) from None


def generate_batch(
    request: Request,
    number: int,
    seed: int = 0,
    budget: Budget | None = None,
    *,
    seconds_each: float | None = 60,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Generator[Puzzle, None, None]:
    """Yields different puzzles as they are made; the same ones for the same seed, whatever the `jobs`.

    Raises NotMade when it gives up, and OutOfBudget when the budget ends. Those yielded before are good.
    """
    budget = budget or Budget()
    make = partial(_make_within, request, seed, seconds_each)
    grids: set[object] = set()
    tried = repeats = 0
    while len(grids) < number:
        budget.report("Generating", len(grids), number)
        indices = range(tried, tried := tried + number - len(grids))
        with closing(_made(make, indices, budget, jobs or os.cpu_count() or 1, scheduler)) as puzzles:
            for puzzle in puzzles:
                repeats = repeats + 1 if puzzle.grid in grids else 0
                if repeats == REPEATS:
                    raise NotMade(
                        f"no more than {len(grids)} of the {request} could be found; try a larger board"
                    )
                if not repeats:
                    grids.add(puzzle.grid)
                    budget.report("Generating", len(grids), number)
                    yield puzzle


def _made(
    make: Callable[[Budget | None, int], Puzzle],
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
                yield make(budget if alone else budget.part(HEAD_START), indices[0])
                indices, done = indices[1:], done + 1
        if not indices:
            return
        budget.check()
    yield from in_order(partial(make, None), indices, jobs, scheduler, budget)
