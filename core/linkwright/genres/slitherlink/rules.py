"""Slitherlink: one loop along the sides of cells; a clue counts the sides of its cell that the loop uses."""

from collections.abc import Container, Iterable, Mapping
from typing import ClassVar

from linkwright.boards import Board, Cell
from linkwright.errors import PuzzleError
from linkwright.model import (
    Constraint,
    Count,
    GraphPuzzle,
    ManyLoops,
    Model,
    OneLoop,
    Puzzle,
    Solution,
    Topology,
)
from linkwright.model.constraints import exactly
from linkwright.vocabulary.genre import FILL, MANY_LOOPS, Genre
from linkwright.vocabulary.glyphs import Glyph, Text
from linkwright.vocabulary.modelling import ModelBuilder
from linkwright.vocabulary.tokens import UNDECIDED

GIVEAWAY = {"2": 0, "1": 1, "3": 2, "0": 3, "4": 4, "5": 5}
"""The paper's order. Higher counts occur on hexagons and graphs, and rank last."""


class Slitherlink(Genre):
    name, title = "slitherlink", "Slitherlink"
    tilings = ("square", "hexagon", "triangle")
    optional_rules: ClassVar[Mapping[str, str]] = {MANY_LOOPS: "Allow many loops", FILL: "Visit every dot"}
    on_corners = True
    slot = UNDECIDED
    examples: ClassVar[Mapping[str, str]] = {
        "": "3 - 3 - / 3 - - - / 2 - 0 1 / - 1 - -",
        "many-loops": "3 - - 3 / - - 2 3 / 2 - 0 - / 3 1 - 0",
        "fill": "- 1 3 / - - - / - - -",
        "fill+many-loops": "- - - / - 4 - / - 2 -",
    }

    def rules_text(self, rules: Container[str]) -> str:
        goal = "one or more loops" if MANY_LOOPS in rules else "a single loop"
        return (
            f"Join neighbouring dots into {goal}. Lines never branch, touch or cross. "
            "A number tells how many sides of its cell are lines. An empty cell may have any number."
        ) + (" Every dot is visited." if FILL in rules else "")

    def topology(self, puzzle: Puzzle | GraphPuzzle) -> Topology:
        return ManyLoops() if MANY_LOOPS in puzzle.rules else OneLoop()

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        if FILL in puzzle.rules:
            rules.visit_all()

    def clue_rules(self, puzzle: Puzzle, cell: Cell, token: str, rules: ModelBuilder) -> Iterable[Constraint]:
        if token == UNDECIDED:
            return ()
        return (exactly(int(token), rules.board.sides[cell], "number", cell),)

    def graph_model(self, puzzle: GraphPuzzle) -> Model:
        """The paper's Definition 4."""
        if puzzle.pairs:
            raise PuzzleError("Slitherlink on a graph takes hints, not pairs")
        rules = (
            Count(tuple(sorted(puzzle.graph.numbered(edges))), count, count, "number", index)
            for index, (edges, count) in enumerate(puzzle.hints)
        )
        visits = (exactly(2, edges, "visit") for edges in puzzle.graph.incident if FILL in puzzle.rules)
        return Model(puzzle.graph, self.topology(puzzle), (*rules, *visits))

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        board = puzzle.board
        lines = board.corners.numbered(solution)
        return puzzle.with_tokens(
            {cell: str(len(lines.intersection(board.sides[cell]))) for cell in board.cells}
        )

    def glyph(self, token: str) -> Glyph:
        return Text(token)

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        return tuple(map(str, range(board.tiling.sides + 1)))

    def token_help(self, board: Board) -> str:
        return f"0 to {board.tiling.sides}, {UNDECIDED}"

    def giveaway(self, token: str) -> int:
        return GIVEAWAY.get(token, len(GIVEAWAY))


RULES = Slitherlink()
