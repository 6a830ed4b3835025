"""How a genre is written in links, files and text. formats/ reads and writes by these descriptions."""

from collections.abc import Mapping
from typing import NamedTuple

from linkwright.vocabulary.codes.links import Packed, Runs
from linkwright.vocabulary.codes.spelling import Spelling

ANY_TOKEN = ".+"
ARROW = "{n}{way:↑→↓←}"
TYPED_WAYS = ("↑→↓←", "^>v<", "urdl", "⬆➡⬇⬅", "▲▶▼◀", "△▷▽◁", "⇧⇨⇩⇦", "上右下左")
TYPED_ARROWS = (
    "{way}{n}",
    *(f"{{n}}{{way:{ways}}}" for ways in TYPED_WAYS),
    *(f"{{way:{ways}}}{{n}}" for ways in TYPED_WAYS),
)
TYPED_WHITE, TYPED_BLACK = (
    ("white", "o", "○", "◯", "⚪", "白"),
    ("black", "@", "*", "●", "⬤", "⚫", "•", "黒"),
)
TYPED_BLOCKS = ("■", "█", "⬛", "\N{MULTIPLICATION SIGN}")


class Pzpr(NamedTuple):
    """A genre as pzprjs knows it. Where the genre has regions, their borders come before its cells."""

    names: tuple[str, ...]
    """The first is the one that we write."""
    link: Packed | Runs
    words: Spelling
    """The cells of a pzprv3 file."""
    rules: frozenset[str] = frozenset()
    """The optional rules that its name implies."""
    flags: Mapping[str, str] = {}
    """The optional rule that each flag switches on, or off if it is implied."""
    refused_flags: Mapping[str, str] = {}
    """Flags for variants that we lack, each with its rule."""
    idle_flags: str = ""
    """Flags that change no rule."""
    flag_lines: Mapping[str, str] = {}
    """A file's line for each flag and for none, unless each flag is its own line."""
    version: str = "pzprv3"
    before_lines: str = ""
    """An unmarked cell, where a file's answer begins with the solver's marks in cells."""
    after_lines: str = ""
    """The same, where it ends with them."""


class Penpa(NamedTuple):
    tag: str
    marks: Spelling
    """What a cell shows, in this order: ■ black, ▩ grey or □ framed; one of ○ ● ◍ ☀ ☾; text; an arrow."""
    tool: str = "linex"
    """The solver's tool, in Penpa+'s composite mode."""
    in_corners: bool = False
    """Whether numbers stand small in the top left of their cells."""


class Codes(NamedTuple):
    pzpr: tuple[Pzpr, ...]
    """The first that can hold a puzzle's rules is written."""
    penpa: Penpa
    typed: Spelling = Spelling({})
    """How else people type the tokens, in lower case."""
    drawn: Spelling = Spelling({})
    """How a board drawn in text shows them, if not as they are. `typed` must read these."""
    kanpen: Spelling | None = None
    """The cells of Kanpen's files, if it has the genre."""
    rare: str = ""
    """A pattern. A board with such a token is guessed to be of this genre only if it fits no other."""
    paired: bool = False
    """Whether tokens are only names, each for the two ends of a line."""
    numeric: bool = False
    """Whether its text grids are those of the paper's programs: columns first, and any symbol for empty."""
