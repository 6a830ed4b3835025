"""A graph drawn in the plane, which gives it faces."""

from collections.abc import Callable, Container
from functools import cached_property
from itertools import chain

from linkwright.boards.graph import Graph
from linkwright.boards.tilings import Point, Position
from linkwright.kernel.faces import clockwise_edges, trace_faces

OUTSIDE = 0
"""The face around the board."""


class Lattice(Graph):
    """The lines of a board. Points and edges are sorted, and so are the two ends of an edge."""

    def __init__(
        self,
        points: dict[Point, int],
        ends: tuple[tuple[int, int], ...],
        place: Callable[[Point], Position],
        square: bool,
    ) -> None:
        """Takes its points and edges as they are: numbered, sorted and sound."""
        self.vertices = vertices = tuple(points)
        self.vertex_index, self.ends = points, ends
        self.edges = tuple([(vertices[u], vertices[v]) for u, v in ends])
        self.place = place
        self.square = square
        """Whether points are (row, column) on a square grid, so that square-only arguments hold."""

    @cached_property
    def rotations(self) -> tuple[tuple[int, ...], ...]:
        """The edges at each vertex, clockwise on the screen."""
        return clockwise_edges(map(self.place, self.vertices), self.ends)

    @cached_property
    def edge_faces(self) -> tuple[tuple[int, int], ...]:
        """The two faces beside each edge. A hole is a face; every island has OUTSIDE around it."""
        return trace_faces(map(self.place, self.vertices), self.ends)

    @cached_property
    def face_count(self) -> int:
        return 1 + max(chain.from_iterable(self.edge_faces), default=OUTSIDE)

    @cached_property
    def face_edges(self) -> tuple[tuple[int, ...], ...]:
        """The edges around each face."""
        around: list[list[int]] = [[] for _ in range(self.face_count)]
        for edge, faces in enumerate(self.edge_faces):
            for face in set(faces):
                around[face].append(edge)
        return tuple(map(tuple, around))

    @cached_property
    def winding_loop(self) -> frozenset[int]:
        """One loop that passes near everything on an island: the outline of a tree of faces."""
        lines: set[int] = set()
        visited: set[int] = set()
        waiting = [face for face in range(self.face_count) if face != OUTSIDE][:1]
        while waiting:
            face = waiting.pop()
            edges = self.face_edges[face]
            vertices = {vertex for edge in edges for vertex in self.ends[edge]}
            if not lines or (len(lines.intersection(edges)) == 1 and len(vertices & visited) == 2):
                lines.symmetric_difference_update(edges)
                visited |= vertices
                waiting += [
                    other for edge in edges if (other := sum(self.edge_faces[edge]) - face) != OUTSIDE
                ]
        return frozenset(lines)

    def faces_inside(self, lines: Container[int]) -> set[int]:
        """The faces that closed lines enclose."""
        inside = {OUTSIDE: False}
        reached = [OUTSIDE]
        for face in reached:
            for edge in self.face_edges[face]:
                if (other := sum(self.edge_faces[edge]) - face) not in inside:
                    inside[other] = inside[face] != (edge in lines)
                    reached.append(other)
        return {face for face, enclosed in inside.items() if enclosed}
