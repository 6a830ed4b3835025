"""What a drawing comes to, worked out off the UI thread."""

from itertools import islice
from typing import NamedTuple

from linkwright import Budget
from linkwright.boards import Cell
from linkwright.design import ClueSets, Remedy, clue_sets, fully_clued, remedy_for, rival_routes, within_reach
from linkwright.formats import Design
from linkwright.genres import BLOCKED, genre_named, model_of
from linkwright.model import Puzzle, Solution
from linkwright.solving import each_solution

MOST_RIVALS = 12


class DrawingReport(NamedTuple):
    full: Puzzle
    """The board with every clue that the drawing allows."""
    drawing: Solution
    clues: frozenset[Cell]

    def suits(self, puzzle: Puzzle) -> bool:
        """Whether the puzzle has the same board, regions and rules."""
        full = self.full
        same = (puzzle.genre, puzzle.rules, puzzle.regions) == (full.genre, full.rules, full.regions)
        return same and puzzle.board is full.board


def report_drawing(puzzle: Puzzle, design: Design, before: DrawingReport | None) -> DrawingReport:
    genre = genre_named(puzzle.genre)
    if before is not None and before.drawing == design.drawing and _is_among(puzzle, before):
        puzzle = before.full  # picking one of its puzzles must not change where the arrows point
    full = fully_clued(puzzle, design.drawing)
    if genre.clues_take_cells:  # a clue that must go in an unused cell takes that cell
        visited = {cell for edge in design.drawing for cell in edge}
        taken = dict.fromkeys(design.required.difference(visited, full.tokens()), BLOCKED)
        full = genre.clued(full.with_tokens(taken), design.drawing)
    full = Puzzle(full.genre, full.grid, tiling=full.tiling, rules=full.rules, regions=full.regions)
    return DrawingReport(full, design.drawing, frozenset(model_of(full).clues))


def family_of(report: DrawingReport, barred: frozenset[Cell], budget: Budget) -> ClueSets[Puzzle] | None:
    """All the good clue sets, unless there are likely too many to count."""
    if not within_reach(report.full, barred, budget):
        return None
    return clue_sets(report.full, report.drawing, barred, budget)


def _is_among(puzzle: Puzzle, report: DrawingReport) -> bool:
    full, off = report.full, genre_named(puzzle.genre).switched_off
    return report.suits(puzzle) and all(
        puzzle[cell] in (full[cell], off if cell in report.clues else None) for cell in full.board.cells
    )


def rivals_of(report: DrawingReport, budget: Budget) -> list[Solution]:
    """Some other solutions of the full board."""
    budget.report("Looking for other solutions")
    if remedy_for(report.full.genre) is Remedy.PAIRS:
        others = rival_routes(report.full, report.drawing, budget)
    else:
        others = (other for other in each_solution(report.full, budget) if other != report.drawing)
    return list(islice(others, MOST_RIVALS))
