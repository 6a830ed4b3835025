"""How a genre is written in links, files and text. formats/ reads and writes by these descriptions."""

from collections.abc import Mapping
from typing import NamedTuple

from linkwright.vocabulary.codes.links import Packed, Runs
from linkwright.vocabulary.codes.spelling import Spelling

TYPED_ARROWS = ("{n}{way:↑→↓←}",)


class Pzpr(NamedTuple):
    """A genre as pzprjs knows it."""

    names: tuple[str, ...]
    """The first is the one that we write."""
    link: Packed | Runs
    words: Spelling
    """The cells of a pzprv3 file."""
    refused_flags: Mapping[str, str] = {}
    """Flags for variants that we lack, each with its rule."""
    idle_flags: str = ""
    """Flags that change no rule."""
    version: str = "pzprv3"
    before_lines: str = ""
    """An unmarked cell, where a file's answer begins with the solver's marks in cells."""


class Penpa(NamedTuple):
    tag: str
    marks: Spelling
    """What a cell shows: ■ for shading, then ○ or ● for a circle, then text, then an arrow such as ↑."""
    tool: str = "linex"
    """The solver's tool, in Penpa+'s composite mode."""


class Codes(NamedTuple):
    pzpr: Pzpr
    penpa: Penpa
    typed: Spelling = Spelling({})
    """How else people type the tokens, in lower case."""
    paired: bool = False
    """Whether tokens are only names, each for the two ends of a line."""
    numeric: bool = False
    """Whether its text grids are those of the paper's programs: columns first, and any symbol for empty."""

    @property
    def has_arrows(self) -> bool:
        return any("{way}" in token for token in self.typed.table)
