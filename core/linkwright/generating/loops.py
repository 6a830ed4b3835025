"""Random loops that wind through a whole lattice. A loop changes by swapping the sides of one face."""

from collections.abc import Iterable
from itertools import chain
from random import Random

from linkwright.boards import OUTSIDE
from linkwright.generating.request import Request
from linkwright.genres import MANY_LOOPS, lattice_of
from linkwright.kernel.budget import Budget

Lines = frozenset[int]
SWEEPS, EVENING_SWEEPS = 3, 40
PARTINGS = 0.04
"""Where many loops are allowed, the share of faces at which one may part."""


class Winder:
    """Its loops have the request's symmetry."""

    def __init__(self, request: Request, rng: Random, budget: Budget) -> None:
        self._rng, self._budget = rng, budget
        self.lattice = lattice = lattice_of(request.blank)
        self._many = MANY_LOOPS in request.rules
        self._sides = [frozenset(edges) for edges in lattice.face_edges]
        self._corners = [frozenset(v for edge in sides for v in lattice.ends[edge]) for sides in self._sides]
        rings = {
            sides: face
            for face, sides in enumerate(self._sides)
            if face != OUTSIDE and len(sides) == len(self._corners[face])
        }
        self._images = {face: [face] for face in rings.values()}
        if any(len(orbit) > 1 for orbit in request.edge_orbits):
            alike: dict[frozenset[Lines], list[int]] = {}
            for sides, face in rings.items():
                alike.setdefault(frozenset(request.edge_orbits[edge] for edge in sides), []).append(face)
            self._images = {face: faces for faces in alike.values() for face in faces}
        self._faces = sorted(self._images)
        self._lines: set[int] = set()
        self._visited: set[int] = set()

    def wind(self, share: float) -> Lines:
        """A new loop through about this share of the points; empty if this try found none."""
        if not self._begin():
            return Lines()
        wanted = share * len(self.lattice.vertices)
        self._grow()
        for _ in range(SWEEPS):
            self._budget.check()
            for face in self._rng.choices(self._faces, k=len(self._faces)):
                gain = self._gain(face)
                if gain == 0 or (gain > 0) == (len(self._lines) < wanted):
                    self._swap(face)
        if self._many:
            partings = 1 + int(PARTINGS * len(self._faces))
            for face in self._rng.sample(self._faces, len(self._faces)):
                partings -= partings > 0 and self._part(face)
        return Lines(self._lines)

    def evened(self, lines: Lines, share: float, spacing: float) -> Lines:
        """The loop nearer to this share of the points. `spacing` keeps those that it leaves out apart."""
        self._take(lines)
        lattice, wanted = self.lattice, share * len(self.lattice.vertices)
        near = [
            {
                v
                for edge in edges
                for face in lattice.edge_faces[edge]
                if face != OUTSIDE
                for v in self._corners[face]
            }
            for edges in lattice.incident
        ]

        def cost(face: int) -> float:
            left_out = (v for image in self._images[face] for v in self._corners[image] - self._visited)
            crowding = sum(len(near[v] - self._visited) - 1 for v in left_out)
            return abs(len(self._lines) - wanted) + spacing * crowding

        for face in self._rng.choices(self._faces, k=EVENING_SWEEPS * len(self._faces)) if lines else ():
            self._budget.check()
            before = cost(face)
            if self._swap(face) and cost(face) > before + self._rng.expovariate(1.5):
                for image in self._images[face]:
                    self._toggle(image)
        return Lines(self._lines)

    def nudged(self, lines: Lines, near: Iterable[int], swaps: int) -> Lines:
        """The loop after up to this many swaps, starting at a face beside one of the edges."""
        self._take(lines)
        edges, edge_faces = list(near), self.lattice.edge_faces
        for _ in range(8 * swaps):
            face = self._rng.choice(edge_faces[self._rng.choice(edges)])
            if face in self._images:
                edges = [edge for v in self._corners[face] for edge in self.lattice.incident[v]]
                swaps -= self._swap(face)
            if not swaps:
                break
        return Lines(self._lines)

    def _take(self, lines: Iterable[int]) -> None:
        self._lines = set(lines)
        self._visited = {vertex for edge in self._lines for vertex in self.lattice.ends[edge]}

    def _begin(self) -> bool:
        """Starts round a face or round a point, with the images, which must lie together."""
        edge_faces, incident = self.lattice.edge_faces, self.lattice.incident
        singly = ([face] for face in self._rng.sample(self._faces, len(self._faces)))
        round_points = ([face for edge in edges for face in edge_faces[edge]] for edges in incident)
        for faces in chain(singly, round_points):
            lines: set[int] = set()
            for image in {image for face in faces for image in self._images.get(face, ())}:
                lines ^= self._sides[image]
            self._take(lines)
            if len(lines) == len(self._visited) and len(self.lattice.components(lines)) == 1:
                return True
        return False

    def _gain(self, face: int) -> int:
        return len(self._sides[face]) - 2 * len(self._sides[face] & self._lines)

    def _grow(self) -> None:
        """Takes in one face after another wherever that makes the loop longer, as a tree branches."""
        edge_faces, rng = self.lattice.edge_faces, self._rng
        waiting = [face for edge in sorted(self._lines) for face in edge_faces[edge]]
        while waiting:
            place = rng.randrange(len(waiting)) if rng.random() < 0.3 else -1
            waiting[place], waiting[-1] = waiting[-1], waiting[place]
            face = waiting.pop()
            if face in self._images and self._gain(face) > 0 and self._swap(face):
                beside = [sum(edge_faces[edge]) - face for edge in self._sides[face]]
                rng.shuffle(beside)
                waiting += beside

    def _swap(self, face: int) -> bool:
        """Swaps a face and its images, if the loop meets each in a single stretch and so stays one loop."""
        done: list[int] = []
        for image in self._images[face]:
            shared = len(self._sides[image] & self._lines)
            if not shared or len(self._corners[image] & self._visited) != shared + 1:
                for undone in reversed(done):
                    self._toggle(undone)
                return False
            self._toggle(image)
            done.append(image)
        return True

    def _part(self, face: int) -> bool:
        """Swaps a face that the lines pass in two stretches, which parts a loop or joins two."""
        shared = self._sides[face] & self._lines
        met = {vertex for edge in shared for vertex in self.lattice.ends[edge]}
        if parts := len(met) == len(shared) + 2 and met == self._corners[face] & self._visited:
            self._toggle(face)
        return parts

    def _toggle(self, face: int) -> None:
        self._lines ^= self._sides[face]
        incident = self.lattice.incident
        self._visited |= self._corners[face]
        self._visited.difference_update(v for v in self._corners[face] if self._lines.isdisjoint(incident[v]))
