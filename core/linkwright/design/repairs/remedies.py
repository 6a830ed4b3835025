"""The least change that makes an ambiguous draft unique: extra clues, pairs or blocks."""

from enum import StrEnum
from functools import cache

from linkwright.boards import OUTSIDE
from linkwright.design.drawn_solution import fully_clued, solves, topology_of
from linkwright.design.proposal import Listener, Proposal
from linkwright.design.repairs.extra_blocks import fewest_blocks
from linkwright.design.repairs.extra_clues import clues_take_cells, extra_clues
from linkwright.design.repairs.extra_pairs import extra_pairs
from linkwright.design.rivals import NoGoodSet, NotFound
from linkwright.errors import PuzzleError
from linkwright.genres import genre_named, lattice_of, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Links, Puzzle, Solution
from linkwright.solving import each_solution

MOST_SOLUTIONS_TRIED = 50


class Remedy(StrEnum):
    CLUES = "clue"
    PAIRS = "pair"
    BLOCKS = "block"


@cache
def remedy_for(genre: str) -> Remedy:
    """Told from the genre's model of a small board, so that a new genre needs nothing here."""
    blank = Puzzle.blank(genre, 5, 5)
    if isinstance(topology_of(blank), Links):
        return Remedy.PAIRS
    lattice = lattice_of(blank)
    rim = lattice.named(edge for edge, faces in enumerate(lattice.edge_faces) if OUTSIDE in faces)
    return Remedy.CLUES if model_of(fully_clued(blank, rim)).clues else Remedy.BLOCKS


def repair(
    draft: Puzzle,
    solution: Solution | None = None,
    budget: Budget | None = None,
    on_better: Listener[Puzzle] = None,
) -> Proposal[Puzzle]:
    """Makes `solution`, by default the first that allows it, the only one.

    Blocks bring their own solution. So may clues that take cells, if none is given.
    When the budget ends it gives the best so far, or raises OutOfBudget if there is none yet.
    Raises NoGoodSet if nothing helps.
    """
    budget, remedy = budget or Budget(), remedy_for(draft.genre)
    if remedy is Remedy.BLOCKS and genre_named(draft.genre).has_regions:
        raise NotFound("this genre has no clues to add; redraw the regions where its solutions differ")
    if remedy is Remedy.BLOCKS:
        return fewest_blocks(draft, budget, on_better)
    mend = extra_pairs if remedy is Remedy.PAIRS else extra_clues
    if solution is not None:
        if not solves(solution, draft, budget):
            raise PuzzleError("the lines are not a solution of the draft")
        return mend(draft, solution, budget, on_better)
    tried: set[Solution] = set()
    solutions = each_solution(draft, budget)
    while len(tried) < MOST_SOLUTIONS_TRIED and (solution := solution or next(solutions, None)):
        tried.add(solution)
        if clues_take_cells(draft):
            return extra_clues(draft, solution, budget, on_better, may_reroute=True)
        try:
            return mend(draft, solution, budget, on_better)
        except NoGoodSet as fault:  # the rival allows all the same clues, and often more
            fresh = (
                fault.rival is not None and fault.rival not in tried and solves(fault.rival, draft, budget)
            )
            solution = fault.rival if fresh else None
    if not tried:
        raise PuzzleError("the draft has no solution, and adding to it cannot give it one")
    raise NotFound(f"of {len(tried)} solutions tried, none could be made the only one")
