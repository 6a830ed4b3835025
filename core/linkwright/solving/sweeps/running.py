"""Lays a model out as the steps of a frontier search, and runs them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from enum import IntEnum
from heapq import heappop, heappush
from typing import TYPE_CHECKING

from linkwright.boards import Graph
from linkwright.kernel.budget import Budget
from linkwright.kernel.sweeps.frontier import Sweep
from linkwright.model import Constraint
from linkwright.solving.sweeps.automata import automaton

if TYPE_CHECKING:
    from linkwright.model.family import Family


class Shape(IntEnum):
    """These numbers and the next are those of kernel/sweeps/step.pxd."""

    ONE_LOOP = 0
    MANY_LOOPS = 1
    LINKS = 2
    MATCHINGS = 3


STAYS, LAST_EDGE_NEXT, LEAVES = range(3)
FATES = (LEAVES, LAST_EDGE_NEXT, STAYS)
"""A vertex's fate, by how many of its edges are still to come."""
UNTOUCHED, MATE = 0, 2


@dataclass(frozen=True)
class Plan:
    """The variables to decide, in order. Those left out are on if in `known_on`, and otherwise off.

    An edge that is left out must be off. An edge in both the order and `known_on` is drawn without a choice.
    """

    graph: Graph
    shape: Shape
    order: Sequence[int]
    pairs: Sequence[tuple[int, int]] = ()
    constraints: Sequence[Constraint] = ()
    known_on: frozenset[int] = frozenset()


def assign_slots(
    spans: Mapping[Hashable, tuple[int, int]], first_slot: int
) -> tuple[dict[Hashable, int], int]:
    """A slot for each span of steps, reused once the span is over; and the slot after the last."""
    slots = {}
    free: list[int] = []
    busy: list[tuple[int, int]] = []
    for key, (start, stop) in sorted(spans.items(), key=lambda item: item[1]):
        while busy and busy[0][0] < start:
            heappush(free, heappop(busy)[1])
        slots[key] = heappop(free) if free else first_slot + len(busy)
        heappush(busy, (stop, slots[key]))
    return slots, first_slot + len(free) + len(busy)


def spans_of(steps: Iterable[tuple[int, Hashable]]) -> dict[Hashable, tuple[int, int]]:
    spans: dict[Hashable, tuple[int, int]] = {}
    for step, key in steps:
        spans[key] = (spans[key][0] if key in spans else step, step)
    return spans


@contextmanager
def swept(plan: Plan, budget: Budget, counting: bool) -> Iterator[Sweep]:
    """The finished sweep. The plan must not already be broken by the variables that it leaves out."""
    graph = plan.graph
    ends = [graph.ends[variable] if variable < len(graph.ends) else () for variable in plan.order]
    vertex_spans = spans_of((step, vertex) for step, pair in enumerate(ends) for vertex in pair)
    vertex_slots, first_tally = assign_slots(vertex_spans, 1)
    first_label = MATE + first_tally
    labels = {vertex: first_label + label for label, pair in enumerate(plan.pairs) for vertex in pair}

    rank = {variable: step for step, variable in enumerate(plan.order)}
    choices = {variable: step for variable, step in rank.items() if variable not in plan.known_on}
    tables: list[list[tuple[int, Sequence[int]]]] = [[] for _ in plan.order]
    for number, rule in enumerate(plan.constraints):
        budget.check()
        for variable, table in zip(*automaton(rule, choices, plan.known_on), strict=True):
            tables[rank[variable]].append((number, table))
    tally_spans = spans_of((step, number) for step, here in enumerate(tables) for number, _ in here)
    tally_slots, slot_count = assign_slots(tally_spans, first_tally)
    top_code = max(
        [first_label + len(plan.pairs), *(len(table) // 2 for here in tables for _, table in here)]
    )

    edges_left = Counter(vertex for pair in ends for vertex in pair)
    with closing(Sweep(plan.shape, first_tally - 1, slot_count, top_code, counting, budget)) as sweep:
        for step, variable in enumerate(plan.order):
            budget.report("Counting" if counting else "Gathering the solutions", step, len(plan.order))
            edges_left.subtract(ends[step])
            touched = [
                (vertex_slots[vertex], labels.pop(vertex, UNTOUCHED), FATES[min(edges_left[vertex], 2)])
                for vertex in ends[step]
            ]
            tallies = [(tally_slots[number], table) for number, table in tables[step]]
            sweep.decide(touched, variable not in plan.known_on, tallies)
        yield sweep


def count_of(plan: Plan, budget: Budget) -> int:
    with swept(plan, budget, counting=True) as sweep:
        return sweep.count()


def family_of(plan: Plan, budget: Budget) -> Family:
    """The sets of the plan's variables that solve it."""
    import numpy as np

    from linkwright.model.family import Family

    with swept(plan, budget, counting=False) as sweep:
        root, nodes = sweep.reduced()
        level, low, high = (np.array(column, np.int32) for column in np.asarray(nodes).T)
    return Family.from_nodes(plan.order, level, low, high, root)
