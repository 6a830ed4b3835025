"""What a genre has to say about itself."""

from abc import ABC, abstractmethod
from collections.abc import Container, Mapping
from typing import ClassVar

from linkwright.boards import Board, Lattice
from linkwright.boards.motions import Motion
from linkwright.errors import PuzzleError
from linkwright.model import EMPTY, GraphPuzzle, Model, Puzzle, Solution
from linkwright.vocabulary.glyphs import Glyph

FILL = "fill"
MANY_LOOPS = "many-loops"
BLOCKED = "x"


class Genre(ABC):
    name: ClassVar[str]
    title: ClassVar[str]
    tilings: ClassVar[tuple[str, ...]] = ("square",)
    optional_rules: ClassVar[Mapping[str, str]] = {}
    """Each optional rule's name, and its label for people."""
    on_corners: ClassVar[bool] = False
    """Whether lines follow the sides of cells, rather than join their centres."""
    switched_off: ClassVar[str] = EMPTY
    """What a clue leaves in its cell when it is taken away."""

    def lattice(self, board: Board) -> Lattice:
        return board.corners if self.on_corners else board.centres

    @abstractmethod
    def rules_text(self, rules: Container[str]) -> str:
        """The rules as a sheet prints them, under these optional rules."""

    @abstractmethod
    def model(self, puzzle: Puzzle) -> Model: ...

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

    def is_token(self, token: str, board: Board) -> bool:
        return token in self.click_cycle(board)

    def token_help(self, board: Board) -> str:
        """Completes "a cell holds ..." in an error message."""
        return ", ".join(self.click_cycle(board))

    def giveaway(self, token: str) -> int:
        """How much a clue gives away. The hardest set has the fewest of the top rank, then of the next."""
        return 0

    def moved_token(self, token: str, motion: Motion) -> str:
        """The token after its board is turned or mirrored."""
        return token
