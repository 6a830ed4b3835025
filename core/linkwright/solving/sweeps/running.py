"""Lays a model out as the steps of a frontier search, and runs them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from enum import IntEnum
from heapq import heappop, heappush
from typing import TYPE_CHECKING, NamedTuple

from linkwright.boards import Graph
from linkwright.kernel.budget import Budget
from linkwright.kernel.sweeps.blocks import BlockCounter
from linkwright.kernel.sweeps.frontier import Sweep
from linkwright.model import Constraint
from linkwright.solving.sweeps.automata import automaton
from linkwright.solving.sweeps.stages import FATES, Step, stages

if TYPE_CHECKING:
    from linkwright.model.family import Family


class Shape(IntEnum):
    """These numbers and the next are those of kernel/sweeps/step.pxd."""

    ONE_LOOP = 0
    MANY_LOOPS = 1
    LINKS = 2
    MATCHINGS = 3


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


class Layout(NamedTuple):
    """A plan as the kernel reads it."""

    steps: list[Step]
    vertex_slots: int
    slots: int
    top_code: int


def laid_out(plan: Plan, budget: Budget) -> Layout:
    """The plan must not already be broken by the variables that it leaves out."""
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
    steps = []
    for step, variable in enumerate(plan.order):
        touched = []
        for vertex in ends[step]:
            edges_left[vertex] -= 1
            fate = FATES[min(edges_left[vertex], 2)]
            touched.append((vertex_slots[vertex], labels.pop(vertex, UNTOUCHED), fate))
        tallies = [(tally_slots[number], table) for number, table in tables[step]]
        steps.append(Step(touched, variable not in plan.known_on, tallies))
    return Layout(steps, first_tally - 1, slot_count, top_code)


def count_of(plan: Plan, budget: Budget) -> int:
    steps, vertex_slots, slots, top_code = laid_out(plan, budget)
    with closing(BlockCounter(plan.shape, vertex_slots, slots, top_code, budget)) as counter:
        for start, stop, resting in stages(steps):
            budget.report("Counting", start, len(steps))
            vertices = [slot for slot in resting if slot <= vertex_slots]
            counter.decide(steps[start:stop], vertices, [slot for slot in resting if slot > vertex_slots])
        return counter.count()


def family_of(plan: Plan, budget: Budget) -> Family:
    """The sets of the plan's variables that solve it."""
    import numpy as np

    from linkwright.model.family import Family

    steps, vertex_slots, slots, top_code = laid_out(plan, budget)
    with closing(Sweep(plan.shape, vertex_slots, slots, top_code, budget)) as sweep:
        for done, step in enumerate(steps):
            budget.report("Gathering the solutions", done, len(steps))
            sweep.decide(step)
        root, nodes = sweep.reduced()
        level, low, high = (np.array(column, np.int32) for column in np.asarray(nodes).T)
    return Family.from_nodes(plan.order, level, low, high, root)
