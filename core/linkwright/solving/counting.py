"""Exact counts and whole families. A few solutions are listed by search; many are swept."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial, reduce
from itertools import islice, tee
from typing import TYPE_CHECKING, TypeVar

from linkwright.errors import OutOfBudget
from linkwright.genres import Problem, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Constraint, Model
from linkwright.solving.agreeing import FEW, Backbone
from linkwright.solving.search import Lines, Search, is_off, is_on
from linkwright.solving.sweeps.planning import Known, count_given, diagram_given
from linkwright.solving.verdicts import Finding, Verdict, each_drawing, finding_from

if TYPE_CHECKING:
    from linkwright.model.family import Family

Result = TypeVar("Result")

SECONDS_FOR_THE_BACKBONE = 1.0
SMALL_SWEEP_BYTES = 8 << 20


def known_from(model: Model, found: list[Lines], budget: Budget) -> Known:
    """What a short search proves of all solutions. Every edge it settles narrows the sweep."""
    backbone = Backbone(model, found)
    with suppress(OutOfBudget):
        backbone.finish(budget.part(min(SECONDS_FOR_THE_BACKBONE, budget.seconds_left / 4)))
    search = Search(model, budget=budget)
    for edge, drawn in backbone.known.items():
        search.solver.add_clause([is_on(edge) if drawn else is_off(edge)])
    return search.probe(budget) or {}


def swept(
    sweep: Callable[[Model, Known, Budget], Result], model: Model, found: list[Lines], budget: Budget
) -> Result:
    """A small sweep is over sooner than any search that could narrow it."""
    with suppress(OutOfBudget):
        known = Search(model, budget=budget).probe(budget) if model.constraints else {}
        return sweep(model, known or {}, budget.part(memory=SMALL_SWEEP_BYTES))
    return sweep(model, known_from(model, found, budget), budget)


def count_from(model: Model, drawings: Iterator[Lines], budget: Budget) -> int:
    found = list(islice(drawings, FEW))
    return len(found) if len(found) < FEW else swept(count_given, model, found, budget)


def count(problem: Problem, budget: Budget | None = None) -> int:
    """The exact number of solutions. Raises OutOfBudget."""
    model, budget = model_of(problem, budget), budget or Budget()
    return count_from(model, each_drawing(model, budget), budget)


def examine(model: Model, budget: Budget, counting: bool) -> tuple[Finding, int | None]:
    """The verdict and, if asked, the count from one search. The count is None if the budget ends first."""
    for_verdict, for_count = tee(each_drawing(model, budget))
    finding = finding_from(model, for_verdict)
    if not counting or finding.verdict == Verdict.UNKNOWN:
        return finding, None
    try:
        return finding, count_from(model, for_count, budget)
    except OutOfBudget as stop:
        return finding._replace(reason=f"The count is unknown: {stop}."), None


def solutions(problem: Problem, budget: Budget | None = None) -> Family:
    """Every solution, as a family of sets of edges. Raises OutOfBudget."""
    from linkwright.model.family import Family

    model, budget = model_of(problem, budget), budget or Budget()
    edges = model.graph.edges
    found = list(islice(each_drawing(model, budget), FEW))
    if len(found) < FEW:
        return Family.of(edges, map(model.graph.named, found), budget)
    family = swept(diagram_given, model, found, budget)
    order = [edge for edge in dict.fromkeys([*family.variables, *range(len(edges))]) if edge < len(edges)]
    return family.reordered(order, budget).renamed(edges[edge] for edge in order)


def counter_of(model: Model, budget: Budget) -> Callable[[Sequence[Constraint]], int]:
    """Counts the solutions that keep some further rules, each time from the same list or diagram."""
    found = list(islice(each_drawing(model, budget), FEW))
    if len(found) < FEW:
        completed = list(map(model.completed, found))
        return lambda rules: sum(all(rule.holds(on) for rule in rules) for on in completed)
    from linkwright.solving.sweeps.filtering import keeping_to

    family = swept(diagram_given, model, found, budget)
    return lambda rules: reduce(partial(keeping_to, budget=budget), rules, family).count(budget)
