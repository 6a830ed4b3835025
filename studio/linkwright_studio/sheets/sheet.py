"""Checked puzzles and the setter's options, which together settle every page of a handout or a book."""

from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import NamedTuple

from linkwright_studio.sheets.checking import Checked, named
from linkwright_studio.sheets.layout.pagination import PENCIL_CELL
from linkwright_studio.sheets.layout.text import lacking_letters
from linkwright_studio.sheets.manuscript import Manuscript
from linkwright_studio.sheets.options import Options
from linkwright_studio.sheets.parts.assembly import laid_out

THICKEST_BOOKLET = 64
"""Pages. More do not fold and staple well."""


class Flaw(NamedTuple):
    """Something that will not print well."""

    clause: str
    spoils: bool = False
    """Whether a book with it is unfit for the press."""


class Sheet:
    """Raises PageTooSmall."""

    def __init__(self, puzzles: Sequence[Checked], options: Options) -> None:
        self.puzzles, self.options = puzzles, options
        self.manuscript = Manuscript(puzzles, options)
        self.title = self.manuscript.title
        self.frame, self.pages, self.contents = laid_out(self.manuscript)
        self.facing = options.book or options.booklet

    @cached_property
    def page_of(self) -> dict[Hashable, int]:
        return {anchor: index for index, page in enumerate(self.pages) for anchor in page.anchors()}

    def doubts(self) -> list[str]:
        """A clause for each puzzle that is not proved unique."""
        return [
            f"{named(n, each.puzzle)} {each.doubt}" for n, each in enumerate(self.puzzles, 1) if each.doubt
        ]

    def flaws(self) -> list[Flaw]:
        """The worst first."""
        options, manuscript = self.options, self.manuscript
        flaws = self._lacking_letters() + self._small_boards()
        for number in manuscript.numbers:
            if options.qr and number not in manuscript.links:
                flaws.append(
                    Flaw(f"{manuscript.named(number)} gets no QR code: no short puzz.link link holds it")
                )
            if options.nudges and not (manuscript.puzzle(number).nudges or manuscript.puzzle(number).doubt):
                flaws.append(
                    Flaw(f"{manuscript.named(number)} gets no nudges: its steps were not worked out")
                )
        if options.booklet and len(self.pages) > THICKEST_BOOKLET:
            flaws.append(Flaw(f"{len(self.pages):,} pages are too many to fold well"))
        return sorted(flaws, key=lambda flaw: not flaw.spoils)

    def _small_boards(self) -> list[Flaw]:
        frame, flaws = self.frame, {}
        for page in reversed(self.pages):  # what is said of a puzzle replaces what was said of its answer
            for number, _, cell, *_ in page.places:
                name = "the answer to " * page.answers + self.manuscript.named(number)
                clause = f"{name} has cells of only {cell * frame.zoom:.1f} mm on this paper"
                if cell < frame.least_cell(self.manuscript.puzzle(number).puzzle) - 1e-6:
                    clause += f", and clues under {frame.least_points * frame.zoom:.0f} pt"
                    flaws[number] = Flaw(clause, self.options.book)
                elif not page.answers and round(cell * frame.zoom, 1) < PENCIL_CELL:
                    flaws[number] = Flaw(clause, self.options.book and cell * frame.zoom < PENCIL_CELL / 2)
        return [flaws[number] for number in sorted(flaws)]

    def _lacking_letters(self) -> list[Flaw]:
        options = self.options
        texts = {"the title": self.title}
        if options.book:
            parts = ("subtitle", "author", "introduction", "imprint")
            texts |= {f"the {part}": getattr(options, part) for part in parts}
        texts |= {
            named(n, each.puzzle): each.puzzle.title + each.puzzle.author
            for n, each in enumerate(self.puzzles, 1)
        }
        return [
            Flaw(f"no font on this machine has {_spelt(letters)}, in {place}", options.book)
            for place, text in texts.items()
            if (letters := lacking_letters(text))
        ]


def _spelt(letters: str) -> str:
    """With their numbers, since the message may well lack them too."""
    return ", ".join(f"{letter} (U+{ord(letter):04X})" for letter in letters[:4]) + " and more" * (
        len(letters) > 4
    )
