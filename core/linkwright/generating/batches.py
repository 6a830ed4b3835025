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
from linkwright.generating.request import AUTO, GENERATIONS, NotMade, Request
from linkwright.generating.thinning import Thinner
from linkwright.generating.words import word_cells
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.play.explaining import grade, reasoned_level
from linkwright.vocabulary.generation import PathCovering, Thinning

TRIES = 1000
REPEATS = 50
"""So many puzzles in a row that the batch already has suggest that there are no others."""
HEAD_START = 0.4
"""Starting workers takes about this many seconds, so a batch begins right here, and a short one stays."""


def generate(request: Request, seed: int = 0, budget: Budget | None = None) -> Puzzle:
    """The same puzzle for the same request and seed. Raises NotMade or OutOfBudget."""
    return _make(request, seed, 0, budget or Budget())


def _maker(request: Request, rng: Random, budget: Budget) -> Maker[Any]:
    method = GENERATIONS[request.genre].method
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
            if reasoned_level(puzzle, judge.book, budget) is request.level and _fits(puzzle, request, budget):
                return replace(puzzle, id=f"{request.genre}-{request.level}-{seed}-{index + 1}")
    raise NotMade(f"no {request} was found in {TRIES} tries; {_advice(request)}")


def _fits(puzzle: Puzzle, request: Request, budget: Budget) -> bool:
    clues, theme = puzzle.tokens(), GENERATIONS[request.genre].themes.get(request.theme)
    return (
        (theme is None or all(map(theme.allows, clues.values())))
        and (not request.layout or clues.keys() == request.layout)
        and (not request.word or clues.keys() >= word_cells(request.word, puzzle.board))
        and (not request.technique or request.technique in grade(puzzle, budget).rules)
    )


def _advice(request: Request) -> str:
    return "try another size or level" + (
        ", or no symmetry" if request.symmetry not in (AUTO, "none") else ""
    )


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
    make = partial(_make_within, request, seed, seconds_each)
    found = repeats = 0
    while found < number:
        indices = range(start, start := start + number - found)
        with closing(_made(make, indices, budget, jobs or os.cpu_count() or 1, scheduler)) as puzzles:
            for index, puzzle in zip(indices, puzzles, strict=True):
                repeats = repeats + 1 if (key := replace(puzzle, id="")) in seen else 0
                if repeats == REPEATS:
                    raise NotMade(f"no more than {found} of the {request} could be found; try a larger board")
                if not repeats:
                    seen.add(key)
                    found += 1
                    yield index, puzzle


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
