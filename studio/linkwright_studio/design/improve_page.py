"""Trim a unique puzzle, or add the least that makes a draft unique."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal

from linkwright import Budget
from linkwright.boards import Cell
from linkwright.design import (
    Filter,
    Goal,
    Listener,
    NoGoodSet,
    NotFound,
    Remedy,
    minimize,
    redundant_clues,
    remedy_for,
    repair,
)
from linkwright.genres import genre_named
from linkwright.model import Puzzle, Solution
from linkwright.solving import Verdict
from linkwright_studio.design.anytime import Anytime, Found, proof_status
from linkwright_studio.design.page import Page
from linkwright_studio.design.scenes import with_rival
from linkwright_studio.design.sketching import SketchTool, design_of
from linkwright_studio.edit import wording
from linkwright_studio.edit.scenes import doubt_stroke, report_scene
from linkwright_studio.painting import Scene, mixed
from linkwright_studio.shell import Pointer, Studio, Worker, substance
from linkwright_studio.shell.widgets import (
    ProgressRow,
    action,
    button,
    card,
    column,
    counted,
    frame,
    label,
    row,
)

GOALS = {
    Goal.MINIMAL: ("Minimal", "Drop clues until none can be spared", "no clue can be spared"),
    Goal.MINIMUM: ("Fewest", "Keep as few of these clues as possible", "no fewer of these clues will do"),
    Goal.HARDEST: ("Hardest", "Keep as few telling clues as possible", "no fewer telling clues will do"),
}
LEAN = (
    "The puzzle is unique, and needs every clue that it has. "
    "For other puzzles with the same solution, press Ctrl+U."
)
CURES = {
    Remedy.CLUES: "Add the Fewest Clues",
    Remedy.PAIRS: "Add the Fewest Pairs",
    Remedy.BLOCKS: "Add the Fewest Blocks",
}


class SpareTool(SketchTool):
    """A click drops a spare clue, and a right-click pins one."""

    heeds_bars = False
    spare: frozenset[Cell] = frozenset()

    def press(self, pointer: Pointer) -> None:
        document, design = self._studio.document, design_of(self._studio)
        off, cell = genre_named(document.puzzle.genre).switched_off, pointer.cell
        if cell is not None and pointer.right and (cell in design.required or document.puzzle[cell] != off):
            self.change(
                replace(design, required=design.required ^ {cell}, barred=design.barred - {cell}), "Pin"
            )
        elif cell is not None and not pointer.right and cell in self.spare:
            document.edit(document.puzzle.with_tokens({cell: off}), "Drop Clue")


class ImprovePage(Page):
    """It goes for the fewest clues. Edit's Make It Unique goes for a puzzle that is good to solve."""

    regions_wanted = Signal()

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._analysis, self._document = studio.analysis, studio.document
        self.checker, self.searcher = Worker(self), Anytime(self, self._preview)
        self._spare_tool = SpareTool(
            studio, "Click an amber clue to drop it. Right-click pins it for trimming."
        )
        self._idle_tool = self.tool
        self._about: object = None
        self._checked = self._lean = False
        self._found: Found | None = None
        self._rival: Solution | None = None
        self._claim, self._noun = "", ""
        self._news: tuple[object, str, frozenset[Cell]] = None, "", frozenset()
        self.outcome, self._page = label(), label()
        self.back = action(self, "Previous &Solution", partial(self._turn, -1), "[")
        self.forward = action(self, "&Next Solution", partial(self._turn, 1), "]")
        pager = row(studio.icon_button("back", self.back), None, self._page, None)
        pager.addWidget(studio.icon_button("next", self.forward))
        self._page.setWordWrap(False)
        self._pager = frame(pager, "well", (2, 2))
        self._cure = button("", self._repair, "Add as little as makes the puzzle unique", primary=True)
        tip = "Let Edit choose the solution, and add clues in your level and symmetry"
        self._any_cure = button(
            "Make It Unique in Edit", partial(studio.show_mode, "Edit", "Make It Unique"), tip
        )
        tip = "Get other regions that make this solution the only one"
        self._regions = button("Propose Regions", self.regions_wanted.emit, tip)
        trims = (button(text, partial(self._trim, goal), tip) for goal, (text, tip, _) in GOALS.items())
        self._trims = frame(column(label("TRIM TO", "heading"), row(*trims)))
        progress = ProgressRow(self.checker), ProgressRow(self.searcher)
        result = card(
            self.headline,
            self.detail,
            self._pager,
            self._cure,
            self._regions,
            self._any_cure,
            self._trims,
            *progress,
        )
        self.setLayout(column(result, self.outcome, None, spacing=10))
        self._analysis.changed.connect(self.follow_if_active)

    def follow(self) -> None:
        puzzle, report = self._document.puzzle, self._analysis.report
        remedy, several = remedy_for(puzzle.genre), report.verdict is Verdict.MULTIPLE
        if self._about != substance(puzzle):
            self.rest()
            self._about = substance(puzzle)
        trimmable = report.verdict is Verdict.UNIQUE and remedy is Remedy.CLUES
        curable = several or (report.verdict is Verdict.NONE and remedy is Remedy.BLOCKS)
        regions = genre_named(puzzle.genre).has_regions
        idle, choosing = not self.searcher.busy, several and (regions or remedy is not Remedy.BLOCKS)
        lean = trimmable and self._lean
        self._trims.setVisible(trimmable and idle and not lean)
        self._cure.setVisible(curable and idle and not (regions and remedy is Remedy.BLOCKS))
        self._regions.setVisible(regions and several and idle)
        self._any_cure.setVisible(several and idle)
        self._cure.setText(CURES[remedy])
        self._pager.setVisible(choosing and idle)
        self._page.setText(f"Solution {(self._analysis.page or 0) + 1:,}")
        for each in (self.back, self.forward):
            each.setEnabled(choosing and idle)
        self.outcome.setText(self._news[1] if self._news[0] == self._about else "")
        self.tool = self._spare_tool if trimmable and not lean else self._idle_tool
        if trimmable and not self._checked:
            self._checked = True
            self.say("Unique", "Looking for spare clues…")
            self.checker.start(
                lambda job: redundant_clues(puzzle, job.budget), self._mark, on_failed=self._fail
            )
        elif not trimmable and idle and not self._checked:
            self.say(wording.headline(report, self._analysis.total), self._advice(remedy))
        self.changed.emit()

    def rest(self) -> None:
        super().rest()
        self._about, self._found, self._rival, self._checked = None, None, None, False
        self._spare_tool.spare, self._lean = frozenset(), False

    def scene(self) -> Scene:
        puzzle, theme, report = self._document.puzzle, self.studio.theme, self._analysis.report
        solid = remedy_for(puzzle.genre) is Remedy.BLOCKS  # a tint covers a block, so it must look like one
        added = mixed(theme.shade, theme.good, 0.6) if solid else mixed(theme.paper, theme.good, 0.22)
        if (found := self._found) is not None and self._noun == "clue kept":
            return Scene(puzzle, dimmed=puzzle.tokens().keys() - found.chosen)
        if found is not None:
            return replace(
                Scene.solved(found.puzzle, found.solution), tints=dict.fromkeys(self._new(found), added)
            )
        if report.verdict is Verdict.MULTIPLE and (solution := self._solution) is not None:
            scene = replace(Scene.solved(puzzle, solution), strokes=(doubt_stroke(puzzle, report, theme),))
            return with_rival(scene, self._rival, theme)
        tints = dict.fromkeys(self._spare_tool.spare, mixed(theme.paper, theme.doubt, 0.35))
        if self._news[0] == self._about:
            tints = dict.fromkeys(self._news[2], added) | tints
        scene = report_scene(puzzle, report, theme)
        return replace(scene, tints={**scene.tints, **tints})

    @property
    def _solution(self) -> Solution | None:
        return self._analysis.solution or next(iter(self._analysis.report.solutions), None)

    def _new(self, found: Found) -> frozenset[Cell]:
        return frozenset(found.puzzle.tokens().keys() - self._document.puzzle.tokens().keys())

    def _advice(self, remedy: Remedy) -> str:
        report = self._analysis.report
        if report.verdict is Verdict.UNIQUE:
            return f"{genre_named(self._document.puzzle.genre).title} has no clues that could be dropped."
        if report.verdict is Verdict.MULTIPLE:
            if remedy is Remedy.BLOCKS and not genre_named(self._document.puzzle.genre).has_regions:
                return "A few more blocks can leave just one loop."
            return "Choose the solution that you want, then make it the only one."
        detail = wording.detail(report, self._document.puzzle, self._analysis.worker.busy)
        return detail if report.verdict is None else f"{detail} You can change it in Edit mode."

    def _turn(self, step: int) -> None:
        page = (self._analysis.page or 0) + step
        self._rival, self._checked = None, False
        self._analysis.turn_to(page if page >= 0 or (self._analysis.total or 0) in range(1, 100) else 0)

    def _mark(self, spare: frozenset[Cell]) -> None:
        self._spare_tool.spare, self._lean = spare, not spare
        if spare:
            self.say(
                counted(len(spare), "spare clue"), "Any one amber clue can go, and the puzzle stays unique."
            )
        else:
            self.say("No spare clue", LEAN)
        self.follow()

    def _trim(self, goal: Goal) -> None:
        puzzle, solution = self._document.puzzle, self._solution
        off = genre_named(puzzle.genre).switched_off
        clues = (cell for cell, token in puzzle.tokens().items() if token not in (off, "?"))
        wishes = Filter(design_of(self.studio).required.intersection(clues))
        self._start(
            lambda budget, tell: minimize(
                puzzle, goal, budget, solution=solution, wishes=wishes, on_better=tell
            ),
            "clue kept",
            GOALS[goal][2],
        )

    def _repair(self) -> None:
        puzzle, solution = self._document.puzzle, self._solution
        noun, claim = f"{remedy_for(puzzle.genre)} added", "fewer will not do"
        self._start(lambda budget, tell: repair(puzzle, solution, budget, tell), noun, claim)

    def _start(self, find: Callable[[Budget, Listener[Puzzle]], Found], noun: str, claim: str) -> None:
        self.checker.cancel()
        self._noun, self._claim, self._checked, self._news = noun, claim, True, (None, "", frozenset())
        self.searcher.search(find, self._apply, self._fail)
        self.studio.canvas.setFocus()
        self.say("Searching…")
        self.follow()

    def _tally(self, found: Found) -> str:
        noun, verb = self._noun.split()
        return f"{counted(len(found.chosen), noun)} {verb}"

    def _preview(self, found: Found) -> None:
        self._found = found
        self.say(self._tally(found), f"{proof_status(found, self._claim, True)} Stop to take it.")
        self.changed.emit()

    def _apply(self, found: Found) -> None:
        news = f"{self._tally(found)}. {proof_status(found, self._claim, False)}"
        self._news = substance(found.puzzle), news, self._new(found)
        self.rest()
        puzzle = replace(self._document.puzzle, grid=found.puzzle.grid)
        self._document.edit(puzzle, "Trim Clues" if self._noun == "clue kept" else "Make Unique")
        self.follow()

    def _fail(self, error: Exception) -> None:
        self._found = None
        self.say_why(error, "No way was found" if isinstance(error, NotFound) else "That cannot be done")
        if isinstance(error, NoGoodSet) and error.rival is not None:
            self._rival = error.rival
            self.detail.setText(
                f"{self.detail.text()} It is shown dashed. Try another solution, or let Edit choose."
            )
        self.follow()
