"""A puzzle of a given level for a solution that the setter has drawn."""

from random import Random

from linkwright.design.filters import Filter, with_clues
from linkwright.design.rivals import Rivals
from linkwright.design.terms import terms_of
from linkwright.generating.judging import Draft, Judge
from linkwright.genres import model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle, Solution
from linkwright.play import Level
from linkwright.play.explaining import reasoned_level


def thinned_to(
    full: Puzzle, solution: Solution, level: Level, wishes: Filter, seed: int, budget: Budget
) -> Puzzle | None:
    """Drops, in the seed's order, each clue that the level can do without.

    None if what is left is not of that level or does not pass the filter; another seed may do better.
    """
    model = model_of(full)
    rivals = Rivals(model, model.graph.numbered(solution))
    terms = terms_of(full, rivals, wishes, [], Random(seed))
    kept = terms.allowed
    judge = Judge(Draft(with_clues(full, set(rivals.named(kept))), rivals.lines), level, budget)
    if not judge.finishes():
        return None
    for unit in terms.units:
        if (terms.admits(kept & ~unit) or not terms.admits(kept)) and judge.drops(rivals.named(unit)):
            kept &= ~unit
    if not terms.admits(kept) or (terms.at_most is not None and kept.bit_count() > terms.at_most):
        return None
    puzzle = with_clues(full, set(rivals.named(kept)))
    return puzzle if reasoned_level(puzzle, judge.book, budget) is level else None
