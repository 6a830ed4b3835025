"""How a genre is generated: one of the shared methods with its settings, and the themes that it offers.

The genres' figures follow statistics of puzzles published on janko.at.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from random import Random
from typing import NamedTuple, TypeAlias

Spread: TypeAlias = tuple[float, ...]
"""How a figure varies from puzzle to puzzle: its least, its most, and evenly spaced quantiles between."""


def draw(spread: Spread, rng: Random) -> float:
    place, part = divmod(rng.random() * (len(spread) - 1), 1)
    return spread[int(place)] * (1 - part) + spread[min(int(place) + 1, len(spread) - 1)] * part


class Theme(NamedTuple):
    """Kinds of clue to avoid, or the only ones to use. A kind is a token, or its number, sign or way."""

    title: str
    avoid: frozenset[str] = frozenset()
    only: frozenset[str] = frozenset()


def without(title: str, *kinds: str) -> Theme:
    return Theme(title, avoid=frozenset(kinds))


def only(title: str, *kinds: str) -> Theme:
    return Theme(title, only=frozenset(kinds))


class Motif(Enum):
    """A small figure of clues."""

    DOT = auto()
    PAIR = auto()
    RUN = auto()
    DIAGONAL = auto()
    DOTTED = auto()
    HOOK = auto()
    RING = auto()


@dataclass(frozen=True, kw_only=True)
class Clues:
    """The look of a puzzle with a loop."""

    density: Spread
    """The share of the cells that hold clues."""
    shares: Mapping[str, Spread] = field(default_factory=dict)
    """Of the clues, for some kinds."""
    favourites: Mapping[str, float] = field(default_factory=dict)
    """Kinds, each with the chance that a puzzle repeats it in most of its clues."""
    length: Spread = ()
    """The share of the points that the loop visits, of those that no clue takes from it."""
    turns: Spread
    """The share of those at which it turns."""


@dataclass(frozen=True, kw_only=True)
class Layouts(Clues):
    """Clues are laid out in motifs, and then given their values."""

    motifs: Mapping[Motif, float]
    """With their odds."""
    rim: Spread
    """The clues on the rim. This and the next two are multiples of what chance would give."""
    touching: Spread
    """The pairs of clues side by side."""
    cornering: Spread
    """The pairs corner to corner."""
    alike: Spread = ()
    """The share of the pairs side by side that are of one kind."""
    laid_out: Spread = (1,)
    """The share of the clues that are laid out. The others go where the puzzle needs them."""
    thins: bool = False
    """Whether the fewest clues are best found by taking them away from a loop that has them all."""


@dataclass(frozen=True, kw_only=True)
class Regions(Clues):
    """The board is tiled with regions, and then given its clues."""

    size: Spread
    """The cells in most of a puzzle's regions."""
    singles: float = 0.1
    """How welcome a region of one cell is, from 0 to 1."""
    passes: int = 0
    """How often the loop passes through a region; 0 if any number will do."""
    idle_cells_together: bool = False
    """Whether two neighbours off the loop must be in one region."""
    alternating: bool = False
    """Whether two kinds of region take turns, so that their number is even."""
    blocks: bool = False
    """Whether the only clues are the cells off the loop, which belong to no region."""


@dataclass(frozen=True, kw_only=True)
class PathCovering:
    """Lines cover the board, and their ends are the clues."""

    pairs: Spread
    """For each cell along a side of the board."""
    rim: Spread
    """Above 0 it draws ends to the rim, and below 0 keeps them from it."""


@dataclass(frozen=True)
class Generation:
    method: Layouts | Regions | PathCovering
    symmetries: Mapping[str, float]
    """The odds of each, where the choice is left to the generator."""
    themes: Mapping[str, Theme] = field(default_factory=dict)
