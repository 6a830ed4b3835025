"""The arguments that a solver could use on one puzzle, written into the kernel's deducer."""

from collections.abc import Container, Iterable, Mapping, Sequence
from enum import IntEnum
from typing import NamedTuple

from linkwright.boards import Cell, Lattice, Point
from linkwright.kernel.budget import Budget
from linkwright.kernel.deductions.deducer import Deducer
from linkwright.kernel.deductions.trail import Kind, Shape
from linkwright.model import Links, ManyLoops, Model, Puzzle
from linkwright.vocabulary.techniques.tables import Table
from linkwright.vocabulary.techniques.wording import Say


class Rung(IntEnum):
    """The ladder of deductions, easiest first. Suppositions come after all of these."""

    SINGLE = 0
    """One clue or one dot. Only the genre's own rules belong here."""
    PATTERN = 1
    EARLY_LOOP = 2
    COMBINED = 3
    WHOLE_BOARD = 4


class Argument(NamedTuple):
    """How to say a rule, and the clues and points of the lattice that it is about."""

    say: Say
    clues: tuple[Cell, ...] = ()
    points: tuple[Point, ...] = ()


class Rulebook:
    def __init__(self, puzzle: Puzzle, model: Model, lattice: Lattice, unique: bool, budget: Budget) -> None:
        """`unique` allows the arguments that hold only if there is just one solution."""
        self.puzzle, self.model, self.lattice = puzzle, model, lattice
        self._budget = budget
        self.arguments: list[tuple[Argument, Rung]] = []
        self.walls: set[int] = set()
        """Edges that run into a block. They are crosses from the start, and no one would mark them."""
        topology = model.topology
        self.pairs = topology.pairs if isinstance(topology, Links) else ()
        self.shortcuts_barred = unique and isinstance(topology, Links) and not self.model.constraints
        """Whether a link that could take another way would make a second solution."""
        self.rungs: Mapping[Kind, Rung]
        if isinstance(topology, Links):
            shape, faces = Shape.LINKS, lattice.ends
            self.rungs = dict.fromkeys((Kind.CLOSED, Kind.RIVALS, Kind.EARLY_LOOP), Rung.SINGLE)
            self.rungs |= dict.fromkeys((Kind.CUT_OFF, Kind.CROSSING), Rung.WHOLE_BOARD)
            self.rungs |= {Kind.DETOUR: Rung.PATTERN} if self.shortcuts_barred else {}
        elif isinstance(topology, ManyLoops):
            shape, faces, self.rungs = Shape.MANY_LOOPS, lattice.edge_faces, {Kind.SIDES: Rung.WHOLE_BOARD}
        else:
            shape, faces = Shape.ONE_LOOP, lattice.edge_faces
            self.rungs = {Kind.CLOSED: Rung.SINGLE, Kind.EARLY_LOOP: Rung.EARLY_LOOP}
            self.rungs |= dict.fromkeys((Kind.SIDES, Kind.CUT_OFF), Rung.WHOLE_BOARD)
        around = lattice.rotations if self.pairs else lattice.incident
        self.deducer = Deducer(
            shape, around, lattice.ends, faces, self.pairs, self.model.variable_count, self.rungs
        )

    def add(self, argument: Argument, table: Table, rung: Rung = Rung.SINGLE, quiet: bool = False) -> None:
        """What a quiet rule rules out beside a line goes without saying."""
        self._budget.check()
        self.arguments.append((argument, rung))
        self.deducer.add_table(table.variables, table.pattern, rung, argument.clues, quiet)

    def add_count(
        self,
        argument: Argument,
        variables: Sequence[int],
        count: int,
        rung: Rung,
        touching: Container[int] = (),
    ) -> None:
        """A count over any number of variables. Those in `touching` are never on with the one before."""
        self.arguments.append((argument, rung))
        self.deducer.add_count(variables, count, count, rung, argument.clues, touching)

    def restart(self, marks: Iterable[int] = (), top_rung: Rung = Rung.WHOLE_BOARD) -> None:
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
