"""Simple Loop: one loop through every cell that is not blocked."""

from collections.abc import Container

from linkwright.boards import Board
from linkwright.model import EMPTY, Model, OneLoop, Puzzle, Solution
from linkwright.model.constraints import exactly
from linkwright.vocabulary.genre import BLOCKED, Genre
from linkwright.vocabulary.glyphs import Block, Glyph


class SimpleLoop(Genre):
    name, title = "simpleloop", "Simple Loop"

    def rules_text(self, rules: Container[str]) -> str:
        return "Draw a single loop that passes once through the centre of every white cell, and no black one."

    def model(self, puzzle: Puzzle) -> Model:
        lattice = puzzle.board.centres
        rules = (
            exactly(0, edges, "blocked") if puzzle[cell] == BLOCKED else exactly(2, edges, "visit")
            for cell, edges in zip(lattice.vertices, lattice.incident, strict=True)
        )
        return Model(lattice, OneLoop(), tuple(rules))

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
