"""Lines between ends that have no numbers yet, as clauses."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, pairwise, product
from typing import NamedTuple

from linkwright.boards import OUTSIDE
from linkwright.boards.board import step
from linkwright.design.completion.layouts import Layout, Lines
from linkwright.kernel.budget import Budget
from linkwright.kernel.search.clauses import add_rules
from linkwright.kernel.search.solver import Solver
from linkwright.model import Count
from linkwright.solving.search import TooManyConflicts, is_off, is_on
from linkwright.vocabulary.genre import FILL, NO_TOUCH


class Linking(NamedTuple):
    lines: Lines
    paths: list[list[int]]
    """Each line's vertices, in order."""


class Linkings:
    """Each search has its own assumptions, from the literals that this offers."""

    def __init__(self, layout: Layout, budget: Budget) -> None:
        self._layout, self._budget = layout, budget
        self.lattice = lattice = layout.lattice
        self.solver = solver = Solver()
        solver.add_variables(len(lattice.edges))
        self.first_end, self._first_empty = (solver.add_variables(len(lattice.vertices)) for _ in range(2))
        self._taut, self._neat = solver.add_variables(1), solver.add_variables(1)
        self.taut = is_on(self._taut)
        """No line has a plain way round or a short cut, as holds in any unique puzzle of the usual rules."""
        self.neat = is_on(self._neat)
        """No new pair stands side by side."""
        self._labels = {lattice.vertex_index[cell]: label for cell, label in layout.given.items()}
        self.ends = [is_on(self.first_end + lattice.vertex_index[cell]) for cell in layout.puzzle.tokens()]
        self.sketch = [*map(is_on, sorted(layout.lines)), *map(is_off, sorted(layout.crosses))]
        self._add_degrees()
        self._add_places()
        self._add_labels()
        self._add_tautness()

    def _add_degrees(self) -> None:
        solver, add = self.solver, self.solver.add_clause
        for vertex, edges in enumerate(self.lattice.incident):
            self._budget.check()
            end, empty = self.first_end + vertex, self._first_empty + vertex
            add_rules(solver, [Count(edges, 0, 2, "passage")], {}, self._budget)
            add_rules(solver, [Count(edges, 1, 1, "end")], {}, self._budget, end)
            add([is_on(empty), *map(is_on, edges)])
            for edge in edges:
                add([is_off(empty), is_off(edge)])
                add([is_on(end), is_off(edge), *(is_on(other) for other in edges if other != edge)])
            if FILL in self._layout.puzzle.rules:
                add([is_off(empty)])
        add(map(is_on, range(len(self.lattice.edges))))

    def _add_places(self) -> None:
        layout, index, add = self._layout, self.lattice.vertex_index, self.solver.add_clause
        for cell in sorted(index.keys() - layout.puzzle.tokens().keys() - set(layout.open_cells)):
            add([is_off(self.first_end + index[cell])])
        for orbit in layout.optional:
            for p, q in pairwise((*orbit, orbit[0])):
                add([is_off(self.first_end + index[p]), is_on(self.first_end + index[q])])
        for edge, (u, v) in enumerate(self.lattice.ends):
            if (u not in self._labels or v not in self._labels) and edge not in layout.lines:
                add([self.neat ^ 1, is_off(edge), is_off(self.first_end + u), is_off(self.first_end + v)])

    def _add_labels(self) -> None:
        """A number spreads along its line, and reaches no other. If it is there twice, nor any other end."""
        add, count = self.solver.add_clause, len(self.lattice.vertices)
        for label, times in Counter(self._labels.values()).items():
            self._budget.check()
            first = self.solver.add_variables(count)
            for edge, (u, v) in enumerate(self.lattice.ends):
                add([is_off(edge), is_off(first + u), is_on(first + v)])
                add([is_off(edge), is_on(first + u), is_off(first + v)])
                add([self.taut ^ 1, is_on(edge), is_off(first + u), is_off(first + v)])
            for vertex in range(count):
                if vertex in self._labels:
                    add([is_on(first + vertex) if self._labels[vertex] == label else is_off(first + vertex)])
                elif times == 2:
                    add([is_off(self.first_end + vertex), is_off(first + vertex)])

    def _add_tautness(self) -> None:
        lattice, board, add = self.lattice, self._layout.puzzle.board, self.solver.add_clause
        for face, edges in enumerate(lattice.face_edges):
            if face != OUTSIDE and len(edges) <= 4:
                for most in combinations(edges, len(edges) - 1):
                    add([self.taut ^ 1, *map(is_off, most)])
        for cell, a, b in product(board.cells if board.square else (), "ns", "ew"):
            arms, inner = [board.link(cell, a), board.link(cell, b)], step(step(cell, a), b)
            if inner in board and None not in arms:  # what lies inside a turn is an end, or turns with it
                unless = [self.taut ^ 1, is_on(self.first_end + lattice.vertex_index[inner])]
                unless += [is_off(arm) for arm in arms if arm is not None]
                for onward in board.link(inner, a), board.link(inner, b):
                    add(unless if onward is None else [*unless, is_on(onward)])

    def at_most_empty(self, count: int) -> list[int]:
        """The assumptions for it."""
        empties = range(self._first_empty, self._first_empty + len(self.lattice.vertices))
        if count == 0:
            return list(map(is_off, empties))
        switch = self.solver.add_variables(1)
        add_rules(self.solver, [Count(tuple(empties), 0, count, "empty")], {}, self._budget, switch)
        return [is_on(switch)]

    def end_counter(self, most: int) -> list[int]:
        """For each count up to `most`, the assumption that there are no more ends than that."""
        add, before = self.solver.add_clause, 0
        for vertex in range(len(self.lattice.vertices)):
            self._budget.check()
            end, row = is_off(self.first_end + vertex), self.solver.add_variables(most + 1)
            add([end, is_on(row)])
            for count in range(min(most, vertex) + 1) if vertex else range(0):
                add([is_off(before + count), is_on(row + count)])
                if count:
                    add([end, is_off(before + count - 1), is_on(row + count)])
            before = row
        return [is_off(row + count) for count in range(most + 1)]

    def find(self, assumed: Sequence[int], conflicts: int) -> Linking | None:
        """Lines that join ends. Each drawing with a ring or a short cut counts as a conflict."""
        solver, last = self.solver, self.solver.conflicts + conflicts
        untouching = self.taut in assumed or NO_TOUCH in self._layout.puzzle.rules
        while found := solver.solve(self._budget, assumed, max(0, last - solver.conflicts)):
            lines = solver.solution(len(self.lattice.edges))
            paths, rings = self._traced(lines)
            faults = [list(map(is_off, ring)) for ring in rings]
            if untouching:
                guard = [] if NO_TOUCH in self._layout.puzzle.rules else [self.taut ^ 1]
                faults += [[*guard, *map(is_off, detour)] for detour in self._detours(paths)]
            if not faults:
                return Linking(lines, paths)
            for clause in faults:
                solver.add_clause(clause)
            if (last := last - 3) < solver.conflicts:
                raise TooManyConflicts
        if found is None:
            raise TooManyConflicts
        return None

    def _traced(self, lines: Lines) -> tuple[list[list[int]], list[list[int]]]:
        """The paths as vertices, and the rings as edges."""
        near: dict[int, list[int]] = {}
        for edge in sorted(lines):
            u, v = self.lattice.ends[edge]
            near.setdefault(u, []).append(v)
            near.setdefault(v, []).append(u)
        paths: list[list[int]] = []
        rings: list[list[int]] = []
        for start in sorted(near, key=lambda vertex: (len(near[vertex]), vertex)):
            if start in near:
                path = [start]
                while onward := [other for other in near.pop(path[-1]) if other in near]:
                    path.append(onward[0])
                is_ring = len(path) > 2 and self._edges([path[-1], start], lines)
                (rings if is_ring else paths).append(self._edges([*path, start], lines) if is_ring else path)
        return paths, rings

    def _edges(self, path: Iterable[int], lines: Lines | None = None) -> list[int]:
        index, cells = self.lattice.edge_index, map(self.lattice.vertices.__getitem__, path)
        edges = [index.get(pair, -1) for pair in pairwise(cells)]
        return edges if lines is None or lines.issuperset(edges) else []

    def _detours(self, paths: list[list[int]]) -> Iterator[list[int]]:
        """The stretches whose two ends are neighbours."""
        places = {
            vertex: (number, place) for number, path in enumerate(paths) for place, vertex in enumerate(path)
        }
        for u, v in self.lattice.ends:
            if u in places and v in places and places[u][0] == places[v][0]:
                start, stop = sorted((places[u][1], places[v][1]))
                if stop - start > 1:
                    yield self._edges(paths[places[u][0]][start : stop + 1])

    def exclude(self, linking: Linking, rival: Lines | None = None) -> None:
        """With a rival, also whatever else has the lines that it moves, and leaves it room."""
        if rival is None:
            edges = range(len(self.lattice.edges))
            self.solver.add_clause(is_off(edge) if edge in linking.lines else is_on(edge) for edge in edges)
            return
        moved = [path for path in linking.paths if not rival.issuperset(self._edges(path))]
        room = {vertex for edge in rival for vertex in self.lattice.ends[edge]}.difference(*linking.paths)
        clause = [is_off(edge) for path in moved for edge in self._edges(path)]
        clause += [is_off(self.first_end + vertex) for path in moved for vertex in (path[0], path[-1])]
        clause += [is_off(self._first_empty + vertex) for vertex in sorted(room)]
        self.solver.add_clause(clause)
