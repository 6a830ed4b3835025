"""Puzzles as frozen values, and the one model that every genre compiles to."""

from linkwright.model.constraints import Clue, Constraint, Count, Helper, Table
from linkwright.model.model import Links, ManyLoops, Model, OneLoop, Topology
from linkwright.model.puzzle import EMPTY, REMOVED, GraphPuzzle, Puzzle, Solution

__all__ = [
    "EMPTY",
    "REMOVED",
    "Clue",
    "Constraint",
    "Count",
    "GraphPuzzle",
    "Helper",
    "Links",
    "ManyLoops",
    "Model",
    "OneLoop",
    "Puzzle",
    "Solution",
    "Table",
    "Topology",
]
