"""What a genre has to say about its rules and its tokens."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Container, Iterable, Mapping, Sequence
from itertools import chain, repeat
from typing import ClassVar

from linkwright.boards import Board, Cell, Lattice, Motion
from linkwright.errors import PuzzleError
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Constraint, GraphPuzzle, Model, OneLoop, Puzzle, Solution, Topology
from linkwright.vocabulary.glyphs import Glyph
from linkwright.vocabulary.modelling import ModelBuilder
from linkwright.vocabulary.tokens import BLOCKED as BLOCKED, moved_token

FILL = "fill"
MANY_LOOPS = "many-loops"
NO_TOUCH = "no-touch"
SHADES_OUTSIDE = "outside"


class Genre(ABC):
    name: ClassVar[str]
    title: ClassVar[str]
    tilings: ClassVar[tuple[str, ...]] = ("square",)
    optional_rules: ClassVar[Mapping[str, str]] = {}
    """Each optional rule's name, and its label for people."""
    on_corners: ClassVar[bool] = False
    """Whether lines follow the sides of cells, rather than join their centres."""
    has_regions: ClassVar[bool] = False
    has_arrows: ClassVar[bool] = False
    numbers_regions: ClassVar[bool] = False
    """Whether a token speaks for its whole region, whichever of the cells it stands in."""
    switched_off: ClassVar[str] = EMPTY
    """What a clue leaves in its cell when it is taken away."""
    slot: ClassVar[str | None] = None
    """The token of a cell that must hold some clue, which is yet to be chosen."""
    examples: ClassVar[Mapping[str, str]]
    """A small unique puzzle for each choice of optional rules, joined by +. Regions follow a bar."""

    def lattice(self, board: Board) -> Lattice:
        return board.corners if self.on_corners else board.centres

    @property
    def clues_take_cells(self) -> bool:
        """Whether a cell that lost its clue would have to be visited or shaded, and so stays out of play."""
        return self.switched_off != EMPTY

    @abstractmethod
    def rules_text(self, rules: Container[str]) -> str:
        """The rules as a sheet prints them, under these optional rules."""

    def example(self, rules: Collection[str] = ()) -> Puzzle:
        grid, _, regions = self.examples["+".join(sorted(rules))].partition("|")
        names = map(str.strip, regions.split("/")) if regions else ()
        return Puzzle(self.name, map(str.split, grid.split("/")), rules=rules, regions=names)

    def topology(self, puzzle: Puzzle) -> Topology:
        return OneLoop()

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:  # noqa: B027 (it may have none)
        """Adds the puzzle's constraints, but for those of `clue_rules`."""

    def clue_rules(
        self, puzzle: Puzzle, cell: Cell, token: str, rules: ModelBuilder
    ) -> Iterable[Constraint] | None:
        """What this token would ask in a cell whose clue is switched off; None if it would change more."""
        return None

    @property
    def clues_only_add_rules(self) -> bool:
        return type(self).clue_rules is not Genre.clue_rules

    def model(self, puzzle: Puzzle, budget: Budget | None = None) -> Model:
        topology = self.topology(puzzle)
        return self.builder(puzzle, budget).model(topology)

    def builder(self, puzzle: Puzzle, budget: Budget | None = None) -> ModelBuilder:
        """It holds all of the puzzle's constraints, and can take more."""
        rules = ModelBuilder(puzzle, self.lattice(puzzle.board), budget or Budget())
        self.state(puzzle, rules)
        clues = puzzle.tokens()
        each = map(self.clue_rules, repeat(puzzle), clues, clues.values(), repeat(rules))
        rules.extend(chain.from_iterable(filter(None, each)))
        return rules

    def graph_model(self, puzzle: GraphPuzzle) -> Model:
        """The same rules on any graph, where the genre has a meaning there."""
        raise PuzzleError(f"{self.name} needs a grid, and is not played on a graph")

    @abstractmethod
    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        """The puzzle's board with every clue that a drawing allows. The drawing must have the topology."""

    @abstractmethod
    def glyph(self, token: str) -> Glyph: ...

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        """The tokens that clicks step through, after the empty cell."""
        return ()

    def tokens_at(self, puzzle: Puzzle, cell: Cell) -> Sequence[str]:
        """Every clue that there is room for in this cell, whatever the other clues say."""
        return self.click_cycle(puzzle.board)

    def is_token(self, token: str, board: Board) -> bool:
        return token == self.slot or token in self.click_cycle(board)

    def token_help(self, board: Board) -> str:
        """Completes "a cell holds ..." in an error message."""
        return ", ".join(dict.fromkeys(filter(None, (*self.click_cycle(board), self.slot))))

    def giveaway(self, token: str) -> int:
        """How much a clue gives away. The hardest set has the fewest of the top rank, then of the next."""
        return 0

    def moved_token(self, token: str, motion: Motion) -> str:
        return moved_token(token, motion)
