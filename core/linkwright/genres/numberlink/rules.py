"""Numberlink: join each pair of equal numbers by a line; lines share no cell."""

import re
from collections import Counter
from collections.abc import Container, Iterable, Mapping
from typing import ClassVar

from linkwright.boards import Board, Cell, Graph, Vertex, cell_name
from linkwright.errors import PuzzleError, Unfinished
from linkwright.model import GraphPuzzle, Links, Model, Puzzle, Solution
from linkwright.model.constraints import exactly
from linkwright.vocabulary.genre import FILL, Genre
from linkwright.vocabulary.glyphs import Glyph, Label

LABEL = re.compile(r"[1-9][0-9]{0,4}")


def links_model(graph: Graph, pairs: Iterable[tuple[Vertex, Vertex]], fill: bool) -> Model:
    numbered = tuple((graph.vertex_index[p], graph.vertex_index[q]) for p, q in pairs)
    ends = {vertex for pair in numbered for vertex in pair}
    visits = (exactly(2, edges, "visit") for vertex, edges in enumerate(graph.incident) if vertex not in ends)
    return Model(graph, Links(numbered), tuple(visits) if fill else ())


def cells_by_label(puzzle: Puzzle) -> dict[str, list[Cell]]:
    found: dict[str, list[Cell]] = {}
    for cell, label in puzzle.tokens().items():
        found.setdefault(label, []).append(cell)
    return found


class Numberlink(Genre):
    name, title = "numberlink", "Numberlink"
    tilings = ("square", "hexagon")
    optional_rules: ClassVar[Mapping[str, str]] = {FILL: "Fill every cell"}

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Join each pair of equal numbers with a line that runs from cell to neighbouring cell. "
            "Lines never branch, cross or share a cell, and never pass through a number."
        ) + (" Every cell is used." if FILL in rules else "")

    def model(self, puzzle: Puzzle) -> Model:
        labelled = cells_by_label(puzzle)
        if odd := {label: cells for label, cells in labelled.items() if len(cells) != 2}:
            label, cells = next(iter(odd.items()))
            fault = "has no partner" if len(cells) == 1 else f"occurs {len(cells)} times, not twice"
            raise Unfinished(
                f"the {label} at {cell_name(cells[-1])} {fault}",
                (cell for some in odd.values() for cell in some),
            )
        return links_model(puzzle.board.centres, ((p, q) for p, q in labelled.values()), FILL in puzzle.rules)

    def graph_model(self, puzzle: GraphPuzzle) -> Model:
        """The paper's Definition 2."""
        if puzzle.hints:
            raise PuzzleError("Numberlink on a graph takes pairs, not hints")
        for vertex, times in Counter(vertex for pair in puzzle.pairs for vertex in pair).items():
            if vertex not in puzzle.graph.vertex_index:
                raise PuzzleError(f"the paired vertex {vertex} is on no edge")
            if times > 1:
                raise PuzzleError(f"vertex {vertex} is paired {times} times")
        return links_model(puzzle.graph, puzzle.pairs, FILL in puzzle.rules)

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        lattice = puzzle.board.centres
        degrees = Counter(cell for edge in solution for cell in edge)
        lines = (
            [lattice.vertices[v] for v in line] for line in lattice.components(lattice.numbered(solution))
        )
        pairs = sorted(sorted(cell for cell in line if degrees[cell] == 1) for line in lines)
        return puzzle.cleared().with_tokens(
            {cell: str(n) for n, pair in enumerate(pairs, 1) for cell in pair}
        )

    def glyph(self, token: str) -> Glyph:
        return Label(int(token))

    def is_token(self, token: str, board: Board) -> bool:
        return LABEL.fullmatch(token) is not None

    def token_help(self, board: Board) -> str:
        return "a number from 1 to 99999"


RULES = Numberlink()
