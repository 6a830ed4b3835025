"""All the solutions of a model, by a sweep over what is not yet known."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from linkwright.kernel.budget import Budget
from linkwright.model import Links, ManyLoops, Model
from linkwright.solving.links.touching import with_colours
from linkwright.solving.search import Search
from linkwright.solving.sweeps.ordering import narrow_order
from linkwright.solving.sweeps.running import Plan, Shape, count_of, family_of

if TYPE_CHECKING:
    from linkwright.model.family import Family

Known = Mapping[int, bool]
"""Variables that have the same value in every solution. Their consequences must be among them."""
QUICK_SWEEP = 2e7
"""A sweep of this cost takes less time than looking for a better order would."""


def with_other_variables(model: Model, edge_order: Sequence[int]) -> list[int]:
    """Puts a shade just after the first edge of its vertex, and a helper after its inputs or its vertex.

    A helper that comes before some of its inputs is guessed, which is cheaper than to remember far edges.
    """
    graph = model.graph
    step = {edge: place for place, edge in enumerate(edge_order)}

    def steps_at(vertex: int) -> list[int]:
        return [step[edge] for edge in graph.incident[vertex] if edge in step] or [-1]

    for variable, vertex in enumerate(model.shadeable, len(graph.edges)):
        step[variable] = min(steps_at(vertex))
    for variable, helper in enumerate(model.helpers, model.first_helper):
        decided = max((step.get(other, -1) for other in helper.meaning.variables), default=-1)
        passed = max(steps_at(helper.vertex))
        step[variable] = decided if passed < 0 else min(decided, passed)
    return sorted(step, key=lambda variable: (step[variable], variable))


def plan_of(model: Model, order: Sequence[int], known: Known) -> Plan:
    topology, rules = model.topology, model.constraints
    on = frozenset(variable for variable, value in known.items() if value)
    kept = [variable for variable in order if known.get(variable, True)]
    if not isinstance(topology, Links):
        shape = Shape.MANY_LOOPS if isinstance(topology, ManyLoops) else Shape.ONE_LOOP
        return Plan(model.graph, shape, kept, (), rules, on)
    if topology.no_touch:
        kept, colouring, end_colours = with_colours(model, topology, kept)
        rules, on = (*rules, *colouring), on | end_colours
    return Plan(model.graph, Shape.LINKS, kept, topology.pairs, rules, on)


def narrow_plan(model: Model, known: Known, budget: Budget) -> Plan:
    possible = (edge for edge in range(len(model.graph.edges)) if known.get(edge, True))
    return plan_of(
        model, with_other_variables(model, narrow_order(model.graph, possible, budget, QUICK_SWEEP)), known
    )


def count_given(model: Model, known: Known, budget: Budget) -> int:
    return count_of(narrow_plan(model, known, budget), budget)


def diagram_given(model: Model, known: Known, budget: Budget) -> Family:
    """The solutions over the variables that are not known to be off."""
    return family_of(narrow_plan(model, known, budget), budget)


def diagram(model: Model, budget: Budget, order: Sequence[int] | None = None) -> Family:
    """The solutions over the indices of all the model's variables, in this order or a narrow one."""
    from linkwright.model.family import Family

    if order is None:
        order = with_other_variables(model, narrow_order(model.graph, budget=budget))
    if (known := Search(model, budget=budget).probe(budget)) is None:
        return Family.of(order, ())
    return family_of(plan_of(model, order, known), budget).reordered(order, budget)
