"""Regions and clues that make a setter's own loop the only solution."""

from collections.abc import Iterator
from dataclasses import replace
from random import Random

from linkwright.errors import PuzzleError
from linkwright.generating.regions import RegionSearch
from linkwright.generating.request import GENERATIONS, NotMade, Request
from linkwright.genres import genre_named, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Model, OneLoop, Puzzle, Solution
from linkwright.play import Level, grade
from linkwright.play.explaining import NotUnique
from linkwright.vocabulary.generation import Regions

TRIES = 20
"""Fruitless ones in a row, before a loop is given up."""


def propose_regions(
    puzzle: Puzzle, loop: Solution, level: Level | None = None, seed: int = 0, budget: Budget | None = None
) -> Iterator[Puzzle]:
    """Different puzzles on this one's board, with new regions and few clues, whose only solution is the loop.

    Raises PuzzleError for a loop that the rules forbid, NotMade if it finds none at all, and OutOfBudget.
    """
    genre, method = genre_named(puzzle.genre), GENERATIONS[puzzle.genre].method
    if not isinstance(method, Regions):
        raise PuzzleError(f"{genre.title} has no regions")
    blank, lattice = replace(puzzle.cleared(), regions=(), stray_borders=frozenset()), puzzle.board.centres
    if not Model(lattice, OneLoop()).has_topology(lattice.numbered(loop)):
        raise PuzzleError("the lines are not one closed loop")
    if not method.passes and not model_of(blank).accepts(lattice.numbered(loop)):
        raise PuzzleError(f"in a {genre.title} the loop visits every cell")
    loop = lattice.named(lattice.numbered(loop))
    request = Request(blank.genre, blank.rows, blank.cols, removed=blank.board.removed, rules=blank.rules)
    proposals = _proposals(request, method, loop, level, Random(seed), budget or Budget())
    return (replace(blank, grid=found.grid, regions=found.regions) for found in proposals)


def _proposals(
    request: Request, method: Regions, loop: Solution, level: Level | None, rng: Random, budget: Budget
) -> Iterator[Puzzle]:
    seen: set[Puzzle] = set()
    idle = 0
    while (idle := idle + 1) <= TRIES:
        reach = level or (Level.HARD if idle < TRIES / 2 else Level.EXPERT)
        search = RegionSearch(replace(request, level=reach), method, loop, rng, budget)
        found = next(search.candidates(any_level=level is None), None)
        if found and found not in seen and _is_of(found, level, budget):
            seen.add(found)
            idle = 0
            yield found
    if not seen:
        raise NotMade(
            f"no regions were found that make this loop {f'a {level} puzzle' if level else 'the only one'}; "
            "a loop that winds through more of the board is easier to fit"
        )


def _is_of(puzzle: Puzzle, level: Level | None, budget: Budget) -> bool:
    try:
        return level in (None, grade(puzzle, budget).level)
    except NotUnique:
        return False
