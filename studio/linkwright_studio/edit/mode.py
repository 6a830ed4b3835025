"""The mode that the studio opens in."""

from dataclasses import replace

from PySide6.QtCore import QTimer

from linkwright.boards import LEFT_RIGHT, TOP_BOTTOM, Motion
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright.solving import Verdict
from linkwright.vocabulary import Arrow, Label
from linkwright_studio.edit.arrows import ArrowTool
from linkwright_studio.edit.pairs import PairTool
from linkwright_studio.edit.properties import Properties
from linkwright_studio.edit.reshaping import Mover
from linkwright_studio.edit.scenes import doubt_stroke, report_scene
from linkwright_studio.edit.tools import CellTool, CycleTool, ShapeTool
from linkwright_studio.edit.verdict_card import VerdictCard
from linkwright_studio.painting import Scene
from linkwright_studio.reporting import Report
from linkwright_studio.shell import Mode, Studio
from linkwright_studio.shell.widgets import Segments, action, column, row, section

LINGER_MS = 150
"""After an edit, the last report stays this long at most, so that a quick answer does not flicker."""


def _clue_tool(puzzle: Puzzle) -> type[CellTool]:
    """Chosen by the kind of glyph that the genre has, so that a new genre needs nothing here."""
    genre = genre_named(puzzle.genre)
    for token, kind, tool in (("1", Label, PairTool), ("1n", Arrow, ArrowTool)):
        if genre.is_token(token, puzzle.board) and isinstance(genre.glyph(token), kind):
            return tool
    return CycleTool


class EditMode(Mode):
    title = "Edit"

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._document, self._analysis = studio.document, studio.analysis
        self._report = Report()
        self._tool_kind: object = None
        self._linger = QTimer(self, singleShot=True, interval=LINGER_MS)
        self._linger.timeout.connect(self._adopt_report)
        self._move = Mover(self._document).move
        self._make_actions()
        self.tools = Segments(
            ["Clues", "Shape"], ["Place clues", "Remove cells or put them back (Ctrl+Shift+B)"]
        )
        self.tools.chosen.connect(self._choose_tool)
        self.card = VerdictCard(studio, self._show_solution, self._back, self._forward)
        self.properties = Properties(studio)
        buttons = [studio.icon_button(name, each) for name, each in self._board_actions.items()]
        board = section("Board", row(self.tools, None, *buttons, spacing=1))
        self.panel.setLayout(column(self.card, board, section("Puzzle", self.properties), None, spacing=14))
        self._analysis.changed.connect(self._report_changed)
        self._document.puzzle_changed.connect(self._puzzle_changed)

    def _make_actions(self) -> None:
        document = self._document
        self._show_solution = action(self, "Show &Solution", self.refresh, "Ctrl+Shift+A")
        self._show_solution.setCheckable(True)
        self._show_solution.toggled.connect(self.refresh)
        self._back = action(self, "&Previous Solution", lambda: self._turn_page(-1), "[")
        self._forward = action(self, "&Next Solution", lambda: self._turn_page(1), "]")
        self._board_actions = {
            "turn": action(self, "&Rotate", self._rotate, "Ctrl+R", "Rotate clockwise"),
            "mirror": action(
                self,
                "&Mirror",
                lambda: self._move(LEFT_RIGHT, "Mirror"),
                "Ctrl+M",
                "Mirror left to right",
            ),
            "flip": action(
                self,
                "&Flip",
                lambda: self._move(TOP_BOTTOM, "Flip"),
                "Ctrl+Shift+M",
                "Flip top to bottom",
            ),
            "clear": action(
                self,
                "&Clear Clues",
                lambda: document.edit(document.puzzle.cleared(), "Clear Clues"),
                "Ctrl+Shift+Backspace",
                "Clear all clues",
            ),
        }
        shape = action(self, "Edit S&hape or Clues", self._toggle_tool, "Ctrl+Shift+B")
        self.actions = [*self._board_actions.values(), shape, self._show_solution, self._back, self._forward]

    def enter(self) -> None:
        self._tool_kind = None
        self._adopt_report()
        self._choose_tool()

    def refresh(self) -> None:
        if not self.active:
            return
        puzzle, analysis, theme = self._document.puzzle, self._analysis, self.studio.theme
        report, solution = self._report, analysis.solution
        if report.verdict is Verdict.UNIQUE and self._show_solution.isChecked():
            scene = Scene.solved(puzzle, report.solutions[0])
        elif solution is not None and analysis.page is not None:
            doubt = doubt_stroke(puzzle, report, theme)
            scene = replace(Scene.solved(puzzle, solution, wash=False), strokes=(doubt,))
        else:
            scene = report_scene(puzzle, report, theme)
        scene = replace(scene, holes=self.tools.index == 1)
        if scene != self.studio.canvas.scene:
            self.studio.canvas.show_scene(scene)

    def _puzzle_changed(self) -> None:
        shown, puzzle = self.studio.canvas.scene.puzzle, self._document.puzzle
        similar = shown.genre == puzzle.genre and shown.board is puzzle.board
        if similar and sum(a != b for a, b in zip(shown.grid, puzzle.grid, strict=True)) <= 2:
            if not self._linger.isActive():
                self._linger.start()
        else:
            self._adopt_report()
        self._choose_tool()

    def _report_changed(self) -> None:
        report = self._analysis.report
        pending = self._linger.isActive() or report == Report()
        if report.complete or not pending or not self._analysis.worker.busy:
            self._adopt_report()

    def _adopt_report(self) -> None:
        self._linger.stop()
        self._report = self._analysis.report
        for each in (self._back, self._forward):
            each.setEnabled(self._report.verdict is Verdict.MULTIPLE)
        if self.active:
            self.card.show_report(self._report)
            self.refresh()

    def _choose_tool(self) -> None:
        puzzle = self._document.puzzle
        kind = ShapeTool if self.tools.index else _clue_tool(puzzle)
        if self.active and self._tool_kind != (kind, puzzle.genre, puzzle.tiling):
            self._tool_kind = kind, puzzle.genre, puzzle.tiling
            self.studio.canvas.set_tool(kind(self.studio))
        self.refresh()

    def _toggle_tool(self) -> None:
        self.tools.index = 1 - self.tools.index
        self._choose_tool()

    def _rotate(self) -> None:
        self._move(Motion(self._document.puzzle.board.tiling.turn_degrees), "Rotate")

    def _turn_page(self, step: int) -> None:
        """What all solutions share comes before the first of them, and again after the last."""
        page = (-1 if self._analysis.page is None else self._analysis.page) + step
        self._analysis.turn_to(None if page < 0 or page == self._analysis.total else page)
