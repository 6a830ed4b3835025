"""The exact counts of a catalogue's puzzles, with their histogram and heat map."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QRadioButton, QWidget

from linkwright import Budget
from linkwright.boards import Cell, cell_name
from linkwright.design import Catalogue
from linkwright.model import Puzzle
from linkwright_studio.design.histogram import Histogram
from linkwright_studio.painting import mixed
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import column, counted, label, row, tooltip

HOTTEST_TINT = 0.65


class Subset(NamedTuple):
    """Some of a catalogue's puzzles that are worth counting apart. `{}` in the title is their size."""

    title: str
    tip: str
    select: Callable[[Any, Budget], Catalogue[Puzzle]]


class Tally(NamedTuple):
    catalogue: Catalogue[Puzzle]
    sizes: Mapping[int, int]
    heat: Mapping[Cell, int]

    @classmethod
    def of(cls, catalogue: Catalogue[Puzzle], budget: Budget) -> "Tally":
        return cls(catalogue, catalogue.sizes(budget), catalogue.heat(budget))

    @property
    def total(self) -> int:
        return sum(self.sizes.values())


class Counts(QWidget):
    """A row for each class. The chosen one fills the histogram, the heat map and the gallery."""

    chosen = Signal()
    clicked = Signal()
    """The setter has chosen a row."""
    heat_changed = Signal()

    def __init__(
        self, studio: Studio, subsets: tuple[Subset, ...], noun: str, first: int, heading: str
    ) -> None:
        super().__init__()
        self._studio, self.subsets, self.noun = studio, subsets, noun
        self._tallies: dict[Subset, Tally] = {}
        self.choices = {each: QRadioButton() for each in subsets}
        self._figures = {each: label() for each in subsets}
        for each in subsets:
            self.choices[each].setToolTip(tooltip(each.tip))
            self.choices[each].clicked.connect(self._choose)
            self.choices[each].clicked.connect(self.clicked)
            self._figures[each].setWordWrap(False)
            self._figures[each].setStyleSheet("font-weight: 600;")
            self._figures[each].setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.histogram = Histogram(studio)
        self.heat_box, self._share = QCheckBox("Heat map"), label("", "small")
        self.heat_box.setToolTip(tooltip("Tint each cell by how many of these puzzles fill it"))
        self.heat_box.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.heat_box.toggled.connect(lambda: self.heat_changed.emit())
        self._share.setWordWrap(False)
        rows = (row(self.choices[each], None, self._figures[each]) for each in subsets)
        heat = row(self.heat_box, None, self._share)
        self.setLayout(
            column(label(heading.upper(), "heading"), column(*rows, spacing=4), self.histogram, heat)
        )
        self.choices[subsets[first]].setChecked(True)
        studio.canvas.pointed.connect(self._show_share)
        self.clear()

    @property
    def chosen_subset(self) -> Subset:
        return next(each for each, choice in self.choices.items() if choice.isChecked())

    @property
    def tally(self) -> Tally | None:
        return self._tallies.get(self.chosen_subset)

    def clear(self, placeholder: str = "…") -> None:
        self._tallies = {}
        self.fill_gaps(placeholder)
        self.histogram.show_counts({}, self.noun)

    def fill_gaps(self, placeholder: str) -> None:
        for each in set(self.subsets).difference(self._tallies):
            self.choices[each].setText(each.title.partition(":")[0])
            self._figures[each].setText(placeholder)

    def take(self, subset: Subset, tally: Tally) -> None:
        self._tallies[subset] = tally
        if tally.sizes:
            self.choices[subset].setText(subset.title.format(counted(min(tally.sizes), self.noun)))
        self._figures[subset].setText(f"{tally.total:,}")
        if subset == self.chosen_subset:
            self._choose()

    def tints(self) -> dict[Cell, str]:
        tally, theme = self.tally, self._studio.theme
        if not self.heat_box.isChecked() or tally is None or not (total := tally.total):
            return {}
        shares = {cell: uses / total for cell, uses in tally.heat.items()}
        return {cell: mixed(theme.paper, theme.doubt, HOTTEST_TINT * share) for cell, share in shares.items()}

    def _choose(self) -> None:
        self.histogram.show_counts(self.tally.sizes if self.tally else {}, self.noun)
        self.chosen.emit()

    def _show_share(self, name: str) -> None:
        heat, total = (self.tally.heat, self.tally.total) if self.tally else ({}, 0)
        uses = next((uses for cell, uses in heat.items() if cell_name(cell) == name), None)
        self._share.setText(f"{name} is filled in {uses / total:.1%}" if total and uses is not None else "")
