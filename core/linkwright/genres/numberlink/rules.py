"""Numberlink: join each pair of equal numbers by a line; lines share no cell."""

import re
from collections import Counter
from collections.abc import Container, Iterable, Mapping, Sequence
from typing import ClassVar

from linkwright.boards import Board, Cell, Graph, Vertex, cell_name
from linkwright.errors import PuzzleError, Unfinished
from linkwright.model import GraphPuzzle, Links, Model, Puzzle, Solution
from linkwright.model.constraints import exactly
from linkwright.vocabulary.genre import FILL, NO_TOUCH, Genre
from linkwright.vocabulary.glyphs import Glyph, Label, Text
from linkwright.vocabulary.modelling import ModelBuilder
from linkwright.vocabulary.tokens import UNDECIDED

LABEL = re.compile(r"[1-9][0-9]{0,4}")


def links_between(graph: Graph, pairs: Iterable[Sequence[Vertex]], rules: Container[str]) -> Links:
    return Links(tuple((graph.vertex_index[p], graph.vertex_index[q]) for p, q in pairs), NO_TOUCH in rules)


def cells_by_label(puzzle: Puzzle) -> dict[str, list[Cell]]:
    found: dict[str, list[Cell]] = {}
    for cell, label in puzzle.tokens().items():
        found.setdefault(label, []).append(cell)
    return found


class Numberlink(Genre):
    name, title = "numberlink", "Numberlink"
    tilings = ("square", "hexagon")
    optional_rules: ClassVar[Mapping[str, str]] = {
        FILL: "Fill every cell",
        NO_TOUCH: "No line touches itself",
    }
    slot = UNDECIDED
    examples: ClassVar[Mapping[str, str]] = dict.fromkeys(
        ("", "fill", "no-touch", "fill+no-touch"), "1 3 - 2 / - 2 - - / - - 3 - / 1 - - -"
    )

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Join each pair of equal numbers with a line that runs from cell to neighbouring cell. "
            "Lines never branch, cross or share a cell, and never pass through a number."
            + (" Every cell is used." if FILL in rules else "")
            + (" A line never runs right beside itself." if NO_TOUCH in rules else "")
        )

    def topology(self, puzzle: Puzzle) -> Links:
        labelled = cells_by_label(puzzle)
        if slots := labelled.get(UNDECIDED):
            raise Unfinished(f"the end at {cell_name(slots[0])} has no number yet", slots)
        if odd := {label: cells for label, cells in labelled.items() if len(cells) != 2}:
            label, cells = next(iter(odd.items()))
            fault = "has no partner" if len(cells) == 1 else f"occurs {len(cells)} times, not twice"
            raise Unfinished(
                f"the {label} at {cell_name(cells[-1])} {fault}",
                (cell for some in odd.values() for cell in some),
            )
        return links_between(puzzle.board.centres, labelled.values(), puzzle.rules)

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        if FILL in puzzle.rules:
            rules.visit_all(but=puzzle.tokens())

    def graph_model(self, puzzle: GraphPuzzle) -> Model:
        """The paper's Definition 2."""
        if puzzle.hints:
            raise PuzzleError("Numberlink on a graph takes pairs, not hints")
        for vertex, times in Counter(vertex for pair in puzzle.pairs for vertex in pair).items():
            if vertex not in puzzle.graph.vertex_index:
                raise PuzzleError(f"the paired vertex {vertex} is on no edge")
            if times > 1:
                raise PuzzleError(f"vertex {vertex} is paired {times} times")
        graph, ends = puzzle.graph, {vertex for pair in puzzle.pairs for vertex in pair}
        passed = [vertex for vertex in graph.vertices if vertex not in ends and FILL in puzzle.rules]
        visits = tuple(exactly(2, graph.edges_at(vertex), "visit") for vertex in passed)
        return Model(graph, links_between(graph, puzzle.pairs, puzzle.rules), visits)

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
        return Text(token) if token == UNDECIDED else Label(int(token))

    def tokens_at(self, puzzle: Puzzle, cell: Cell) -> Sequence[str]:
        """The numbers that lack a partner elsewhere."""
        labelled = cells_by_label(puzzle).items()
        return [label for label, cells in labelled if label != UNDECIDED and len({*cells} - {cell}) == 1]

    def is_token(self, token: str, board: Board) -> bool:
        return token == UNDECIDED or LABEL.fullmatch(token) is not None

    def token_help(self, board: Board) -> str:
        return f"a number from 1 to 99999, {UNDECIDED}"


RULES = Numberlink()
