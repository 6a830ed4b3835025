"""Where Edit's gallery gets its puzzles: from Complete, and new regions from the generator."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import count, islice
from random import randrange

from linkwright import Budget
from linkwright.boards import Cell
from linkwright.design import NoFill, Wishes, complete
from linkwright.errors import LinkwrightError, OutOfBudget, PuzzleError
from linkwright.formats import Setting
from linkwright.genres import genre_named, lattice_of
from linkwright.model import Puzzle
from linkwright.play import Level, grade
from linkwright.solving import Verdict, solve
from linkwright_studio.edit import wording
from linkwright_studio.gallery import Offer, Source
from linkwright_studio.shell import is_blank, substance

Search = Callable[[int, Budget], Iterator[Offer]]
"""Given a seed."""
IN_A_SEARCH = 12


def wishes_of(setting: Setting, add: bool, area: frozenset[Cell] | None) -> Wishes:
    return Wishes(
        level=next((level for level in Level if level == setting.level), None),
        add=add,
        symmetry=setting.symmetry or "none",
        avoid=setting.avoided,
        lines=setting.lines,
        crosses=setting.crosses,
        area=area,
        technique=setting.technique or None,
    )


def fills_of(draft: Puzzle, wishes: Wishes, seconds: float) -> Source:
    def search(seed: int, budget: Budget) -> Iterator[Offer]:
        edges = lattice_of(draft).edge_index.keys()  # cells may have been removed under a sketch
        kept = replace(
            wishes, lines=frozenset(edges & wishes.lines), crosses=frozenset(edges & wishes.crosses)
        )
        if not (genre_named(draft.genre).has_regions and wishes.add and wishes.area is None):
            return _completed(draft, kept, seed, budget)
        return (_generated if is_blank(draft) else _with_regions)(draft, kept, seed, budget)

    return _source(search, seconds)


def _source(search: Search, seconds: float) -> Source:
    """A search ends with the job that made it, so each fetch starts afresh. It goes on while it has luck."""
    found: dict[object, Offer] = {}
    seeds = count(randrange(1 << 20))

    def fetch(start: int, budget: Budget) -> Iterator[Offer]:
        yield from list(found.values())[start:]
        known = -1
        while known < len(found):
            known = len(found)
            try:
                for offer in search(next(seeds), budget.part(seconds)):
                    if found.setdefault(substance(offer.puzzle), offer) is offer:
                        yield offer
            except LinkwrightError as fault:
                if budget.cancelled or not (found or isinstance(fault, OutOfBudget)):
                    raise
        if not found:
            raise NoFill("no regions that suit these choices were found in time", Verdict.UNKNOWN)

    return Source(fetch, 1)


def _completed(draft: Puzzle, wishes: Wishes, seed: int, budget: Budget) -> Iterator[Offer]:
    for fill in complete(draft, wishes, seed, budget):
        yield Offer(fill.puzzle, wording.caption(draft, fill.puzzle), fill.solution, str(fill.level))


def _with_regions(draft: Puzzle, wishes: Wishes, seed: int, budget: Budget) -> Iterator[Offer]:
    """The regions as they are, if that can be done; else with the undivided part of the board divided."""
    from linkwright.generating import divisions

    if next(divisions(draft, seed, budget), None) is None:
        yield from _completed(draft, wishes, seed, budget)
        return
    with suppress(NoFill):
        yield from _completed(draft, wishes, seed, budget.part(budget.seconds_left / 10))
        return
    for divided in divisions(draft, seed, budget):
        with suppress(NoFill):
            for fill in islice(complete(divided, replace(wishes, effort=1), seed, budget), 1):
                yield Offer(fill.puzzle, wording.caption(draft, fill.puzzle), fill.solution, str(fill.level))


def _generated(blank: Puzzle, wishes: Wishes, seed: int, budget: Budget) -> Iterator[Offer]:
    """A sketch of the whole loop is given regions that fit it."""
    from linkwright.generating import Request, generate, propose_regions

    if wishes.lines or wishes.crosses:
        try:
            puzzles = propose_regions(blank, wishes.lines, wishes.level, seed, budget)
        except PuzzleError:
            yield from _with_regions(blank, wishes, seed, budget)
            return
    else:
        shape = blank.tiling, blank.board.removed, blank.rules
        level, technique = wishes.level or Level.MEDIUM, wishes.technique or ""
        request = Request(
            blank.genre, blank.rows, blank.cols, level, wishes.symmetry, *shape, technique=technique
        )
        puzzles = (generate(request, seed * IN_A_SEARCH + each, budget) for each in range(IN_A_SEARCH))
    for puzzle in puzzles:
        if all(map(wishes.allows, puzzle.tokens().values())):
            solution = solve(puzzle, budget).solution
            yield Offer(puzzle, wording.caption(blank, puzzle), solution, str(grade(puzzle, budget).level))
