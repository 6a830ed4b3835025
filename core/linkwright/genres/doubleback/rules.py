"""Double Back: one loop through every cell that is not blocked, and twice through each region."""

from collections.abc import Container, Mapping
from typing import ClassVar

from linkwright.boards import Board
from linkwright.model import EMPTY, Puzzle, Solution
from linkwright.vocabulary.drawings import (
    visited_cells,
)
from linkwright.vocabulary.genre import Genre
from linkwright.vocabulary.glyphs import Block, Glyph
from linkwright.vocabulary.modelling import ModelBuilder
from linkwright.vocabulary.tokens import BLOCKED


class DoubleBack(Genre):
    name, title = "doubleback", "Double Back"
    has_regions = True
    examples: ClassVar[Mapping[str, str]] = {
        "": "- - - - / - - - - / - - - - / - - - - | 1223 / 1223 / 1333 / 1333",
    }

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Draw a single loop that passes once through the centre of every white cell. "
            "It passes through each region exactly twice."
        )

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        rules.block(puzzle.tokens())
        rules.visit_all()
        for region in puzzle.region_cells:
            rules.pass_through(region, 2, "twice-through")

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        visited = visited_cells(solution)
        return puzzle.with_tokens(
            {cell: EMPTY if cell in visited else BLOCKED for cell in puzzle.board.cells}
        )

    def glyph(self, token: str) -> Glyph:
        return Block(solid=True)

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        return (BLOCKED,)


RULES = DoubleBack()
