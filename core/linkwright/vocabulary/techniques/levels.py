"""What a genre adds to the reasoning: its own arguments, and how far each level may go."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from enum import StrEnum
from typing import ClassVar, NamedTuple

from linkwright.vocabulary.techniques.rulebook import Rulebook, Rung


class Level(StrEnum):
    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"
    EXPERT = "expert"

    @property
    def rank(self) -> int:
        return list(Level).index(self)


class Reach(NamedTuple):
    top_rung: Rung
    longest: int
    """The most links in a supposition's chain."""


def reaches(easy: int, medium: int, hard: int, expert: int) -> dict[Level, Reach]:
    """From each level's longest chain. Easy stops at early loops, unless it may suppose."""
    found = {
        level: Reach(Rung.WHOLE_BOARD, longest)
        for level, longest in zip(Level, (easy, medium, hard, expert), strict=True)
    }
    return found if easy else found | {Level.EASY: Reach(Rung.EARLY_LOOP, 0)}


class Techniques(ABC):
    reach: ClassVar[Mapping[Level, Reach]] = reaches(0, 2, 6, 60)
    faults: ClassVar[Mapping[str, str]] = {}
    """For each of the model's constraints by name, what to tell a player who has broken it."""

    @abstractmethod
    def write(self, book: Rulebook) -> None:
        """Adds the arguments. Every point of the lattice needs one that limits its lines to two."""

    def level_of(self, rung: Rung, links: int = 0) -> Level:
        fitting = (level for level, (top, longest) in self.reach.items() if rung <= top and links <= longest)
        return next(fitting, Level.EXPERT)
