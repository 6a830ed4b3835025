"""The board with the active mode's panel and drawer around it."""

from collections.abc import Iterator
from functools import cache

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QScrollArea, QSizePolicy, QStackedWidget, QWidget

from linkwright_studio.shell import Mode, Studio, Worker
from linkwright_studio.shell.widgets import ProgressRow, column, frame, label, row
from linkwright_studio.window.banner import Banner
from linkwright_studio.window.parts import MODES

PANEL_WIDTH = 328
HELP_HEIGHT = 42


class Workspace(QWidget):
    mode_changed = Signal()

    def __init__(self, studio: Studio, reading: Worker) -> None:
        super().__init__()
        self._studio, canvas = studio, studio.canvas
        self.mode: Mode | None = None
        self.mode_title = ""
        self._modes: dict[str, tuple[Mode, QWidget, QWidget]] = {}
        self._make = cache(lambda title: MODES[title].make(studio))
        self._help, self._place = label("", "small"), label("", "small")
        self._help.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._place.setFixedWidth(58)
        self._place.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        progress = ProgressRow(reading)
        progress.setFixedWidth(220)
        help_line = frame(row(self._help, progress, self._place), "helpLine", (14, 0))
        help_line.setFixedHeight(HELP_HEIGHT)
        self._stage = column(canvas, help_line, spacing=0)
        self._stage.setStretch(0, 1)
        self.panels = QStackedWidget()
        self.panels.setObjectName("inspector")
        self.panels.setFixedWidth(PANEL_WIDTH)
        stage = frame(self._stage, "stage")
        self.banner = Banner(studio, stage, HELP_HEIGHT)
        self.setLayout(row(stage, self.panels, spacing=0))
        canvas.tool_changed.connect(lambda: self._help.setText(canvas.help))
        canvas.pointed.connect(self._place.setText)
        studio.mode_requested.connect(self.show_mode)
        studio.theme_changed.connect(lambda: self.mode and self.mode.refresh())
        studio.document.saving.connect(lambda: self.mode and self.mode.flush())

    @property
    def areas(self) -> tuple[QWidget, QWidget]:
        """The active mode's drawer and panel."""
        _, page, drawer = self._modes[self.mode_title]
        return drawer, page

    def preparations(self) -> Iterator[None]:
        """Builds the modes ahead of their first use, a short step at a time."""
        for title in MODES:
            self._make(title)
            yield
            self._prepare(title)
            yield

    def _prepare(self, title: str) -> None:
        if title not in self._modes:
            self._modes[title] = self._built(self._make(title))

    def show_mode(self, title: str, task: str) -> None:
        if title != self.mode_title:
            try:
                self._switch(title)
            finally:
                self.mode_changed.emit()
        if task:
            self._modes[title][0].show_task(task)
        self._studio.canvas.setFocus()

    def _switch(self, title: str) -> None:
        self._prepare(title)
        if self.mode is not None:
            self._studio.canvas.let_go()
            self.mode.active = False
            self.mode.leave()
            self._modes[self.mode_title][2].hide()
        mode, page, drawer = self._modes[title]
        self.mode, self.mode_title, mode.active = mode, title, True
        self.panels.setCurrentWidget(page)
        drawer.setVisible(mode.drawer is not None)
        mode.enter()
        mode.refresh()

    def _built(self, mode: Mode) -> tuple[Mode, QWidget, QWidget]:
        """The mode's widgets go in last, since each change of parent restyles them all."""
        page, inside, holder = QScrollArea(), column(), QWidget()
        page.setWidgetResizable(True)
        page.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        page.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        page.setWidget(frame(inside, "", (14, 14)))
        self.panels.addWidget(page)
        inside.addWidget(mode.panel)
        self._stage.addWidget(holder)
        holder.hide()
        holder.setLayout(below := column())
        if mode.drawer is not None:
            below.addWidget(mode.drawer)
        return mode, page, holder
