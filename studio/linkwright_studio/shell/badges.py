"""How a verdict looks, wherever it is shown: a word, and a disc with a sign that needs no colour."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from linkwright.solving import Verdict
from linkwright_studio.painting import Theme
from linkwright_studio.painting.pens import pen
from linkwright_studio.shell.findings import Finding


class Look(NamedTuple):
    word: str
    colour: str
    """The name of a theme's colour."""
    sign: tuple[tuple[tuple[float, float], ...], ...]
    """Strokes in a disc of radius 10."""


DOTS = tuple(((x, 0.0), (x, 0.01)) for x in (-4.5, 0.0, 4.5))
UNCHECKED = Look("Not checked", "muted", DOTS)
UNFINISHED = Look("Unfinished", "accent", DOTS)
LOOKS = {
    Verdict.UNIQUE: Look("Unique", "good", (((-4.4, 0.4), (-1.4, 3.4), (4.4, -3.0)),)),
    Verdict.MULTIPLE: Look("Several", "doubt", (((0, -4.8), (0, 1.0)), ((0, 4.8), (0, 4.81)))),
    Verdict.NONE: Look("No solution", "fault", (((-3.4, -3.4), (3.4, 3.4)), ((-3.4, 3.4), (3.4, -3.4)))),
    Verdict.UNKNOWN: Look("Unknown", "muted", (((-4, 0), (4, 0)),)),
}


def look_of(finding: Finding) -> Look:
    if finding.verdict is None:
        return UNFINISHED if finding.unfinished else UNCHECKED
    return LOOKS[finding.verdict]


def draw_badge(painter: QPainter, area: QRectF, look: Look, theme: Theme) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(area.center())
    painter.scale(area.width() / 20, area.width() / 20)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(getattr(theme, look.colour)))
    painter.drawEllipse(QPointF(), 10, 10)
    painter.setPen(pen(theme.paper, 2.3))
    for stroke in look.sign:
        painter.drawPolyline([QPointF(*point) for point in stroke])
    painter.restore()
