"""The box that tells how to play, with a small puzzle and its answer."""

from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter

from linkwright.genres import FILL, GENRES, MANY_LOOPS
from linkwright.model import Puzzle
from linkwright.solving import solve
from linkwright_studio.painting import Scene, Theme, mixed, paint
from linkwright_studio.sheets.drawing.text import Type
from linkwright_studio.sheets.layout.packing import Box

EXAMPLES = {
    ("slitherlink", ""): "3 - 3 - / 3 - - - / 2 - 0 1 / - 1 - -",
    ("slitherlink", MANY_LOOPS): "3 - - 3 / - - 2 3 / 2 - 0 - / 3 1 - 0",
    ("numberlink", ""): "1 3 - 2 / - 2 - - / - - 3 - / 1 - - -",
    ("numberlink", FILL): "1 3 - 2 / - 2 - - / - - 3 - / 1 - - -",
    ("masyu", ""): "- w - - / - - - w / b - - w / - - - -",
    ("yajilin", ""): "1s - - - / - 0e - - / - - - - / - - - -",
    ("simpleloop", ""): "- - - - / - - x - / - - - - / - - - x",
}
"""By genre and optional rule."""
HEADING, BODY, LABEL = Type(10.5, QFont.Weight.Bold), Type(9.5), Type(7, italic=True)
PADDING, EXAMPLE, ARROW = 3.5, 18.0, 6.0


class Rules(NamedTuple):
    genre: str
    optional: frozenset[str]

    @classmethod
    def of(cls, puzzle: Puzzle) -> "Rules":
        return cls(puzzle.genre, puzzle.rules)

    @property
    def heading(self) -> str:
        genre = GENRES[self.genre]
        variants = "".join(f" ({genre.optional_rules[rule].lower()})" for rule in sorted(self.optional))
        return f"How to play {genre.title}{variants}"

    def example(self) -> Puzzle:
        rows = EXAMPLES[self.genre, "+".join(sorted(self.optional))].split("/")
        return Puzzle(self.genre, map(str.split, rows), rules=self.optional)


def _text_width(width: float) -> float:
    return width - 3.5 * PADDING - 2 * EXAMPLE - ARROW


@cache
def _lines(rules: Rules, width: float) -> list[str]:
    text = GENRES[rules.genre].rules_text(rules.optional)
    return BODY.wrapped(text, _text_width(width))


def rules_height(rules: Rules, width: float) -> float:
    text = HEADING.line_height + BODY.line_height * len(_lines(rules, width))
    return max(text + 2 * PADDING, EXAMPLE + 1.5 * PADDING + LABEL.size)


def draw_rules(painter: QPainter, rules: Rules, box: Box, theme: Theme) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(mixed(theme.paper, theme.accent, 0.06)))
    painter.drawRoundedRect(QRectF(*box), 1.5, 1.5)
    left, baseline = box.x + PADDING + 0.5, box.y + PADDING + HEADING.size * 0.85
    HEADING.write(painter, rules.heading, left, baseline, theme.accent, room=_text_width(box.width))
    for number, line in enumerate(_lines(rules, box.width), 1):
        BODY.write(painter, line, left, baseline + 0.6 + number * BODY.line_height, theme.ink)

    puzzle = rules.example()
    left = box.right - PADDING - 2 * EXAMPLE - ARROW
    top = box.y + (box.height - EXAMPLE - LABEL.size) / 2
    for label, scene in (
        ("Example", Scene(puzzle)),
        ("Answer", Scene.solved(puzzle, solve(puzzle).solutions[0])),
    ):
        area = QRectF(left, top, EXAMPLE, EXAMPLE)
        painter.fillRect(area, QColor(theme.paper))
        paint(painter, area, scene, theme)
        LABEL.write(
            painter, label, area.center().x(), area.bottom() + LABEL.size + 0.2, theme.ink, anchor=0.5
        )
        left += EXAMPLE + ARROW
    tip = QPointF(box.right - PADDING - EXAMPLE - ARROW / 2 + 1.1, top + EXAMPLE / 2)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(theme.accent))
    painter.drawPolygon([tip, tip + QPointF(-2.2, -1.5), tip + QPointF(-2.2, 1.5)])
