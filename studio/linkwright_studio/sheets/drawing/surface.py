"""The page that is being drawn."""

from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from linkwright_studio.painting import LIGHT, Scene, Theme, paint
from linkwright_studio.painting.pens import EM
from linkwright_studio.sheets.layout.frame import Box, Frame
from linkwright_studio.sheets.layout.text import Type, one_line

COLOUR = replace(LIGHT, grid="#a9b1bd")
GREY = "#444444"
TINT = 0.12
"""The palest share of ink that a press holds."""
PALE_GRID = 0.28
"""The share of ink in the grid of a small picture."""


@dataclass
class Surface:
    """It keeps all that is drawn on it to the frame's least type and line."""

    painter: QPainter
    frame: Frame
    theme: Theme
    page_of: Mapping[Hashable, int]
    """The index of each anchor's page."""
    links: list[tuple[QRectF, int | str]] = field(default_factory=list)
    """Areas in the device's units, each with the index of a page or an address."""

    @contextmanager
    def at(self, x: float, y: float) -> Iterator[None]:
        self.painter.save()
        self.painter.translate(x, y)
        yield
        self.painter.restore()

    def width(self, style: Type, text: str) -> float:
        return self.frame.type(style).width(text)

    def write(
        self,
        style: Type,
        text: str,
        x: float,
        baseline: float,
        colour: str = "",
        *,
        room: float | None = None,
        align: float = 0.0,
        link: Hashable = None,
    ) -> float:
        """Writes one line and returns its width. At `x` lies its start, or with `align` 1 its end."""
        if not (text := one_line(text)):
            return 0.0
        style = self.frame.type(style)
        if room is not None:
            style, text = style.fitted(text, room, self.frame.least_points)
        width = style.width(text)
        with self.at(x - align * width, baseline):
            if link is not None:
                self.link(Box(0, -style.size, width, 1.3 * style.size), self.page_of[link])
            self.painter.scale(style.size / EM, style.size / EM)
            self.painter.setFont(style.face())
            self.painter.setPen(QColor(colour or self.theme.ink))
            self.painter.drawText(QPointF(), text)
        return width

    def link(self, box: Box, target: int | str) -> None:
        self.links.append((self.painter.worldTransform().mapRect(QRectF(*box)), target))

    def line_width(self, wanted: float) -> float:
        return max(wanted, self.frame.hairline)

    def rule(self, y: float, thickness: float, x: float = 0.0, width: float | None = None) -> None:
        area = QRectF(x, y, width or self.frame.width, self.line_width(thickness))
        self.painter.fillRect(area, QColor(self.theme.accent))

    def board(self, scene: Scene, box: Box, theme: Theme | None = None) -> None:
        paint(self.painter, QRectF(*box), scene, theme or self.theme, hairline=self.frame.hairline)
