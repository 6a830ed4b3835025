"""Type, and the room that text takes in it. Text is always plain, never markup."""

from dataclasses import dataclass, replace
from functools import cache, lru_cache

import font_source_serif_pro
from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF, QTextLayout, QTextOption

from linkwright_studio.painting import font
from linkwright_studio.painting.pens import EM
from linkwright_studio.sheets.paper import POINT

SERIF, SERIF_FACES = "Source Serif Pro", ("SourceSerifPro", "SourceSerifProIt")
BOLD, SEMIBOLD = QFont.Weight.Bold, QFont.Weight.DemiBold
SQUEEZE = 0.75
"""How far a long line shrinks before its end is cut off."""
LONGEST = 400


def printable(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))


def one_line(text: str) -> str:
    return printable(text)[:LONGEST]


@cache
def _load_serif() -> None:
    for face in SERIF_FACES:
        QFontDatabase.addApplicationFont(font_source_serif_pro.font_files_ttf[face])


@dataclass(frozen=True)
class Type:
    points: float
    weight: QFont.Weight = QFont.Weight.Normal
    italic: bool = False
    serif: bool = False
    leading: float = 1.32

    @property
    def size(self) -> float:
        return self.points * POINT

    @property
    def line_height(self) -> float:
        return self.size * self.leading

    def face(self) -> QFont:
        face = font(EM, self.weight, italic=self.italic)
        if self.serif:
            _load_serif()
            face.setFamilies([SERIF, face.family()])
        face.setFeature(QFont.Tag("liga"), 0)  # a ligature would not be found by a search of the PDF
        return face

    def width(self, text: str) -> float:
        return QFontMetricsF(self.face()).horizontalAdvance(text) * self.size / EM

    def fitted(self, text: str, room: float, least_points: float) -> tuple["Type", str]:
        """Smaller type, and then less of the text, until it fits on one line."""
        if (width := self.width(text)) <= room:
            return self, text
        smaller = replace(self, points=max(least_points, self.points * max(SQUEEZE, 0.99 * room / width)))
        metrics = QFontMetricsF(self.face())
        return smaller, metrics.elidedText(text, Qt.TextElideMode.ElideRight, room * EM / smaller.size)


@lru_cache(maxsize=8192)
def wrapped(text: str, style: Type, width: float) -> tuple[str, ...]:
    text = printable(text)
    layout, option = QTextLayout(text, style.face()), QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setUseDesignMetrics(True)
    layout.setTextOption(option)
    units, lines = text.encode("utf-16-le"), []  # which is what Qt counts
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width * EM / style.size)
        start, end = line.textStart(), line.textStart() + line.textLength()
        lines.append(units[2 * start : 2 * end].decode("utf-16-le").strip())
    layout.endLayout()
    return tuple(lines) if text else ()


def lacking_letters(text: str) -> str:
    """The letters that no font of this machine can draw."""
    return "".join(sorted(letter for letter in set(text) if letter.isprintable() and _is_lacking(letter)))


@cache
def _is_lacking(letter: str) -> bool:
    layout = QTextLayout(letter, Type(10).face())
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    return any(0 in run.glyphIndexes() for run in layout.glyphRuns())
