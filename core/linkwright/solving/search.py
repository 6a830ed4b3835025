"""A model as clauses in an incremental solver."""

from collections.abc import Iterable, Iterator

from linkwright.boards import Lattice
from linkwright.kernel.budget import Budget
from linkwright.kernel.search.clauses import (
    add_alike,
    add_colours,
    add_degrees,
    add_rules,
    add_sides,
    add_some_line,
)
from linkwright.kernel.search.paths import PathSolver
from linkwright.kernel.search.solver import Solver
from linkwright.model import Clue, Constraint, Links, ManyLoops, Model, OneLoop
from linkwright.model.constraints import VISITED
from linkwright.solving.links.touching import detours_in
from linkwright.solving.parity import parity_fault

Lines = frozenset[int]
MOST_COLOUR_CLAUSES = 3_000_000
"""Colours only speed the search up, so a huge board of links does without them."""
BYTES_FOR_A_CLAUSE = 64
AIMLESS_CONFLICTS = 400
"""After these, a loop is mended from one that winds everywhere. Growing one between far clues is slow."""


class TooManyConflicts(Exception):
    """A search that was given a limit on its conflicts reached it."""


def is_on(variable: int) -> int:
    return 2 * variable


def is_off(variable: int) -> int:
    return 2 * variable + 1


def colours_fit(vertices: int, pairs: int, budget: Budget) -> bool:
    return vertices * pairs * (pairs + 12) // 2 < min(
        MOST_COLOUR_CLAUSES, budget.memory // BYTES_FOR_A_CLAUSE
    )


class Search:
    """Finds solutions one at a time, as sets of edge indices, and keeps what it learns on the way."""

    def __init__(
        self,
        model: Model,
        switchable: bool = False,
        *,
        no_touching: bool = False,
        budget: Budget | None = None,
    ) -> None:
        """`no_touching` lets the search skip solutions in which a link runs beside itself."""
        self.model, budget = model, budget or Budget()
        graph, topology = model.graph, model.topology
        pairs = topology.pairs if isinstance(topology, Links) else None
        self._edge_count = len(graph.edges)
        self.first_visit = model.variable_count
        self.solver = solver = (
            Solver()
            if isinstance(topology, ManyLoops)
            else PathSolver(graph.ends, graph.incident, self.first_visit, pairs)
        )
        solver.add_variables(model.variable_count + len(graph.vertices))
        self._switches = {clue: solver.add_variables(1) for clue in model.clues} if switchable else {}
        self._switchable = switchable
        self._first_face: int | None = None
        self._aimless = isinstance(topology, OneLoop)
        self._may_touch = isinstance(topology, Links) and topology.no_touch
        """Whether the clauses let through solutions that break the rule against touching."""
        helpers = enumerate(model.helpers, model.first_helper)
        visits = [(v, self.first_visit + each.vertex) for v, each in helpers if each.meaning.name == VISITED]
        add_alike(solver, visits)  # the solver's own visits know more, that a line must also leave
        rules = [rule for rule in model.constraints if rule.name != VISITED] if visits else model.constraints
        add_rules(solver, rules, self._switches, budget)
        add_degrees(
            solver, graph.incident, {v for pair in pairs or () for v in pair}, self.first_visit, budget
        )
        add_some_line(solver, self._edge_count)
        if pairs == () or parity_fault(model.keeping(()) if switchable else model):
            solver.add_clause(())
        elif pairs is None and isinstance(graph, Lattice):
            self._first_face = solver.add_variables(graph.face_count)
            add_sides(solver, graph.edge_faces, self._first_face, budget)
        elif pairs and colours_fit(len(graph.vertices), len(pairs), budget):
            no_touching, self._may_touch = no_touching or self._may_touch, False
            add_colours(solver, graph.ends, pairs, len(graph.vertices), self.first_visit, no_touching, budget)

    def add_optional(self, rules: Iterable[Constraint], budget: Budget) -> int:
        """Adds rules that hold only while the variable that is returned is on."""
        switch = self.solver.add_variables(1)
        add_rules(self.solver, rules, {}, budget, switch)
        return switch

    def find(
        self,
        budget: Budget,
        *,
        clues: Iterable[Clue] | None = None,
        on: Iterable[int] = (),
        off: Iterable[int] = (),
        conflict_limit: int = -1,
    ) -> Lines | None:
        """A solution under these clues (all by default) with these variables on and off, or None."""
        if clues is not None and not self._switchable:
            raise ValueError("clues can only be chosen in a switchable search")
        switches = self._switches.values() if clues is None else map(self._switches.__getitem__, clues)
        assumed = [*map(is_on, switches), *map(is_on, on), *map(is_off, off)]
        while (lines := self._solve(assumed, budget, conflict_limit)) and self._may_touch:
            if not (detours := list(detours_in(self.model, lines))):
                break
            for detour in detours:
                self.solver.forbid(detour)
        return lines

    def _solve(self, assumed: list[int], budget: Budget, conflict_limit: int) -> Lines | None:
        outcome, graph = None, self.model.graph
        if self._aimless and isinstance(graph, Lattice) and not 0 <= conflict_limit <= AIMLESS_CONFLICTS:
            outcome = self.solver.solve(budget, assumed, AIMLESS_CONFLICTS)
            if outcome is None and 2 * self.solver.settled_count < self.solver.variable_count:
                self.prefer(graph.winding_loop, lasting=False)
        if outcome is None:
            outcome = self.solver.solve(budget, assumed, conflict_limit)
        if outcome is None:
            raise TooManyConflicts
        return self.solver.solution(self._edge_count) if outcome else None

    def each(self, budget: Budget, conflict_limit: int = -1) -> Iterator[Lines]:
        """The solutions not yet excluded, each excluded in turn. The limit is for all of them together."""
        last = self.solver.conflicts + conflict_limit
        while lines := self.find(budget, conflict_limit=conflict_limit):
            self.exclude(lines)
            yield lines
            conflict_limit = min(conflict_limit, max(0, last - self.solver.conflicts))

    def exclude(self, lines: Lines) -> None:
        """Rules out one solution for good."""
        if isinstance(self.model.topology, ManyLoops):
            self.solver.add_clause(is_on(edge) + (edge in lines) for edge in range(self._edge_count))
        else:  # no solution contains another
            self.solver.forbid(lines)

    def prefer(self, lines: Lines, lasting: bool = True) -> None:
        """Makes later solutions come out near this drawing."""
        graph, self._aimless = self.model.graph, False
        preferred = [*self.model.completed(lines)]
        preferred += [self.first_visit + vertex for edge in lines for vertex in graph.ends[edge]]
        if self._first_face is not None and isinstance(graph, Lattice):
            preferred += [self._first_face + face for face in graph.faces_inside(lines)]
        self.solver.prefer(preferred, lasting)

    def needed_clues(self) -> list[Clue]:
        """After `find` came up empty, the clues that its proof used."""
        blamed = set(self.solver.failed_assumptions())
        return [clue for clue, switch in self._switches.items() if is_on(switch) in blamed]

    def probe(self, budget: Budget) -> dict[int, bool] | None:
        """The variables that trying each one both ways settles; None if that shows there is no solution."""
        self.solver.probe(budget, self.model.variable_count)
        return self.solver.known(self.model.variable_count)
