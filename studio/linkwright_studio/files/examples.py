"""The puzzles that come with the studio."""

from functools import cache

from linkwright.formats import load
from linkwright.model import Puzzle
from linkwright_studio.shell.style import RESOURCES


@cache
def examples() -> tuple[Puzzle, ...]:
    """The studio opens on the first."""
    return tuple(entry.puzzle for entry in load(RESOURCES / "examples" / "examples.linkwright"))
