"""Yajilin: every free cell is shaded or on the one loop; an arrow counts the shaded cells it points at."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from math import dist
from typing import ClassVar

from linkwright.boards import STEPS, Board, Cell
from linkwright.model import EMPTY, Constraint, Puzzle, Solution
from linkwright.model.constraints import exactly
from linkwright.vocabulary.drawings import shadeable_cells, visited_cells
from linkwright.vocabulary.genre import BLOCKED, SHADES_OUTSIDE, Genre
from linkwright.vocabulary.glyphs import Arrow, Block, Glyph
from linkwright.vocabulary.modelling import ModelBuilder

ARROW = re.compile(r"(0|[1-9][0-9]{0,3})[nesw]")


def most_apart(ray: Sequence[Cell]) -> int:
    """How many of these cells in a line could be shaded."""
    count, last = 0, None
    for cell in ray:
        if last is None or dist(last, cell) > 1:
            count, last = count + 1, cell
    return count


class Yajilin(Genre):
    name, title = "yajilin", "Yajilin"
    optional_rules: ClassVar[Mapping[str, str]] = {SHADES_OUTSIDE: "Shade only outside the loop"}
    has_arrows = True
    switched_off = slot = BLOCKED
    examples: ClassVar[Mapping[str, str]] = {
        "": "1s - - - / - 0e - - / - - - - / - - - -",
        "outside": "- - - - / - - - - / - 1w - - / 1n - - -",
    }

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Shade some empty cells, and draw a single loop through the centres of all the others. "
            "Shaded cells never share a side. "
            "A number counts the shaded cells that its arrow points at, up to the edge of the grid."
        ) + (" Every shaded cell lies outside the loop." if SHADES_OUTSIDE in rules else "")

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        rules.block(puzzle.tokens())
        rules.shade_the_unvisited(outside_only=SHADES_OUTSIDE in puzzle.rules)

    def clue_rules(self, puzzle: Puzzle, cell: Cell, token: str, rules: ModelBuilder) -> Iterator[Constraint]:
        if token != BLOCKED:
            yield exactly(int(token[:-1]), rules.shades(puzzle.board.ray(cell, token[-1])), "arrow", cell)

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        """Taken cells stay so, and their arrows keep their way. Others are shaded if they can be."""
        board, taken = puzzle.board, puzzle.tokens()
        shaded = shadeable_cells(board, solution, taken, SHADES_OUTSIDE in puzzle.rules)
        free = visited_cells(solution) | shaded

        def arrow(cell: Cell) -> str:
            ways = taken[cell][-1] if taken.get(cell, BLOCKED) != BLOCKED else "nesw"
            way = max(ways, key=lambda way: len(free.intersection(board.ray(cell, way))))
            return f"{len(shaded.intersection(board.ray(cell, way)))}{way}"

        return puzzle.with_tokens({cell: EMPTY if cell in free else arrow(cell) for cell in board.cells})

    def glyph(self, token: str) -> Glyph:
        return Block(solid=False) if token == BLOCKED else Arrow(token[:-1], token[-1])

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        return (BLOCKED,)

    def is_token(self, token: str, board: Board) -> bool:
        return token == BLOCKED or ARROW.fullmatch(token) is not None

    def token_help(self, board: Board) -> str:
        return f"a count and a direction such as 2n, 0e, 1s or 3w, {BLOCKED}"

    def giveaway(self, token: str) -> int:
        return int(token.startswith("0"))

    def tokens_at(self, puzzle: Puzzle, cell: Cell) -> Sequence[str]:
        rays = {way: puzzle.board.ray(cell, way) for way in STEPS}
        return [f"{count}{way}" for way, ray in rays.items() if ray for count in range(most_apart(ray) + 1)]


RULES = Yajilin()
