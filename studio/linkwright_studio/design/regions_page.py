"""Draw a loop, and choose among regions that make it the only solution."""

from functools import partial

from linkwright import Budget
from linkwright.design import Flaw
from linkwright.generating import propose_regions
from linkwright.model import Puzzle, Solution
from linkwright_studio.design.page import Page
from linkwright_studio.design.scenes import flawed_scene
from linkwright_studio.design.sketch_bar import SketchBar
from linkwright_studio.design.sketching import design_of
from linkwright_studio.design.trials import BY_LEVEL, LEVELS
from linkwright_studio.gallery import Gallery, from_trials
from linkwright_studio.painting import Scene
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import card, column, counted

NO_LOOP = ("empty", "branch", "loose-end", "many-loops")
"""The flaws that no choice of regions can mend."""


def _proposal(blank: Puzzle, loop: Solution, order: str, seed: int, budget: Budget) -> Puzzle | None:
    return next(propose_regions(blank, loop, LEVELS.get(order), seed, budget), None)


def _caption(puzzle: Puzzle) -> str:
    return counted(len(puzzle.region_cells), "region")


class RegionsPage(Page):
    def __init__(self, studio: Studio, gallery: Gallery, bar: SketchBar) -> None:
        super().__init__(studio)
        self._gallery, self._bar = gallery, bar
        self._asked: tuple[Puzzle, Solution] | None = None
        self.setLayout(column(card(self.headline, self.detail), None))
        bar.changed.connect(self.follow_if_active)
        gallery.fetched.failed.connect(self._fail)

    def follow(self) -> None:
        """Picking a puzzle changes neither the board nor the loop, so the gallery goes on."""
        puzzle, loop = self.studio.document.puzzle, design_of(self.studio).drawing
        blank = Puzzle(puzzle.genre, puzzle.cleared().grid, tiling=puzzle.tiling, rules=puzzle.rules)
        self._gallery.offer_orders(BY_LEVEL)
        self._bar.follow(marks=False)
        self.tool = self._bar.tool
        if self._asked != (blank, loop):
            self._asked = blank, loop
            self._gallery.show_source(None, "Regions that fit your loop will appear here.")
            self._bar.find_flaw(blank, loop, self._take_flaw)
        self.changed.emit()

    def rest(self) -> None:
        super().rest()
        self._asked = None

    def scene(self) -> Scene:
        puzzle, loop = self.studio.document.puzzle, design_of(self.studio).drawing
        return flawed_scene(puzzle, loop, self._bar.tool.flaw, frozenset(), self.studio.theme)

    def browse(self) -> None:
        if self._asked is not None and self._bar.tool.flaw is None:
            make = partial(_proposal, *self._asked, self._gallery.order)
            self._gallery.show_source(from_trials(make, self._gallery.seed, _caption), "No regions to show.")
            self.say(
                "Choose its regions",
                "Each puzzle under the board has your loop as its only solution. Click one to take it.",
            )

    def _take_flaw(self, flaw: Flaw | None) -> None:
        self._bar.tool.flaw = flaw = flaw if flaw is not None and flaw.code in NO_LOOP else None
        if flaw is None:
            self.browse()
        elif flaw.code == "empty":
            self.say("Draw a loop", "Drag to draw it on the board, then choose among regions that fit it.")
        else:
            self.say("Not a loop yet", flaw.message)
        self.changed.emit()

    def _fail(self, error: Exception) -> None:
        if self.active and not self._gallery.fetched.offers:
            self.say_why(error, "No regions were found")
