"""A picture of what will be printed or saved. It is drawn off the window's thread."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from linkwright_studio.painting import Theme
from linkwright_studio.shell import Worker
from linkwright_studio.shell.style import chrome

BORDER = 14
WHEEL_NOTCH = 120


class Preview(QWidget):
    scrolled = Signal(int)

    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self.image = QImage()
        self.worker = Worker(self)
        self._ground = QColor(chrome(theme)["well"])
        self._draw: Callable[[QSize], QImage] | None = None
        self._wheel = 0
        self.setAccessibleName("Preview")
        self.setMinimumSize(320, 320)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def present(self, draw: Callable[[QSize], QImage]) -> None:
        """`draw` is given the room in device pixels. The old picture stays until the new one is ready."""
        self._draw = draw
        room = (self._room() * self.devicePixelRatioF()).toSize()
        self.worker.start(lambda _: draw(room), self._show)

    def _room(self) -> QSizeF:
        return QSizeF(self.width() - 2 * BORDER, self.height() - 2 * BORDER)

    def _show(self, image: QImage) -> None:
        self.image = image
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._draw is not None:
            self.present(self._draw)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._wheel -= event.angleDelta().y()
        if notches := int(self._wheel / WHEEL_NOTCH):
            self._wheel = 0
            self.scrolled.emit(notches)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHints(
                QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
            )
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self._ground)
            painter.drawRoundedRect(self.rect(), 9, 9)
            if self.image.isNull():
                return
            size = QSizeF(self.image.size()) / self.devicePixelRatioF()
            size = size.scaled(self._room().boundedTo(size), Qt.AspectRatioMode.KeepAspectRatio)
            corner = QPointF((self.width() - size.width()) // 2, (self.height() - size.height()) // 2)
            painter.setBrush(QColor(0, 0, 0, 14))
            for spread in (1, 2, 4):
                shadow = QRectF(corner, size).adjusted(-spread, 1 - spread, spread, spread + 1)
                painter.drawRoundedRect(shadow, spread, spread)
            painter.drawImage(QRectF(corner, size), self.image)
