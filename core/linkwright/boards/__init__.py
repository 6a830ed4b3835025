"""Graphs, and boards: graphs with a geometry."""

from linkwright.boards.board import MAX_SIDE, Board, board_of, cell_name
from linkwright.boards.graph import Edge, Graph, Vertex
from linkwright.boards.lattice import OUTSIDE, Lattice
from linkwright.boards.motions import (
    LEFT_RIGHT as LEFT_RIGHT,
    SYMMETRIES as SYMMETRIES,
    TOP_BOTTOM as TOP_BOTTOM,
    Motion as Motion,
)
from linkwright.boards.tilings import STEPS, TILINGS, Cell, Point, Position, Tiling

__all__ = [
    "MAX_SIDE",
    "OUTSIDE",
    "STEPS",
    "TILINGS",
    "Board",
    "Cell",
    "Edge",
    "Graph",
    "Lattice",
    "Point",
    "Position",
    "Tiling",
    "Vertex",
    "board_of",
    "cell_name",
]
