"""Where Edit's gallery gets its puzzles: from Complete, or for a board with no regions from the generator."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import count
from random import randrange

from linkwright import Budget
from linkwright.boards import Cell
from linkwright.design import NoFill, Wishes, complete
from linkwright.errors import LinkwrightError, OutOfBudget, PuzzleError
from linkwright.formats import Setting
from linkwright.genres import genre_named, lattice_of
from linkwright.model import Puzzle
from linkwright.play import Level
from linkwright.solving import Verdict, solve
from linkwright_studio.edit import wording
from linkwright_studio.gallery import Offer, Source
from linkwright_studio.shell import is_blank, substance

Search = Callable[[int, Budget], Iterator[Offer]]
"""Given a seed."""
MOST_REPEATS = 12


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
        unmapped = genre_named(draft.genre).has_regions and is_blank(draft)
        return (_with_new_regions if unmapped else _completed)(draft, kept, seed, budget)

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
            except LinkwrightError:
                if budget.cancelled or not found:
                    raise

    return Source(fetch, 1)


def _completed(draft: Puzzle, wishes: Wishes, seed: int, budget: Budget) -> Iterator[Offer]:
    for fill in complete(draft, wishes, seed, budget):
        yield Offer(fill.puzzle, wording.caption(draft, fill.puzzle), fill.solution, str(fill.level))


def _with_new_regions(blank: Puzzle, wishes: Wishes, seed: int, budget: Budget) -> Iterator[Offer]:
    from linkwright.generating import Request, generate, propose_regions

    if wishes.lines or wishes.crosses:
        try:
            puzzles = propose_regions(blank, wishes.lines, wishes.level, seed, budget)
        except PuzzleError as fault:
            raise PuzzleError(f"regions are fitted only to a sketch of the whole loop, but {fault}") from None
    else:
        shape = blank.tiling, blank.board.removed, blank.rules
        level, technique = wishes.level or Level.MEDIUM, wishes.technique or ""
        request = Request(
            blank.genre, blank.rows, blank.cols, level, wishes.symmetry, *shape, technique=technique
        )
        puzzles = (generate(request, seed * MOST_REPEATS + each, budget) for each in range(MOST_REPEATS))
    suited = False
    try:
        for puzzle in puzzles:
            if all(map(wishes.allows, puzzle.tokens().values())):
                suited = True
                yield Offer(puzzle, wording.clue_count(puzzle), solve(puzzle, budget).solution)
    except OutOfBudget:
        if budget.cancelled:
            raise
    if not suited:
        raise NoFill("no regions that suit these choices were found", Verdict.UNKNOWN)
