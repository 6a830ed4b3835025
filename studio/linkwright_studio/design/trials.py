"""Puzzles for a drawing that come one at a time, each from another order of dropping the clues."""

from contextlib import suppress
from dataclasses import replace

from linkwright import Budget
from linkwright.design import Filter, Goal, NoGoodSet, minimize
from linkwright.errors import PuzzleError
from linkwright.generating import thinned_to
from linkwright.model import Puzzle
from linkwright.play import Level
from linkwright_studio.design.drawing_report import DrawingReport

MIXED = "mixed"
LEVELS = {str(level): level for level in (Level.EASY, Level.MEDIUM, Level.HARD)}
BY_LEVEL = {MIXED: "For solvers: easy to hard", **{name: f"Only {name} ones" for name in LEVELS}}
"""The gallery's orders that go by what a solver can do, and not by the number of clues."""
MIX = (Level.EASY, Level.MEDIUM, Level.MEDIUM, Level.HARD)


def trial(report: DrawingReport, wishes: Filter, order: str, seed: int, budget: Budget) -> Puzzle | None:
    """A puzzle of the order's level, or for any other order a minimal one."""
    full, drawing, _ = report
    if order in LEVELS:
        return thinned_to(full, drawing, LEVELS[order], wishes, seed, budget)
    if order == MIXED and (puzzle := _for_solvers(report, wishes, seed, budget)) is not None:
        return puzzle
    return minimize(full, Goal.MINIMAL, budget, solution=drawing, wishes=wishes, seed=seed).puzzle


def _for_solvers(report: DrawingReport, wishes: Filter, seed: int, budget: Budget) -> Puzzle | None:
    """The levels take turns. Every other puzzle has the half-turn symmetry that setters like, if it can."""
    full, drawing, _ = report
    wanted = MIX[seed % len(MIX)]
    for level in sorted(LEVELS.values(), key=lambda each: abs(each.rank - wanted.rank)):
        if wishes.symmetry == "none" and (seed + seed // len(MIX)) % 2:
            with suppress(NoGoodSet, PuzzleError):
                if found := thinned_to(
                    full, drawing, level, replace(wishes, symmetry="half-turn"), seed, budget
                ):
                    return found
        if found := thinned_to(full, drawing, level, wishes, seed, budget):
            return found
    return None
