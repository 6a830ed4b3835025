"""How a genre is generated: one of the shared methods, with its settings."""

from typing import NamedTuple


class Thinning(NamedTuple):
    """A loop through a share of the points gets all its clues, and loses those that it can spare."""

    visited: float


class Blocking(NamedTuple):
    """The cells that a loop leaves out are the clues, or are shaded. The figures are shares of the cells."""

    visited: float
    clues: float
    most_clues: float
    shading: bool = False


class PathCovering(NamedTuple):
    """Lines cover the board, and their ends are the clues: so many pairs for each cell along a side."""

    pairs_per_side: float


Generation = Thinning | Blocking | PathCovering
