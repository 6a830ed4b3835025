"""How to play a genre: its rules, and a small puzzle that leads to its answer."""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from linkwright.genres import GENRES
from linkwright.model import Puzzle
from linkwright.play import Position, explain
from linkwright.solving import solve
from linkwright_studio.painting import Scene, extent, mixed
from linkwright_studio.sheets.drawing.prose import write_lines
from linkwright_studio.sheets.drawing.surface import TINT, Surface
from linkwright_studio.sheets.layout.flow import Block
from linkwright_studio.sheets.layout.frame import LEGIBLE_POINTS, Box, Frame
from linkwright_studio.sheets.layout.text import BOLD, Type, wrapped

HEADING, BODY, LABEL = Type(10.5, BOLD), Type(9.5), Type(7.5, italic=True)
PADDING, ARROW = 3.5, 6.0
SMALL_CELL, WORKED_CELL = 4.1, 6.6
LEAST_TEXT_WIDTH = 50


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

    @property
    def text(self) -> str:
        return GENRES[self.genre].rules_text(self.optional)

    def example(self) -> Puzzle:
        return GENRES[self.genre].example(self.optional)


@cache
def solved_example(rules: Rules) -> Scene:
    puzzle = rules.example()
    return Scene.solved(puzzle, solve(puzzle).solutions[0])


@cache
def _half_solved(rules: Rules) -> Scene:
    puzzle, marks = rules.example(), Position()
    enough = 0.4 * len(solved_example(rules).lines)
    for step in explain(puzzle).steps:
        if len(marks.lines) < enough:
            marks = marks.after(step)
    return Scene(
        puzzle, marks.lines, marks.crosses, shaded=() if GENRES[rules.genre].on_corners else marks.shaded
    )


class _Strip(NamedTuple):
    """Pictures of one board with their labels, and an arrow from each to the next."""

    scenes: Sequence[tuple[str, Scene]]
    cell: float
    frame: Frame
    gap: float = ARROW

    @property
    def board(self) -> Box:
        size = extent(self.scenes[0][1].puzzle.board)
        return Box(0, 0, size.width() * self.cell, size.height() * self.cell)

    @property
    def width(self) -> float:
        return len(self.scenes) * (self.board.width + self.gap) - self.gap

    @property
    def height(self) -> float:
        return self.board.height + self.frame.type(LABEL).line_height

    def draw(self, surface: Surface, left: float, top: float) -> None:
        painter, board = surface.painter, self.board
        for index, (label, scene) in enumerate(self.scenes):
            with surface.at(left + index * (board.width + self.gap), top):
                painter.fillRect(QRectF(*board), QColor(surface.theme.paper))
                surface.board(scene, board)
                surface.write(LABEL, label, board.width / 2, self.height - 0.3, align=0.5)
                if index:
                    tip = QPointF(1.1 - self.gap / 2, board.height / 2)
                    painter.setPen(Qt.PenStyle.NoPen)
                    painter.setBrush(QColor(surface.theme.accent))
                    painter.drawPolygon([tip, tip + QPointF(-2.2, -1.5), tip + QPointF(-2.2, 1.5)])


def _strip(rules: Rules, frame: Frame, cell: float, width: float, *, worked: bool = False) -> _Strip:
    """With as many of the pictures as fit."""
    puzzle = rules.example()
    first, last = ("Example", Scene(puzzle)), ("Answer", solved_example(rules))
    ways = [[first, ("Part way", _half_solved(rules)), last]] if worked else []
    least, across = max(SMALL_CELL, frame.least_cell(puzzle, LEGIBLE_POINTS)), extent(puzzle.board).width()
    for scenes in *ways, [first, last], [last]:
        if (fits := (width - ARROW * (len(scenes) - 1)) / len(scenes) / across) >= least:
            break
    return _Strip(scenes, max(least, min(cell, fits)), frame)


def worked_example(rules: Rules, frame: Frame) -> Block:
    strip = _strip(rules, frame, WORKED_CELL, frame.width, worked=True)
    spare = (frame.width - strip.width) / (len(strip.scenes) + 1)
    strip = strip._replace(gap=ARROW + min(spare, 8))
    return Block(strip.height, lambda surface: strip.draw(surface, (frame.width - strip.width) / 2, 0), 4.5)


@lru_cache(maxsize=64)
def rules_box(rules: Rules, frame: Frame) -> Block:
    """The example stands beside the text, or on a narrow page under it."""
    inner = frame.width - 2 * PADDING
    strip = _strip(rules, frame, SMALL_CELL, inner)
    beside = inner - strip.width - 1.5 * PADDING >= LEAST_TEXT_WIDTH
    width = inner - beside * (strip.width + 1.5 * PADDING)
    heading, body = frame.type(HEADING), frame.type(BODY)
    lines = wrapped(rules.text, body, width)
    text = 2 * PADDING + heading.line_height + body.line_height * len(lines)
    height = max(text, strip.height + 1.5 * PADDING) if beside else text + strip.height + PADDING / 2

    def draw(surface: Surface) -> None:
        painter, theme = surface.painter, surface.theme
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(mixed(theme.paper, theme.accent, TINT if frame.hairline else TINT / 2)))
        painter.drawRoundedRect(QRectF(0, 0, frame.width, height), 1.5, 1.5)
        surface.write(
            heading, rules.heading, PADDING, PADDING + 0.85 * heading.size, theme.accent, room=width
        )
        write_lines(surface, body, lines, PADDING, PADDING + heading.line_height + 0.4)
        if beside:
            strip.draw(surface, frame.width - PADDING - strip.width, (height - strip.height) / 2 + 0.3)
        else:
            strip.draw(surface, (frame.width - strip.width) / 2, text - PADDING / 2)

    return Block(height, draw, anchor=rules)
