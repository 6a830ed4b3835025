"""What genres share in which a number speaks for a whole region."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence

from linkwright.boards import Board, Cell
from linkwright.model import EMPTY, Constraint, Puzzle, Solution
from linkwright.model.constraints import exactly
from linkwright.vocabulary.genre import Genre
from linkwright.vocabulary.glyphs import Glyph, RegionNumber
from linkwright.vocabulary.modelling import ModelBuilder
from linkwright.vocabulary.tokens import UNDECIDED, parts_of


class NumberedRegions(Genre):
    has_regions = numbers_regions = True
    slot = UNDECIDED
    least: int
    """The lowest number that a region can have."""

    @abstractmethod
    def counted(self, cell: Cell, rules: ModelBuilder) -> int:
        """The variable that is on when this cell adds one to its region's number."""

    @abstractmethod
    def counts(self, loop: Solution, cell: Cell) -> bool:
        """The same, read off a drawn loop."""

    def clue_rules(self, puzzle: Puzzle, cell: Cell, token: str, rules: ModelBuilder) -> Iterator[Constraint]:
        """A region with two numbers has to suit both."""
        if token != UNDECIDED:
            counted = tuple(self.counted(member, rules) for member in puzzle.region_of(cell))
            yield exactly(int(token), counted, "region-number", cell)

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        """A region's number goes where the setter has one, or else in its first cell."""
        tokens: dict[Cell, str] = {}
        for region in puzzle.region_cells:
            places = [cell for cell in region if puzzle[cell] != EMPTY] or region[:1]
            tokens |= dict.fromkeys(places, str(sum(self.counts(solution, cell) for cell in region)))
        return puzzle.with_tokens(tokens)

    def glyph(self, token: str) -> Glyph:
        return RegionNumber(token)

    def tokens_at(self, puzzle: Puzzle, cell: Cell) -> Sequence[str]:
        return list(map(str, range(self.least, len(puzzle.region_of(cell)) + 1)))

    def is_token(self, token: str, board: Board) -> bool:
        return token == UNDECIDED or token == str(parts_of(token).number or 0)

    def token_help(self, board: Board) -> str:
        return f"a number, {UNDECIDED}"
