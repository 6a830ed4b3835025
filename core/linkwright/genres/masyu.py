"""Masyu: one loop through every pearl, straight through the white ones and turning on the black."""

from collections.abc import Container, Iterator

from linkwright.boards import STEPS, Board, Cell
from linkwright.boards.board import step
from linkwright.genres.genre import Genre
from linkwright.genres.glyphs import Glyph, Pearl
from linkwright.model import EMPTY, Constraint, Count, Model, OneLoop, Puzzle, Solution, Table

WHITE, BLACK = "w", "b"
STRAIGHTS, TURNS = ("ns", "ew"), ("ne", "nw", "se", "sw")
FIRST_NEEDS_SECOND = frozenset({0b00, 0b10, 0b11})


def pearl_rules(board: Board, cell: Cell, colour: str) -> Iterator[Constraint]:
    near = {way: edge for way in STEPS if (edge := board.link(cell, way)) is not None}
    far = {way: edge for way in near if (edge := board.link(step(cell, way), way)) is not None}
    bit = {way: 1 << i for i, way in enumerate(near)}

    def passing(shapes: tuple[str, ...], open_ways: Container[str], name: str) -> Table:
        patterns = frozenset(
            bit[a] | bit[b] for a, b in map(tuple, shapes) if a in open_ways and b in open_ways
        )
        return Table(tuple(near.values()), patterns, name, cell)

    if colour == WHITE:
        yield passing(STRAIGHTS, near, "white-straight")
        for a, b in map(tuple, STRAIGHTS):
            if a in far and b in far:
                yield Count((far[a], near[a], near[b], far[b]), 0, 3, "white-turn", cell)
    else:
        yield passing(TURNS, far, "black-turn")
        for way in far:
            yield Table((near[way], far[way]), FIRST_NEEDS_SECOND, "black-arm", cell)


class Masyu(Genre):
    name, title = "masyu", "Masyu"

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Draw a single loop through the centres of cells that visits every pearl. "
            "It goes straight through a white pearl, and turns in the cell just before or just after. "
            "It turns on a black pearl, and goes straight through the cells on both sides."
        )

    def model(self, puzzle: Puzzle) -> Model:
        board = puzzle.board
        rules = (
            rule for cell, colour in puzzle.tokens().items() for rule in pearl_rules(board, cell, colour)
        )
        return Model(board.centres, OneLoop(), tuple(rules))

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        board = puzzle.board
        lines = board.centres.numbered(solution)

        def pearl(cell: Cell) -> str:
            fitting = (c for c in (WHITE, BLACK) if all(r.holds(lines) for r in pearl_rules(board, cell, c)))
            return next(fitting, EMPTY)

        return puzzle.with_tokens({cell: pearl(cell) for cell in board.cells})

    def glyph(self, token: str) -> Glyph:
        return Pearl(black=token == BLACK)

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        return WHITE, BLACK

    def giveaway(self, token: str) -> int:
        return int(token == BLACK)
