"""The choice of drawing tool, and the actions on the whole drawing."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from linkwright.design import Remedy, remedy_for
from linkwright.formats import Design
from linkwright.genres import genre_named
from linkwright_studio.design.sketching import LineTool, MarkTool, PaintTool, SketchTool, design_of
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import Segments, action, row

PAINT, LINE, MARKS = range(3)
MARK_HELP = "Click a cell once if it must hold a {0} (frame), twice if it may not (cross). Drag to mark many."


class SketchBar(QWidget):
    changed = Signal()

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio, self._genre = studio, ""
        tips = "Paint the inside of the loop", "Draw the line", "Mark where a clue must or may not go"
        self.choice = Segments(["Paint", "Line", "Marks"], tips)
        self.choice.chosen.connect(lambda: self.changed.emit())
        self._tools: dict[int, SketchTool] = {}
        self.cycle = action(self, "Next &Tool", self._cycle, "Ctrl+Shift+T")
        self.take = action(
            self, "&Use the Puzzle's Solution", self._take, "Ctrl+U", "Start from this puzzle's solution"
        )
        self.clear = action(self, "&Clear the Drawing", self._clear, "Ctrl+Shift+Backspace")
        buttons = studio.icon_button("solution", self.take), studio.icon_button("clear", self.clear)
        self.setLayout(row(self.choice, None, *buttons, spacing=1))
        studio.analysis.changed.connect(self.follow)
        self.follow()

    @property
    def tool(self) -> SketchTool:
        return self._tools[self.choice.index]

    def follow(self) -> None:
        studio, genre = self._studio, genre_named(self._studio.document.puzzle.genre)
        self.take.setEnabled(bool(studio.analysis.report.solutions))
        self.clear.setEnabled(studio.document.design not in (None, Design()))
        if genre.name == self._genre:
            return
        self._genre, clued = genre.name, remedy_for(genre.name) is Remedy.CLUES
        line_help = "Drag to draw, or hold Shift with the arrow keys. Drag along a line to erase it."
        self._tools = {LINE: LineTool(studio, line_help, shows_marks=clued)}
        if genre.on_corners:
            self._tools[PAINT] = PaintTool(
                studio, "Click or drag to paint the inside of the loop, or to erase."
            )
        if clued:
            self._tools[MARKS] = MarkTool(studio, MARK_HELP.format("clue"))
        for index, each in enumerate(self.choice.buttons):
            each.setVisible(index in self._tools)
        self.choice.index = min(self._tools)

    def _cycle(self) -> None:
        self.choice.index = min((i for i in self._tools if i > self.choice.index), default=min(self._tools))
        self.changed.emit()

    def _take(self) -> None:
        analysis = self._studio.analysis
        design = replace(design_of(self._studio), drawing=analysis.solution or analysis.report.solutions[0])
        self._studio.document.set_design(design, "Use Solution")

    def _clear(self) -> None:
        self._studio.document.set_design(None, "Clear Drawing")
