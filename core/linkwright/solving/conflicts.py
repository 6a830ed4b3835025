"""Why a puzzle has no solution: clues that clash, of which none can be spared."""

from linkwright.genres import Problem, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Clue, Links, Model
from linkwright.solving.search import Search
from linkwright.solving.verdicts import each_drawing


def conflict(problem: Problem, budget: Budget | None = None) -> frozenset[Clue]:
    """Clues that allow no solution, though they do without any one of them. Raises OutOfBudget.

    With links they are the ends of the pairs that cannot all be joined. The set is empty where no clue is
    to blame: the puzzle has a solution, or the board itself or the fill rule forbids one.
    """
    model, budget = model_of(problem, budget), budget or Budget()
    if isinstance(model.topology, Links):
        pairs = clashing_pairs(model, list(model.topology.pairs), budget)
        return frozenset(model.graph.vertices[vertex] for pair in pairs for vertex in pair)
    return frozenset(clashing_clues(model, budget))


def clashing_clues(model: Model, budget: Budget) -> list[Clue]:
    search = Search(model, switchable=True, budget=budget)
    if search.find(budget) is not None:
        return []
    needed: list[Clue] = []
    suspects = search.needed_clues()
    while suspects:
        budget.report("Looking for the clash", len(needed), len(needed) + len(suspects))
        clue = suspects.pop()
        if search.find(budget, clues=needed + suspects) is None:
            used = set(search.needed_clues())
            suspects = [suspect for suspect in suspects if suspect in used]
        else:
            needed.append(clue)
    return needed


def clashing_pairs(model: Model, suspects: list[tuple[int, int]], budget: Budget) -> list[tuple[int, int]]:
    """The fill rule is set aside, since under it taking a pair away can make matters worse."""

    def joinable(pairs: list[tuple[int, int]]) -> bool:
        drawings = each_drawing(Model(model.graph, Links(tuple(pairs))), budget)
        return not pairs or next(drawings, None) is not None

    if joinable(suspects):
        return []
    needed: list[tuple[int, int]] = []
    while suspects:
        budget.report("Looking for the clash", len(needed), len(needed) + len(suspects))
        pair = suspects.pop()
        if joinable(needed + suspects):
            needed.append(pair)
    return needed
