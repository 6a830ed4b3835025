"""An undirected graph whose vertices and edges are numbered for the kernel."""

from collections.abc import Iterable
from functools import cached_property
from itertools import chain
from typing import Any, TypeAlias

from linkwright.errors import PuzzleError
from linkwright.kernel.faces import incident_edges

Vertex: TypeAlias = Any
"""Any hashable name. On a board it is a (row, column) point."""
Edge: TypeAlias = tuple[Vertex, Vertex]


class Graph:
    """Callers speak in `vertices` and `edges`; the engine speaks in their indices."""

    def __init__(self, edges: Iterable[Edge], vertices: Iterable[Vertex] = ()) -> None:
        self.edges: tuple[Edge, ...] = tuple([(p, q) for p, q in edges])
        named = dict.fromkeys(chain(vertices, *self.edges))
        self.vertices: tuple[Vertex, ...] = tuple(named)
        self.vertex_index: dict[Vertex, int] = {vertex: i for i, vertex in enumerate(self.vertices)}
        self.ends = tuple([(self.vertex_index[p], self.vertex_index[q]) for p, q in self.edges])
        for index, (p, q) in enumerate(self.edges):
            if p == q:
                raise PuzzleError(f"edge {index + 1} joins {p} to itself")
            if self.edge_index[p, q] != index:
                raise PuzzleError(f"edge {index + 1} repeats the edge between {p} and {q}")

    @cached_property
    def edge_index(self) -> dict[Edge, int]:
        """Finds an edge by its ends, in either order."""
        index: dict[Edge, int] = {}
        for number, edge in reversed(list(enumerate(self.edges))):
            index[edge] = index[edge[1], edge[0]] = number
        return index

    @cached_property
    def incident(self) -> tuple[tuple[int, ...], ...]:
        """The edges at each vertex."""
        return incident_edges(self.ends, len(self.vertices))

    def edges_at(self, vertex: Vertex) -> tuple[int, ...]:
        return self.incident[self.vertex_index[vertex]]

    def across(self, edge: int, vertex: int) -> int:
        u, v = self.ends[edge]
        return u + v - vertex

    def named(self, variables: Iterable[int]) -> frozenset[Edge]:
        """The edges with these indices. Indices past the last edge are other variables, and are left out."""
        edges, count = self.edges, len(self.edges)
        return frozenset([edges[index] for index in variables if index < count])

    def numbered(self, edges: Iterable[Edge]) -> frozenset[int]:
        try:
            return frozenset(map(self.edge_index.__getitem__, edges))
        except KeyError as missing:
            raise PuzzleError(f"there is no edge {missing.args[0]}") from None

    def components(self, edges: Iterable[int]) -> list[list[int]]:
        """The vertices of each connected piece that these edges form."""
        near: dict[int, list[int]] = {}
        for edge in edges:
            u, v = self.ends[edge]
            near.setdefault(u, []).append(v)
            near.setdefault(v, []).append(u)
        pieces = []
        seen: set[int] = set()
        for start in near:
            if start in seen:
                continue
            seen.add(start)
            piece = [start]
            for vertex in piece:
                for other in near[vertex]:
                    if other not in seen:
                        seen.add(other)
                        piece.append(other)
            pieces.append(piece)
        return pieces

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {len(self.vertices)} vertices, {len(self.edges)} edges>"
