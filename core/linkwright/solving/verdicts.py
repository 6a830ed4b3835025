"""None, unique or several: a question that two solutions settle."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from itertools import islice
from typing import NamedTuple

from linkwright.errors import OutOfBudget
from linkwright.genres import Problem, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Links, Model, Solution
from linkwright.solving.links.crossing import crossing_fault
from linkwright.solving.links.searches import Pairs, each_linking
from linkwright.solving.parity import parity_fault
from linkwright.solving.search import Lines, Search, TooManyConflicts

CONFLICTS_OF_AN_EASY_PUZZLE = 2000
HARDLY_MORE = 200
WORTH_PROBING = 0.1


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


def each_constrained_linking(model: Model, pairs: Pairs, budget: Budget) -> Iterator[Lines]:
    """A hard puzzle often has hardly more solutions without its extra rules, and they are easier to find."""
    search, found = Search(model, budget=budget), set()
    with suppress(TooManyConflicts):
        for lines in search.each(budget, CONFLICTS_OF_AN_EASY_PUZZLE):
            found.add(lines)
            yield lines
        return
    unconstrained = each_linking(Model(model.graph, Links(pairs)), pairs, budget)
    for lines in islice(unconstrained, HARDLY_MORE):
        if lines not in found and model.accepts(lines):
            search.exclude(lines)
            yield lines
    if next(unconstrained, None) is not None:
        yield from search.each(budget)


def each_drawing(model: Model, budget: Budget) -> Iterator[Lines]:
    """Every solution as edge indices, found by search, so that the first few come soon."""
    if not isinstance(model.topology, Links):
        search = Search(model, budget=budget)
        search.solver.probe(budget, model.first_helper, WORTH_PROBING)  # it solves most good puzzles
        yield from search.each(budget)
    elif not crossing_fault(model):
        linkings = each_constrained_linking if model.constraints or model.topology.no_touch else each_linking
        yield from linkings(model, model.topology.pairs, budget)


def each_solution(problem: Problem, budget: Budget | None = None) -> Iterator[Solution]:
    """Every solution, lazily, even where there are too many to count. Raises OutOfBudget."""
    model = model_of(problem, budget)
    return map(model.graph.named, each_drawing(model, budget or Budget()))


class Finding(NamedTuple):
    """An answer whose solutions are still edge indices."""

    verdict: Verdict
    drawings: tuple[Lines, ...] = ()
    reason: str = ""


def unknown(stop: OutOfBudget, drawings: tuple[Lines, ...] = ()) -> Finding:
    return Finding(Verdict.UNKNOWN, drawings, f"{str(stop).capitalize()}.")


def finding_from(model: Model, drawings: Iterator[Lines]) -> Finding:
    """Takes up to two of the drawings."""
    found = []
    try:
        for lines in islice(drawings, 2):
            found.append(lines)  # one at a time, so that it outlives a timeout
    except (OutOfBudget, MemoryError) as stop:
        return unknown(stop if isinstance(stop, OutOfBudget) else OutOfBudget("memory"), tuple(found))
    if not found:
        return Finding(Verdict.NONE, reason=crossing_fault(model) or parity_fault(model))
    return Finding(Verdict.UNIQUE if len(found) == 1 else Verdict.MULTIPLE, tuple(found))


def solve(problem: Problem, budget: Budget | None = None) -> Answer:
    """The verdict, which is UNKNOWN if the budget ends first."""
    try:
        model = model_of(problem, budget)
    except OutOfBudget as stop:
        return Answer(Verdict.UNKNOWN, reason=unknown(stop).reason)
    verdict, drawings, reason = finding_from(model, each_drawing(model, budget or Budget()))
    return Answer(verdict, tuple(map(model.graph.named, drawings)), reason)
