"""The order in which the search for instances passes the vertices, and how far it can be expected to get."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import TypeAlias

from linkwright.boards import Graph
from linkwright.solving.sweeps.ordering import vertex_orders
from linkwright.solving.sweeps.running import assign_slots

Step: TypeAlias = tuple[int, list[int], list[int]]


class Route:
    """A vertex waits in a slot from when the first of its neighbours is passed until it is passed itself."""

    def __init__(self, graph: Graph, order: Sequence[int]) -> None:
        rank = {vertex: place for place, vertex in enumerate(order)}
        self.order = order
        self._near = [[rank[graph.across(edge, v)] for edge in graph.incident[v]] for v in order]
        self._spans = [(min([place, *near]), place) for place, near in enumerate(self._near)]
        arrivals = [-1] * len(order)
        for first, _ in self._spans:
            arrivals[first] += 1
        self.widths = list(accumulate(arrivals))
        """How many vertices are waiting after each step."""
        self._slots, self.slot_count = assign_slots(dict(enumerate(self._spans)), 0)

    def steps(self) -> Iterator[Step]:
        slots = self._slots
        for place, near in enumerate(self._near):
            waiting = {other for other, (first, last) in enumerate(self._spans) if first <= place < last}
            adjacent = [0] * self.slot_count
            for other in waiting:
                adjacent[slots[other]] = sum(1 << slots[v] for v in waiting.intersection(self._near[other]))
            yield slots[place], [slots[other] for other in near if other > place], adjacent


def narrow_route(graph: Graph) -> Route:
    near = {v: [graph.across(edge, v) for edge in edges] for v, edges in enumerate(graph.incident)}
    routes = (Route(graph, order) for order in vertex_orders(graph, near))
    return min(routes, key=lambda route: sum(8**width for width in route.widths))
