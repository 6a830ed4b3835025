"""Exact counts and whole families. A few solutions are listed by search; many are swept."""

from __future__ import annotations

from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING

from linkwright.errors import OutOfBudget
from linkwright.genres import Problem, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Model
from linkwright.solving.agreeing import FEW, Backbone
from linkwright.solving.diagrams import Known, count_given, diagram_given
from linkwright.solving.search import Lines, Search, is_off, is_on
from linkwright.solving.verdicts import each_drawing

if TYPE_CHECKING:
    from linkwright.model.family import Family

SECONDS_FOR_THE_BACKBONE = 1.0


def few_solutions(model: Model, budget: Budget) -> list[Lines]:
    """All the solutions if there are fewer than FEW."""
    return list(islice(each_drawing(model, budget), FEW))


def known_from(model: Model, found: list[Lines], budget: Budget) -> Known:
    """What a short search proves of all solutions. Every edge it settles narrows the sweep."""
    backbone = Backbone(model, found)
    with suppress(OutOfBudget):
        backbone.finish(budget.part(min(SECONDS_FOR_THE_BACKBONE, budget.seconds_left / 4)))
    search = Search(model)
    for edge, drawn in backbone.known.items():
        search.solver.add_clause([is_on(edge) if drawn else is_off(edge)])
    return search.probe(budget) or {}


def count(problem: Problem, budget: Budget | None = None) -> int:
    """The exact number of solutions. Raises OutOfBudget."""
    model, budget = model_of(problem), budget or Budget()
    found = few_solutions(model, budget)
    return len(found) if len(found) < FEW else count_given(model, known_from(model, found, budget), budget)


def solutions(problem: Problem, budget: Budget | None = None) -> Family:
    """Every solution, as a family of sets of edges. Raises OutOfBudget."""
    from linkwright.model.family import Family

    model, budget = model_of(problem), budget or Budget()
    edges = model.graph.edges
    found = few_solutions(model, budget)
    if len(found) < FEW:
        return Family.of(edges, map(model.graph.named, found), budget)
    swept = diagram_given(model, known_from(model, found, budget), budget)
    order = [
        variable
        for variable in dict.fromkeys([*swept.variables, *range(len(edges))])
        if variable < len(edges)
    ]
    return swept.reordered(order, budget).renamed(edges[edge] for edge in order)
