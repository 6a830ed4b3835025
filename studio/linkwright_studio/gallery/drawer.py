"""A row of thumbnails that pages through any number of puzzles, fetching them as it goes."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QFrame, QSizePolicy, QWidget

from linkwright_studio.gallery import tiles
from linkwright_studio.gallery.fetched_puzzles import FetchedPuzzles
from linkwright_studio.gallery.sources import BY_SCORE, Offer, Source
from linkwright_studio.shell import Studio, substance
from linkwright_studio.shell.thumbnails import Thumbnails
from linkwright_studio.shell.widgets import (
    ProgressRow,
    action,
    briefly,
    column,
    counted,
    frame,
    label,
    row,
    spoken,
    tooltip,
)

MARGIN, GAP = 12, 6
MOST_TILES = 24
RANKED_AT_ONCE = 40
MOST_CELLS_GRADED_UNASKED = 150
WHEEL_NOTCH = 120
REDRAW_MS = 30
LINGER_MS = 400


class Gallery(QFrame):
    order_changed = Signal()
    picked = Signal(object)
    """The `Offer` that was clicked. The mode puts it on the board."""
    pointed = Signal(object)
    """The `Offer` under the pointer or the focus, or None."""

    def __init__(self, studio: Studio, *controls: QWidget) -> None:
        """The `controls` are the mode's own, and stand first in the header."""
        super().__init__()
        self.setObjectName("drawer")
        self._studio, self.fetched = studio, FetchedPuzzles(self)
        self._first, self._page_size, self._ranked, self._wheel, self._advice = 0, 1, 0, 0, ""
        self.seed = 0
        self.order_box = spoken(QComboBox(), "Order of the gallery")
        self.order_box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.order_box.setToolTip(tooltip("Which puzzles to show, and in what order"))
        self.order_box.activated.connect(self._reorder)
        self.back = action(self, "&Previous Puzzles", partial(self._turn, -1), "Alt+Left")
        self.forward = action(self, "&More Puzzles", partial(self._turn, 1), "Alt+Right")
        self.visit = action(self, "Go to the &Gallery", self._take_focus, "Ctrl+Shift+G")
        self.keep = action(self, "&Add These Puzzles to the Collection", self._keep, "Ctrl+K")
        self.place, self.advice = label("", "muted"), label("", "muted")
        self.place.setWordWrap(False)
        self.place.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.advice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        thumbnails = Thumbnails(studio, tiles.SIDE)
        self.tiles = [tiles.Tile(studio, thumbnails) for _ in range(MOST_TILES)]
        self._lay_out(controls)
        self.order_box.hide()
        for tile in self.tiles:
            tile.clicked.connect(partial(self._pick, tile))
            tile.pointed.connect(self.pointed)
        self._redraw = QTimer(self, singleShot=True)
        self._redraw.timeout.connect(self._show)
        self.fetched.changed.connect(self._show_soon)
        for signal in (thumbnails.ready, studio.document.puzzle_changed):
            signal.connect(self._shelf.update)
        self._show()

    def _lay_out(self, own: tuple[QWidget, ...]) -> None:
        icons = {"back": self.back, "next": self.forward, "add": self.keep}
        progress = [ProgressRow(self.fetched.fetcher), ProgressRow(self.fetched.grader)]
        for each in progress:
            each.setFixedWidth(170)
        buttons = map(self._studio.icon_button, icons, icons.values())
        controls = row(*own, self.order_box, self.place, *progress, *buttons, spacing=8)
        controls.setStretchFactor(self.place, 1)
        header = frame(controls)
        header.setFixedHeight(32)
        shelf = row(*self.tiles, self.advice, spacing=GAP)
        shelf.setAlignment(Qt.AlignmentFlag.AlignLeft)
        shelf.setStretchFactor(self.advice, 1)
        self._shelf = frame(shelf)
        self._shelf.setFixedHeight(tiles.HEIGHT)
        self._shelf.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setLayout(layout := column(header, self._shelf, spacing=6))
        layout.setContentsMargins(MARGIN, 8, MARGIN, 10)

    @property
    def order(self) -> str:
        return str(self.order_box.currentData())

    @property
    def shown(self) -> list[Offer]:
        return [tile.offer for tile in self.tiles if tile.offer is not None and not tile.isHidden()]

    def offer_orders(self, orders: Mapping[str, str]) -> None:
        """Other orders than before begin with the first."""
        chosen = (
            self.order
            if list(map(self.order_box.itemData, range(self.order_box.count()))) == list(orders)
            else None
        )
        self.order_box.clear()
        for order, text in orders.items():
            self.order_box.addItem(text, order)
        self.order_box.setCurrentIndex(max(0, self.order_box.findData(chosen)))
        self.order_box.setVisible(bool(orders))

    def choose_order(self, order: str) -> None:
        self.order_box.setCurrentIndex(self.order_box.findData(order))
        self._reorder()

    def show_source(self, source: Source | None, advice: str = "") -> None:
        """The advice stands in for the thumbnails while there are none."""
        self.fetched.start_over(source)
        self._first, self._advice = 0, advice
        self._ranked = RANKED_AT_ONCE if source and source.batch > 1 else 2 * self._page_size
        self._show_soon()

    def await_source(self, advice: str) -> None:
        """The old thumbnails linger a moment, so that a quick change of filter does not flicker."""
        self.show_source(None, advice)
        self._redraw.start(LINGER_MS)

    def lead_with(self, offer: Offer) -> None:
        self.fetched.leader = offer
        self._show_soon()

    def _show_soon(self) -> None:
        if not 0 <= self._redraw.remainingTime() <= REDRAW_MS:
            self._redraw.start(REDRAW_MS)

    def _show(self) -> None:
        fetched, scoring, rank = self.fetched, self.order == BY_SCORE, self._rank
        offers = fetched.offers if rank is None else sorted(fetched.offers[: self._ranked], key=rank)
        if fetched.exhausted and self._first >= len(offers):
            self._first = max(0, len(offers) - 1) // self._page_size * self._page_size
        end = self._first + self._page_size
        page = offers[self._first : end]
        for tile, offer in zip(self.tiles, page, strict=False):
            tile.show_offer(offer, self._remark(offer))
        for number, tile in enumerate(self.tiles):
            if tile.hasFocus() and number >= len(page):
                (self.tiles[0] if page else self._studio.canvas).setFocus()
            tile.setVisible(number < len(page))
        self.advice.setText("Finding puzzles…" if not fetched.exhausted else self._advice)
        self.advice.setVisible(not page)
        self.place.setText(self._position(len(page), len(offers)) if page and fetched.source else "")
        self.back.setEnabled(self._first > 0)
        self.forward.setEnabled(bool(page) and (len(fetched.offers) > end or not fetched.exhausted))
        self.keep.setEnabled(bool(page))
        self.visit.setEnabled(bool(page))
        fetched.fetch(end if rank is None else self._ranked)
        small = len(self._studio.document.puzzle.board.cells) <= MOST_CELLS_GRADED_UNASKED
        if (scoring or small) and not fetched.fetcher.busy:
            fetched.grade(offers if scoring else page)

    @property
    def _rank(self) -> Callable[[Offer], Any] | None:
        """What a sample is sorted by, unless the puzzles come in order."""
        if self.order == BY_SCORE:
            return lambda offer: -self._score(offer)
        rank = self.fetched.source and self.fetched.source.rank
        return None if not rank else lambda offer: (offer is not self.fetched.leader, rank(offer.puzzle))

    def _score(self, offer: Offer) -> float:
        found = self.fetched.grade_of(offer)
        return -1 if found is None or found.score is None else found.score

    def _remark(self, offer: Offer) -> str:
        found = self.fetched.grade_of(offer)
        graded = "" if found is None or found.score is None else f"{found.level}, {found.score:.1f}"
        return graded or offer.note if self.order == BY_SCORE else offer.note or graded

    def _position(self, shown: int, known: int) -> str:
        first, last = self._first + 1, self._first + shown
        span = f"{first:,}" if shown == 1 else f"{first:,} to {last:,}"
        total = self.fetched.source and self.fetched.source.total
        if self._rank is not None and known != total:
            return f"{span} of a sample of {known:,}"
        return f"{span} of {briefly(total)}" if total else span

    def _reorder(self) -> None:
        """Choosing the random order again shuffles again."""
        self.seed += 1000
        self.order_changed.emit()

    def _take_focus(self) -> None:
        self.tiles[0].setFocus(Qt.FocusReason.TabFocusReason)

    def _turn(self, pages: int) -> None:
        self._first = max(0, self._first + pages * self._page_size)
        if self._rank is not None and self._first >= self._ranked:
            self._first, self._ranked = 0, 2 * self._ranked
        self._show()

    def _pick(self, tile: tiles.Tile) -> None:
        if tile.offer is not None:
            self.picked.emit(tile.offer)

    def _keep(self) -> None:
        document = self._studio.document
        kept = set(map(substance, document.puzzles))
        new = [offer.puzzle for offer in self.shown if substance(offer.puzzle) not in kept]
        if not new:
            self._studio.notify("The collection has these already.")
            return
        author = document.puzzle.author
        document.add([replace(puzzle, title="", id="", author=author) for puzzle in new], "Add Puzzles")
        self._studio.notify(f"Added {counted(len(new), 'puzzle')} to the collection.")

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._page_size = min(max(1, (self.width() - 2 * MARGIN + GAP) // (tiles.WIDTH + GAP)), MOST_TILES)
        self._show_soon()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._wheel += event.angleDelta().y() or event.angleDelta().x()
        if abs(self._wheel) >= WHEEL_NOTCH:
            (self.back if self._wheel > 0 else self.forward).trigger()
            self._wheel = 0
