"""A token's parts. Every genre spells a clue as a sign, a number and a way, of which it may lack any."""

import re
from functools import lru_cache
from typing import NamedTuple

from linkwright.boards import STEPS, Motion

BLOCKED = "x"
UNDECIDED = "?"
_PARTS = re.compile(r"(\D?)(?:(0|[1-9][0-9]{0,4})([nesw]?))?", re.ASCII)


class TokenParts(NamedTuple):
    """`b3s` is the sign b, the number 3 and the way s. Only a number can point a way."""

    sign: str = ""
    number: int | None = None
    way: str = ""

    def __str__(self) -> str:
        return self.sign if self.number is None else f"{self.sign}{self.number}{self.way}"


@lru_cache(maxsize=4096)
def parts_of(token: str) -> TokenParts:
    """Text that is not spelt like a token comes back whole, as the sign."""
    if (match := _PARTS.fullmatch(token)) is None:
        return TokenParts(token)
    return TokenParts(match[1], int(match[2]) if match[2] else None, match[3] or "")


def moved_token(token: str, motion: Motion) -> str:
    """The token after its board is turned or mirrored."""
    if not (parts := parts_of(token)).way:
        return token
    down, right = STEPS[parts.way]
    x, y = motion.apply((right, down))
    return str(
        parts._replace(way=next(way for way, offset in STEPS.items() if offset == (round(y), round(x))))
    )
