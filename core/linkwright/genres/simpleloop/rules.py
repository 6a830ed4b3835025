"""Simple Loop: one loop through every cell that is not blocked."""

from collections.abc import Container, Mapping
from typing import ClassVar

from linkwright.boards import Board
from linkwright.model import EMPTY, Puzzle, Solution
from linkwright.vocabulary.genre import BLOCKED, Genre
from linkwright.vocabulary.glyphs import Block, Glyph
from linkwright.vocabulary.modelling import ModelBuilder


class SimpleLoop(Genre):
    name, title = "simpleloop", "Simple Loop"
    examples: ClassVar[Mapping[str, str]] = {"": "- - - - / - - x - / - - - - / - - - x"}

    def rules_text(self, rules: Container[str]) -> str:
        return "Draw a single loop that passes once through the centre of every white cell, and no black one."

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        rules.block(puzzle.tokens())
        rules.visit_all()

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        visited = {cell for edge in solution for cell in edge}
        return puzzle.with_tokens(
            {cell: EMPTY if cell in visited else BLOCKED for cell in puzzle.board.cells}
        )

    def glyph(self, token: str) -> Glyph:
        return Block(solid=True)

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        return (BLOCKED,)


RULES = SimpleLoop()
