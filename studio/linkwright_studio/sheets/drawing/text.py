"""Real text on a page that is measured in millimetres. It is always plain text, never markup."""

from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QTextLayout

from linkwright_studio.painting import font
from linkwright_studio.painting.pens import EM

POINT = 25.4 / 72
LEADING = 1.32
SQUEEZE = 0.75
"""How far a long line shrinks before its end is cut off."""
LONGEST = 400


def one_line(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))[:LONGEST]


@dataclass(frozen=True)
class Type:
    points: float
    weight: QFont.Weight = QFont.Weight.Normal
    italic: bool = False
    spacing: float = 0.0
    """Added between letters, as a share of the size."""

    @property
    def size(self) -> float:
        return self.points * POINT

    @property
    def line_height(self) -> float:
        return self.size * LEADING

    def face(self) -> QFont:
        face = font(EM, self.weight, italic=self.italic)
        face.setFeature(QFont.Tag("liga"), 0)  # a ligature would not be found by a search of the PDF
        face.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, self.spacing * EM)
        return face

    def width(self, text: str) -> float:
        return QFontMetricsF(self.face()).horizontalAdvance(text) * self.size / EM

    def wrapped(self, text: str, width: float) -> list[str]:
        layout = QTextLayout(text, self.face())
        layout.beginLayout()
        lines = []
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width * EM / self.size)
            lines.append(text[line.textStart() :][: line.textLength()].strip())
        layout.endLayout()
        return lines

    def write(
        self,
        painter: QPainter,
        text: str,
        x: float,
        baseline: float,
        colour: str,
        *,
        room: float | None = None,
        anchor: float = 0.0,
    ) -> float:
        """Writes one line and returns its width. At `x` lies its start, or with `anchor` 1 its end."""
        text, fitted = one_line(text), self
        if room is not None and self.width(text) > room:
            fitted = replace(self, points=self.points * max(SQUEEZE, 0.99 * room / self.width(text)))
            metrics = QFontMetricsF(self.face())
            text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, room * EM / fitted.size)
        width = fitted.width(text)
        painter.save()
        painter.translate(x - anchor * width, baseline)
        painter.scale(fitted.size / EM, fitted.size / EM)
        painter.setFont(self.face())
        painter.setPen(QColor(colour))
        painter.drawText(QPointF(), text)
        painter.restore()
        return width


def lacking_letters(text: str) -> str:
    """The letters that no font of this machine can draw."""
    layout_font = Type(10).face()
    lacking = ""
    for letter in sorted(set(one_line(text)).difference(map(chr, range(128)))):
        layout = QTextLayout(letter, layout_font)
        layout.beginLayout()
        layout.createLine()
        layout.endLayout()
        if any(0 in run.glyphIndexes() for run in layout.glyphRuns()):
            lacking += letter
    return lacking
