"""The chessboard argument, which a search takes very long to see for itself."""

from functools import lru_cache

from linkwright.boards import Graph
from linkwright.model import Count, Links, Model


@lru_cache(maxsize=16)
def chessboard(graph: Graph) -> list[tuple[list[int], list[int]]] | None:
    """For each connected part, its vertices of either colour; None if no such colouring exists."""
    colours: dict[int, int] = {}
    parts = []
    for start in range(len(graph.vertices)):
        if start in colours:
            continue
        colours[start] = 0
        part = [start]
        for vertex in part:
            for edge in graph.incident[vertex]:
                other = graph.across(edge, vertex)
                if other not in colours:
                    colours[other] = 1 - colours[vertex]
                    part.append(other)
                elif colours[other] == colours[vertex]:
                    return None
        parts.append(([v for v in part if not colours[v]], [v for v in part if colours[v]]))
    return parts


def parity_fault(model: Model) -> str:
    """Why there is no solution, if every line joins a dark to a light vertex and their needs differ."""
    graph = model.graph
    pairs = model.topology.pairs if isinstance(model.topology, Links) else ()
    if model.shadeable or len(model.constraints) + 2 * len(pairs) < len(graph.vertices):
        return ""
    exact = {
        rule.variables: rule.low
        for rule in model.constraints
        if isinstance(rule, Count) and rule.low == rule.high
    }
    degrees = [exact.get(edges) for edges in graph.incident]
    for p, q in pairs:
        degrees[p] = degrees[q] = 1
    if None in degrees:
        return ""
    for dark, light in chessboard(graph) or ():
        if sum(degrees[v] or 0 for v in dark) == sum(degrees[v] or 0 for v in light):
            continue
        dark_count, light_count = (sum(bool(degrees[v]) for v in side) for side in (dark, light))
        opening = (
            f"Coloured like a chessboard, the cells to visit are {dark_count} dark and {light_count} light"
        )
        if pairs:
            return f"{opening}. Lines alternate colours, and lines between these pairs cannot cover that."
        return f"{opening}. A loop alternates colours, so it needs as many of each."
    return ""
