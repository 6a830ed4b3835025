"""The arguments that a solver could use on one puzzle, written into the kernel's deducer."""

from collections.abc import Iterable, Mapping, Sequence
from enum import IntEnum
from typing import NamedTuple, TypeAlias

from linkwright.boards import Cell, Lattice, Point
from linkwright.kernel.budget import Budget
from linkwright.kernel.deductions.deducer import Deducer
from linkwright.kernel.deductions.trail import Kind, Shape
from linkwright.model import Constraint, Count, Links, ManyLoops, Model, Puzzle
from linkwright.vocabulary.techniques.tables import Table, allowing
from linkwright.vocabulary.techniques.wording import Say


class Rung(IntEnum):
    """The ladder of deductions, easiest first. Suppositions come after all of these."""

    SINGLE = 0
    """One clue or one dot. Only the genre's own rules belong here."""
    PATTERN = 1
    EARLY_LOOP = 2
    COMBINED = 3
    WHOLE_BOARD = 4
    PAIRS = 5
    """Two open edges that settle each other, held against a clue or a point."""


class Argument(NamedTuple):
    """How to say a rule, and the clues and points of the lattice that it is about."""

    say: Say
    clues: tuple[Cell, ...] = ()
    """It is switched off with any of them."""
    points: tuple[Point, ...] = ()
    cells: tuple[Cell, ...] = ()
    """Further cells to light, such as a region's."""


Entry: TypeAlias = tuple[Argument, Table, Rung] | tuple[Argument, Table, Rung, bool]
"""The arguments of `Rulebook.add`."""


class Rulebook:
    def __init__(
        self, puzzle: Puzzle, model: Model, lattice: Lattice, unique: bool, budget: Budget, whole: bool = True
    ) -> None:
        """`unique` allows the arguments that hold only if there is just one solution.

        Unless the model is `whole`, there may be links beyond its pairs.
        """
        self.puzzle, self.model, self.lattice, self.whole = puzzle, model, lattice, whole
        self._budget = budget
        self.entries: list[Entry | tuple[Argument, None, Rung]] = []
        """By the kernel's number for each rule. A count has no table."""
        self.walls: set[int] = set()
        """Edges that run into a block. They are crosses from the start, and no one would mark them."""
        topology = model.topology
        self.links = isinstance(topology, Links)
        self.pairs = topology.pairs if isinstance(topology, Links) else ()
        self.no_touch = isinstance(topology, Links) and topology.no_touch
        self.shortcuts_barred = unique and whole and self.links and not model.constraints
        """Whether a link that could take a shorter way would make a second solution."""
        self.rungs: dict[Kind, Rung]
        if self.links:
            shape, faces = Shape.LINKS, lattice.ends
            self.rungs = dict.fromkeys((Kind.RIVALS, Kind.EARLY_LOOP), Rung.SINGLE)
            self.rungs |= dict.fromkeys((Kind.CUT_OFF, Kind.CROSSING, Kind.CLOSING), Rung.WHOLE_BOARD)
            self.rungs |= {Kind.CLOSED: Rung.SINGLE} if whole else {}
            self.rungs |= {Kind.DETOUR: Rung.PATTERN} if self.shortcuts_barred or self.no_touch else {}
        elif isinstance(topology, ManyLoops):
            shape, faces, self.rungs = Shape.MANY_LOOPS, lattice.edge_faces, {Kind.SIDES: Rung.WHOLE_BOARD}
        else:
            shape, faces = Shape.ONE_LOOP, lattice.edge_faces
            self.rungs = {Kind.CLOSED: Rung.SINGLE, Kind.EARLY_LOOP: Rung.EARLY_LOOP}
            self.rungs |= dict.fromkeys((Kind.SIDES, Kind.CUT_OFF), Rung.WHOLE_BOARD)
            self.rungs |= dict.fromkeys((Kind.CLOSING, Kind.CORRIDOR), Rung.WHOLE_BOARD)
        if not self.links:
            self.rungs |= dict.fromkeys((Kind.PAIRED, Kind.PAIRING), Rung.PAIRS)
        around = lattice.rotations if self.links else lattice.incident
        counts = model.first_helper, len(model.helpers)
        self.deducer = Deducer(shape, around, lattice.ends, faces, self.pairs, *counts, self.rungs)

    @property
    def tables(self) -> list[tuple[Argument, Table, Rung]]:
        return [(entry[0], table, entry[2]) for entry in self.entries if (table := entry[1]) is not None]

    def add(self, argument: Argument, table: Table, rung: Rung = Rung.SINGLE, quiet: bool = False) -> None:
        """What a quiet rule rules out beside a line goes without saying."""
        self.extend([(argument, table, rung, quiet)])

    def extend(self, entries: Sequence[Entry]) -> None:
        """The quick way to add many, above all if they are kept from one puzzle to the next."""
        self._budget.check()
        self.entries += entries
        self.deducer.add_tables(entries)

    def add_count(
        self,
        argument: Argument,
        variables: Sequence[int],
        count: int,
        rung: Rung,
        touching: Mapping[int, int] | None = None,
        most: int | None = None,
    ) -> None:
        """So many of any number of variables are on, or from so many up to `most`.

        The keys of `touching` are never on with the one before, and each has the edge between the two.
        """
        self.entries.append((argument, None, rung))
        self.deducer.add_count(
            variables, count, count if most is None else most, rung, argument.clues, touching or {}
        )

    def add_constraint(
        self,
        rule: Constraint,
        say: Say,
        rung: Rung = Rung.SINGLE,
        cells: tuple[Cell, ...] = (),
        quiet: bool = False,
    ) -> None:
        """One of the model's own rules. It lights its clue, these cells, and where its helpers lie."""
        points = tuple(dict.fromkeys(self.points_of(rule.variables)))
        argument = Argument(say, () if rule.clue is None else (rule.clue,), points, cells)
        if isinstance(rule, Count):
            self.add_count(argument, rule.variables, rule.low, rung, most=rule.high)
        else:
            self.add(argument, allowing(rule.variables, rule.patterns), rung, quiet)

    def add_constraints(self, name: str, say: Say, rung: Rung = Rung.SINGLE, quiet: bool = False) -> None:
        """All the model's rules of one name. Those that define a kind of helper bear its name."""
        for rule in self.model.constraints:
            if rule.name == name:
                self.add_constraint(rule, say, rung, quiet=quiet)

    def add_notes(self, count: int) -> int:
        """The first of some new variables, for what a solver pencils in. Only tables give them a meaning."""
        return self.deducer.add_variables(count)

    def points_of(self, variables: Iterable[int]) -> list[Point]:
        """Where the shades and the helpers among the variables lie."""
        model, edge_count, first = self.model, len(self.lattice.edges), self.model.first_helper
        return [
            self.lattice.vertices[
                model.shadeable[v - edge_count] if v < first else model.helpers[v - first].vertex
            ]
            for v in variables
            if edge_count <= v < model.variable_count
        ]

    def restart(self, marks: Iterable[int] = (), top_rung: Rung = Rung.PAIRS) -> None:
        """Begins again from these literals."""
        self.deducer.restart(top_rung)
        for literal in (*(2 * edge for edge in self.walls), *marks):
            self.deducer.give(literal)

    def truth(self, lines: frozenset[int]) -> bytes:
        """A solution as the kernel takes it."""
        values = bytearray(self.model.variable_count)
        for variable in self.model.completed(lines):
            values[variable] = 1
        return bytes(values)
