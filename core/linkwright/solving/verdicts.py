"""None, unique or several: a question that two solutions settle."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from linkwright.errors import OutOfBudget
from linkwright.genres import Problem, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Links, Model, Solution
from linkwright.solving.linking import each_linking
from linkwright.solving.parity import parity_fault
from linkwright.solving.search import Lines, Search
from linkwright.solving.taut import tightens


class Verdict(StrEnum):
    NONE = "none"
    UNIQUE = "unique"
    MULTIPLE = "multiple"
    UNKNOWN = "unknown"


@dataclass(frozen=True)
class Answer:
    verdict: Verdict
    solutions: tuple[Solution, ...] = ()
    """Up to two. An unknown verdict may come with one, not proved to be the only one."""
    reason: str = ""
    """A sentence on why there is no solution or no verdict, where there is a short one."""

    @property
    def solution(self) -> Solution | None:
        return self.solutions[0] if self.solutions else None


def each_drawing(model: Model, budget: Budget) -> Iterator[Lines]:
    """Every solution as edge indices, found by search, so that the first few come soon."""
    if isinstance(model.topology, Links) and tightens(model):
        yield from each_linking(model, model.topology.pairs, budget)
        return
    search = Search(model)
    if not isinstance(model.topology, Links):
        search.solver.probe(budget, model.variable_count)  # which alone solves most well-made puzzles
    while (lines := search.find(budget)) is not None:
        yield lines
        search.exclude(lines)


def each_solution(problem: Problem, budget: Budget | None = None) -> Iterator[Solution]:
    """Every solution, lazily, even where there are too many to count. Raises OutOfBudget."""
    model = model_of(problem)
    return map(model.graph.named, each_drawing(model, budget or Budget()))


def solve(problem: Problem, budget: Budget | None = None) -> Answer:
    """The verdict, which is UNKNOWN if the budget ends first."""
    model = model_of(problem)
    found = []
    try:
        for solution in each_solution(model, budget):
            found.append(solution)
            if len(found) == 2:
                return Answer(Verdict.MULTIPLE, tuple(found))
    except (OutOfBudget, MemoryError) as stop:
        cause = str(stop if isinstance(stop, OutOfBudget) else OutOfBudget("memory"))
        return Answer(Verdict.UNKNOWN, tuple(found), f"{cause.capitalize()}.")
    return Answer(Verdict.UNIQUE, tuple(found)) if found else Answer(Verdict.NONE, reason=parity_fault(model))
