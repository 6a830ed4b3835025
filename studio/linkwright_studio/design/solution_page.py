"""Draw a solution, and choose among the puzzles that have it."""

from collections.abc import Callable
from functools import partial

from linkwright import Budget
from linkwright.design import (
    Catalogue,
    ClueSets,
    Flaw,
    Goal,
    NoGoodSet,
    NotFound,
    Remedy,
    remedy_for,
)
from linkwright.formats import Design
from linkwright.genres import genre_named
from linkwright.model import Puzzle, Solution
from linkwright_studio.collection.arranging import clue_count, giveaways
from linkwright_studio.design.anytime import Found, proof_status
from linkwright_studio.design.browsing import BrowsingPage
from linkwright_studio.design.counts import Counts, Subset
from linkwright_studio.design.puzzle_finder import PuzzleFinder
from linkwright_studio.design.scenes import clued_scene, flawed_scene, with_rival
from linkwright_studio.design.sketch_bar import SketchBar
from linkwright_studio.design.sketching import design_of, inside_of
from linkwright_studio.design.trials import BY_LEVEL, trial
from linkwright_studio.gallery import BY_SCORE, Gallery, Offer, from_trials
from linkwright_studio.painting import Scene
from linkwright_studio.shell import Studio, is_blank
from linkwright_studio.shell.widgets import ProgressRow, button, card, column, counted

ORDERS = {
    **BY_LEVEL,
    "fewest": "Fewest clues first",
    "hardest": "Hardest first",
    "random": "At random",
    BY_SCORE: "By difficulty score",
}
GOALS = {"hardest": Goal.HARDEST, **dict.fromkeys(BY_LEVEL, Goal.MINIMAL)}
"""What is searched for under each order, if not the fewest. A minimal set just shows that there is one."""
SUBSETS = (
    Subset("All", "Every set of clues that makes this the only solution", lambda sets, _: sets),
    Subset("Minimal", "No clue can be spared, among the sets that pass the filters", ClueSets.minimal),
    Subset("Fewest: {}", "The sets with the fewest clues", ClueSets.minimum),
    Subset("Hardest: {}", "The fewest of the clues that give most away", ClueSets.hardest),
)
PICKING = "Click a puzzle under the board to take it."
CLAIMS = {
    Goal.MINIMUM: "no puzzle here has fewer clues",
    Goal.HARDEST: "no puzzle here has fewer telling clues",
}


