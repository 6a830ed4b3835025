"""A deduction as a piece of its board beside its sentence. Earlier marks are grey, and new ones black."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from math import ceil
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainterPath

from linkwright.boards import Position
from linkwright.genres import genre_named, lattice_of
from linkwright.model import EMPTY
from linkwright_studio.handbook import paint_step
from linkwright_studio.painting import extent, mixed
from linkwright_studio.painting.pens import pen
from linkwright_studio.painting.scene import has_shading
from linkwright_studio.painting.viewport import MARGIN
from linkwright_studio.sheets.diagrams import Diagram
from linkwright_studio.sheets.drawing.prose import curled, write_lines
from linkwright_studio.sheets.drawing.surface import PALE_GRID, TINT, Surface
from linkwright_studio.sheets.layout.flow import Block
from linkwright_studio.sheets.layout.frame import LEGIBLE_POINTS, Box, Frame
from linkwright_studio.sheets.layout.text import BOLD, Type, wrapped

NAME, SENTENCE = Type(8.5, BOLD), Type(8.5, leading=1.26)
FRINGE = 0.24
"""Of the cells around a piece, this much shows, so that its edge is not taken for the board's."""
LARGEST_PIECE = 10
"""In cells a side. A piece grows up to this to hold an area, and then does without its numbers."""
BESIDE, BETWEEN, LEAST_TEXT_WIDTH = 2.4, 5.0, 28


def window(diagram: Diagram, side: int) -> Box:
    """The piece of the board, in cells, that has the deduction in its middle, or as much of it as fits."""
    board, place = diagram.puzzle.board, lattice_of(diagram.puzzle).place
    decided, reasons = diagram.step, diagram.step.reasons
    marks = [place(point) for edge in decided.lines | decided.crosses for point in edge]
    marks += map(board.tiling.centre, decided.shaded | decided.unshaded)
    grounds = [*map(board.tiling.centre, reasons.cells), *map(place, reasons.points)]
    area, earlier = list(map(place, diagram.area)), [place(p) for edge in diagram.known.lines for p in edge]
    shown = [own := board.tiling.centre(diagram.cell)]
    rim = 1 - genre_named(diagram.puzzle.genre).on_corners
    if area:
        side = max(side, min(LARGEST_PIECE, ceil(_span(shown + marks + area) + rim)))
    for places in marks, grounds, area, earlier:
        for each in sorted(places, key=lambda each: (_span([own, each]), each)):
            if _span([*shown, each]) <= side - rim:
                shown.append(each)
    starts, sides = [], []
    for along, least, most in zip(zip(*shown, strict=True), *board.bounds, strict=True):
        start = (min(along) + max(along) - side) / 2
        starts.append(max(least, min(most - side, round(start) if board.square else start)) - FRINGE)
        sides.append(min(side, most - least) + 2 * FRINGE)
    return Box(starts[0], starts[1], sides[0], sides[1])


def _span(places: Sequence[Position]) -> float:
    return float(max(max(along) - min(along) for along in zip(*places, strict=True)))


def key_to_marks(genres: Iterable[str]) -> str:
    dots = ", and a dot no shading" if any(map(has_shading, genres)) else ""
    return f"A cross means no line{dots}."


class Figure(NamedTuple):
    """A diagram, with the words that go beside it."""

    name: str
    sentence: str
    diagram: Diagram
    window: Box

    def cell(self, frame: Frame, picture: float) -> float:
        """For a picture of this width and height, unless clues that matter need more."""
        fitting = picture / max(self.window.width, self.window.height)
        return fitting if self.diagram.area else max(fitting, frame.least_cell(self.diagram.puzzle))


def _draw_piece(surface: Surface, figure: Figure, cell: float) -> None:
    """The whole board is drawn behind a window, but for the clues that would not show whole or be read."""
    diagram, piece, theme, painter = figure.diagram, figure.window, surface.theme, surface.painter
    puzzle, board = diagram.puzzle, diagram.puzzle.board
    whole = QRectF(*piece).adjusted(0.35, 0.35, -0.35, -0.35)
    legible = cell >= surface.frame.least_cell(puzzle, LEGIBLE_POINTS) - 1e-6 or not diagram.area
    unseen = {
        each: EMPTY
        for each in puzzle.tokens()
        if not (legible and whole.contains(*board.tiling.centre(each)))
    }
    (left, top), _ = board.bounds
    area = QRectF(QPointF(left - MARGIN - piece.x, top - MARGIN - piece.y) * cell, extent(board) * cell)
    theme = replace(
        theme, grid=mixed(theme.paper, theme.ink, PALE_GRID), doubt=mixed(theme.doubt, theme.ink, 0.2)
    )
    with surface.at(0, 0):
        painter.setClipRect(QRectF(0, 0, piece.width * cell, piece.height * cell))
        with surface.at(-piece.x * cell, -piece.y * cell):
            painter.scale(cell, cell)
            _tint_area(surface, diagram)
        paint_step(
            painter,
            area,
            puzzle.with_tokens(unseen),
            diagram.known,
            diagram.step,
            theme,
            surface.frame.hairline,
        )
        if genre_named(puzzle.genre).clues_take_cells and not diagram.area:  # whose tint is like the cell's
            x, y = board.tiling.centre(diagram.cell)
            painter.setPen(pen(theme.ink, surface.line_width(0.25)))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(QRectF((x - 0.5 - piece.x) * cell, (y - 0.5 - piece.y) * cell, cell, cell))


def _tint_area(surface: Surface, diagram: Diagram) -> None:
    lattice, path = lattice_of(diagram.puzzle), QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    for x, y in map(lattice.place, sorted(diagram.area)):
        (path.addRect if lattice.square else path.addEllipse)(x - 0.5, y - 0.5, 1, 1)
    if diagram.area:
        surface.painter.fillPath(path, QColor(mixed(surface.theme.paper, surface.theme.accent, 1.2 * TINT)))


def figure_rows(frame: Frame, figures: Sequence[Figure], space: float, picture: float) -> list[Block]:
    """Two to a row where there is room. On a very narrow page the sentence goes under its picture."""
    widest = BESIDE + max(picture, *(each.cell(frame, picture) * each.window.width for each in figures))
    across = 2 if (frame.width - BETWEEN) / 2 - widest >= LEAST_TEXT_WIDTH else 1
    column = (frame.width + BETWEEN) / across - BETWEEN
    indent = widest if column - widest >= LEAST_TEXT_WIDTH else 0
    name, sentence = frame.type(NAME), frame.type(SENTENCE)

    def row(some: Sequence[Figure]) -> Block:
        names = [wrapped(curled(figure.name), name, column - indent) for figure in some]
        lines = [wrapped(curled(figure.sentence), sentence, column - indent) for figure in some]
        tallest = max(figure.cell(frame, picture) * figure.window.height for figure in some)
        top = 0.6 if indent else tallest + 1
        text = max(
            len(a) * name.line_height + len(b) * sentence.line_height
            for a, b in zip(names, lines, strict=True)
        )

        def draw(surface: Surface) -> None:
            for index, figure in enumerate(some):
                with surface.at(index * (column + BETWEEN), 0):
                    _draw_piece(surface, figure, figure.cell(frame, picture))
                    write_lines(surface, name, names[index], indent, top)
                    write_lines(
                        surface, sentence, lines[index], indent, top + len(names[index]) * name.line_height
                    )

        return Block(max(tallest, top + text), draw, space)

    return [row(figures[start : start + across]) for start in range(0, len(figures), across)]
