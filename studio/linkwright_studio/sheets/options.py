"""What a setter may choose about a sheet, a book or a picture, and how a document keeps it."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from linkwright_studio.sheets.paper import PAPERS, Paper, paper_from

MOST_PER_PAGE = 24
CELL_PIXELS, CELL_PIXELS_RANGE = 48, (8, 400)
SECTIONS = ("genre", "level", "none")


@dataclass(frozen=True)
class Options:
    title: str = ""
    paper: Paper = PAPERS["A4"]
    """For a booklet, the sheet before it is folded."""
    per_page: int = 4
    """At most. A page takes fewer where its cells would be too small for a pencil."""
    answers: bool = False
    rules: bool = True
    difficulty: bool = True
    colour: bool = False
    booklet: bool = False
    large_print: bool = False
    qr: bool = False
    nudges: bool = False
    links: bool = True
    book: bool = False
    """The choices below count only in a book."""
    sections: str = "genre"
    techniques: bool = True
    subtitle: str = ""
    author: str = ""
    introduction: str = ""
    imprint: str = ""

    def saved(self) -> dict[str, Any]:
        """As JSON, for the document."""
        return {each.name: getattr(self, each.name) for each in fields(self)} | {"paper": self.paper.name}

    def restored(self, saved: Mapping[str, Any]) -> tuple["Options", list[str]]:
        """These options under a document's, and a clause for each of those that cannot be used."""
        usual, faults = self.saved(), []
        changes: dict[str, Any] = {}
        for name, value in saved.items():
            try:
                if type(value) is not type(usual.get(name, ...)) or value not in RANGES.get(name, [value]):
                    raise ValueError
                changes[name] = paper_from(value) if name == "paper" else value
            except ValueError:
                faults.append(f"the document's choice {name[:40]} = {value!r:.40} is not understood")
        return replace(self, **changes), faults


RANGES: Mapping[str, Any] = {"per_page": range(1, MOST_PER_PAGE + 1), "sections": SECTIONS}
BOOK = Options(paper=PAPERS["Trade"], per_page=2, answers=True, book=True)
"""What a book has unless the setter says otherwise."""
