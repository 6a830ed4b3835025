"""Yajilin: every free cell is shaded or on the one loop; an arrow counts the shaded cells it points at."""

import re
from collections.abc import Container
from functools import cache
from itertools import combinations

from linkwright.boards import STEPS, Board, Cell
from linkwright.boards.motions import Motion
from linkwright.model import EMPTY, Constraint, Count, Model, OneLoop, Puzzle, Solution, Table
from linkwright.model.constraints import exactly
from linkwright.vocabulary.genre import BLOCKED, Genre
from linkwright.vocabulary.glyphs import Arrow, Block, Glyph

ARROW = re.compile(r"(0|[1-9][0-9]{0,3})[nesw]")


@cache
def shaded_or_visited(edge_count: int) -> frozenset[int]:
    """Patterns over a cell's edges and then its shade."""
    return frozenset([1 << edge_count, *(1 << a | 1 << b for a, b in combinations(range(edge_count), 2))])


class Yajilin(Genre):
    name, title = "yajilin", "Yajilin"
    switched_off = BLOCKED

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Shade some empty cells, and draw a single loop through the centres of all the others. "
            "Shaded cells never share a side. "
            "A number counts the shaded cells that its arrow points at, up to the edge of the grid."
        )

    def model(self, puzzle: Puzzle) -> Model:
        board, taken = puzzle.board, puzzle.tokens()
        lattice = board.centres
        free = [cell for cell in board.cells if cell not in taken]
        shade = {cell: variable for variable, cell in enumerate(free, len(lattice.edges))}
        rules: list[Constraint] = []
        for cell in free:
            edges = lattice.edges_at(cell)
            rules.append(Table((*edges, shade[cell]), shaded_or_visited(len(edges)), "shaded-or-visited"))
        for p, q in lattice.edges:
            if p in shade and q in shade:
                rules.append(Count((shade[p], shade[q]), 0, 1, "shades-apart"))
        for cell, token in taken.items():
            rules.append(exactly(0, lattice.edges_at(cell), "blocked"))
            if token != BLOCKED:
                seen = tuple(shade[other] for other in board.ray(cell, token[-1]) if other in shade)
                rules.append(exactly(int(token[:-1]), seen, "arrow", cell))
        return Model(lattice, OneLoop(), tuple(rules), tuple(lattice.vertex_index[cell] for cell in free))

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        """Taken cells stay so, and their arrows keep their way. Others are shaded if they can be."""
        board, taken = puzzle.board, puzzle.tokens()
        visited = {cell for edge in solution for cell in edge}
        shaded: set[Cell] = set()
        for cell in board.cells:
            if cell not in visited and cell not in taken and shaded.isdisjoint(board.neighbours(cell)):
                shaded.add(cell)
        free = visited | shaded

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

    def moved_token(self, token: str, motion: Motion) -> str:
        if token == BLOCKED:
            return token
        down, right = STEPS[token[-1]]
        x, y = motion.apply((right, down))
        return token[:-1] + next(way for way, offset in STEPS.items() if offset == (round(y), round(x)))


RULES = Yajilin()
