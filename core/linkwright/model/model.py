"""What the engine sees of a puzzle: a graph, small constraints and one topology."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

from linkwright.boards import Graph
from linkwright.model.constraints import Clue, Constraint, Helper


@dataclass(frozen=True)
class OneLoop:
    """The lines form a single cycle."""


@dataclass(frozen=True)
class ManyLoops:
    """The lines form one or more cycles that share no vertex."""


@dataclass(frozen=True)
class Links:
    """The lines are disjoint paths, one for each pair of vertex indices."""

    pairs: tuple[tuple[int, int], ...]
    no_touch: bool = False
    """Whether two neighbouring vertices of one path must be joined directly."""


Topology: TypeAlias = OneLoop | ManyLoops | Links


@dataclass(frozen=True, eq=False)
class Model:
    """Variable i is edge i of the graph. After the edges comes one variable for each `shadeable` vertex.

    Such a vertex is shaded exactly when no line visits it; the genre's constraints must say so.
    Last come the `helpers`, and the constraints must say what they mean too.
    The empty drawing is never a solution.
    """

    graph: Graph
    topology: Topology
    constraints: tuple[Constraint, ...] = ()
    shadeable: tuple[int, ...] = ()
    helpers: tuple[Helper, ...] = ()
    pinned: tuple[Clue, ...] = ()
    """Clues that have no switch. Fewer clues might do without them, so no set is proved the fewest."""

    @property
    def variable_count(self) -> int:
        return self.first_helper + len(self.helpers)

    @property
    def first_helper(self) -> int:
        return len(self.graph.edges) + len(self.shadeable)

    @cached_property
    def helper_index(self) -> dict[tuple[str, Hashable], int]:
        """Finds a helper's variable by its name and place."""
        numbered = enumerate(self.helpers, self.first_helper)
        return {(helper.meaning.name, helper.place): variable for variable, helper in numbered}

    @cached_property
    def clues(self) -> tuple[Clue, ...]:
        """The clues that can be switched off. The pairs of `Links` are not among them."""
        return tuple(dict.fromkeys(rule.clue for rule in self.constraints if rule.clue is not None))

    def keeping(self, clues: Iterable[Clue]) -> "Model":
        """The model with every other clue switched off."""
        kept = {None, *clues}
        return replace(self, constraints=tuple(rule for rule in self.constraints if rule.clue in kept))

    def completed(self, lines: Iterable[int]) -> frozenset[int]:
        """All the variables that are on when just these edges are drawn."""
        on = set(lines)
        shades = enumerate(self.shadeable, len(self.graph.edges))
        on.update([variable for variable, vertex in shades if on.isdisjoint(self.graph.incident[vertex])])
        for variable, helper in enumerate(self.helpers, self.first_helper):
            if helper.meaning.holds(on):
                on.add(variable)
        return frozenset(on)

    def accepts(self, lines: Collection[int]) -> bool:
        """Whether these edges solve the model. It asks no solver, so each can test the other."""
        on = self.completed(lines)
        return self.has_topology(lines) and all(rule.holds(on) for rule in self.constraints)

    def has_topology(self, lines: Collection[int]) -> bool:
        degrees = Counter(vertex for edge in lines for vertex in self.graph.ends[edge])
        if not lines or max(degrees.values()) > 2:
            return False
        pieces = self.graph.components(lines)
        if isinstance(self.topology, Links):
            if self.topology.no_touch and self.shortcuts(lines):
                return False
            joined = sorted(sorted(v for v in piece if degrees[v] == 1) for piece in pieces)
            return joined == sorted(map(sorted, self.topology.pairs))
        return min(degrees.values()) == 2 and (len(pieces) == 1 or isinstance(self.topology, ManyLoops))

    def shortcuts(self, lines: Collection[int]) -> list[int]:
        """The undrawn edges between two vertices of one line."""
        line_at = {v: number for number, piece in enumerate(self.graph.components(lines)) for v in piece}
        drawn, ends = set(lines), enumerate(self.graph.ends)
        return [edge for edge, (u, v) in ends if line_at.get(u, -1) == line_at.get(v) and edge not in drawn]
