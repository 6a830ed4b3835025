"""What a genre adds to the reasoning: its own techniques, and how far each level may go."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from enum import StrEnum
from functools import cached_property
from typing import ClassVar, NamedTuple

from linkwright.model import Model, Puzzle
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.rulebook import Rulebook, Rung


class Level(StrEnum):
    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"
    EXPERT = "expert"

    @cached_property
    def rank(self) -> int:
        return list(Level).index(self)


class Reach(NamedTuple):
    top_rung: Rung
    longest: int
    """The most links in a supposition's chain."""


def reaches(
    easy: int, medium: int, hard: int, expert: int, easiest: Rung = Rung.EARLY_LOOP
) -> dict[Level, Reach]:
    """From each level's longest chain. A level that may suppose has every rung."""
    tops = easiest, Rung.WHOLE_BOARD, Rung.PAIRS, Rung.PAIRS
    return {
        level: Reach(Rung.PAIRS if longest else top, longest)
        for level, top, longest in zip(Level, tops, (easy, medium, hard, expert), strict=True)
    }


WITH_HELPERS = reaches(0, 0, 12, 60)
"""Where clues speak of turns or arms, drawing what those imply takes about a third of a chain's links."""


class Technique(NamedTuple):
    """Something that a guide would teach. A sentence of the genre's arguments names it by `name`."""

    name: str
    title: str
    sentence: str
    level: Level
    example: Example
    ending: str = "a clue that cannot be met"
    """What a supposition has led to, when this is what it goes against."""
    routine: bool = False
    """Whether it is done without a thought, and so is told with the step that it follows."""
    repeats: bool = False
    """Whether one use leads to the next, so that a run of them is one idea."""
    swept: bool = False
    """Whether a solver does it all over the board at once, so that uses in a row are one idea."""


class Techniques(ABC):
    handbook: ClassVar[Sequence[Technique]]
    """Every technique that the genre's steps can name, the shared ones too."""
    reach: ClassVar[Mapping[Level, Reach]] = reaches(0, 0, 8, 60)
    faults: ClassVar[Mapping[str, str]] = {}
    """For the model's constraints by name, what to tell a player who has broken one. See shared.FAULTS."""

    @cached_property
    def named(self) -> dict[str, Technique]:
        return {technique.name: technique for technique in self.handbook}

    def noun(self, token: str) -> str:
        """What a sentence calls a clue, after "this"."""
        return token if token.isdecimal() else "clue"

    def unfinished_model(self, puzzle: Puzzle) -> Model | None:
        """For a draft that has no model yet, what can be reasoned from all the same."""
        return None

    @abstractmethod
    def write(self, book: Rulebook) -> None:
        """Adds the arguments. Every point of the lattice needs one that limits its lines to two."""

    def reach_in(self, puzzle: Puzzle) -> Mapping[Level, Reach]:
        """Where a board or a rule takes the genre's techniques away, a level may look further ahead."""
        return self.reach


def level_of(reach: Mapping[Level, Reach], rung: Rung, links: int = 0) -> Level:
    fitting = (level for level, (top, longest) in reach.items() if rung <= top and links <= longest)
    return next(fitting, Level.EXPERT)
