"""Masyu: one loop through every pearl, straight through the white ones and turning on the black."""

from collections.abc import Container, Iterable, Iterator, Mapping
from functools import cache, lru_cache
from typing import ClassVar

from linkwright.boards import STEPS, Board, Cell
from linkwright.model import EMPTY, Constraint, Count, Puzzle, Solution, Table
from linkwright.vocabulary.drawings import visited_cells
from linkwright.vocabulary.genre import FILL, Genre
from linkwright.vocabulary.glyphs import Glyph, Pearl
from linkwright.vocabulary.modelling import ModelBuilder
from linkwright.vocabulary.tokens import UNDECIDED

WHITE, BLACK = "w", "b"
STRAIGHTS, TURNS = ("ns", "ew"), ("ne", "nw", "se", "sw")
FIRST_NEEDS_SECOND = frozenset({0b00, 0b10, 0b11})


@cache
def passing(shapes: tuple[str, ...], ways: str, open_ways: str) -> frozenset[int]:
    """The shapes that need only the open ways, as patterns over a cell's ways."""
    return frozenset(
        sum(1 << ways.index(way) for way in shape) for shape in shapes if set(shape) <= set(open_ways)
    )


@lru_cache(maxsize=1 << 14)
def pearl_rules(board: Board, cell: Cell, colour: str) -> tuple[Constraint, ...]:
    return tuple(_pearl_rules(board, cell, colour))


def _pearl_rules(board: Board, cell: Cell, colour: str) -> Iterator[Constraint]:
    near, far, (r, c) = {}, {}, cell
    for way, links in board.links.items():
        if cell in links:
            near[way], (down, right) = links[cell], STEPS[way]
            if (beyond := links.get((r + down, c + right))) is not None:
                far[way] = beyond
    edges, ways = tuple(near.values()), "".join(near)
    if colour == UNDECIDED:
        yield Count(edges, 2, 2, "visit", cell)
    elif colour == WHITE:
        yield Table(edges, passing(STRAIGHTS, ways, ways), "white-straight", cell)
        for a, b in (("n", "s"), ("e", "w")):
            if a in far and b in far:
                yield Count((far[a], near[a], near[b], far[b]), 0, 3, "white-turn", cell)
    else:
        yield Table(edges, passing(TURNS, ways, "".join(far)), "black-turn", cell)
        for way in far:
            yield Table((near[way], far[way]), FIRST_NEEDS_SECOND, "black-arm", cell)


class Masyu(Genre):
    name, title = "masyu", "Masyu"
    optional_rules: ClassVar[Mapping[str, str]] = {FILL: "Visit every cell"}
    slot = UNDECIDED
    examples: ClassVar[Mapping[str, str]] = {
        "": "- w - - / - - - w / b - - w / - - - -",
        "fill": "- - - - / - - - - / - - - w / b - - -",
    }

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Draw a single loop through the centres of cells that visits every pearl. "
            "It goes straight through a white pearl, and turns in the cell just before or just after. "
            "It turns on a black pearl, and goes straight through the cells on both sides."
        ) + (" The loop visits every cell." if FILL in rules else "")

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        if FILL in puzzle.rules:
            rules.visit_all()

    def clue_rules(self, puzzle: Puzzle, cell: Cell, token: str, rules: ModelBuilder) -> Iterable[Constraint]:
        return pearl_rules(rules.board, cell, token)

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        board = puzzle.board
        lines = board.centres.numbered(solution)

        def pearl(cell: Cell) -> str:
            fitting = (c for c in (WHITE, BLACK) if all(r.holds(lines) for r in pearl_rules(board, cell, c)))
            return next(fitting, UNDECIDED if puzzle[cell] == UNDECIDED else EMPTY)

        return puzzle.cleared().with_tokens({cell: pearl(cell) for cell in visited_cells(solution)})

    def glyph(self, token: str) -> Glyph:
        return Pearl(None, token) if token == UNDECIDED else Pearl(black=token == BLACK)

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        return WHITE, BLACK

    def giveaway(self, token: str) -> int:
        return int(token == BLACK)


RULES = Masyu()
