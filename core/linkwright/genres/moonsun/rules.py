"""Moon or Sun: one loop passes once through each region, by turns over all its moons and all its suns."""

from collections.abc import Container, Mapping, Sequence
from typing import ClassVar

from linkwright.boards import Board, Cell
from linkwright.model import Puzzle, Solution
from linkwright.model.constraints import obeying
from linkwright.vocabulary.drawings import cells_in_order
from linkwright.vocabulary.genre import Genre
from linkwright.vocabulary.glyphs import Glyph, Moon, Sun, Text
from linkwright.vocabulary.modelling import ModelBuilder, is_even, is_odd, some
from linkwright.vocabulary.tokens import UNDECIDED

MOON, SUN = "m", "s"


def marks_in(puzzle: Puzzle, region: Sequence[Cell]) -> list[Cell]:
    return [cell for cell in region if puzzle[cell] in (MOON, SUN)]


def alternates(line: bool, here: bool, there: bool) -> bool:
    return not line or here != there


def follows(line: bool, here: bool, there: bool) -> bool:
    return not line or here == there


class MoonSun(Genre):
    name, title = "moonsun", "Moon or Sun"
    has_regions = True
    slot = UNDECIDED
    examples: ClassVar[Mapping[str, str]] = {
        "": "- - - s / s m m - / - m m - / - m - m | 1122 / 3132 / 3334 / 3444",
    }

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Draw a single loop through the centres of cells that passes through each region exactly once. "
            "There it visits all the moons and no sun, or all the suns and no moon, and at least one. "
            "Moon regions and sun regions take turns along the loop."
        )

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        """Whether the loop visits a region's first mark tells the region's kind."""
        firsts: dict[Cell, tuple[int, str]] = {}
        tokens = puzzle.tokens()
        for region in puzzle.region_cells:
            rules.pass_through(region, 1, "once-through")
            marks = marks_in(puzzle, region)
            # Taking away the last mark of a kind would forbid more, not less, so one of each has no switch.
            fixed = {tokens[cell]: cell for cell in reversed(marks)}.values()
            if marks:
                first, kind = rules.visited(marks[0]), tokens[marks[0]]
                firsts |= dict.fromkeys(region, (first, kind))
                ties = []
                for cell in marks[1:]:
                    test, clue = is_even if tokens[cell] == kind else is_odd, None if cell in fixed else cell
                    ties.append(obeying(test, (first, rules.visited(cell)), "one-kind", clue))
                rules.add(*ties)
            rules.pin(fixed)
            if len(fixed) < 2:
                rules.add(obeying(some, list(map(rules.visited, fixed)), "some-mark"))
        index, turns = rules.lattice.edge_index, []
        for p, q in puzzle.partings:
            if p in firsts and q in firsts:
                (here, mark), (there, other) = firsts[p], firsts[q]
                across = alternates if mark == other else follows
                turns.append(obeying(across, (index[p, q], here, there), "alternate"))
        rules.extend(turns)

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        """Of the two ways to take turns, the one that keeps more of the setter's marks."""
        path = cells_in_order(solution)
        order = {name: turn for turn, name in enumerate(dict.fromkeys(map(puzzle.region_at, path)))}
        visited = set(path)

        def marks(kinds: str) -> dict[Cell, str]:
            turns = {
                cell: order.get(puzzle.region_at(cell), 0) + (cell in visited) for cell in puzzle.board.cells
            }
            return {cell: kinds[turn % 2] for cell, turn in turns.items()}

        given = puzzle.tokens().items()
        choices = map(marks, (MOON + SUN, SUN + MOON))
        return puzzle.with_tokens(max(choices, key=lambda tokens: len(tokens.items() & given)))

    def glyph(self, token: str) -> Glyph:
        return Moon() if token == MOON else Sun() if token == SUN else Text(token)

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        return SUN, MOON


RULES = MoonSun()
