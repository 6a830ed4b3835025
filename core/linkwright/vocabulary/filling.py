"""What a genre says about how its slots are filled: a choice of shared methods, and their settings."""

from collections.abc import Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from linkwright.boards import Cell, Lattice
from linkwright.kernel.budget import Budget
from linkwright.model import Constraint, Helper, Puzzle, Table
from linkwright.vocabulary.genre import Genre
from linkwright.vocabulary.modelling import ModelBuilder, shaded_or_visited


class Method(Enum):
    CHANGE_CLUES = auto()
    """Anneal the clues one at a time. It falls back on the next when clues are added or lines sketched."""
    MOVE_LOOP = auto()
    """Anneal a solution, and read the clues off it."""
    PAIR_ENDS = auto()
    """Search for lines between the slots."""


class OpenBuilder(ModelBuilder):
    """States the rules of a draft in which some empty cells may yet get clues."""

    def __init__(
        self,
        puzzle: Puzzle,
        lattice: Lattice,
        budget: Budget,
        optional: Mapping[Cell, Cell],
        takes_cells: bool,
    ) -> None:
        """An `optional` cell has a clue just when the cell that it maps to has one."""
        super().__init__(puzzle, lattice, budget)
        self._optional, self._takeable = optional, optional if takes_cells else {}

    def variable(self, name: str, place: Hashable, near: Cell) -> int:
        """A variable that the edges need not determine."""
        number = len(self.lattice.edges) + len(self._shadeable) + len(self._helpers)
        helper = Helper(Table((), frozenset(), name), place, self.lattice.vertex_index.get(near, 0))
        return self._helpers.setdefault((name, place), (number, helper))[0]

    def presence(self, cell: Cell) -> int | None:
        """Whether an optional cell holds a clue. None for any other cell."""
        first = self._optional.get(cell)
        return None if first is None else self.variable("present", first, first)

    def visit_all(self, but: Collection[Cell] = ()) -> None:
        super().visit_all({*but, *self._takeable})
        for cell, first in self._takeable.items():
            edges, present = self.lattice.edges_at(cell), self.variable("present", first, first)
            self.add(Table((*edges, present), shaded_or_visited(len(edges)), "visit"))

    def shade_the_unvisited(self, outside_only: bool) -> None:
        """A cell that a clue takes is neither shaded nor visited."""
        super().shade_the_unvisited(outside_only)
        presence = {shade: self.presence(cell) for cell in self._takeable for shade in self.shades([cell])}
        for place, rule in enumerate(self._constraints):
            present = presence.get(rule.variables[-1]) if rule.name == "shaded-or-visited" else None
            if present is not None and isinstance(rule, Table):
                patterns = rule.patterns | {1 << len(rule.variables)}
                self._constraints[place] = Table((*rule.variables, present), patterns, rule.name)


@dataclass(frozen=True)
class Filling:
    method: Method = Method.MOVE_LOOP
    shares: Mapping[str, float] = field(default_factory=dict)
    """How often each kind of clue is wanted on squares. A kind is a token, or a part of one."""
    length: float = 0.75
    """A solution that visits this share of the points makes good use of the board."""
    density: float = 0.3
    """The share of cells with a clue that a draft is given, before it is thinned."""
    takes_cells: bool = False
    """Whether a clue frees its cell from having to be visited or shaded."""
    rim_pairs: int = 1
    """Two clues side by side on the rim count as so many pairs, if they only make the board smaller."""
    steers: bool = False
    """Whether so few loops suit a clue that the loop has to be drawn for it."""
    learns_singles: bool = False
    """Whether the techniques of a single clue see more than its rules do, one at a time."""

    def state(self, genre: Genre, puzzle: Puzzle, rules: OpenBuilder) -> None:
        """This and the next are the genre's own rules, as long as no clue changes the rules of another."""
        genre.state(puzzle, rules)

    def clue_rules(
        self, genre: Genre, puzzle: Puzzle, cell: Cell, token: str, rules: OpenBuilder
    ) -> Iterable[Constraint]:
        return genre.clue_rules(puzzle, cell, token, rules) or ()
