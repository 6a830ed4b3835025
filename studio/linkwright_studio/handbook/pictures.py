"""A technique at work: what was known in grey, what is supposed dashed, and what follows bold."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from linkwright.genres import genre_named, lattice_of
from linkwright.model import Puzzle
from linkwright.play import Page, Position, Step
from linkwright_studio.painting import BoardPainter, Scene, Stroke, Theme, extent, mixed, paint

LARGEST_CELL = 72


def paint_step(
    painter: QPainter,
    area: QRectF,
    puzzle: Puzzle,
    known: Position,
    step: Step,
    theme: Theme,
    hairline: float = 0.0,
) -> None:
    """No meaning rests on colour, so the picture holds in black and white."""
    grey, genre = mixed(theme.paper, theme.muted, 0.8), genre_named(puzzle.genre)
    supposed = Position().after(*step.chain)
    refuted = step.crosses | step.lines
    scene = Scene(
        puzzle,
        crosses=known.crosses,
        dotted=known.unshaded.difference(*known.lines, *step.lines),
        tints={
            **dict.fromkeys(step.reasons.cells, mixed(theme.paper, theme.doubt, 0.26)),
            **dict.fromkeys(supposed.shaded, mixed(theme.paper, theme.muted, 0.45)),
            **dict.fromkeys(known.shaded, grey),
            **dict.fromkeys(step.shaded, mixed(theme.shade, theme.good, 0.7)),
        },
        strokes=(
            Stroke(sorted(step.reasons.edges), mixed(theme.paper, theme.doubt, 0.36), 0.32, under=True),
            Stroke(sorted(known.lines), grey, 0.09),
            Stroke(sorted(supposed.lines - step.lines), theme.link(7), 0.05, dashed=True),
            Stroke(sorted(step.lines), theme.good, 0.135 if genre.on_corners else 0.17),
        ),
    )
    viewport = paint(painter, area, scene, theme, hairline)
    with BoardPainter(painter, puzzle, viewport, theme).drawing() as board:
        board.ring(map(lattice_of(puzzle).place, sorted(step.reasons.points)), theme.doubt, 0.19)
        board.crosses(sorted(supposed.crosses - refuted), theme.link(7), 0.06)
        board.crosses(sorted(step.crosses), theme.good, 0.13)
        bare = step.unshaded.difference(*step.lines, *known.lines)
        board.ring(map(puzzle.board.tiling.centre, sorted(bare)), theme.good, 0.1)


def paint_technique(painter: QPainter, area: QRectF, page: Page, theme: Theme, hairline: float = 0.0) -> None:
    """As large as fits, in the middle of the area. The paper is the caller's to fill."""
    paint_step(painter, area, page.puzzle, page.position, page.step, theme, hairline)


def technique_image(page: Page, theme: Theme, width: int, height: int, ratio: float = 1.0) -> QImage:
    picture = QImage(round(width * ratio), round(height * ratio), QImage.Format.Format_RGB32)
    picture.setDevicePixelRatio(ratio)
    picture.fill(QColor(theme.paper))
    area = QRectF(0, 0, width, height)
    area.setSize(area.size().boundedTo(extent(page.puzzle.board) * LARGEST_CELL))
    area.moveCenter(QRectF(0, 0, width, height).center())
    with QPainter(picture) as painter:
        paint_technique(painter, area, page, theme)
    return picture
