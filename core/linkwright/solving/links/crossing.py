"""Pairs that alternate around the rim of a board cannot be joined, which no search sees quickly."""

from collections.abc import Iterator

from linkwright.boards import OUTSIDE, Lattice, cell_name
from linkwright.model import Links, Model


def rims(lattice: Lattice) -> Iterator[list[int]]:
    """The vertices around each island, in order."""
    darts = {
        (edge, side)
        for edge, faces in enumerate(lattice.edge_faces)
        for side in (0, 1)
        if faces[side] == OUTSIDE
    }
    while darts:
        rim = []
        edge, side = min(darts)
        while (edge, side) in darts:
            darts.remove((edge, side))
            rim.append(vertex := lattice.ends[edge][1 - side])
            around = lattice.rotations[vertex]
            edge = around[around.index(edge) - 1]
            side = lattice.ends[edge].index(vertex)
        yield list(dict.fromkeys(rim))


def crossing_fault(model: Model) -> str:
    graph = model.graph
    if not (isinstance(model.topology, Links) and isinstance(graph, Lattice)):
        return ""
    partner = {end: sum(pair) - end for pair in model.topology.pairs for end in pair}
    for rim in rims(graph):
        waiting: list[int] = []
        on_rim = set(rim)
        for end in (vertex for vertex in rim if partner.get(vertex) in on_rim):
            if partner[end] not in waiting:
                waiting.append(end)
            elif (other := waiting.pop()) != partner[end]:
                first, second = (cell_name(graph.vertices[vertex]) for vertex in (partner[end], other))
                return (
                    f"The pairs at {first} and {second} alternate around the rim, so their lines would cross."
                )
    return ""
