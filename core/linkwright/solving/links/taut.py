"""Linking pairs by way of the taut solutions.

A solution is taut if no link runs beside itself and no corner can flip upwards into an empty cell.
Shortcuts and flips tighten any solution into a taut one, a link at a time. So every solution is
reached from a taut one by rerouting single links, and the search need only find the taut ones.
None of this holds under further constraints, such as the fill rule.
"""

from linkwright.boards import Lattice
from linkwright.kernel.budget import Budget
from linkwright.model import Model
from linkwright.solving.search import Search, is_off, is_on


def taut_search(model: Model, pairs: tuple[tuple[int, int], ...], budget: Budget | None = None) -> Search:
    budget = budget or Budget()
    search = Search(model, no_touching=True, budget=budget)
    graph, add = model.graph, search.solver.add_clause
    if not (isinstance(graph, Lattice) and graph.square):
        return search
    ends = {graph.vertices[vertex] for pair in pairs for vertex in pair}
    index = graph.edge_index
    for r, c in graph.vertices:
        budget.check()
        for side in (-1, 1):
            up, across, inner = (r - 1, c), (r, c + side), (r - 1, c + side)
            if (r, c) in ends or not all(cell in graph.vertex_index for cell in (up, across, inner)):
                continue
            no_corner = [is_off(index[(r, c), up]), is_off(index[(r, c), across])]
            add([*no_corner, is_off(index[inner, up])])
            add([*no_corner, is_off(index[inner, across])])
            if inner not in ends:
                for beyond in ((r - 2, c + side), (r - 1, c + 2 * side)):
                    add([*no_corner, is_on(index[inner, beyond])] if (inner, beyond) in index else no_corner)
    return search
