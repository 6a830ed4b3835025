"""A graph drawn in the plane, which gives it faces."""

from collections.abc import Callable, Container, Iterable
from functools import cached_property
from math import atan2

from linkwright.boards.graph import Edge, Graph
from linkwright.boards.tilings import Point, Position

OUTSIDE = 0
"""The face around the board."""


class Lattice(Graph):
    """The lines of a board. Points and edges are sorted, and so are the two ends of an edge."""

    def __init__(
        self, points: Iterable[Point], edges: Iterable[Edge], place: Callable[[Point], Position], square: bool
    ) -> None:
        super().__init__(sorted(edges), sorted(points))
        self.place = place
        self.square = square
        """Whether points are (row, column) on a square grid, so that square-only arguments hold."""

    @cached_property
    def rotations(self) -> tuple[tuple[int, ...], ...]:
        """The edges at each vertex, clockwise on the screen."""
        places = [self.place(point) for point in self.vertices]

        def clockwise(vertex: int) -> tuple[int, ...]:
            x, y = places[vertex]
            ends = [(places[self.across(edge, vertex)], edge) for edge in self.incident[vertex]]
            return tuple(edge for _, edge in sorted((atan2(v - y, u - x), edge) for (u, v), edge in ends))

        return tuple(map(clockwise, range(len(places))))

    @cached_property
    def edge_faces(self) -> tuple[tuple[int, int], ...]:
        """The two faces beside each edge. A hole is a face; every island has OUTSIDE around it."""
        places = [self.place(point) for point in self.vertices]
        ends, rotations = self.ends, self.rotations
        faces = [[-1, -1] for _ in ends]
        face_count = 1
        for first in range(2 * len(ends)):
            edge, side = divmod(first, 2)
            border, area = [], 0.0
            while faces[edge][side] < 0:
                faces[edge][side] = OUTSIDE
                border.append((edge, side))
                start, end = ends[edge][side], ends[edge][1 - side]
                area += places[start][0] * places[end][1] - places[end][0] * places[start][1]
                edge = rotations[end][rotations[end].index(edge) - 1]
                side = int(ends[edge][0] != end)
            if area > 1e-6:  # an outer border runs the other way round
                for edge, side in border:
                    faces[edge][side] = face_count
                face_count += 1
        return tuple((left, right) for left, right in faces)

    @cached_property
    def face_edges(self) -> tuple[tuple[int, ...], ...]:
        """The edges around each face."""
        count = 1 + max(map(max, self.edge_faces), default=OUTSIDE)
        around: list[list[int]] = [[] for _ in range(count)]
        for edge, faces in enumerate(self.edge_faces):
            for face in set(faces):
                around[face].append(edge)
        return tuple(map(tuple, around))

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
