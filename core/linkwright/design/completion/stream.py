"""Complete: a stream of different fills, or the reason why there is none."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from math import inf
from random import Random

from linkwright.boards import Cell
from linkwright.design.completion.failures import failure
from linkwright.design.completion.judging import Judge
from linkwright.design.completion.layouts import Layout, layout_of
from linkwright.design.completion.loops import LoopSearch
from linkwright.design.completion.pairing import PairSearch
from linkwright.design.completion.searching import FillSearch
from linkwright.design.completion.wishes import Fill, NoFill, Wishes
from linkwright.errors import OutOfBudget, Unfinished
from linkwright.genres import model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.play import on_a_board
from linkwright.solving import Verdict
from linkwright.solving.verdicts import each_drawing
from linkwright.vocabulary.filling import Method

SEARCHING_SHARE = 0.85
"""Of the time. The rest is for finding the slots that would help."""
EFFORT_WITH_NO_CLOCK = 200
EFFORT_FOR_ADVICE = 4


def complete(
    draft: Puzzle, wishes: Wishes | None = None, seed: int = 0, budget: Budget | None = None
) -> Iterator[Fill]:
    """Different unique puzzles that keep the draft's clues and give every slot one; the same for a seed.

    It ends when the time or the effort is spent, or there are no more. If it has given none by then,
    it raises NoFill. Raises PuzzleError at once for faulty wishes, and OutOfBudget only when cancelled.
    """
    return _fills(draft, layout_of(on_a_board(draft), wishes or Wishes()), seed, budget or Budget())


def _fills(draft: Puzzle, layout: Layout, seed: int, budget: Budget) -> Iterator[Fill]:
    wishes, search, found, stop = layout.wishes, None, False, None
    advising = not wishes.add and wishes.effort is None
    share = budget.part(SEARCHING_SHARE * budget.seconds_left) if advising else budget
    effort = wishes.effort or (EFFORT_WITH_NO_CLOCK if budget.seconds_left == inf else inf)
    try:
        search = _search(draft, layout, seed, share)
        for fill in _rounds(search, effort):
            found = True
            yield fill
    except OutOfBudget as fault:
        if budget.cancelled:
            raise
        stop = fault
    if not found:
        slots = _helpful_slots(layout, seed, budget) if advising else frozenset()
        if search is None:
            raise NoFill(f"no fill was found before {stop}", Verdict.UNKNOWN)
        raise failure(search, stop, slots)


def _search(draft: Puzzle, layout: Layout, seed: int, budget: Budget) -> FillSearch:
    kind = PairSearch if layout.filling.method is Method.PAIR_ENDS else LoopSearch
    return kind(layout, Judge(layout, draft, budget), Random(seed), budget)


def _rounds(search: FillSearch, effort: float) -> Iterator[Fill]:
    yield from _as_it_is(search)
    fruitless = 0
    while fruitless < effort and not search.finished:
        search.budget.check()
        search.budget.report("Filling")
        fruitless += 1
        for fills in search.round, search.second_thoughts:
            for fill in fills():
                fruitless = 0
                yield fill


def _as_it_is(search: FillSearch) -> Iterator[Fill]:
    """A draft that is unique already needs no clue added."""
    layout = search.layout
    if layout.optional and layout.given and not layout.slots and layout.wishes.clues is None:
        with suppress(Unfinished):
            found = list(islice(each_drawing(model_of(layout.puzzle), search.budget), 2))
            if len(found) == 1 and found[0] >= layout.lines and found[0].isdisjoint(layout.crosses):
                yield from filter(None, [search.judge.rule_strictly(layout.puzzle, found[0])])


def _helpful_slots(layout: Layout, seed: int, budget: Budget) -> frozenset[Cell]:
    """Where the fewest clues are added when adding is allowed, of a few tries."""
    freer = layout_of(layout.puzzle, replace(layout.wishes, add=True, symmetry="none", area=None, clues=None))
    tries: list[frozenset[Cell]] = []
    with suppress(OutOfBudget):
        for fill in islice(_rounds(_search(freer.puzzle, freer, seed, budget), EFFORT_FOR_ADVICE), 3):
            tries.append(fill.added.difference(layout.slots))
            if len(tries[-1]) == 1:
                break
    if budget.cancelled:
        budget.check()
    return min(filter(None, tries), key=len, default=frozenset())
