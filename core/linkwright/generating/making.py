"""One puzzle: its genre's method drafts it, and the real solver and grader have the last word."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from random import Random

from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.generating.filling import Filler
from linkwright.generating.flow import flow_of
from linkwright.generating.path_covers import CoverSearch
from linkwright.generating.regions import round_a_new_loop
from linkwright.generating.request import AUTO, GENERATIONS, NotMade, Request, Style
from linkwright.generating.thinning import Thinner
from linkwright.genres import FILL
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.play import explain, grade
from linkwright.play.describing import SEARCH
from linkwright.play.explaining import NotUnique
from linkwright.solving import Verdict
from linkwright.vocabulary.generation import Layouts, PathCovering, Regions

TRIES = 300
TRIES_FOR_A_LOOK = 10
"""Then the symmetry, if it is free, and all else that was drawn by chance are drawn again."""
SHAPING = 400
"""The puzzles among which the best solve is chosen have about so many cells in all."""


def generate(request: Request, seed: int = 0, budget: Budget | None = None) -> Puzzle:
    """The same puzzle for the same request and seed. Raises NotMade or OutOfBudget."""
    return make(request, seed, 0, budget or Budget())


def make(request: Request, seed: int, index: int, budget: Budget) -> Puzzle:
    rng, cells = Random(f"{request} {seed}/{index}"), len(request.blank.board.cells)
    found: list[tuple[float, Puzzle]] = []
    choices = min(SHAPING // cells, SHAPING // 80)
    for puzzle in _candidates(request, rng, budget):
        if puzzle and (flaws := _flaws(puzzle, request, budget)) is not None:
            found.append((flaws, puzzle))
        choices -= bool(found)
        if found and (choices <= 0 or not found[-1][0]):
            break
    if not found:
        raise NotMade(f"no {request} was found in {TRIES} tries; {advice(request)}")
    best = min(found, key=lambda each: each[0])[1]
    return replace(best, id=f"{request.genre}-{request.level}-{seed}-{index + 1}")


def advice(request: Request) -> str:
    wishes = {
        "symmetry": request.symmetry not in (AUTO, "none"),
        **{name: getattr(request, name) for name in ("theme", "layout", "word", "technique")},
    }
    given = " or ".join(name for name, wish in wishes.items() if wish)
    return "try another size or level" + (f", or no {given}" if given else "")


def _candidates(request: Request, rng: Random, budget: Budget) -> Iterator[Puzzle | None]:
    """None stands for a try that gave nothing."""
    for _ in range(TRIES // TRIES_FOR_A_LOOK):
        method = _method(_with_symmetry(request, rng), rng, budget)
        for _ in range(TRIES_FOR_A_LOOK):
            budget.check()
            puzzles = method()
            yield next(puzzles, None)
            yield from puzzles


def _with_symmetry(request: Request, rng: Random) -> Request:
    if request.symmetry != AUTO:
        return request
    if request.style is Style.PATTERNED and not (request.layout or request.word):
        odds = GENERATIONS[request.genre].symmetries
        for symmetry in rng.choices(list(odds), list(odds.values()), k=3):
            with suppress(PuzzleError):  # the board may lack it
                return replace(request, symmetry=symmetry)
    return replace(request, symmetry="none")


def _method(request: Request, rng: Random, budget: Budget) -> Callable[[], Iterator[Puzzle]]:
    """Each call is one try, and gives puzzles that are very likely to be unique and of the level."""
    method = GENERATIONS[request.genre].method
    if isinstance(method, PathCovering):
        return CoverSearch(request, method, rng, budget).candidates
    if isinstance(method, Regions) and method.passes:  # regions drawn freely seldom suit any loop
        return partial(round_a_new_loop, request, method, rng, budget)
    plain = not (request.theme or request.layout or request.word or FILL in request.rules)
    if isinstance(method, Layouts) and method.thins and request.style is Style.FEWEST_CLUES and plain:
        return Thinner(request, rng, budget).candidates
    return Filler(request, rng, budget).candidates


def _flaws(puzzle: Puzzle, request: Request, budget: Budget) -> float | None:
    """Those of its solve, where the style cares; None if the puzzle does not meet the request."""
    if request.style is Style.FEWEST_CLUES:
        try:
            graded, flaws = grade(puzzle, budget), 0.0
        except NotUnique:
            return None
    else:
        told = explain(puzzle, budget)
        if told.verdict in (Verdict.NONE, Verdict.MULTIPLE):
            return None
        if told.grade is None:  # to pass it over would make the seed's puzzles depend on the clock
            raise OutOfBudget("time")
        graded, flaws = told.grade, flow_of(told.steps, request.level).flaws(len(puzzle.board.cells))
    fits = graded.level is request.level and SEARCH not in graded.rules
    return flaws if fits and request.technique in ("", *graded.techniques) else None
