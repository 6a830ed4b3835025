"""One puzzle of the gallery, as a button."""

from PySide6.QtCore import QEvent, QPoint, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QToolTip

from linkwright_studio.gallery.sources import Offer
from linkwright_studio.painting import font
from linkwright_studio.painting.pens import pen
from linkwright_studio.shell import Studio, substance
from linkwright_studio.shell.thumbnails import Thumbnails
from linkwright_studio.shell.widgets import tooltip

SIDE = 100
BORDER = 5
LINE = 15
TOOLTIP_LINES = 3
"""The height of a tooltip, with the room that Qt leaves above it for the pointer."""
WIDTH, HEIGHT = SIDE + 2 * BORDER, SIDE + 3 * BORDER + 2 * LINE


class Tile(QAbstractButton):
    pointed = Signal(object)
    """Its offer when the pointer or the focus comes, and None when that goes."""

    def __init__(self, studio: Studio, thumbnails: Thumbnails) -> None:
        super().__init__()
        self._studio, self._thumbnails = studio, thumbnails
        self.offer: Offer | None = None
        self.remark = ""
        self.setFixedSize(WIDTH, HEIGHT)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setToolTip(tooltip("Put this puzzle on the board"))

    def show_offer(self, offer: Offer, remark: str) -> None:
        self.offer, self.remark = offer, remark
        self.setAccessibleName(f"{offer.caption} {remark}")
        self.update()

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Enter, QEvent.Type.FocusIn):
            self.pointed.emit(self.offer)
        elif event.type() in (QEvent.Type.Leave, QEvent.Type.FocusOut):
            self.pointed.emit(None)
        elif event.type() == QEvent.Type.ToolTip:  # under the pointer it would hide the level
            above = QPoint(0, -TOOLTIP_LINES * self.fontMetrics().height())
            QToolTip.showText(self.mapToGlobal(above), self.toolTip(), self)
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        elif event.key() == Qt.Key.Key_Escape:
            self._studio.canvas.setFocus(Qt.FocusReason.TabFocusReason)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.offer is None:
            return
        theme, puzzle = self._studio.theme, self.offer.puzzle
        chosen = substance(puzzle) == substance(self._studio.document.puzzle)
        rim = theme.ink if self.hasFocus() else theme.accent if chosen or self.underMouse() else theme.grid
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(rim, 2 if chosen or self.hasFocus() else 1))
            painter.setBrush(QColor(theme.paper))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 7, 7)
            key = hash(substance(puzzle))  # not the tile's, or it would show its last puzzle meanwhile
            if (picture := self._thumbnails.of(key, puzzle, self.devicePixelRatioF())) is not None:
                painter.drawImage(BORDER, BORDER, picture)
            lines = (self.offer.caption, 13, theme.ink), (self.remark, 12, theme.muted)
            for number, (text, size, colour) in enumerate(lines):
                painter.setFont(font(size))
                painter.setPen(QColor(colour))
                area = QRectF(0, BORDER + SIDE + number * LINE, WIDTH, LINE)
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, text)
