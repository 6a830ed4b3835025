"""Improving a puzzle: its redundant clues, the best clues to keep, and the fewest to add."""

from enum import StrEnum
from itertools import islice
from random import Random

from linkwright.design.filters import Filter, Kind, with_clues
from linkwright.design.proposal import Listener, Proposal
from linkwright.design.rivals import NoGoodSet, Rivals
from linkwright.design.trimming.hitting_set import find_best
from linkwright.design.trimming.incumbent import Incumbent
from linkwright.design.trimming.mask_filter import mask_filter_of, ranks_of
from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.genres import Problem, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Clue, Puzzle, Solution
from linkwright.solving import each_solution


class Goal(StrEnum):
    MINIMAL = "minimal"
    """No clue can be taken away."""
    MINIMUM = "minimum"
    """No good set has fewer clues."""
    HARDEST = "hardest"
    """The fewest of the clues that give most away, then of the next kind: 4s, 0s, 3s, 1s, 2s."""


def only_solution(puzzle: Problem, budget: Budget) -> Solution:
    budget.report("Solving")
    solutions = each_solution(puzzle, budget)
    if (solution := next(solutions, None)) is None:
        raise PuzzleError("the puzzle has no solution")
    if next(solutions, None) is not None:
        raise PuzzleError("the puzzle has several solutions; make it unique first")
    return solution


def _rivals(puzzle: Problem, solution: Solution, budget: Budget) -> Rivals:
    model = model_of(puzzle, budget)
    if not model.accepts(lines := model.graph.numbered(solution)):
        raise PuzzleError("the lines are not a solution of the puzzle")
    return Rivals(model, lines, budget)


def redundant_clues(puzzle: Problem, budget: Budget | None = None) -> frozenset[Clue]:
    """The clues of a unique puzzle that it stays unique without, each taken away alone."""
    budget = budget or Budget()
    rivals = _rivals(puzzle, only_solution(puzzle, budget), budget)
    rivals.trust(rivals.everything)
    spare = []
    for index, clue in enumerate(rivals.clues):
        budget.report("Testing each clue", index, len(rivals.clues))
        if rivals.find(rivals.everything & ~(1 << index), budget) is None:
            spare.append(clue)
    if isinstance(puzzle, Puzzle):
        only = (rivals.model.graph.named(rivals.lines),)
        for cell in rivals.model.pinned:
            if tuple(islice(each_solution(puzzle.with_tokens({cell: EMPTY}), budget), 2)) == only:
                spare.append(cell)
    return frozenset(spare)


def minimize(
    puzzle: Kind,
    goal: Goal | str = Goal.MINIMAL,
    budget: Budget | None = None,
    *,
    solution: Solution | None = None,
    wishes: Filter | None = None,
    seed: int = 0,
    on_better: Listener[Kind] = None,
) -> Proposal[Kind]:
    """Keeps some of the clues, so that `solution`, by default the puzzle's only one, has no rival.

    Another `seed` drops the clues in another order.
    When the budget ends it gives the best so far, or raises OutOfBudget if there is none yet.
    Raises NoGoodSet if no set of the clues will do.
    """
    goal, budget, wishes = Goal(goal), budget or Budget(), wishes or Filter()
    rivals = _rivals(puzzle, only_solution(puzzle, budget) if solution is None else solution, budget)
    wanted, ranks = rivals.model.graph.named(rivals.lines), ranks_of(puzzle, rivals)
    # Telling clues are what a small set keeps and a hard one drops.
    dropped_first = {Goal.MINIMAL: [], Goal.MINIMUM: ranks[::-1], Goal.HARDEST: ranks}[goal]
    mask_filter = mask_filter_of(puzzle, rivals, wishes, dropped_first, Random(seed))
    rivals.allowed = mask_filter.allowed
    if solution is None:
        rivals.trust(rivals.everything)
    if (rival := rivals.find(mask_filter.allowed, budget)) is not None:
        message = "another solution fits every clue that is allowed"
        raise NoGoodSet(message, rivals.model.graph.named(rival))

    def proposal(incumbent: Incumbent, proved: bool = False) -> Proposal[Kind]:
        clues = frozenset(rivals.named(incumbent.best))
        if pinned := rivals.model.pinned:
            return Proposal(with_clues(puzzle, clues), wanted, clues.union(pinned), 0, False)
        return Proposal(with_clues(puzzle, clues), wanted, clues, incumbent.lower_bound, proved)

    def announce(incumbent: Incumbent) -> None:
        if on_better is not None and incumbent.acceptable:
            on_better(proposal(incumbent))

    stages = {Goal.MINIMAL: [], Goal.MINIMUM: [rivals.everything], Goal.HARDEST: ranks}[goal]
    incumbent = Incumbent(rivals, mask_filter, stages, budget, announce)
    try:
        find_best(incumbent)
    except OutOfBudget:
        if not incumbent.acceptable:
            raise
        return proposal(incumbent)
    return proposal(incumbent, proved=True)