class SolutionPage(BrowsingPage):
    def __init__(self, studio: Studio, gallery: Gallery, bar: SketchBar) -> None:
        super().__init__(
            studio, gallery, Counts(studio, SUBSETS, "clue", first=1, heading="Puzzles with this solution")
        )
        self.bar = bar
        self.bar.changed.connect(self._choose_tool)
        self.finder = finder = PuzzleFinder(self)
        self._design, self._goal = Design(), Goal.MINIMUM
        self._flaw: Flaw | None = None
        self._rivals: list[Solution] = []
        self._best: Offer | None = None
        finder.reported.connect(self.changed)
        finder.restarted.connect(self._start_over)
        finder.countable.connect(self._count)
        finder.uncountable.connect(self._search)
        finder.rivals_found.connect(self._show_rivals)
        finder.found.connect(self._show_found)
        finder.failed.connect(self._fail)
        self._take = button("Use This Puzzle's Solution", self.bar.take.trigger, "Start from it (Ctrl+U)")
        self.bar.take.enabledChanged.connect(self._show_buttons)
        self._next_rival = button("Show Another", self._turn_rival, "Show the next of the other solutions")
        tip = "Look for the puzzle with the fewest clues, which is usually one for experts"
        self._fewest = button("Find the Fewest Clues", partial(gallery.choose_order, "fewest"), tip)
        for signal in (self.counts.clicked, self.counts.histogram.chosen):
            signal.connect(self._leave_levels)
        progress = map(ProgressRow, (finder.builder, self.counter, finder.searcher, finder.checker))
        result = card(
            self.headline, self.detail, self._take, self._next_rival, self._fewest, self.counts, *progress
        )
        self.setLayout(column(result, self.filters, None, spacing=10))

    def caption(self, puzzle: Puzzle) -> str:
        return counted(clue_count(puzzle), "clue")

    @property
    def _remedy(self) -> Remedy:
        return remedy_for(self.studio.document.puzzle.genre)

    def follow(self) -> None:
        puzzle, design = self.studio.document.puzzle, design_of(self.studio)
        self._design, self._flaw = design, None
        self.filters.setVisible(self._remedy is Remedy.CLUES)
        self.gallery.offer_orders(ORDERS if self._remedy is Remedy.CLUES else {})
        self.bar.follow(marks=True)
        self.bar.find_flaw(puzzle, design.drawing, self._take_flaw)
        self._choose_tool()

    def _take_flaw(self, flaw: Flaw | None) -> None:
        puzzle, design, wishes = self.studio.document.puzzle, self._design, self.filters.wishes()
        self._flaw = flaw
        if flaw is None:
            self.finder.ask(puzzle, design, wishes)
        else:
            self.rest()
            self.finder.report = None
            self.put_away("The puzzles that have your solution will appear here.")
            if design.drawing:
                self.say("Not a solution yet", flaw.message)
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
        self.finder.rest()
        super().rest()
        self._rivals, self._best = [], None

    def scene(self) -> Scene:
        puzzle, theme, report = self.studio.document.puzzle, self.studio.theme, self.finder.report
        drawing = self._design.drawing
        if not drawing:
            return Scene(puzzle, dimmed=puzzle.tokens())
        if report is None or not report.suits(puzzle):
            inside = inside_of(self.studio, drawing) if genre_named(puzzle.genre).on_corners else frozenset()
            return flawed_scene(puzzle.cleared(), drawing, self._flaw, inside, theme)
        scene = clued_scene(
            report._replace(drawing=drawing), puzzle, self._design.barred, self.counts.tints()
        )
        return with_rival(scene, self._rivals[0] if self._rivals else None, theme)

    def _choose_tool(self) -> None:
        if self.active:
            self.tool = self.bar.tool
            self.bar.tool.flaw = self._flaw
            self.changed.emit()

    def _show_buttons(self) -> None:
        clued = not is_blank(self.studio.document.puzzle)
        self._take.setVisible(clued and not self._design.drawing and self.bar.take.isEnabled())
        self._next_rival.setVisible(len(self._rivals) > 1)
        searched = self._best is not None and self.counts.isHidden()
        self._fewest.setVisible(searched and self._goal is Goal.MINIMAL)

    def _leave_levels(self) -> None:
        """A click on a count asks to see the puzzles that were counted."""
        if self.gallery.order in BY_LEVEL:
            self.gallery.choose_order("fewest")

    def _count(self, narrow: Callable[[Budget], Catalogue[Puzzle]]) -> None:
        self._best = None
        self._show_buttons()
        self.count(narrow)

    def _start_over(self, redrawn: bool) -> None:
        self.counter.cancel()
        self._rivals, self._best = [], None
        self._show_buttons()
        self.gallery.await_source("Finding puzzles…")
        if redrawn:
            self.put_away("Finding puzzles…")
            self.say("Finding its puzzles…")

    def browse(self) -> None:
        if self.gallery.order in BY_LEVEL and self.counts.tally is not None:
            self._show_trials()
            self.changed.emit()
        elif not self.counts.isHidden() or self.counter.busy:
            super().browse()
        elif self.finder.under_way:
            self._search()

    def found_none(self, catalogue: Catalogue[Puzzle]) -> None:
        assert isinstance(catalogue, ClueSets)
        self.say("No puzzle passes", "No set of clues that passes the filters makes this the only solution.")
        self.finder.checker.start(
            lambda job: catalogue.rival(job.budget), self._show_rival, on_failed=self._fail
        )

    def _search(self) -> None:
        """Where the puzzles cannot all be counted, the best one leads and minimal ones follow."""
        goal = GOALS.get(self.gallery.order, Goal.MINIMUM)
        self.put_away("Finding puzzles…")
        if goal is self._goal and self._best is not None:
            self._show_trials()
            self._lead_with_best()
            return
        self._goal, self._best = goal, None
        self.say("Finding its puzzles…")
        self.finder.search(goal)
        if goal is Goal.MINIMAL:
            self._show_trials()
        self._show_buttons()
        self.changed.emit()

    def _show_trials(self) -> None:
        """Minimal sets, or those of a level, each from another order of dropping the clues."""
        assert self.finder.report is not None
        report, wishes, order = self.finder.report, self.finder.wishes, self.gallery.order

        source = from_trials(partial(trial, report, wishes, order), self.gallery.seed, self.caption)
        rank = {"fewest": clue_count, "hardest": giveaways}.get(order)
        advice = "None was found. Try another level, or change the drawing or the filters."
        self.gallery.show_source(source._replace(rank=rank), advice if order in BY_LEVEL else "")

    def _lead_with_best(self) -> None:
        if self._best is not None and self.gallery.order not in BY_LEVEL:
            self.gallery.lead_with(self._best)

    def _show_rivals(self, rivals: list[Solution]) -> None:
        assert self.finder.report is not None
        self._rivals = rivals
        self._show_buttons()
        self.changed.emit()
        if rivals:
            self.say("Other solutions fit", "One of them is shown dashed.")
        else:
            self.say("Unique as drawn", "Click the puzzle below the board to keep it.")
            self.gallery.lead_with(Offer(self.finder.report.full, "As drawn"))

    def _show_found(self, found: Found, working: bool) -> None:
        note, remedy = "proved best" if found.proved else "best so far", self._remedy
        size = counted(len(found.chosen), remedy)
        if remedy is Remedy.CLUES and self._goal is Goal.MINIMAL:
            self.say("Choose a puzzle", f"Each one has your drawing as its only solution. {PICKING}")
            self._best = Offer(found.puzzle, size)
            self._show_buttons()
        elif remedy is Remedy.CLUES:
            best = "Hardest" if self._goal is Goal.HARDEST else "Fewest"
            headline = f"{best}{'' if found.proved else ' found'}: {size}"
            self.say(headline, f"{proof_status(found, CLAIMS[self._goal], working)}\n{PICKING}")
            trimmed = found.proved or (working and found.lower_bound > len(self.finder.wishes.required))
            if trimmed and self.gallery.fetched.source is None:  # sooner, these would slow the search down
                self._show_trials()
            self._best = Offer(found.puzzle, size, note=note)
            self._lead_with_best()
        else:
            cure = f"One is shown dashed. The puzzle below the board is unique, with {size} more."
            self.say("Other solutions fit", f"{cure} {proof_status(found, 'fewer will not do', working)}")
            self.gallery.lead_with(Offer(found.puzzle, f"{size} more", found.solution, note))

    def _fail(self, error: Exception) -> None:
        self.gallery.show_source(None, "No puzzle to show. Change the drawing, the marks or the filters.")
        none = "No puzzle was found" if isinstance(error, NotFound) else "No puzzle passes"
        self.say_why(error, none if isinstance(error, NoGoodSet) else "Check the filters")
        if isinstance(error, NoGoodSet):
            self._show_rival(error.rival)

    def _show_rival(self, rival: Solution | None) -> None:
        if rival is not None:
            self.say("Another solution fits", f"It is shown dashed. {self._cure()} where the two differ.")
            self.gallery.show_source(None, "Puzzles will appear here once that solution can be ruled out.")
            self._rivals = [rival]
            self._show_buttons()
            self.changed.emit()

    def _cure(self) -> str:
        assert self.finder.report is not None
        full, wishes = self.finder.report.full, self.finder.wishes
        if self._remedy is not Remedy.CLUES:
            return f"More {self._remedy}s cannot help, so redraw"
        if wishes.excluded(full) or wishes.symmetry != "none":
            return "Allow more clues, or redraw"
        if genre_named(full.genre).clues_take_cells:
            return "With Marks, ask for a clue in an unused cell, or redraw"
        return "No clue can rule it out, so redraw"

    def _turn_rival(self) -> None:
        self._rivals.append(self._rivals.pop(0))
        self.changed.emit()
