"""The cycles, paths and path matchings of a bare graph (the paper's Algorithms 1 and 4)."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from linkwright.boards import Graph, Vertex
from linkwright.errors import PuzzleError
from linkwright.kernel.budget import Budget
from linkwright.solving.sweeps.ordering import narrow_order
from linkwright.solving.sweeps.running import Plan, Shape, count_of, family_of

if TYPE_CHECKING:
    from linkwright.model.family import Family

Kind = Literal["cycles", "paths", "matchings"]
Ends = tuple[Vertex, Vertex] | None


def subgraph_plan(graph: Graph, kind: Kind, ends: Ends, budget: Budget) -> Plan:
    if kind not in ("cycles", "paths", "matchings"):
        raise PuzzleError(f"cannot count {kind!r}; choose cycles, paths or matchings")
    if (kind == "paths") != (ends is not None):
        raise PuzzleError("paths need their two ends, and nothing else takes them")
    if ends is None:
        shape = Shape.ONE_LOOP if kind == "cycles" else Shape.MATCHINGS
        return Plan(graph, shape, narrow_order(graph, budget=budget))
    for end in ends:
        if end not in graph.vertex_index:
            raise PuzzleError(f"the graph has no vertex {end}")
    if ends[0] == ends[1] or not all(map(graph.edges_at, ends)):
        return Plan(graph, Shape.ONE_LOOP, ())  # which nothing solves
    pair = graph.vertex_index[ends[0]], graph.vertex_index[ends[1]]
    return Plan(graph, Shape.LINKS, narrow_order(graph, budget=budget), [pair])


def count_subgraphs(graph: Graph, kind: Kind, ends: Ends = None, budget: Budget | None = None) -> int:
    """A cycle or path has at least one edge. A matching is any set of disjoint paths, even an empty one."""
    budget = budget or Budget()
    return count_of(subgraph_plan(graph, kind, ends, budget), budget)


def subgraphs(graph: Graph, kind: Kind, ends: Ends = None, budget: Budget | None = None) -> Family:
    """What `count_subgraphs` counts, as a family of sets of edges."""
    budget = budget or Budget()
    family = family_of(subgraph_plan(graph, kind, ends, budget), budget)
    order = family.variables or range(len(graph.edges))
    return family.reordered(order, budget).renamed(graph.edges[edge] for edge in order)
