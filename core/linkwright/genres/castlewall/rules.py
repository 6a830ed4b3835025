"""Castle Wall: one loop round the white clues and not the black; an arrow counts the loop's edges ahead."""

from collections.abc import Container, Iterator, Mapping, Sequence
from typing import ClassVar

from linkwright.boards import STEPS, Board, Cell
from linkwright.model import EMPTY, Constraint, Puzzle, Solution
from linkwright.model.constraints import exactly
from linkwright.vocabulary.drawings import enclosed_cells, leaves, visited_cells
from linkwright.vocabulary.genre import Genre
from linkwright.vocabulary.glyphs import Glyph, Wall
from linkwright.vocabulary.modelling import ModelBuilder
from linkwright.vocabulary.tokens import TokenParts, parts_of

WHITE, BLACK, GREY = "w", "b", "g"
COLOURS = {WHITE: "white", BLACK: "black", GREY: "grey"}


class CastleWall(Genre):
    name, title = "castlewall", "Castle Wall"
    has_arrows = True
    slot = GREY
    examples: ClassVar[Mapping[str, str]] = {
        "": "- - b1w - / - - - - / - - w1w - / - - - -",
    }

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Draw a single loop through the centres of some empty cells. "
            "White clues lie inside it, black ones outside, and grey ones on either side. "
            "A number tells the total length of the lines along its arrow, up to the edge of the grid."
        )

    def clue_rules(self, puzzle: Puzzle, cell: Cell, token: str, rules: ModelBuilder) -> Iterator[Constraint]:
        colour, number, way = parts_of(token)
        yield exactly(0, rules.lattice.edges_at(cell), "blocked", cell)
        if colour != GREY:
            side = rules.inside(cell)
            yield exactly(int(colour == WHITE), () if side is None else (side,), COLOURS[colour], cell)
        if number is not None:
            ahead = (rules.link(other, way) for other in puzzle.board.ray(cell, way))
            yield exactly(number, tuple(edge for edge in ahead if edge is not None), "arrow", cell)

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        """A clue in every cell off the loop. The setter's arrows keep their way."""
        board, visited = puzzle.board, visited_cells(solution)
        enclosed = enclosed_cells(board, solution)

        def clue(cell: Cell) -> str:
            ways = parts_of(puzzle[cell]).way or "nesw"
            way = max(ways, key=lambda way: len(visited.intersection(board.ray(cell, way))))
            length = sum(leaves(solution, other, way) for other in board.ray(cell, way))
            return str(TokenParts(WHITE if cell in enclosed else BLACK, length, way))

        return puzzle.with_tokens({cell: EMPTY if cell in visited else clue(cell) for cell in board.cells})

    def glyph(self, token: str) -> Glyph:
        colour, number, way = parts_of(token)
        return Wall(COLOURS[colour], "" if number is None else str(number), way)

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        return tuple(COLOURS)

    def tokens_at(self, puzzle: Puzzle, cell: Cell) -> Sequence[str]:
        rays = {way: len(puzzle.board.ray(cell, way)) for way in STEPS}
        arrows = [f"{length}{way}" for way, cells in rays.items() if cells > 1 for length in range(cells)]
        return [colour + arrow for colour in (WHITE, BLACK) for arrow in ("", *arrows)]

    def is_token(self, token: str, board: Board) -> bool:
        colour, number, way = parts_of(token)
        return colour in COLOURS and (number is None or bool(way))

    def token_help(self, board: Board) -> str:
        return "w, b or g and then perhaps a count and a direction, such as b3s,"

    def giveaway(self, token: str) -> int:
        return int(parts_of(token).number is not None)


RULES = CastleWall()
