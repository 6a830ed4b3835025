"""Every good Numberlink puzzle of a small board."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox

from linkwright import Budget
from linkwright.design import Catalogue, Instances, TooLarge, good_instances
from linkwright.errors import OutOfBudget
from linkwright.model import Puzzle
from linkwright_studio.design.browsing import BrowsingPage
from linkwright_studio.design.counts import Counts, Subset
from linkwright_studio.design.filter_form import number_box
from linkwright_studio.design.sketch_bar import MARK_HELP
from linkwright_studio.design.sketching import MarkTool
from linkwright_studio.gallery import BY_SCORE, Gallery
from linkwright_studio.painting import Scene
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.widgets import ProgressRow, button, card, column, counted, form, tooltip

ORDERS = {"fewest": "Fewest pairs first", "random": "At random", BY_SCORE: "By difficulty score"}
SUBSETS = (
    Subset("All", "Every puzzle with one solution, which uses every cell", lambda every, _: every),
    Subset("Fewest: {}", "The puzzles with the fewest pairs", Instances.minimum),
)


class InstancesPage(BrowsingPage):
    def __init__(self, studio: Studio, gallery: Gallery) -> None:
        super().__init__(
            studio, gallery, Counts(studio, SUBSETS, "pair", first=0, heading="Puzzles on this board")
        )
        self.builder, self.tool = Worker(self), MarkTool(studio, MARK_HELP.format("number"))
        self._board: object = None
        self._asked: object = None
        self._feasible = 0
        self._every: Instances[Puzzle] | None = None
        self.cap = number_box("Most pairs to look for", "any number of pairs")
        self.cap.setSuffix(" pairs")
        self.cap.setToolTip(tooltip("A limit on the pairs brings larger boards within reach"))
        self.distinct = QCheckBox("Skip rotations and mirror images")
        self.distinct.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._again = button("Try Again", self._retry)
        for signal in (self.cap.valueChanged, self.distinct.toggled):
            signal.connect(lambda: self.follow())
        progress = ProgressRow(self.builder), ProgressRow(self.counter)
        result = card(self.headline, self.detail, self._again, self.counts, *progress)
        self.setLayout(
            column(form(("Up to", self.cap)), result, self.filters, self.distinct, None, spacing=10)
        )
        studio.analysis.changed.connect(self.changed)

    def caption(self, puzzle: Puzzle) -> str:
        return counted(len(puzzle.tokens()) // 2, "pair")

    def follow(self) -> None:
        self.gallery.offer_orders(ORDERS)
        blank, cap = replace(self.studio.document.puzzle.cleared(), title="", id=""), self.cap.value() or None
        asked = self.filters.wishes(), self.distinct.isChecked()
        if self._board != (board := (blank.grid, blank.tiling, blank.rules, cap)):
            self._board, self._every = board, None
            self._again.hide()
            self.put_away("Finding puzzles…")
            self.say("Finding every puzzle…")
            self.builder.start(
                lambda job: good_instances(blank, cap, job.budget), self._take, on_failed=self._fail
            )
        elif self._every is not None and asked != self._asked:
            self._take(self._every)
        self.changed.emit()

    def rest(self) -> None:
        super().rest()
        self._asked = None
        if self._every is None:
            self._board = None

    def scene(self) -> Scene:
        puzzle, solution = self.studio.document.puzzle, self.studio.analysis.solution
        return Scene(puzzle, solution or (), tints=self.counts.tints())

    def browse(self) -> None:
        if self._every is not None:
            super().browse()

    def found_none(self, catalogue: Catalogue[Puzzle]) -> None:
        if self._every:
            self.say("No puzzle passes", "Loosen the filters, or take some marks away.")
        else:
            within = " with so few pairs" if self.cap.value() else ""
            self.say("There is none", f"No puzzle{within} has just one solution and uses every cell.")
            self.gallery.show_source(None, "Allow more pairs, or try another board.")

    def _take(self, every: Instances[Puzzle]) -> None:
        self._every = every
        self._asked = wishes, distinct = self.filters.wishes(), self.distinct.isChecked()

        def narrow(budget: Budget) -> Instances[Puzzle]:
            passing = every.filtered(wishes, budget)
            return passing.one_per_symmetry(budget) if distinct else passing

        self.count(narrow)

    def _fail(self, error: Exception) -> None:
        self.gallery.show_source(None, "On a board of any size you can draw the lines yourself, under Draw.")
        self._feasible = error.max_pairs if isinstance(error, TooLarge) else 0
        self._again.setText(
            f"List Those with up to {self._feasible} Pairs" if self._feasible else "Try Again"
        )
        self._again.setVisible(isinstance(error, OutOfBudget) or self._feasible > 1)
        self.say_why(error, "Too many to list")

    def _retry(self) -> None:
        self._board = None
        self.cap.setValue(self._feasible or self.cap.value())
        self.follow()
