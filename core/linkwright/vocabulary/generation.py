"""How a genre is generated: one of the shared methods with its settings, and the themes that it offers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple


class Theme(NamedTuple):
    """Every clue of the puzzle matches the regular expression `tokens`."""

    title: str
    tokens: str

    def allows(self, token: str) -> bool:
        return re.fullmatch(self.tokens, token) is not None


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


@dataclass(frozen=True)
class Generation:
    method: Thinning | Blocking | PathCovering
    themes: Mapping[str, Theme] = field(default_factory=dict)
    takes_layouts: bool = True
    """Whether the setter may say which cells hold the clues."""
