"""The ways in which a puzz.link address packs a list of tokens. Each both reads and writes."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from string import ascii_lowercase, digits
from typing import NamedTuple

from linkwright.model import EMPTY
from linkwright.vocabulary.codes.spelling import Spelling
from linkwright.vocabulary.tokens import BLOCKED

DIGITS = digits + ascii_lowercase


def with_runs(cells: Iterable[str], item: Callable[[str], str], letters: str) -> str:
    """The cells as items, with the nth of the letters standing for a run of n empty cells."""
    parts: list[str] = []
    for is_empty, group in groupby(cells, EMPTY.__eq__):
        if is_empty:
            longest, rest = divmod(len(list(group)), len(letters))
            parts.append(letters[-1] * longest + (letters[rest - 1] if rest else ""))
        else:
            parts += map(item, group)
    return "".join(parts)


class Packed(NamedTuple):
    """One digit holds `group` cells, each one of the `tokens`."""

    tokens: tuple[str, ...]
    group: int
    optional: bool = False
    """Whether a blank board is written as nothing."""

    def holds(self, token: str) -> bool:
        return token in self.tokens

    def pattern(self) -> str:
        return f"[{DIGITS[: len(self.tokens) ** self.group]}]"

    def read(self, item: str) -> tuple[list[str], set[str]]:
        base = len(self.tokens)
        return [self.tokens[int(item, 36) // base**at % base] for at in reversed(range(self.group))], set()

    def write(self, cells: Sequence[str]) -> str:
        if self.optional and set(cells) == {EMPTY}:
            return ""
        values = "".join(str(self.tokens.index(token)) for token in cells)
        groups = (values[at : at + self.group] for at in range(0, len(values), self.group))
        return "".join(DIGITS[int(part.ljust(self.group, "0"), len(self.tokens))] for part in groups)


class Runs(NamedTuple):
    """An item for each clue, and one of the `letters` for each run of empty cells."""

    items: Spelling
    letters: str = ascii_lowercase[6:]
    takes_gaps: bool = False
    """Whether a clue from 0 to 4 takes in up to two empty cells after it, adding 5 for each."""

    def holds(self, token: str) -> bool:
        return self.items.write(token) is not None

    def pattern(self) -> str:
        return f"[{self.letters}]|{'[0-9a-e]|' * self.takes_gaps}{self.items.pattern}"

    def read(self, item: str) -> tuple[list[str], set[str]]:
        """The cells, and the fields of the item that its token has no room for."""
        if item in self.letters:
            return [EMPTY] * (self.letters.index(item) + 1), set()
        if self.takes_gaps and item.isalnum():
            return [str(int(item, 16) % 5)] + [EMPTY] * (int(item, 16) // 5), set()
        token, dropped = self.items.read(item) or (item, set())
        return [token], dropped

    def write(self, cells: Sequence[str]) -> str:
        spelt = {token: self.items.write(token) or token for token in set(cells)}
        items, at = [], 0
        while at < len(cells):
            item, gap = spelt[cells[at]], 0
            if self.takes_gaps and item.isdigit():
                gap = next((i for i, after in enumerate(cells[at + 1 : at + 3]) if after != EMPTY), 2)
                item = DIGITS[int(item) + 5 * gap]
            items.append(item)
            at += 1 + gap
        return with_runs(items, str, self.letters)


def hex_number(stored: str = "n") -> tuple[str, ...]:
    """The three lengths in which a link spells a number."""
    return f"{{{stored}:1x}}", f"-{{{stored}:2x}}", f"+{{{stored}:3x}}"


ARROW_ITEMS = ("{way:1423}{n:1x}", "{way:6978}{n:2x}", "-{way:1423}{n:3x}")
NO_ARROW_ITEMS = ("0.", "{way:1423}.", "0{n:1x}", "5{n:2x}", "-0{n:3x}")
"""A clue that lacks its number, its arrow or both."""
ARROW_WORD, NO_ARROW_WORDS = "{way:1423},{n}", ("0,-", "{way:1423},-", "0,{n}")
"""The same in a pzprv3 file."""
NUMBER_ITEMS = Runs(Spelling({"{n}": hex_number(), "?": "."}))
NUMBER_WORDS = Spelling({"{n}": "{n}", "?": "-"})
BLOCK_ITEMS = Packed((EMPTY, BLOCKED), 5, optional=True)
