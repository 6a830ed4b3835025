"""Balance Loop: one loop through every circle, with equal arms from a white one and unequal from a black."""

from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import ClassVar

from linkwright.boards import STEPS, Board, Cell
from linkwright.model import Constraint, Model, Puzzle, Solution
from linkwright.model.constraints import exactly, obeying
from linkwright.vocabulary.drawings import run_length, visited_cells
from linkwright.vocabulary.genre import FILL, Genre
from linkwright.vocabulary.glyphs import Glyph, Pearl
from linkwright.vocabulary.modelling import ModelBuilder, is_even
from linkwright.vocabulary.tokens import UNDECIDED, TokenParts, parts_of

WHITE, BLACK = "w", "b"


def is_pair(*runs: bool) -> bool:
    return sum(runs) == 2


def goes_further(level: bool, *longer: bool) -> bool:
    return not level or any(longer)


def arms_of(cell: Cell, most: int, rules: ModelBuilder) -> list[list[int | None]]:
    """For each length from 1, whether the line runs that far each way. The last length is too far."""
    runs = [rules.runs(cell, way, most) for way in STEPS]
    lengths = range(min(most, max(map(len, runs)) + 1))
    return [[run[length] if length < len(run) else None for run in runs] for length in lengths]


def run_of(model: Model, board: Board, cell: Cell, way: str, length: int) -> int | None:
    """The variable that says whether a circle's arm runs so far, if the model has one."""
    return board.link(cell, way) if length == 1 else model.helper_index.get(("runs", (cell, way, length)))


class BalanceLoop(Genre):
    name, title = "balanceloop", "Balance Loop"
    optional_rules: ClassVar[Mapping[str, str]] = {FILL: "Visit every cell"}
    slot = UNDECIDED
    examples: ClassVar[Mapping[str, str]] = {
        "": "- - b3 - / - - - w / - - - - / w - - -",
        "fill": "- - - - / - w b3 - / - - b - / - - - -",
    }

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Draw a single loop through the centres of cells that visits every circle. "
            "From a circle, each of its two arms runs straight to the next turn. "
            "They are equally long at a white circle, and not at a black one. A number is their total length."
        ) + (" The loop visits every cell." if FILL in rules else "")

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        if FILL in puzzle.rules:
            rules.visit_all()

    def clue_rules(self, puzzle: Puzzle, cell: Cell, token: str, rules: ModelBuilder) -> Iterator[Constraint]:
        colour, total, _ = parts_of(token)
        yield exactly(2, rules.lattice.edges_at(cell), "visit", cell)
        arms = [] if token == UNDECIDED else arms_of(cell, total or max(puzzle.rows, puzzle.cols), rules)
        for length, (runs, longer) in enumerate(pairwise(arms), 1):
            if colour == WHITE:
                yield obeying(is_even, longer, "equal-arms", cell)
            elif sum(run is not None for run in runs) > 1:
                level = rules.helper("both-run", (cell, length), cell, is_pair, *runs)
                yield obeying(goes_further, (level, *longer), "unequal-arms", cell)
        if total is not None:
            yield exactly(
                total, tuple(run for runs in arms for run in runs if run is not None), "arm-total", cell
            )

    def clued(self, puzzle: Puzzle, solution: Solution) -> Puzzle:
        def circle(cell: Cell) -> str:
            one, other = filter(None, (run_length(solution, cell, way) for way in STEPS))
            return str(TokenParts(WHITE if one == other else BLACK, one + other))

        return puzzle.cleared().with_tokens({cell: circle(cell) for cell in visited_cells(solution)})

    def glyph(self, token: str) -> Glyph:
        return Pearl(None, token) if token == UNDECIDED else Pearl(token[0] == BLACK, token[1:])

    def click_cycle(self, board: Board) -> tuple[str, ...]:
        return WHITE, BLACK

    def tokens_at(self, puzzle: Puzzle, cell: Cell) -> Sequence[str]:
        *_, second, longest = sorted(len(puzzle.board.ray(cell, way)) for way in STEPS)
        whites = (f"{WHITE}{2 * arm}" for arm in range(1, second + 1))
        return [WHITE, BLACK, *whites, *(f"{BLACK}{total}" for total in range(3, second + longest + 1))]

    def is_token(self, token: str, board: Board) -> bool:
        colour, _, way = parts_of(token)
        return token == UNDECIDED or (colour in (WHITE, BLACK) and not way)

    def token_help(self, board: Board) -> str:
        return f"w or b and then perhaps a number, such as w4, {UNDECIDED}"

    def giveaway(self, token: str) -> int:
        return int(parts_of(token).number is not None)


RULES = BalanceLoop()
