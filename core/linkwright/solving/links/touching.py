"""The rule that a link never runs beside itself, for a search and for a sweep."""

from collections.abc import Iterator, Sequence

from linkwright.model import Constraint, Count, Links, Model, Table
from linkwright.solving.links.routes import Lines, follow, path_edges

JOINED_IF_ALIKE = frozenset({0b000, 0b010, 0b100, 0b001, 0b111})
"""Patterns over an edge and then one colour at each of its ends."""


def detours_in(model: Model, lines: Lines) -> Iterator[Lines]:
    """The stretches of a link whose two ends are neighbours."""
    graph = model.graph
    for start, _ in model.topology.pairs if isinstance(model.topology, Links) else ():
        path = follow(graph, lines, start)
        place = {vertex: number for number, vertex in enumerate(path)}
        for here, vertex in enumerate(path):
            for edge in graph.incident[vertex]:
                if (there := place.get(graph.across(edge, vertex), 0)) > here + 1:
                    yield path_edges(graph, path[here : there + 1])


def with_colours(
    model: Model, links: Links, order: Sequence[int]
) -> tuple[list[int], list[Constraint], set[int]]:
    """A sweep's order with more variables, the rules that they keep, and those that are known to be on.

    Each vertex has one for the colour of each pair, and one for being unvisited. The lines determine them.
    """
    graph, colours = model.graph, len(links.pairs)
    colour_of = {vertex: colour for colour, pair in enumerate(links.pairs) for vertex in pair}
    first = range(
        model.variable_count, model.variable_count + len(graph.vertices) * (colours + 1), colours + 1
    )
    longer: list[int] = []
    rules: list[Constraint] = []
    reached = set(colour_of)
    for variable in order:
        longer.append(variable)
        for vertex in graph.ends[variable] if variable < len(graph.ends) else ():
            if vertex not in reached:
                reached.add(vertex)
                own = tuple(range(first[vertex], first[vertex] + colours + 1))
                longer += own
                rules += Count(own, 1, 1, "colour"), Count((*graph.incident[vertex], own[-1]), 1, 2, "colour")
    for edge, (u, v) in enumerate(graph.ends):
        rules += (
            Table((edge, first[u] + colour, first[v] + colour), JOINED_IF_ALIKE, "colour")
            for colour in range(colours)
        )
    return longer, rules, {first[vertex] + colour for vertex, colour in colour_of.items()}
