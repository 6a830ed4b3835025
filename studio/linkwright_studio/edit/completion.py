"""Complete and Make It Unique: a gallery of finished puzzles that keep the setter's draft."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from random import randrange

from PySide6.QtCore import QObject, Qt, Signal

from linkwright import Budget
from linkwright.boards import Cell, cell_name
from linkwright.design import NoFill, Wishes, complete
from linkwright.errors import OutOfBudget
from linkwright.formats import Setting
from linkwright.genres import genre_named, lattice_of
from linkwright.model import EMPTY, Puzzle
from linkwright.play import Level
from linkwright.solving import Verdict
from linkwright_studio.edit import wording
from linkwright_studio.edit.symmetry import with_partner_slots
from linkwright_studio.gallery import Gallery, Offer, Source
from linkwright_studio.shell import Studio, substance
from linkwright_studio.shell.controls import check_box
from linkwright_studio.shell.widgets import action, button, sentence, tooltip

SECONDS = 20.0
"""For the first try. Each Keep Trying allows four times as long."""


def slots_of(puzzle: Puzzle) -> list[Cell]:
    slot = genre_named(puzzle.genre).slot
    return [
        (r, c)
        for r, row in enumerate(puzzle.grid)
        if slot in row
        for c, each in enumerate(row)
        if each == slot
    ]


def wishes_of(setting: Setting, add: bool, area: frozenset[Cell] | None) -> Wishes:
    return Wishes(
        level=next((level for level in Level if level == setting.level), None),
        add=add,
        symmetry=setting.symmetry or "none",
        avoid=setting.avoided,
        lines=setting.lines,
        crosses=setting.crosses,
        area=area,
        technique=setting.technique or None,
    )


def fills_of(draft: Puzzle, wishes: Wishes, seconds: float) -> Source:
    """Each fetch searches afresh with the next seed, since a search ends with the job that made it."""
    found: list[Offer] = []
    seeds = count(randrange(1 << 20))

    def fetch(start: int, budget: Budget) -> Iterator[Offer]:
        yield from found[start:]
        edges = lattice_of(draft).edge_index.keys()  # cells may have been removed under a sketch
        kept = replace(
            wishes, lines=frozenset(edges & wishes.lines), crosses=frozenset(edges & wishes.crosses)
        )
        try:
            for fill in complete(draft, kept, next(seeds), budget.part(seconds)):
                if all(substance(fill.puzzle) != substance(offer.puzzle) for offer in found):
                    caption = wording.clue_count(fill.puzzle)
                    found.append(Offer(fill.puzzle, caption, fill.solution, str(fill.level or "")))
                    yield found[-1]
        except NoFill:
            if not found:
                raise

    return Source(fetch, 1)


class Completion(QObject):
    """The gallery stays open while the board holds the draft or one of its fills."""

    changed = Signal()

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._studio, self._document = studio, studio.document
        self.draft: Puzzle | None = None
        self.failure: NoFill | None = None
        self._area: frozenset[Cell] | None = None
        self._setting, self._key, self._seconds = Setting(), -1, SECONDS
        self._fills: set[object] = set()
        self.adding = check_box("May add clues", False)
        self.adding.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.adding.setToolTip(tooltip("Let a few clues go in cells that are not slots"))
        self.adding.clicked.connect(self._search)
        self._add_slot = button("", self._take_slots, "Mark the ringed cells, and try again")
        self._retry = button("Keep Trying", self._keep_trying, "Search four times as long")
        self.close_action = action(self, "Close the Galler&y", self.close, tip="Close the gallery")
        controls = studio.icon_button("close", self.close_action), self.adding, self._add_slot, self._retry
        self.gallery = Gallery(studio, *controls)
        self.gallery.picked.connect(self._pick)
        self.gallery.fetched.failed.connect(self._fail)
        self._document.changed.connect(self._follow_document)
        self.close()

    def start(self, area: frozenset[Cell] | None = None) -> None:
        """Fills the slots, or redoes an area. With neither, it adds clues."""
        self.draft, self._area, self._key = self._document.puzzle, area, self._document.item.key
        self._seconds, self._fills = SECONDS, set()
        bounded = bool(slots_of(self.draft) or (area and not area.isdisjoint(self.draft.tokens())))
        bounded &= genre_named(self.draft.genre).slot is not None
        self.adding.setChecked(not bounded)
        self.adding.setVisible(bounded)
        self.gallery.show()
        self.close_action.setEnabled(True)
        self._search()

    def close(self) -> None:
        self.draft = None
        self.gallery.show_source(None)
        self.gallery.hide()
        self.close_action.setEnabled(False)
        self._show_failure(None)

    def _search(self) -> None:
        if self.draft is not None:
            self._setting = self._document.setting
            wishes = wishes_of(self._setting, self.adding.isChecked(), self._area)
            self.gallery.show_source(fills_of(self.draft, wishes, self._seconds))
            self._show_failure(None)

    def _keep_trying(self) -> None:
        self._seconds *= 4
        self._search()

    def _follow_document(self) -> None:
        if self.draft is None:
            return
        ours = substance(self._document.puzzle) in {substance(self.draft), *self._fills}
        if not ours or self._document.item.key != self._key:
            self.close()
        elif self._document.setting != self._setting:
            self._search()

    def _pick(self, offer: Offer) -> None:
        fill = offer.puzzle
        self._fills.add(substance(fill))
        filled = replace(
            self._document.puzzle, grid=fill.grid, regions=fill.regions, stray_borders=fill.stray_borders
        )
        self._document.edit(filled, "Complete")

    def _fail(self, error: Exception) -> None:
        if self.gallery.fetched.offers:
            return
        stopped = isinstance(error, OutOfBudget)
        advice = "The search was stopped before it found a puzzle." if stopped else sentence(str(error))
        failure = error if isinstance(error, NoFill) else None
        self.gallery.show_source(None, advice if failure is None else wording.no_fill(failure))
        self._show_failure(failure)
        self._retry.setVisible(stopped or (failure is not None and failure.verdict is Verdict.UNKNOWN))

    def _show_failure(self, failure: NoFill | None) -> None:
        self.failure, slots = failure, sorted(failure.slots if failure else ())
        lone = len(slots) == 1
        self._add_slot.setText(f"Add a Slot at {cell_name(slots[0])}" if lone else f"Add {len(slots)} Slots")
        self._add_slot.setVisible(bool(slots))
        self._retry.hide()
        self.changed.emit()

    def _take_slots(self) -> None:
        if self.draft is not None and self.failure is not None:
            puzzle, area = self._document.puzzle, self._area
            slots = dict.fromkeys(self.failure.slots, genre_named(puzzle.genre).slot or EMPTY)
            marked = with_partner_slots(self.draft, self._setting.symmetry, slots)
            self._document.edit(replace(puzzle, grid=self.draft.grid).with_tokens(marked), "Add Slots")
            self.start(area and area.union(marked))
