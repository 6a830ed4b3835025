"""What puzz.link addresses and pzprv3 files have in common: the names of genres, rules and arrows."""

import re

from linkwright.errors import PuzzleError
from linkwright.formats.reading import listed, quoted
from linkwright.genres import BLOCKED, GENRES

NAMES = {
    "slitherlink": ("slither", "slitherlink"),
    "numberlink": ("numlin", "numberlink"),
    "masyu": ("mashu", "masyu", "pearl"),
    "yajilin": ("yajilin", "yajirin"),
    "simpleloop": ("simpleloop",),
}
"""The first name is the one we write."""
RULE_FLAGS = {
    ("slitherlink", "f"): "the loop visits every dot",
    ("masyu", "f"): "the loop visits every cell",
    ("yajilin", "o"): "shaded cells lie outside the loop",
}
WAYS = " nswe"
VARIANT = "the author added rules that the puzzle does not spell out; it was read with the usual rules"
NO_ARROW = "a Yajilin number without an arrow was read as a blocked cell"


def genre_called(name: str) -> str:
    bare = re.sub("_(edit|play)$", "", name.lower())
    for genre, names in NAMES.items():
        if bare in names:
            return genre
    known = listed([GENRES[genre].title for genre in NAMES])
    raise PuzzleError(f"{quoted(bare)} is another genre; Linkwright knows {known}")


def check_flags(genre: str, flags: str) -> None:
    for flag in flags:
        if (genre, flag) in RULE_FLAGS:
            raise PuzzleError(f"the variant rule that {RULE_FLAGS[genre, flag]} is not supported")
        if (genre, flag) != ("yajilin", "b"):  # grey clue cells, which change no rule
            raise PuzzleError(f"unknown {GENRES[genre].title} flag {flag!r}")


def arrow_token(way: int, count: int | None, warnings: set[str]) -> str:
    if count is not None and not way:
        warnings.add(NO_ARROW)
    return f"{count}{WAYS[way]}" if way and count is not None else BLOCKED
