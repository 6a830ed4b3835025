"""Draw a solution, and choose among the puzzles that have it."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QTimer

from linkwright import Budget
from linkwright.boards import Cell
from linkwright.design import (
    Catalogue,
    ClueSets,
    Filter,
    Flaw,
    Goal,
    NoGoodSet,
    NotFound,
    Remedy,
    flaw_in,
    minimize,
    remedy_for,
    repair,
)
from linkwright.errors import OutOfBudget
from linkwright.formats import Design
from linkwright.generating import thinned_to
from linkwright.genres import BLOCKED, genre_named
from linkwright.model import Puzzle, Solution
from linkwright.play import Level
from linkwright_studio.collection.arranging import clue_count, giveaways
from linkwright_studio.design.anytime import Anytime, Found, standing_of
from linkwright_studio.design.browsing import BrowsingPage
from linkwright_studio.design.counts import Class, Counts
from linkwright_studio.design.drawing_report import DrawingReport, family_of, report_drawing, rivals_of
from linkwright_studio.design.gallery import Gallery
from linkwright_studio.design.scenes import clued_scene, flawed_scene, with_rival
from linkwright_studio.design.sketch_bar import SketchBar
from linkwright_studio.design.sketching import design_of, inside_of
from linkwright_studio.design.sources import BY_SCORE, Offer, from_trials
from linkwright_studio.painting import Scene
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.widgets import ProgressRow, button, card, column, counted

SETTLE_MS = 200
"""Heavy work waits this long after a stroke, for the next one."""
STAND_IN_MS = 1200
"""If counting takes longer than this, a search supplies puzzles meanwhile."""
LEVELS = {str(level): level for level in (Level.EASY, Level.MEDIUM, Level.HARD)}
ORDERS = {
    "fewest": "Fewest clues first",
    "hardest": "Hardest first",
    "random": "At random",
    BY_SCORE: "By difficulty score",
    **{name: f"Only {name} ones" for name in LEVELS},
}
CLASSES = (
    Class("All", "Every set of clues that makes this the only solution", lambda sets, _: sets),
    Class("Minimal", "No clue can be spared, among the sets that pass the filters", ClueSets.minimal),
    Class("Fewest: {}", "The sets with the fewest clues", ClueSets.minimum),
    Class(
        "Hardest: {}", "The fewest telling clues: in Slitherlink 4s, then 0s, 3s, 1s and 2s", ClueSets.hardest
    ),
)
PICKING = "Click a puzzle under the board to take it. The box above them offers easier ones."
CLAIMS = {
    Goal.MINIMUM: "no puzzle here has fewer clues",
    Goal.HARDEST: "no puzzle here has fewer telling clues",
}


class Built(NamedTuple):
    brief: DrawingReport
    barred: frozenset[Cell]
    family: ClueSets[Puzzle] | None


class SolutionPage(BrowsingPage):
    def __init__(self, studio: Studio, gallery: Gallery) -> None:
        super().__init__(
            studio, gallery, Counts(studio, CLASSES, "clue", first=1, heading="Puzzles with this solution")
        )
        self.bar = SketchBar(studio)
        self.bar.changed.connect(self._choose_tool)
        self._briefer, self.builder, self._checker = Worker(self), Worker(self), Worker(self)
        self.searcher = Anytime(self, partial(self._show_found, working=True))
        self._design, self._wishes, self._goal = Design(), Filter(), Goal.MINIMUM
        self._flaw: Flaw | None = None
        self._brief: DrawingReport | None = None
        self._asked: object = None
        self._built: Built | None = None
        self._rivals: list[Solution] = []
        self._best: Offer | None = None
        self._settle, self._stand_in = (QTimer(self, singleShot=True) for _ in range(2))
        self._settle.timeout.connect(self._begin)
        self._stand_in.timeout.connect(self._search)
        self._take = button("Use This Puzzle's Solution", self.bar.take.trigger, "Start from it (Ctrl+U)")
        self.bar.take.enabledChanged.connect(self._show_buttons)
        self._next_rival = button("Show Another", self._turn_rival, "Show the next of the other solutions")
        progress = map(ProgressRow, (self.builder, self.counter, self.searcher, self._checker))
        result = card(self.headline, self.detail, self._take, self._next_rival, self.census, *progress)
        self.setLayout(column(self.bar, result, self.filters, None, spacing=10))

    def caption(self, puzzle: Puzzle) -> str:
        return counted(clue_count(puzzle), "clue")

    @property
    def _remedy(self) -> Remedy:
        return remedy_for(self.studio.document.puzzle.genre)

    def follow(self) -> None:
        puzzle, design = self.studio.document.puzzle, design_of(self.studio)
        self._design, self._wishes = design, self.filters.wishes()
        self._flaw = flaw_in(puzzle, design.drawing)
        self.filters.setVisible(self._remedy is Remedy.CLUES)
        self.gallery.offer_orders(ORDERS if self._remedy is Remedy.CLUES else {})
        self.bar.follow()
        if self._flaw is None:
            before = self._brief
            self._briefer.start(lambda _: report_drawing(puzzle, design, before), self._take_brief)
        else:
            self.rest()
            self._brief = None
            self.put_away("The puzzles that have your solution will appear here.")
            if design.drawing:
                self.say("Not a solution yet", self._flaw.message)
            else:
                how = (
                    "Paint the inside of a loop"
                    if genre_named(puzzle.genre).on_corners
                    else "Drag to draw it"
                )
                self.say(
                    "Draw a solution", f"{how} on the board, then choose among the puzzles that have it."
                )
        self._show_buttons()
        self._choose_tool()

    def rest(self) -> None:
        self._drop_builder()
        super().rest()
        self._halt()

    def _halt(self) -> None:
        """Ends all that depends on the filters."""
        for worker in (self.counter, self.searcher, self._checker):
            worker.cancel()
        self._settle.stop()
        self._stand_in.stop()
        self._asked, self._rivals, self._best = None, [], None

    def scene(self) -> Scene:
        puzzle, theme, brief = self.studio.document.puzzle, self.studio.theme, self._brief
        drawing = self._design.drawing
        if not drawing:
            return Scene(puzzle, dimmed=puzzle.tokens())
        if brief is None or brief.full.board is not puzzle.board or brief.full.genre != puzzle.genre:
            inside = inside_of(self.studio, drawing) if genre_named(puzzle.genre).on_corners else frozenset()
            return flawed_scene(puzzle.cleared(), drawing, self._flaw, inside, theme)
        scene = clued_scene(brief._replace(drawing=drawing), puzzle, self._design.barred, self.census.tints())
        return with_rival(scene, self._rivals[0] if self._rivals else None, theme)

    def _choose_tool(self) -> None:
        self.tool = self.bar.tool
        self.bar.tool.flaw = self._flaw
        self.changed.emit()

    def _show_buttons(self) -> None:
        clued = bool(self.studio.document.puzzle.tokens())
        self._take.setVisible(clued and not self._design.drawing and self.bar.take.isEnabled())
        self._next_rival.setVisible(len(self._rivals) > 1)

    def _take_brief(self, brief: DrawingReport) -> None:
        """Picking a puzzle changes nothing that was asked, so the work and the gallery go on."""
        same = self._brief == brief
        if self._asked != (brief, self._wishes):
            self._halt()
            if self._built != (brief, self._design.barred, None):
                self._drop_builder()
            self._asked = brief, self._wishes
            self._settle.start(0 if same else SETTLE_MS)
            self.gallery.await_supply("Finding puzzles…")
            if not same:
                self.put_away("Finding puzzles…")
                self.say("Finding its puzzles…")
        self._brief = brief
        self.changed.emit()

    def _begin(self) -> None:
        assert self._brief is not None
        brief, barred, built = self._brief, self._design.barred, self._built
        self._show_buttons()
        if self._remedy is not Remedy.CLUES:
            self._checker.start(lambda job: rivals_of(brief, job.budget), self._mend, on_failed=self._fail)
        elif built and built.brief == brief and built.family is not None and built.barred <= barred:
            self.count(partial(built.family.filtered, self._wishes))
        elif built == (brief, barred, None):  # the builder is at it, or has given up
            self._search()
        else:
            self._built = Built(brief, barred, None)
            self._stand_in.start(STAND_IN_MS)
            self.builder.start(
                lambda job: family_of(brief, barred, job.budget), self._take_family, on_failed=self._give_up
            )

    def _take_family(self, family: ClueSets[Puzzle] | None) -> None:
        assert self._built is not None
        if family is not None:
            self._built = self._built._replace(family=family)
            self._settle.stop()
            self._stand_in.stop()
            self.searcher.cancel()
            self.count(partial(family.filtered, self._wishes))
        elif self._stand_in.isActive():
            self._search()

    def _give_up(self, error: Exception) -> None:
        if not isinstance(error, OutOfBudget):
            raise error
        self._take_family(None)

    def _drop_builder(self) -> None:
        if self.builder.busy:
            self.builder.cancel()
            self._built = None

    def browse(self) -> None:
        if self.gallery.order in LEVELS and self.census.tally is not None:
            self._supply_trials()
            self.changed.emit()
        elif not self.census.isHidden() or self.counter.busy:
            super().browse()
        elif self._asked is not None and not self._settle.isActive() and not self._stand_in.isActive():
            self._search()

    def found_none(self, catalogue: Catalogue[Puzzle]) -> None:
        assert isinstance(catalogue, ClueSets)
        self.say("No puzzle passes", "No set of clues that passes the filters makes this the only solution.")
        self._checker.start(lambda job: catalogue.rival(job.budget), self._show_rival, on_failed=self._fail)

    def _search(self) -> None:
        """Where the puzzles cannot all be counted, the best one leads and minimal ones follow."""
        assert self._brief is not None
        (full, drawing, *_), wishes, gallery = self._brief, self._wishes, self.gallery
        self._stand_in.stop()
        goal = Goal.HARDEST if gallery.order == "hardest" else Goal.MINIMUM
        self.put_away("Finding puzzles…")
        if goal is self._goal and self._best is not None:
            self._supply_trials()
            self._lead_with_best()
            return
        self._goal, self._best = goal, None
        self.say("Finding its puzzles…")
        self.searcher.search(
            lambda budget, tell: minimize(
                full, goal, budget, solution=drawing, wishes=wishes, on_better=tell
            ),
            self._show_found,
            self._fail,
        )
        self.changed.emit()

    def _supply_trials(self) -> None:
        """Minimal sets, or those of a level, each from another order of dropping the clues."""
        assert self._brief is not None
        (full, drawing, *_), wishes, order = self._brief, self._wishes, self.gallery.order

        def make(seed: int, budget: Budget) -> Puzzle | None:
            if order in LEVELS:
                return thinned_to(full, drawing, LEVELS[order], wishes, seed, budget)
            return minimize(full, Goal.MINIMAL, budget, solution=drawing, wishes=wishes, seed=seed).puzzle

        supply = from_trials(make, self.gallery.seed, self.caption)
        rank = {"fewest": clue_count, "hardest": giveaways}.get(order)
        advice = f"No {order} one was found. Try another level, or change the drawing or the filters."
        self.gallery.show_supply(supply._replace(rank=rank), advice if order in LEVELS else "")

    def _lead_with_best(self) -> None:
        if self._best is not None and self.gallery.order not in LEVELS:
            self.gallery.lead_with(self._best)

    def _mend(self, rivals: list[Solution]) -> None:
        assert self._brief is not None
        full, drawing, *_ = self._brief
        self._rivals = rivals
        self._show_buttons()
        self.changed.emit()
        if not rivals:
            self.say("Unique as drawn", "Click the puzzle below the board to keep it.")
            self.gallery.lead_with(Offer(full, "As drawn"))
            return
        self.say("Other solutions fit", "One of them is shown dashed.")
        self.searcher.search(
            lambda budget, tell: repair(full, drawing, budget, tell), self._show_found, self._fail
        )

    def _show_found(self, found: Found, working: bool = False) -> None:
        note, remedy = "proved best" if found.proved else "best so far", self._remedy
        size = counted(len(found.chosen), remedy)
        if remedy is Remedy.CLUES:
            best = "Hardest" if self._goal is Goal.HARDEST else "Fewest"
            headline = f"{best}{'' if found.proved else ' found'}: {size}"
            self.say(headline, f"{standing_of(found, CLAIMS[self._goal], working)}\n{PICKING}")
            trimmed = found.proved or (working and found.lower_bound > len(self._wishes.required))
            wanted = trimmed or self.gallery.order in LEVELS  # sooner, minimal sets would slow the first down
            if wanted and self.gallery.stock.supply is None:
                self._supply_trials()
            self._best = Offer(found.puzzle, size, note=note)
            self._lead_with_best()
        else:
            cure = f"One is shown dashed. The puzzle below the board is unique, with {size} more."
            self.say("Other solutions fit", f"{cure} {standing_of(found, 'fewer will not do', working)}")
            self.gallery.lead_with(Offer(found.puzzle, f"{size} more", found.solution, note))

    def _fail(self, error: Exception) -> None:
        self.gallery.show_supply(None, "No puzzle to show. Change the drawing, the marks or the filters.")
        none = "No puzzle was found" if isinstance(error, NotFound) else "No puzzle passes"
        self.say_why(error, none if isinstance(error, NoGoodSet) else "Check the filters")
        if isinstance(error, NoGoodSet):
            self._show_rival(error.rival)

    def _show_rival(self, rival: Solution | None) -> None:
        if rival is not None:
            self.say("Another solution fits", f"It is shown dashed. {self._cure()} where the two differ.")
            self.gallery.show_supply(None, "Puzzles will appear here once that solution can be ruled out.")
            self._rivals = [rival]
            self._show_buttons()
            self.changed.emit()

    def _cure(self) -> str:
        assert self._brief is not None
        full, wishes = self._brief.full, self._wishes
        if self._remedy is not Remedy.CLUES:
            return f"More {self._remedy}s cannot help, so redraw"
        if wishes.excluded(full) or wishes.symmetry != "none":
            return "Allow more clues, or redraw"
        if genre_named(full.genre).switched_off == BLOCKED:
            return "With Marks, ask for a clue in an unused cell, or redraw"
        return "No clue can rule it out, so redraw"

    def _turn_rival(self) -> None:
        self._rivals.append(self._rivals.pop(0))
        self.changed.emit()
