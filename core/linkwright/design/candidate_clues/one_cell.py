"""One cell's candidates, with how far each carries the reasoning and how many solutions it leaves."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial

from linkwright.boards import Cell
from linkwright.design.candidate_clues.candidate import Candidate
from linkwright.design.candidate_clues.shared_search import model_with_offers
from linkwright.design.candidate_clues.verdicts import Trials, checked_cells, only_adds_rules
from linkwright.errors import OutOfBudget
from linkwright.genres import lattice_of
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.play import Level, deduce
from linkwright.solving import Verdict, count
from linkwright.solving.counting import counter_of

COUNTING_SECONDS, COUNTING_BYTES = 5, 256 << 20
"""A diagram that needs more does not fit."""


def candidates_at(
    puzzle: Puzzle, cell: Cell, level: Level | str | None = None, budget: Budget | None = None
) -> Iterator[tuple[Candidate, ...]]:
    """One cell's candidates, three times over: with verdicts, then with their `reach` too, then `count`.

    The reach is that of reasoning at `level`, and is left out without one. Every partner is listed.
    What the budget does not allow stays UNKNOWN or None. Cancelling raises OutOfBudget.
    """
    budget = budget or Budget()
    ((_, found),) = Trials(puzzle, checked_cells(puzzle, [cell]), every_partner=True).run(budget)
    yield (found := tuple(replace(c, count=1) if c.verdict == Verdict.UNIQUE else c for c in found))

    if level is not None:
        yield (found := improved(found, partial(with_reach, puzzle, cell, Level(level), budget), budget))
    counting = budget.part(COUNTING_SECONDS, memory=COUNTING_BYTES)
    yield improved(found, counter(puzzle, cell, found, counting), counting)


def with_reach(puzzle: Puzzle, cell: Cell, level: Level, budget: Budget, candidate: Candidate) -> Candidate:
    deduced = deduce(candidate.placed(puzzle, cell), level, budget)
    reach = len(lattice_of(puzzle).edges) - deduced.open_edges
    return replace(candidate, reach=reach if deduced.finished else None)


def improved(
    found: Sequence[Candidate], improve: Callable[[Candidate], Candidate], budget: Budget
) -> tuple[Candidate, ...]:
    """As many as the budget allows."""
    better = list(found)
    with suppress(OutOfBudget):
        for place, candidate in enumerate(found):
            better[place] = improve(candidate)
    if budget.cancelled:
        raise OutOfBudget("cancelled")
    return tuple(better)


def counter(
    puzzle: Puzzle, cell: Cell, found: Sequence[Candidate], budget: Budget
) -> Callable[[Candidate], Candidate]:
    """Clues that only add rules are all counted in one diagram, that of the draft without this clue."""
    tokens = [c.token for c in found if c.count is None and only_adds_rules(puzzle, c.token)]

    @cache
    def shared_counts() -> dict[str, int]:
        model, offers = model_with_offers(puzzle, {cell: tokens}, budget)
        count_under = counter_of(model, budget)
        return {token: count_under(offers[cell, token]) for token in tokens}

    def with_count(candidate: Candidate) -> Candidate:
        if candidate.verdict != Verdict.MULTIPLE:
            return candidate
        if candidate.token in tokens:
            return replace(candidate, count=shared_counts()[candidate.token])
        return replace(candidate, count=count(candidate.placed(puzzle, cell), budget))

    return with_count
