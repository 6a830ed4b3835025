"""Sketching lines and crosses that the solution must keep."""

from dataclasses import replace

from linkwright.play import Position
from linkwright_studio.edit.tools.base import EditTool
from linkwright_studio.shell import Pointer, Studio, nearest_edge
from linkwright_studio.shell.gestures import Crossing, Drawing, Gesture
from linkwright_studio.shell.marks import with_edges


class SketchTool(EditTool):
    help = "Drag to sketch a line, and again to erase it. The right button makes crosses."
    on_points = True
    keeps_cursor = False

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._drag: Gesture | None = None

    def press(self, pointer: Pointer) -> None:
        self.begin()
        setting = self._studio.document.setting
        marks, start = Position(setting.lines, setting.crosses), pointer.position
        self._drag = (
            Crossing(self.puzzle, marks, start) if pointer.right else Drawing(self.puzzle, marks, start, ())
        )

    def drag(self, pointer: Pointer) -> None:
        if self._drag is not None:
            self._keep(self._drag.advance(pointer.position))

    def release(self, pointer: Pointer) -> None:
        """A click that drew nothing toggles the nearest edge."""
        drag, self._drag = self._drag, None
        if drag and drag.erasing is None and (edge := nearest_edge(self.puzzle, pointer.position, 0.4)):
            there = edge in (drag.before.crosses if pointer.right else drag.before.lines)
            self._keep(with_edges(drag.before, [edge], line=not pointer.right, erase=there))

    def _keep(self, marks: Position) -> None:
        document = self._studio.document
        setting = replace(document.setting, lines=marks.lines, crosses=marks.crosses)
        document.change(replace(document.item, setting=setting), "Sketch", self._gesture)
