"""More clues for a draft of a loop puzzle."""

from linkwright.design.drawn_solution import fully_clued
from linkwright.design.filters import Filter
from linkwright.design.proposal import Listener, Proposal, beyond_proof
from linkwright.design.repairs.clue_placement import with_clues_placed
from linkwright.design.trimming.minimizing import Goal, minimize
from linkwright.genres import genre_named, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Puzzle, Solution


def clues_take_cells(draft: Puzzle) -> bool:
    return genre_named(draft.genre).clues_take_cells


def extra_clues(
    draft: Puzzle, solution: Solution, budget: Budget, on_better: Listener[Puzzle], may_reroute: bool = False
) -> Proposal[Puzzle]:
    """With `may_reroute`, clues that take cells may take some of the solution's, which then changes."""
    model, takes_cells = model_of(draft, budget), clues_take_cells(draft)
    kept = frozenset(model.clues + model.pinned)
    if takes_cells:
        full, solution = with_clues_placed(draft, solution, budget, may_reroute=may_reroute)
        kept |= {cell for cell in full.tokens() if draft[cell] == EMPTY}  # a bare block would be no saving
    else:
        full = fully_clued(draft, solution, budget)

    def added(whole: Proposal[Puzzle]) -> Proposal[Puzzle]:
        puzzle = draft.with_tokens({cell: whole.puzzle[cell] for cell in whole.chosen})
        changed = frozenset(cell for cell, token in puzzle.tokens().items() if token != draft[cell])
        found = Proposal(puzzle, solution, changed, max(0, whole.lower_bound - len(kept)), whole.proved)
        # Where clues take cells, other cells or other arrows might have done with fewer.
        return beyond_proof(found, changed) if takes_cells else found

    tell = None if on_better is None else lambda whole: on_better(added(whole))
    wishes = Filter(kept.difference(model_of(full, budget).pinned) if model.pinned else kept)
    return added(minimize(full, Goal.MINIMUM, budget, solution=solution, wishes=wishes, on_better=tell))
