"""Small pictures of puzzles, drawn off the UI thread when they are first looked at."""

from collections.abc import Hashable

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QImage

from linkwright.model import Puzzle
from linkwright_studio.painting import Scene, image
from linkwright_studio.shell.document import substance
from linkwright_studio.shell.studio import Studio
from linkwright_studio.shell.widgets import throttled
from linkwright_studio.shell.worker import Worker

REDRAW_MS = 200
KEPT = 400
WAITING = 24
"""Older requests than these have been scrolled past."""


class Thumbnails(QObject):
    ready = Signal()

    def __init__(self, studio: Studio, side: int) -> None:
        super().__init__(studio)
        self._studio, self._side = studio, side
        self.worker = Worker(self)
        self._pictures: dict[int, tuple[Hashable, QImage]] = {}
        self._redraw_soon = throttled(self, REDRAW_MS, self._draw_next)
        self._wanted: dict[int, tuple[Puzzle, float]] = {}

    def of(self, key: int, puzzle: Puzzle, ratio: float) -> QImage | None:
        """Until an item's new picture is ready it keeps its old one, so that editing does not flicker."""
        shows, picture = self._pictures.get(key, (None, None))
        if shows != (substance(puzzle), self._studio.theme, ratio):
            self._wanted.pop(key, None)
            self._wanted[key] = puzzle, ratio
            if len(self._wanted) > WAITING:
                del self._wanted[next(iter(self._wanted))]
            (self._draw_next if picture is None else self._redraw_soon)()
        return picture

    def _draw_next(self) -> None:
        if self.worker.busy or not self._wanted:
            return
        key = next(iter(self._wanted))
        (puzzle, ratio), theme = self._wanted.pop(key), self._studio.theme

        def keep(picture: QImage) -> None:
            self._pictures.pop(key, None)
            self._pictures[key] = (substance(puzzle), theme, ratio), picture
            if self._wanted.get(key) == (puzzle, ratio):
                del self._wanted[key]
            if len(self._pictures) > KEPT:
                del self._pictures[next(iter(self._pictures))]
            self.ready.emit()
            self._draw_next()

        self.worker.start(lambda _: image(Scene(puzzle), theme, self._side, self._side, ratio), keep)
