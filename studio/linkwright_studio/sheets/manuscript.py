"""The puzzles in the order of printing, in their sections, with the words that go around them."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from linkwright.genres import GENRES
from linkwright.play import Level
from linkwright_studio.sheets.checking import Checked, named
from linkwright_studio.sheets.drawing import qr_codes
from linkwright_studio.sheets.layout.frame import LARGE_ZOOM
from linkwright_studio.sheets.layout.text import one_line
from linkwright_studio.sheets.options import Options

UNGRADED = "Ungraded"
SERIAL = re.compile(r"No\. \d+-\d+")


def genre_of(checked: Checked) -> str:
    return GENRES[checked.puzzle.genre].title


def level_of(checked: Checked) -> str:
    return checked.level.capitalize() or UNGRADED


LEVELS = [*(level.capitalize() for level in Level), UNGRADED]
HEADINGS: dict[str, Callable[[Checked], str]] = {"genre": genre_of, "level": level_of}


class Section(NamedTuple):
    title: str
    numbers: range


@dataclass(frozen=True)
class Manuscript:
    """Puzzles are numbered from 1, as they are printed."""

    given: Sequence[Checked]
    options: Options

    @cached_property
    def _groups(self) -> dict[str, list[int]]:
        """Genres come as they first appear, and levels from easy up. Within each the setter's order stays."""
        kind = self.options.sections if self.options.book else "none"
        heading = HEADINGS.get(kind, lambda _: "Puzzles")
        groups: dict[str, list[int]] = {title: [] for title in LEVELS if kind == "level"}
        for index, checked in enumerate(self.given):
            groups.setdefault(heading(checked), []).append(index)
        return {title: indices for title, indices in groups.items() if indices}

    @cached_property
    def _order(self) -> list[int]:
        return [index for indices in self._groups.values() for index in indices]

    @cached_property
    def sections(self) -> list[Section]:
        sections, first = [], 1
        for title, indices in self._groups.items():
            sections.append(Section(title, range(first, first + len(indices))))
            first += len(indices)
        return sections

    @property
    def numbers(self) -> range:
        return range(1, len(self.given) + 1)

    def puzzle(self, number: int) -> Checked:
        return self.given[self._order[number - 1]]

    def name(self, number: int) -> str:
        """For its caption. A book has its own numbers, and does without those from the generator."""
        checked = self.puzzle(number)
        title = one_line(checked.puzzle.title)
        return genre_of(checked) if not title or (self.options.book and SERIAL.fullmatch(title)) else title

    def named(self, number: int) -> str:
        return named(self._order[number - 1] + 1, self.puzzle(number).puzzle)

    @cached_property
    def genres(self) -> list[str]:
        return list(dict.fromkeys(map(genre_of, self.given)))

    @property
    def title(self) -> str:
        return self.options.title.strip() or self.usual_title

    @property
    def usual_title(self) -> str:
        return self.genres[0] if len(self.genres) == 1 else "Loops and Links"

    @property
    def author(self) -> str:
        """A book's, who is then not named again above each puzzle."""
        return self.options.author.strip() if self.options.book else ""

    @cached_property
    def links(self) -> dict[int, str]:
        """For each puzzle that gets a QR code."""
        numbers = self.numbers if self.options.qr else ()
        return {number: link for number in numbers if (link := qr_codes.link_to(self.puzzle(number).puzzle))}

    @cached_property
    def code_side(self) -> float:
        """All codes are as large as the longest link needs. Large print does not enlarge them."""
        side = qr_codes.side_for(max(self.links.values(), key=len)) if self.links else 0.0
        return side / (LARGE_ZOOM if self.options.large_print else 1)

    @property
    def code_gap(self) -> float:
        return qr_codes.QUIET * qr_codes.MODULE if self.links else 0.0
