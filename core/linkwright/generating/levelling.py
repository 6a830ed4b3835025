"""A puzzle of a given level for a solution that the setter has drawn."""

from random import Random

from linkwright.design.filters import Filter, with_clues
from linkwright.design.rivals import Rivals
from linkwright.design.trimming.mask_filter import mask_filter_of
from linkwright.generating.judging import Draft, Judge
from linkwright.genres import model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle, Solution
from linkwright.play import Level
from linkwright.play.explaining import grade_within
from linkwright.solving import Verdict, solve


def thinned_to(
    full: Puzzle, solution: Solution, level: Level, wishes: Filter, seed: int, budget: Budget
) -> Puzzle | None:
    """Drops, in the seed's order, each clue that the level can do without.

    None if what is left is not of that level or does not pass the filter; another seed may do better.
    """
    model = model_of(full)
    rivals = Rivals(model, model.graph.numbered(solution))
    mask_filter = mask_filter_of(full, rivals, wishes, [], Random(seed))
    kept = mask_filter.allowed
    judge = Judge(Draft(with_clues(full, set(rivals.named(kept))), rivals.lines), level, budget)
    if not judge.finishes():
        return None
    for unit in mask_filter.units:
        if (mask_filter.admits(kept & ~unit) or not mask_filter.admits(kept)) and judge.drops(
            rivals.named(unit)
        ):
            kept &= ~unit
    if not mask_filter.admits(kept) or (
        mask_filter.at_most is not None and kept.bit_count() > mask_filter.at_most
    ):
        return None
    puzzle = with_clues(full, set(rivals.named(kept)))
    is_unique = solve(puzzle, budget).verdict is Verdict.UNIQUE
    budget.check()
    graded = grade_within(puzzle, solution, level, budget) if is_unique else None
    return puzzle if graded and graded.level is level else None
