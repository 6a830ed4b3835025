"""Other ways for one link to go while the other links stay where they are."""

from collections.abc import Iterator
from itertools import pairwise

from linkwright.boards import Graph
from linkwright.kernel.budget import Budget

Lines = frozenset[int]


def follow(graph: Graph, lines: Lines, start: int) -> list[int]:
    """The vertices of the path that starts here, in order."""
    path, last = [start], None
    while onward := [edge for edge in graph.incident[path[-1]] if edge in lines and edge != last]:
        last = onward[0]
        path.append(graph.across(last, path[-1]))
    return path


def path_edges(graph: Graph, path: list[int]) -> Lines:
    names = [graph.vertices[vertex] for vertex in path]
    return graph.numbered(pairwise(names))


def movable_paths(graph: Graph, paths: list[list[int]], lines: Lines) -> Iterator[list[int]]:
    """The paths that could go another way: those that touch themselves, or one empty region twice."""
    used = {vertex for path in paths for vertex in path}
    empty_edges = (edge for edge, (u, v) in enumerate(graph.ends) if u not in used and v not in used)
    regions = {vertex: region[0] for region in graph.components(empty_edges) for vertex in region}
    for path in paths:
        own, touched = set(path), set[int]()
        for vertex in path:
            beside = [graph.across(edge, vertex) for edge in graph.incident[vertex] if edge not in lines]
            here = {regions.get(other, other) for other in beside if other not in used}
            if not own.isdisjoint(beside) or not touched.isdisjoint(here):
                yield path
                break
            touched |= here


def other_routes(graph: Graph, path: list[int], walls: set[int], budget: Budget) -> Iterator[list[int]]:
    """Every other simple path between the same ends that avoids the walls.

    Routes are split by where they first leave one already found, so each costs little (Lawler's method).
    """
    goal = path[-1]

    def shortest(prefix: list[int], barred: frozenset[int]) -> list[int] | None:
        budget.check()
        came_from = dict.fromkeys(prefix, -1)
        queue = [prefix[-1]]
        for vertex in queue:
            for edge in graph.incident[vertex]:
                other = graph.across(edge, vertex)
                if other in came_from or other in walls or (vertex == prefix[-1] and other in barred):
                    continue
                came_from[other] = vertex
                queue.append(other)
                if other == goal:
                    tail = [goal]
                    while came_from[tail[-1]] != prefix[-1]:
                        tail.append(came_from[tail[-1]])
                    return prefix + tail[::-1]
        return None

    found = [(path, 1, frozenset[int]())]
    for route, first, barred_first in found:
        for length in range(len(route) - 1, first - 1, -1):
            barred = (barred_first if length == first else frozenset()) | {route[length]}
            if (other := shortest(route[:length], barred)) is not None:
                yield other
                found.append((other, length, barred))


def rerouted(
    graph: Graph, pairs: tuple[tuple[int, int], ...], lines: Lines, done: set[Lines], budget: Budget
) -> Iterator[Lines]:
    """Every solution that differs from this one in a single link, unless the other links are in `done`."""
    paths = [follow(graph, lines, start) for start, _ in pairs]
    for path in movable_paths(graph, paths, lines):
        rest = lines - path_edges(graph, path)
        if rest in done:
            continue
        done.add(rest)
        walls = {vertex for other in paths if other is not path for vertex in other}
        for route in other_routes(graph, path, walls, budget):
            yield rest | path_edges(graph, route)
