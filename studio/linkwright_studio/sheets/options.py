"""What a setter may choose about a sheet or a picture."""

from dataclasses import dataclass
from typing import NamedTuple

MOST_PER_PAGE = 24
CELL_PIXELS, CELL_PIXELS_RANGE = 48, (8, 400)


class Paper(NamedTuple):
    """In millimetres."""

    width: float
    height: float


PAPERS = {"A4": Paper(210, 297), "Letter": Paper(215.9, 279.4), "A5": Paper(148, 210)}


@dataclass(frozen=True)
class Options:
    title: str = ""
    paper: Paper = PAPERS["A4"]
    per_page: int = 4
    """At most. A page takes fewer where its cells would be too small for a pencil."""
    answers: bool = False
    rules: bool = True
    difficulty: bool = True
    colour: bool = False
