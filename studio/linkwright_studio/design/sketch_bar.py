"""The choice of drawing tool, and the actions on the whole drawing."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from linkwright.design import Flaw, Remedy, flaw_in, remedy_for
from linkwright.formats import Design
from linkwright.genres import genre_named
from linkwright.model import Puzzle, Solution
from linkwright_studio.design.sketching import LineTool, MarkTool, PaintTool, SketchTool, design_of
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.widgets import Segments, action, row

CHECKED_AT_ONCE = 900
"""Cells. The rules are checked against a drawing on a larger board by a job."""
PAINT, LINE, MARKS = range(3)
MARK_HELP = "Click a cell once if it must hold a {0} (frame), twice if it may not (cross). Drag to mark many."


class SketchBar(QWidget):
    changed = Signal()

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio, self._suits = studio, ("", False)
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
        self._checker = Worker(self)
        studio.analysis.changed.connect(self._enable)
        self.follow(marks=True)

    @property
    def tool(self) -> SketchTool:
        return self._tools[self.choice.index]

    def find_flaw(self, puzzle: Puzzle, drawing: Solution, then: Callable[[Flaw | None], object]) -> None:
        self.rest()
        if len(puzzle.board.cells) <= CHECKED_AT_ONCE:
            then(flaw_in(puzzle, drawing))
        else:
            self._checker.start(lambda _: flaw_in(puzzle, drawing), then)

    def rest(self) -> None:
        self._checker.cancel()
        self.tool.flaw = None

    def _enable(self) -> None:
        self.take.setEnabled(bool(self._studio.analysis.report.solutions))
        self.clear.setEnabled(self._studio.document.design not in (None, Design()))

    def follow(self, *, marks: bool) -> None:
        """Offers the tools that suit the genre. `marks` says whether the page heeds them."""
        studio, genre = self._studio, genre_named(self._studio.document.puzzle.genre)
        self._enable()
        if self._suits == (genre.name, marks):
            return
        self._suits, clued = (genre.name, marks), marks and remedy_for(genre.name) is Remedy.CLUES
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
