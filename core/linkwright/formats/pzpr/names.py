"""What puzz.link addresses and pzprv3 files have in common: the names of genres and rules."""

import re

from linkwright.errors import PuzzleError
from linkwright.formats.reading import listed, quoted
from linkwright.formats.tokens import CODES
from linkwright.genres import GENRES

VARIANT = "the author added rules that the puzzle does not spell out; it was read with the usual rules"


def genre_called(name: str) -> str:
    bare = re.sub("_(edit|play)$", "", name.lower())
    for genre in GENRES:
        if bare in CODES[genre].pzpr.names:
            return genre
    known = listed([GENRES[genre].title for genre in GENRES])
    raise PuzzleError(f"{quoted(bare)} is another genre; Linkwright knows {known}")


def check_flags(genre: str, flags: str) -> None:
    pzpr = CODES[genre].pzpr
    for flag in flags:
        if flag in pzpr.refused_flags:
            raise PuzzleError(f"the variant rule that {pzpr.refused_flags[flag]} is not supported")
        if flag not in pzpr.idle_flags:
            raise PuzzleError(f"unknown {GENRES[genre].title} flag {flag!r}")
