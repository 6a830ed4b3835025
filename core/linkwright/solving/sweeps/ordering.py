"""Edge orders that keep the frontier narrow. The cost of a sweep is exponential in its width."""

from collections.abc import Iterable, Iterator, Sequence
from heapq import heappop, heappush
from itertools import combinations
from math import inf

from linkwright.boards import Graph, Lattice
from linkwright.kernel.budget import Budget

BITS = 1.5
"""What a vertex on the frontier adds to the states: it is idle, or one of a path's two ends."""
BITS_IF_MAYBE_FULL = 2.0
"""With two edges behind it and two ahead, it also matters whether an idle vertex is used up."""
GREEDY_STARTS = 6


def narrow_order(
    graph: Graph, edges: Iterable[int] | None = None, budget: Budget | None = None, good_enough: float = 0
) -> list[int]:
    """The edges, all by default, in the cheapest of several sweeps, or the first that costs `good_enough`."""
    chosen = range(len(graph.edges)) if edges is None else sorted(edges)
    near: dict[int, list[int]] = {}
    for edge in chosen:
        u, v = graph.ends[edge]
        near.setdefault(u, []).append(v)
        near.setdefault(v, []).append(u)

    best, least = [], inf
    for vertices in vertex_orders(graph, near):
        if budget is not None:
            budget.check()
        rank = {vertex: place for place, vertex in enumerate(vertices)}
        order = sorted(chosen, key=lambda edge: sorted(map(rank.__getitem__, graph.ends[edge])))
        if (cost := sweep_cost(graph, order)) < least:
            best, least = order, cost
        if least <= good_enough:
            break
    return best


def sweep_cost(graph: Graph, order: Sequence[int]) -> float:
    """About how many states a sweep in this order meets, were there no constraints."""
    left = [0] * len(graph.vertices)
    for edge in order:
        for vertex in graph.ends[edge]:
            left[vertex] += 1
    bits = [0.0] * len(left)
    width = cost = 0.0
    for edge in order:
        for vertex in graph.ends[edge]:
            left[vertex] -= 1
            now = BITS_IF_MAYBE_FULL if bits[vertex] and left[vertex] > 1 else BITS if left[vertex] else 0.0
            width += now - bits[vertex]
            bits[vertex] = now
        cost += 2.0 ** min(width, 900)
    return cost


def vertex_orders(graph: Graph, near: dict[int, list[int]]) -> Iterator[list[int]]:
    yield sorted(near)
    if isinstance(graph, Lattice):
        yield sorted(near, key=lambda vertex: graph.vertices[vertex][::-1])
    distances = []
    for start in rim_vertices(near) if near else ():
        yield greedy_order(near, start, newest_first=True)
        yield greedy_order(near, start, newest_first=False)
        distances.append(breadth_first(near, start, everything=True))
        yield list(distances[-1])
    # On a grid, the summed distance from two neighbouring corners numbers the rows.
    for left, right in combinations(distances[:4], 2):
        yield [v for *_, v in sorted((left[v] + right[v], left[v], v) for v in near)]


def breadth_first(near: dict[int, list[int]], start: int, everything: bool = False) -> dict[int, int]:
    """Distances in the order of their discovery; with `everything`, the other parts follow."""
    distance: dict[int, int] = {}
    for root in [start, *near] if everything else [start]:
        if root not in distance:
            distance[root] = 0
            queue = [root]
            for vertex in queue:
                for other in sorted(near[vertex], key=lambda other: len(near[other])):
                    if other not in distance:
                        distance[other] = distance[vertex] + 1
                        queue.append(other)
    return distance


def rim_vertices(near: dict[int, list[int]]) -> list[int]:
    """A few vertices of low degree that lie far from each other."""
    apart = breadth_first(near, next(iter(near)))
    found: list[int] = []
    while len(found) < min(GREEDY_STARTS, len(apart)):
        found.append(
            max(
                apart,
                key=lambda vertex: (apart[vertex] > 0, -len(near[vertex]) if found else 0, apart[vertex]),
            )
        )
        distance = breadth_first(near, found[-1])
        apart = distance if len(found) == 1 else {v: min(apart[v], distance[v]) for v in apart}
    return found


def greedy_order(near: dict[int, list[int]], start: int, newest_first: bool) -> list[int]:
    """Always finishes the frontier vertex that brings the fewest new vertices in."""
    unseen = {vertex: len(others) for vertex, others in near.items()}
    arrival: dict[int, int] = {}
    done: dict[int, None] = {}
    waiting: list[tuple[int, int, int]] = []

    def arrive(vertex: int) -> None:
        arrival[vertex] = -len(arrival) if newest_first else len(arrival)
        heappush(waiting, (unseen[vertex], arrival[vertex], vertex))
        for other in near[vertex]:
            unseen[other] -= 1
            if other in arrival:
                heappush(waiting, (unseen[other], arrival[other], other))

    for root in [start, *near]:
        if root not in arrival:
            arrive(root)
        while waiting:
            vertex = heappop(waiting)[2]
            if vertex not in done:
                done[vertex] = None
                for other in near[vertex]:
                    if other not in arrival:
                        arrive(other)
    return list(done)
