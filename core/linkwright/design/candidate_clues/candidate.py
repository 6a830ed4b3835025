"""One change to a draft, and what is known of the puzzle that it makes."""

from dataclasses import dataclass

from linkwright.boards import Cell
from linkwright.model import Puzzle, Solution
from linkwright.solving import Verdict


@dataclass(frozen=True)
class Candidate:
    token: str
    verdict: Verdict
    """Never NONE: a token that leaves no solution is no candidate."""
    solution: Solution | None = None
    partner: Cell | None = None
    """A second cell that takes the same token: a block's mate, or the other end of a pair that is removed."""
    reach: int | None = None
    """How many edges a person could then decide by reasoning."""
    count: int | None = None
    """How many solutions it leaves, if they were counted."""

    def placed(self, puzzle: Puzzle, cell: Cell) -> Puzzle:
        return puzzle.with_tokens(dict.fromkeys((cell, self.partner or cell), self.token))
