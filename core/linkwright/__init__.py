"""Loop and link puzzles: verdicts, exact counts and whole families of solutions.

The public names are those below, and those in the `__all__` of `design`, `play`, `generating` and `formats`.
"""

from typing import TYPE_CHECKING

from linkwright.boards import Graph
from linkwright.errors import LinkwrightError, OutOfBudget, PuzzleError
from linkwright.kernel.budget import Budget
from linkwright.model import GraphPuzzle, Puzzle
from linkwright.solving import (
    Agreement,
    Answer,
    Verdict,
    agreement,
    conflict,
    count,
    count_subgraphs,
    each_solution,
    solutions,
    solve,
    subgraphs,
)

if TYPE_CHECKING:
    from linkwright.model.family import Family

__all__ = [
    "Agreement",
    "Answer",
    "Budget",
    "Family",
    "Graph",
    "GraphPuzzle",
    "LinkwrightError",
    "OutOfBudget",
    "Puzzle",
    "PuzzleError",
    "Verdict",
    "agreement",
    "conflict",
    "count",
    "count_subgraphs",
    "each_solution",
    "solutions",
    "solve",
    "subgraphs",
]


def __getattr__(name: str) -> object:
    if name != "Family":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from linkwright.model.family import Family  # it brings numpy, which a verdict does without

    return Family
