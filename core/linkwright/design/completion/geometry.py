"""Where things lie on a board, in the terms of the kernel: its cells are numbered spots."""

from functools import cached_property, lru_cache
from itertools import combinations
from math import dist

from linkwright.boards import OUTSIDE, Board, Lattice
from linkwright.boards.motions import orbits


class Geometry:
    def __init__(self, board: Board, lattice: Lattice) -> None:
        self.board, self.lattice = board, lattice
        self.places = list(map(board.tiling.centre, board.cells))
        self.spot = {cell: spot for spot, cell in enumerate(board.cells)}
        on_corners = lattice is not board.centres
        self.edge_spots = [
            self.spot[board.cells_beside(edge)[-1] if on_corners else edge[0]] for edge in lattice.edges
        ]
        self.vertex_spots = [
            self.edge_spots[edges[-1]] if on_corners else vertex
            for vertex, edges in enumerate(lattice.incident)
        ]

    @cached_property
    def near(self) -> list[list[int]]:
        """For each spot, those at most a row and a column away."""
        return [
            [
                self.spot[cell]
                for down in (0, -1, 1)
                for right in (0, -1, 1)
                if (cell := (r + down, c + right)) in self.spot
            ]
            for r, c in self.board.cells
        ]

    @cached_property
    def beside(self) -> list[list[int]]:
        return [[self.spot[other] for other in self.board.neighbours(cell)] for cell in self.board.cells]

    @cached_property
    def corners(self) -> list[list[int]]:
        """For each spot, those that it meets at just a corner."""
        return [sorted({*near} - {spot, *self.beside[spot]}) for spot, near in enumerate(self.near)]

    @cached_property
    def far(self) -> list[list[int]]:
        """The same, for two rows and columns."""
        return [
            list(dict.fromkeys(other for spot in spots for other in self.near[spot])) for spots in self.near
        ]

    @cached_property
    def in_line(self) -> list[list[int]]:
        """For each edge, those that carry it straight on."""
        lattice = self.lattice
        found: list[list[int]] = [[] for _ in lattice.edges]
        places = list(map(lattice.place, lattice.vertices))
        for vertex, edges in enumerate(lattice.incident):
            for first, second in combinations(edges, 2):
                p, q = places[lattice.across(first, vertex)], places[lattice.across(second, vertex)]
                if dist(p, q) > 1.99 * dist(p, places[vertex]):
                    found[first].append(second)
                    found[second].append(first)
        return found

    @cached_property
    def face_spots(self) -> list[int]:
        return [
            0 if face == OUTSIDE else self.edge_spots[edges[0]]
            for face, edges in enumerate(self.lattice.face_edges)
        ]

    def images(self, symmetry: str) -> list[list[int]]:
        """Each spot, and then its images."""
        found = [[spot] for spot in range(len(self.places))]
        for orbit in orbits(self.board, symmetry) or () if symmetry != "none" else ():
            for cell in orbit:
                found[self.spot[cell]] += [self.spot[other] for other in orbit if other != cell]
        return found


geometry_of = lru_cache(maxsize=8)(Geometry)
