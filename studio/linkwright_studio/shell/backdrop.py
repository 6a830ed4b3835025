"""The canvas's scene as a picture, so that hovering and overlays cost almost nothing."""

from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QWidget

from linkwright.boards import Board
from linkwright_studio.painting import BoardPainter, Scene, Theme, Viewport, faded, font
from linkwright_studio.shell.worker import Worker

LARGE_BOARD = 450
"""Cells. A larger board is drawn by a job, and its last picture stands in until that is done."""


class View(NamedTuple):
    scene: Scene
    theme: Theme
    viewport: Viewport
    size: QSize


class Backdrop:
    def __init__(self, canvas: QWidget) -> None:
        self._canvas = canvas
        self.worker = Worker(canvas)
        self._drawn: tuple[View, QImage] | None = None

    def paint(self, painter: QPainter, view: View) -> None:
        if self._drawn is None or self._drawn[0].scene is not view.scene or self._drawn[0][1:] != view[1:]:
            if len(view.scene.puzzle.board.cells) <= LARGE_BOARD:
                self.worker.cancel()
                self._drawn = view, _picture(view)
            elif not self.worker.busy:  # were it cancelled, a long drag would show nothing new
                self.worker.start(lambda _: (view, _picture(view)), self._adopt)
        if self._drawn is None:
            painter.fillRect(self._canvas.rect(), QColor(view.theme.paper))
            return
        old, picture = self._drawn
        painter.save()
        if old[1:] != view[1:]:
            painter.fillRect(self._canvas.rect(), QColor(view.theme.paper))
            if old.scene.puzzle.board.bounds == view.scene.puzzle.board.bounds:
                zoom = view.viewport.scale / old.viewport.scale
                painter.translate(view.viewport.point((0, 0)) - old.viewport.point((0, 0)) * zoom)
                painter.scale(zoom, zoom)
        painter.drawImage(0, 0, picture)
        painter.restore()

    def _adopt(self, drawn: tuple[View, QImage]) -> None:
        self._drawn = drawn
        self._canvas.update()


def _picture(view: View) -> QImage:
    ratio = 1 / view.viewport.pixel
    picture = QImage(view.size * ratio, QImage.Format.Format_RGB32)
    picture.setDevicePixelRatio(ratio)
    picture.fill(QColor(view.theme.paper))
    with QPainter(picture) as painter:
        _draw_rulers(painter, view.scene.puzzle.board, view.viewport, view.theme)
        with BoardPainter(painter, view.scene.puzzle, view.viewport, view.theme).drawing() as board:
            board.scene(view.scene)
    return picture


def _draw_rulers(painter: QPainter, board: Board, viewport: Viewport, theme: Theme) -> None:
    """Row and column numbers, since messages name cells by them."""
    centred = Qt.AlignmentFlag.AlignCenter
    corner, centre = viewport.point(board.bounds[0]), board.tiling.centre
    every = 1 if viewport.scale >= 22 else 5 if viewport.scale >= 6 else 20
    gap = 8 + 0.14 * viewport.scale
    painter.setFont(font(11))
    painter.setPen(QColor(faded(theme.muted, 0.9)))
    for c in range(every, board.cols + 1, every):
        x = viewport.point(centre((0, c - 1))).x()
        painter.drawText(QRectF(x - 15, corner.y() - gap - 8, 30, 16), centred, str(c))
    for r in range(every, board.rows + 1, every):
        y = viewport.point(centre((r - 1, 0))).y()
        painter.drawText(QRectF(corner.x() - gap - 17, y - 8, 30, 16), centred, str(r))
