"""Sizes of paper: the named ones, and any other as text such as 6x9in."""

import re
from typing import NamedTuple

INCH = 25.4
POINT = INCH / 72
UNITS = {"mm": 1.0, "cm": 10.0, "in": INCH, '"': INCH, "pt": POINT}
SHORTEST, LONGEST = 50, 1200


class Paper(NamedTuple):
    """In millimetres."""

    width: float
    height: float

    @classmethod
    def of(cls, width: float, height: float, unit: float) -> "Paper":
        return cls(round(width * unit, 5), round(height * unit, 5))

    @property
    def measures(self) -> str:
        """As `paper_from` reads it: in inches if those are the rounder numbers."""
        inches, millimetres = f"{self[0] / INCH:.8g}x{self[1] / INCH:.8g}in", f"{self[0]:.8g}x{self[1]:.8g}mm"
        return min(millimetres, inches, key=len)

    @property
    def name(self) -> str:
        return next((name for name, paper in PAPERS.items() if paper == self), self.measures)


PAPERS = {
    "A4": Paper(210, 297),
    "Letter": Paper.of(8.5, 11, INCH),
    "A5": Paper(148, 210),
    "Pocket": Paper.of(4.25, 6.875, INCH),
    "Novella": Paper.of(5, 8, INCH),
    "Digest": Paper.of(5.5, 8.5, INCH),
    "Trade": Paper.of(6, 9, INCH),
    "Royal": Paper(156, 234),
    "B5": Paper(176, 250),
    "Executive": Paper.of(7, 10, INCH),
    "Crown-Quarto": Paper(189, 246),
    "Workbook": Paper.of(8, 10, INCH),
    "Square": Paper.of(8.5, 8.5, INCH),
    "A3": Paper(297, 420),
}


def paper_from(text: str) -> Paper:
    """Raises ValueError."""
    word = "".join(text.lower().split())
    for name, paper in PAPERS.items():
        if word.replace("-", "") == name.lower().replace("-", ""):
            return paper
    number, unit = r"([0-9]*[.,]?[0-9]+)", "|".join(UNITS)
    if not (found := re.fullmatch(rf"{number}({unit})?[x\N{{MULTIPLICATION SIGN}}]{number}({unit})", word)):
        raise ValueError(f"{text!r} is not a size such as 6x9in or 148x210mm, nor one of {', '.join(PAPERS)}")
    width, height = (float(figures.replace(",", ".")) for figures in (found[1], found[3]))
    paper = Paper.of(width * UNITS[found[2] or found[4]], height * UNITS[found[4]], 1)
    if min(paper) < SHORTEST or max(paper) > LONGEST:
        raise ValueError(f"{text!r} is out of range: a page's sides are from {SHORTEST} to {LONGEST:,} mm")
    return paper
