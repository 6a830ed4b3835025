"""Loop and link puzzles: verdicts, exact counts and whole families of solutions.

The public names are those below, and those in the `__all__` of `design`, `play`, `generating` and `formats`.
"""

from typing import TYPE_CHECKING

from linkwright.boards import Graph
from linkwright.errors import LinkwrightError, OutOfBudget, PuzzleError
from linkwright.kernel.budget import Budget
from linkwright.lazy_names import lazy_names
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

__getattr__ = lazy_names(
    __name__, {"model.family": ["Family"]}
)  # it brings numpy, which a verdict does without
