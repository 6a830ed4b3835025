"""All the solutions of a model, by a sweep over what is not yet known."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from linkwright.kernel.budget import Budget
from linkwright.model import Links, ManyLoops, Model
from linkwright.solving.search import Search
from linkwright.solving.sweeps.ordering import narrow_order
from linkwright.solving.sweeps.running import Plan, Shape, count_of, family_of

if TYPE_CHECKING:
    from linkwright.model.family import Family

Known = Mapping[int, bool]
"""Variables that have the same value in every solution. Their consequences must be among them."""
QUICK_SWEEP = 2e7
"""A sweep of this cost takes less time than looking for a better order would."""


def with_shades(model: Model, edge_order: Sequence[int]) -> list[int]:
    """Puts each shade and helper just after the first edge of its vertex."""
    waiting: dict[int, list[int]] = {}
    vertices = [*model.shadeable, *(helper.vertex for helper in model.helpers)]
    for variable, vertex in enumerate(vertices, len(model.graph.edges)):
        waiting.setdefault(vertex, []).append(variable)
    order = []
    for edge in edge_order:
        order += [
            edge,
            *(variable for vertex in model.graph.ends[edge] for variable in waiting.pop(vertex, ())),
        ]
    return order + [variable for variables in waiting.values() for variable in variables]


def plan_of(model: Model, order: Sequence[int], known: Known) -> Plan:
    topology = model.topology
    on = frozenset(variable for variable, value in known.items() if value)
    kept = [variable for variable in order if known.get(variable, True)]
    if isinstance(topology, Links):
        return Plan(model.graph, Shape.LINKS, kept, topology.pairs, model.constraints, on)
    shape = Shape.MANY_LOOPS if isinstance(topology, ManyLoops) else Shape.ONE_LOOP
    return Plan(model.graph, shape, kept, (), model.constraints, on)


def narrow_plan(model: Model, known: Known, budget: Budget) -> Plan:
    possible = (edge for edge in range(len(model.graph.edges)) if known.get(edge, True))
    return plan_of(model, with_shades(model, narrow_order(model.graph, possible, budget, QUICK_SWEEP)), known)


def count_given(model: Model, known: Known, budget: Budget) -> int:
    return count_of(narrow_plan(model, known, budget), budget)


def diagram_given(model: Model, known: Known, budget: Budget) -> Family:
    """The solutions over the variables that are not known to be off."""
    return family_of(narrow_plan(model, known, budget), budget)


def diagram(model: Model, budget: Budget, order: Sequence[int] | None = None) -> Family:
    """The solutions over the indices of all the model's variables, in this order or a narrow one."""
    from linkwright.model.family import Family

    if order is None:
        order = with_shades(model, narrow_order(model.graph, budget=budget))
    if (known := Search(model).probe(budget)) is None:
        return Family.of(order, ())
    return family_of(plan_of(model, order, known), budget).reordered(order, budget)
