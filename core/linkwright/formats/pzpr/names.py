"""What puzz.link addresses and pzprv3 files have in common: the names of genres and rules."""

import re

from linkwright.errors import PuzzleError
from linkwright.formats.reading import listed, quoted
from linkwright.formats.tokens import CODES
from linkwright.genres import GENRES
from linkwright.model import Puzzle
from linkwright.vocabulary.codes import Pzpr

VARIANT = "the author added rules that the puzzle does not spell out; it was read with the usual rules"


def genre_called(name: str) -> tuple[str, Pzpr]:
    bare = re.sub("_(edit|play)$", "", name.lower())
    for genre in GENRES:
        for pzpr in CODES[genre].pzpr:
            if bare in pzpr.names:
                return genre, pzpr
    known = listed([GENRES[genre].title for genre in GENRES])
    raise PuzzleError(f"{quoted(bare)} is another genre; Linkwright knows {known}")


def rules_of(genre: str, pzpr: Pzpr, flags: str) -> frozenset[str]:
    for flag in flags:
        if flag in pzpr.refused_flags:
            raise PuzzleError(f"the variant rule that {pzpr.refused_flags[flag]} is not supported")
        if flag not in pzpr.idle_flags and flag not in pzpr.flags:
            raise PuzzleError(f"unknown {GENRES[genre].title} flag {flag!r}")
    return pzpr.rules ^ {pzpr.flags[flag] for flag in flags if flag in pzpr.flags}


def rules_held(pzpr: Pzpr) -> frozenset[str]:
    return pzpr.rules.union(pzpr.flags.values())


def name_for(puzzle: Puzzle) -> tuple[Pzpr, str]:
    """The genre of pzprjs, and its flags, that come nearest to the puzzle's rules."""
    pzpr = min(CODES[puzzle.genre].pzpr, key=lambda pzpr: len(puzzle.rules - rules_held(pzpr)))
    return pzpr, "".join(flag for flag, rule in pzpr.flags.items() if rule in puzzle.rules ^ pzpr.rules)
