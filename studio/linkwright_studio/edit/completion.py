"""Complete and Make It Unique: a gallery of finished puzzles that keep the setter's draft."""

from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from linkwright.boards import Cell, cell_name
from linkwright.design import NoFill
from linkwright.errors import OutOfBudget
from linkwright.genres import genre_named
from linkwright.model import EMPTY, Puzzle
from linkwright.solving import Verdict
from linkwright_studio.edit import wording
from linkwright_studio.edit.fills import fills_of, wishes_of
from linkwright_studio.edit.symmetry import with_partner_slots
from linkwright_studio.gallery import Gallery, Offer
from linkwright_studio.shell import Studio, substance
from linkwright_studio.shell.widgets import action, button, sentence

SLOT_SECONDS, ADDING_SECONDS = 6.0, 20.0
"""For the first try, on up to SMALL_BOARD cells. Each Keep Trying allows four times as long."""
SMALL_BOARD = 150
SETTLE_MS = 500
"""The search follows the draft once the setter pauses."""
MOST_SLOTS_SUGGESTED = 6


def slots_of(puzzle: Puzzle) -> list[Cell]:
    slot = genre_named(puzzle.genre).slot
    rows = ((r, row) for r, row in enumerate(puzzle.grid) if slot in row)
    return [(r, c) for r, row in rows for c, each in enumerate(row) if each == slot]


class Completion(QObject):
    """The gallery stays open through edits, so that the board keeps its size under the pointer.

    Where the slots alone give no puzzle, it says so and shows those that add a few clues.
    """

    changed = Signal()

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._studio, self._document = studio, studio.document
        self.draft: Puzzle | None = None
        self._failure: NoFill | None = None
        self._area: frozenset[Cell] | None = None
        self._item, self._patience, self._adding = self._document.item, 1, False
        self._fills: set[object] = set()
        self._settle = QTimer(self, singleShot=True, interval=SETTLE_MS)
        self._settle.timeout.connect(self._search)
        self._add_slot = button("", self._take_slots, "Mark the ringed cells, and try again")
        self._retry = button("Keep Trying", self._keep_trying, "Search four times as long")
        self.close_action = action(self, "Close the Galler&y", self.close, tip="Close the gallery")
        self.gallery = Gallery(
            studio, studio.icon_button("close", self.close_action), self._add_slot, self._retry
        )
        self.gallery.picked.connect(self._pick)
        self.gallery.fetched.failed.connect(self._fail)
        self._document.changed.connect(self._follow_document)
        self.close()

    @property
    def failure(self) -> NoFill | None:
        """Why the draft could not be filled as it is, while it is on the board."""
        return self._failure if self._is_draft(self._document.puzzle) else None

    @property
    def is_near_miss(self) -> bool:
        """Whether the trouble has a place. With far too few slots it is everywhere."""
        return self.failure is not None and len(self.failure.slots) <= MOST_SLOTS_SUGGESTED

    def summary(self) -> str:
        """For the card, while the gallery stands in with puzzles that add clues."""
        if self.failure is None or self.gallery.fetched.source is None:
            return ""
        return wording.adding_instead(self.failure, self.is_near_miss)

    def start(self, area: frozenset[Cell] | None = None) -> None:
        """Fills the slots, or redoes an area. With neither, it adds clues."""
        self.draft, self._area, self._patience, self._fills = self._document.puzzle, area, 1, set()
        self.gallery.show()
        self.close_action.setEnabled(True)
        self._search()

    def close(self) -> None:
        self.draft = None
        self._settle.stop()
        self.gallery.show_source(None)
        self.gallery.hide()
        self.close_action.setEnabled(False)
        self._show_failure(None)

    def pause(self) -> None:
        """Ends the search. A gallery with nothing to show is closed."""
        if self.gallery.fetched.offers:
            self.gallery.fetched.fetcher.stop()
        else:
            self.close()

    def _is_draft(self, puzzle: Puzzle) -> bool:
        return self.draft is not None and substance(puzzle) == substance(self.draft)

    def _search(self) -> None:
        self._settle.stop()
        if (draft := self.draft) is not None:
            bounded = slots_of(draft) or (self._area and not self._area.isdisjoint(draft.tokens()))
            self._fetch(draft, adding=not bounded or genre_named(draft.genre).slot is None)
            self._show_failure(None)

    def _fetch(self, draft: Puzzle, adding: bool) -> None:
        self._adding, size = adding, max(1, draft.rows * draft.cols / SMALL_BOARD)
        seconds = (ADDING_SECONDS if adding else SLOT_SECONDS) * size * self._patience
        self.gallery.show_source(
            fills_of(draft, wishes_of(self._document.setting, adding, self._area), seconds)
        )

    def _keep_trying(self) -> None:
        self._patience *= 4
        self._search()

    def _follow_document(self) -> None:
        """An edit of the draft makes a new draft. One of a fill leaves the gallery as it is."""
        before, self._item = self._item, self._document.item
        puzzle, draft = self._item.puzzle, self.draft
        if draft is None:
            return
        same_board = (puzzle.genre, puzzle.rules, puzzle.board) == (draft.genre, draft.rules, draft.board)
        if before.key != self._item.key or not (same_board and self.gallery.isVisible()):
            self.close()
            return
        redrafted = self._is_draft(before.puzzle) and substance(puzzle) not in {
            substance(draft),
            *self._fills,
        }
        if redrafted or before.setting != self._item.setting:
            self.draft, self._patience = puzzle if redrafted else draft, 1
            self.gallery.show_source(None, "Finding puzzles\u2026")
            self._settle.start()
            self._failure = None
        self._show_failure(self._failure)

    def _pick(self, offer: Offer) -> None:
        fill = offer.puzzle
        self._fills.add(substance(fill))
        filled = replace(
            self._document.puzzle, grid=fill.grid, regions=fill.regions, stray_borders=fill.stray_borders
        )
        self._document.edit(filled, "Complete")

    def _fail(self, error: Exception) -> None:
        if self.gallery.fetched.offers or self.draft is None:
            return
        if isinstance(error, NoFill) and not self._adding:
            self._fetch(self.draft, adding=True)
            self._show_failure(error)
        elif isinstance(error, NoFill):
            failure = self._failure or error
            self.gallery.show_source(None, wording.no_fill(failure))
            self._show_failure(failure)
            self._retry.setVisible(Verdict.UNKNOWN in (failure.verdict, error.verdict))
        else:
            stopped = isinstance(error, OutOfBudget)
            advice = "The search was stopped before it found a puzzle." if stopped else sentence(str(error))
            self.gallery.show_source(None, advice)
            self._show_failure(self._failure)
            self._retry.setVisible(stopped)

    def _show_failure(self, failure: NoFill | None) -> None:
        self._failure = failure
        slots = sorted(failure.slots) if failure and self.is_near_miss else []
        lone = len(slots) == 1
        self._add_slot.setText(f"Add a Slot at {cell_name(slots[0])}" if lone else f"Add {len(slots)} Slots")
        self._add_slot.setVisible(bool(slots))
        self._retry.setVisible(
            self.is_near_miss and failure is not None and failure.verdict is Verdict.UNKNOWN
        )
        self.changed.emit()

    def _take_slots(self) -> None:
        if (failure := self.failure) is not None:
            puzzle, area = self._document.puzzle, self._area
            slots = dict.fromkeys(failure.slots, genre_named(puzzle.genre).slot or EMPTY)
            marked = with_partner_slots(puzzle, self._document.setting.symmetry, slots)
            self._document.edit(puzzle.with_tokens(marked), "Add Slots")
            self.start(area and area.union(marked))
