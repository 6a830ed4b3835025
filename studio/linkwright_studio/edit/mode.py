"""The mode that the studio opens in."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer

from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright.solving import Verdict
from linkwright_studio.edit import wording
from linkwright_studio.edit.actions import GUIDE, TOOLS, Actions
from linkwright_studio.edit.board_edits import BoardEdits
from linkwright_studio.edit.board_view import BoardView
from linkwright_studio.edit.candidates import CellCandidates
from linkwright_studio.edit.completion import Completion
from linkwright_studio.edit.mending import Mender
from linkwright_studio.edit.pages import CluesPage, SelectPage, note_page
from linkwright_studio.edit.panel import Panel
from linkwright_studio.edit.properties import Properties
from linkwright_studio.edit.slots_page import SlotsPage
from linkwright_studio.edit.solver_view import level_of
from linkwright_studio.edit.tools.arrows import ArrowTool
from linkwright_studio.edit.tools.base import EditTool
from linkwright_studio.edit.tools.cells import ShapeTool, SlotTool
from linkwright_studio.edit.tools.clues import ClueTool, CycleTool
from linkwright_studio.edit.tools.pairs import PairTool, lone_label
from linkwright_studio.edit.tools.regions import RegionTool
from linkwright_studio.edit.tools.sketch import SketchTool
from linkwright_studio.edit.verdict_card import VerdictCard
from linkwright_studio.painting import has_pairs
from linkwright_studio.reporting import Report
from linkwright_studio.shell import Mode, Pointer, Studio, substance
from linkwright_studio.shell.widgets import column

LINGER_MS = 150
"""After an edit, the last report stays this long at most, so that a quick answer does not flicker."""
MOST_CELLS_SEARCHED_UNASKED = 1600


def _clue_tool(puzzle: Puzzle) -> type[ClueTool]:
    """Chosen by what the genre says of its clues, so that a new genre needs nothing here."""
    if has_pairs(puzzle):
        return PairTool
    return ArrowTool if genre_named(puzzle.genre).has_arrows else CycleTool


class EditMode(Mode):
    title = "Edit"

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._document, self._analysis, self._canvas = studio.document, studio.analysis, studio.canvas
        self._item = self._document.item
        self._tool_kind: object = None
        self._cursor_used = False
        self._linger = QTimer(self, singleShot=True, interval=LINGER_MS)
        self.commands = actions = Actions(studio)
        self.completion, self.candidates = Completion(studio), CellCandidates(self)
        self.view = BoardView(studio, self.completion)
        self.edits = BoardEdits(studio, actions, lambda name: self.controls.choose_tool(name))
        self.mender = Mender(studio)
        self.card = VerdictCard(studio, actions, self.mender.worker)
        self.properties = Properties(studio, self.edits.reshaper, actions.shape)
        self.clues_page = CluesPage(studio, self.candidates, self.view.candidates, actions.all_candidates)
        self.slots_page = SlotsPage(studio, actions.stamps)
        pages = {
            "Clues": self.clues_page,
            "Slots": self.slots_page,
            "Regions": note_page(wording.REGIONS_NOTE, actions.clear_regions),
            "Sketch": note_page(wording.SKETCH_NOTE, actions.clear_sketch),
            "Select": SelectPage(actions),
        }
        self.controls = Panel(studio, actions, self.card, pages, self.properties)
        self.panel.setLayout(column(self.controls))
        self.drawer = gallery = self.completion.gallery
        self.actions = actions.listed(
            [gallery.visit, gallery.back, gallery.forward, gallery.keep, self.completion.close_action]
        )
        self.guide = GUIDE
        self._connect()

    def _connect(self) -> None:
        actions, view, canvas = self.commands, self.view, self._canvas
        for source, command in {
            actions.complete: self._complete,
            actions.mend: self.mender.start,
            actions.redo_area: lambda: self.completion.start(self.edits.selection.cells),
            actions.keep_solution: partial(self.studio.show_mode, "Design", "Improve"),
            actions.list_candidates: self._go_to_candidates,
            actions.why: view.explain_at_cursor,
            actions.back: partial(self._turn_page, -1),
            actions.forward: partial(self._turn_page, 1),
            actions.details: partial(self.controls.tabs.setCurrentIndex, 1),
            **{each: partial(self.controls.choose_tool, name) for name, each in actions.tools.items()},
        }.items():
            source.triggered.connect(lambda *, command=command: command())
        for each in (actions.show_solution, actions.show_reasoning):
            each.toggled.connect(self.refresh)
        actions.all_candidates.toggled.connect(self._all_candidates_toggled)
        actions.shape.toggled.connect(self._shape_toggled)
        self.clues_page.list.pointed.connect(lambda candidate: view.preview(canvas.cursor_cell, candidate))
        self.clues_page.list.picked.connect(lambda candidate: view.place(canvas.cursor_cell, candidate))
        self.controls.changed.connect(self._choose_tool)
        view.changed.connect(self.refresh)
        self._linger.timeout.connect(self._adopt_report)
        self._analysis.changed.connect(self._report_changed)
        self._document.changed.connect(self._document_changed)
        self._canvas.cursor_moved.connect(self._cursor_moved)
        self._canvas.hovered.connect(lambda pointer: view.point(pointer) if self.active else None)

    def enter(self) -> None:
        self._tool_kind = None
        self._canvas.overlay, self._canvas.intercept = self.view.paint, self._intercept
        self.view.look_again()
        self._adopt_report()
        self._choose_tool()

    def leave(self) -> None:
        self._canvas.overlay = self._canvas.intercept = None
        self.edits.selection.select(frozenset())
        self.completion.pause()
        self.candidates.ask(None)
        self.view.rest()

    def show_task(self, task: str) -> None:
        if task == "Make It Unique":
            self._complete()

    def copy(self) -> bool:
        return self.edits.copy()

    def paste(self) -> bool:
        return self.edits.paste()

    def refresh(self) -> None:
        if self.active:
            view, actions = self.view, self.commands
            view.shows_solution, view.shows_holes = (
                actions.show_solution.isChecked(),
                actions.shape.isChecked(),
            )
            view.shows_reasoning = actions.show_reasoning.isChecked()
            self._canvas.show_scene(view.scene())
            self.card.show_report(view.report, view.summary())

    def _document_changed(self) -> None:
        before, self._item = self._item, self._document.item
        puzzle, other = self._item.puzzle, before.key != self._item.key
        edited = substance(before.puzzle) != substance(puzzle)
        if not (other or edited or before.setting != self._item.setting):
            return
        self.view.worked_on = not other
        if other:
            self._cursor_used = False
            self._canvas.withdraw_cursor()
            self.edits.selection.select(frozenset())
            self.commands.all_candidates.setChecked(False)
        if self.active:
            self.view.look_again()
        if other or (before.puzzle.genre, before.puzzle.board) != (puzzle.genre, puzzle.board):
            self._adopt_report()
        elif edited and not self._linger.isActive():
            self._linger.start()
        if other or (before.puzzle.genre, before.puzzle.rules) != (puzzle.genre, puzzle.rules):
            blank = genre_named(puzzle.genre).has_regions and not puzzle.regions
            if other or blank:
                self.controls.tools.index = list(TOOLS).index("Regions" if blank else "Clues")
            self.controls.offer_tools()
        self._choose_tool()

    def _report_changed(self) -> None:
        report = self._analysis.report
        pending = self._linger.isActive() or report == Report()
        if report.complete or not pending or not self._analysis.worker.busy:
            self._adopt_report()

    def _adopt_report(self) -> None:
        self._linger.stop()
        report = self._analysis.report
        if self.active:
            self.view.adopt(report)
        for each in (self.commands.back, self.commands.forward, self.commands.keep_solution):
            each.setEnabled(report.verdict is Verdict.MULTIPLE)
        self.refresh()

    def _choose_tool(self) -> None:
        puzzle, name, shape = self._document.puzzle, self.controls.tool, self.commands.shape
        if shape.isChecked() and not self.controls.shows_details:
            shape.setChecked(False)
        if name != "Select" or shape.isChecked():
            self.edits.selection.select(frozenset())
        kinds: dict[str, Callable[[Studio], EditTool]]
        kinds = {"Clues": _clue_tool(puzzle), "Slots": SlotTool, "Regions": RegionTool, "Sketch": SketchTool}
        kind = ShapeTool if shape.isChecked() else kinds.get(name)
        if self.active and self._tool_kind != (kind, puzzle.genre, puzzle.tiling):
            self._tool_kind = kind, puzzle.genre, puzzle.tiling
            tool = self.edits.selection if kind is None else kind(self.studio)
            if not isinstance(tool, ClueTool | SketchTool | ShapeTool):
                tool.typist = _clue_tool(puzzle)(self.studio)
            self._canvas.set_tool(tool)
        self.refresh()
        self._ask_for_candidates()

    def _shape_toggled(self, on: bool) -> None:
        if on:
            self.controls.tabs.setCurrentIndex(1)
        self._choose_tool()

    def _all_candidates_toggled(self, on: bool) -> None:
        if on:
            self.controls.choose_tool("Clues")
        self._ask_for_candidates()
        self.refresh()

    def _cursor_moved(self) -> None:
        if self.active:
            self._cursor_used = True
            self.view.point(None)
            self._ask_for_candidates()

    def _ask_for_candidates(self, insist: bool = False) -> None:
        """Where a lifted end may go is shown unasked."""
        puzzle, cell = self._document.puzzle, self._canvas.cursor_cell
        placing = self.active and self.controls.tool == "Clues" and not self.commands.shape.isChecked()
        small = puzzle.rows * puzzle.cols <= MOST_CELLS_SEARCHED_UNASKED
        lifted = (
            placing and small and isinstance(self._canvas.tool, PairTool) and lone_label(puzzle) is not None
        )
        self.view.candidates.ask(
            puzzle if lifted or (placing and self.commands.all_candidates.isChecked()) else None
        )
        listed = placing and not self.controls.shows_details and cell in puzzle.board
        wanted = listed and (insist or (small and self._cursor_used))
        self.clues_page.waits_to_be_asked = not small
        self.candidates.ask((puzzle, cell, level_of(self._document.setting)) if wanted else None)

    def _complete(self) -> None:
        if self.controls.tool == "Select":
            self.controls.choose_tool("Clues")
        self.completion.start()

    def _go_to_candidates(self) -> None:
        self.controls.choose_tool("Clues")
        self._canvas.put_cursor(self._canvas.cursor_cell)
        self._ask_for_candidates(insist=True)
        self.clues_page.list.setFocus(Qt.FocusReason.TabFocusReason)

    def _intercept(self, pointer: Pointer) -> bool:
        """Shift+click only moves the cursor, to look at a cell without changing it."""
        return (pointer.shift and self.controls.tool == "Clues") or self.view.click(pointer)

    def _turn_page(self, step: int) -> None:
        """What all solutions share comes before the first of them, and again after the last."""
        page = (-1 if self._analysis.page is None else self._analysis.page) + step
        self._analysis.turn_to(None if page < 0 or page == self._analysis.total else page)
