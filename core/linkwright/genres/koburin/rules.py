"""Koburin: every free cell is shaded or on the one loop; a number counts the shaded cells beside it."""

from collections.abc import Container, Iterator, Mapping
from typing import ClassVar

from linkwright.boards import STEPS, Board, Cell
from linkwright.boards.board import step
from linkwright.model import Constraint, Puzzle, Solution
from linkwright.model.constraints import exactly
from linkwright.vocabulary.drawings import shadeable_cells, visited_cells
from linkwright.vocabulary.genre import SHADES_OUTSIDE, Genre
from linkwright.vocabulary.glyphs import Block, Glyph
from linkwright.vocabulary.modelling import ModelBuilder
from linkwright.vocabulary.tokens import BLOCKED


class Koburin(Genre):
    name, title = "koburin", "Koburin"
    optional_rules: ClassVar[Mapping[str, str]] = {SHADES_OUTSIDE: "Shade only outside the loop"}
    switched_off = slot = BLOCKED
    examples: ClassVar[Mapping[str, str]] = {
        "": "- - - - / - - - - / - - 2 - / - - - 2",
        "outside": "- - 1 - / - - - - / - - - - / 0 - - -",
    }

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Shade some empty cells, and draw a single loop through the centres of all the others. "
            "Shaded cells never share a side. "
            "A number counts the shaded cells that share a side with it."
        ) + (" Every shaded cell lies outside the loop." if SHADES_OUTSIDE in rules else "")

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        rules.block(puzzle.tokens())
        rules.shade_the_unvisited(outside_only=SHADES_OUTSIDE in puzzle.rules)

    def clue_rules(self, puzzle: Puzzle, cell: Cell, token: str, rules: ModelBuilder) -> Iterator[Constraint]:
        if token != BLOCKED:
            yield exactly(int(token), rules.shades(step(cell, way) for way in STEPS), "number", cell)

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        """Taken cells stay so. Others are shaded if they can be."""
        board = puzzle.board
        shaded = shadeable_cells(board, solution, puzzle.tokens(), SHADES_OUTSIDE in puzzle.rules)
        taken = set(board.cells) - visited_cells(solution) - shaded
        return puzzle.cleared().with_tokens(
            {cell: str(sum(step(cell, way) in shaded for way in STEPS)) for cell in taken}
        )

    def glyph(self, token: str) -> Glyph:
        return Block(solid=False, text="" if token == BLOCKED else token)

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        return tuple("01234")

    def giveaway(self, token: str) -> int:
        return int(token) if token.isdigit() else 0


RULES = Koburin()
