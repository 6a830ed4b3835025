"""A deduction as a piece of its board beside its sentence. Earlier marks are grey, and new ones black."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from linkwright.genres import genre_named, lattice_of
from linkwright.model import EMPTY
from linkwright_studio.handbook import paint_step
from linkwright_studio.painting import extent, mixed
from linkwright_studio.painting.viewport import MARGIN
from linkwright_studio.sheets.diagrams import Diagram
from linkwright_studio.sheets.drawing.prose import write_lines
from linkwright_studio.sheets.drawing.surface import Surface
from linkwright_studio.sheets.layout.flow import Block
from linkwright_studio.sheets.layout.frame import Box, Frame
from linkwright_studio.sheets.layout.text import BOLD, Type, wrapped

NAME, SENTENCE = Type(8.5, BOLD), Type(8.5, leading=1.26)
CELL, WIDEST = 4.8, 27.0
FRINGE = 0.24
"""Of the cells around a piece, this much shows, so that its edge is not taken for the board's."""
BESIDE, BETWEEN, LEAST_TEXT_WIDTH = 2.4, 4.0, 28


def window(diagram: Diagram, side: int) -> Box:
    """The piece of the board, in cells, that has the deduction in its middle."""
    board, place = diagram.puzzle.board, lattice_of(diagram.puzzle).place
    decided, reasons = diagram.step, diagram.step.reasons
    marks = [place(point) for edge in decided.lines | decided.crosses for point in edge]
    marks += map(board.tiling.centre, decided.shaded | decided.unshaded)
    own = [board.tiling.centre(diagram.cell)]
    grounds = [*map(board.tiling.centre, reasons.cells), *map(place, reasons.points)]
    earlier = [place(point) for edge in diagram.known.lines for point in edge]
    for shown in own + marks + grounds + earlier, own + marks + grounds, own + marks, own:
        spans = [(min(along), max(along)) for along in zip(*shown, strict=True)]
        if all(high - low <= side - 1 + genre_named(diagram.puzzle.genre).on_corners for low, high in spans):
            break
    starts, sides = [], []
    for (low, high), least, most in zip(spans, *board.bounds, strict=True):
        start = (low + high - side) / 2
        starts.append(max(least, min(most - side, round(start) if board.square else start)) - FRINGE)
        sides.append(min(side, most - least) + 2 * FRINGE)
    return Box(starts[0], starts[1], sides[0], sides[1])


class Figure(NamedTuple):
    """A diagram, with the words that go beside it."""

    name: str
    sentence: str
    diagram: Diagram
    window: Box


def _draw_piece(surface: Surface, figure: Figure, cell: float) -> None:
    """The whole board is drawn behind a window, but for the clues that would not show whole."""
    (puzzle, known, step, _), piece, theme = figure.diagram, figure.window, surface.theme
    whole = QRectF(*piece).adjusted(0.35, 0.35, -0.35, -0.35)
    unseen = {
        each: EMPTY for each in puzzle.tokens() if not whole.contains(*puzzle.board.tiling.centre(each))
    }
    (left, top), _ = puzzle.board.bounds
    area = QRectF(
        QPointF(left - MARGIN - piece.x, top - MARGIN - piece.y) * cell, extent(puzzle.board) * cell
    )
    theme = replace(theme, grid=mixed(theme.paper, theme.ink, 0.3), doubt=mixed(theme.doubt, theme.ink, 0.2))
    with surface.at(0, 0):
        surface.painter.setClipRect(QRectF(0, 0, piece.width * cell, piece.height * cell))
        paint_step(
            surface.painter, area, puzzle.with_tokens(unseen), known, step, theme, surface.frame.hairline
        )


def figure_rows(frame: Frame, figures: Sequence[Figure], space: float, cell: float = CELL) -> list[Block]:
    """Two to a row where there is room. On a very narrow page the sentence goes under its picture."""
    widest = max(figure.window.width for figure in figures)
    cell = max(min(cell, WIDEST / widest), *(frame.least_cell(figure.diagram.puzzle) for figure in figures))
    picture, room = cell * widest + BESIDE, frame.width
    across = 2 if (room - BETWEEN) / 2 - picture >= LEAST_TEXT_WIDTH else 1
    column = (room + BETWEEN) / across - BETWEEN
    indent = picture if column - picture >= LEAST_TEXT_WIDTH else 0
    name, sentence = frame.type(NAME), frame.type(SENTENCE)

    def row(some: Sequence[Figure]) -> Block:
        names = [wrapped(figure.name, name, column - indent) for figure in some]
        lines = [wrapped(figure.sentence, sentence, column - indent) for figure in some]
        tallest = cell * max(figure.window.height for figure in some)
        top = 0.6 if indent else tallest + 1
        text = max(
            len(a) * name.line_height + len(b) * sentence.line_height
            for a, b in zip(names, lines, strict=True)
        )

        def draw(surface: Surface) -> None:
            for index, figure in enumerate(some):
                with surface.at(index * (column + BETWEEN), 0):
                    _draw_piece(surface, figure, cell)
                    write_lines(surface, name, names[index], indent, top)
                    write_lines(
                        surface, sentence, lines[index], indent, top + len(names[index]) * name.line_height
                    )

        return Block(max(tallest, top + text), draw, space)

    return [row(figures[start : start + across]) for start in range(0, len(figures), across)]
