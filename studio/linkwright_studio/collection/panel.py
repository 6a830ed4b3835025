"""The list with its buttons, its summary and the actions on it."""

from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFrame, QMenu, QToolButton

from linkwright.model import Puzzle
from linkwright.solving import Verdict
from linkwright_studio.collection import arranging
from linkwright_studio.collection.auto_check import AutoCheck
from linkwright_studio.collection.view import PuzzleList
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.controls import action_button
from linkwright_studio.shell.document import Item
from linkwright_studio.shell.widgets import ProgressRow, action, column, counted, frame, label, row, throttled

WIDTH = 236
SUMMARY_MS = 300


class CollectionPanel(QFrame):
    needed = Signal()
    """An action wants the panel in view."""

    def __init__(self, studio: Studio, ways_to_add: list[QAction]) -> None:
        super().__init__()
        self._studio, self._document = studio, studio.document
        self.setObjectName("sidebar")
        self.setFixedWidth(WIDTH)
        self.checker, self._sorter, self._counter = AutoCheck(studio), Worker(self), Worker(self)
        self.list = PuzzleList(studio)
        self.summary = label("", "small")
        self._make_actions()
        adding = QMenu(self)
        adding.addActions(ways_to_add)
        heading = row(
            label("COLLECTION", "heading"),
            None,
            self._menu_button("add", "Add puzzles", adding),
            self._menu_button("sort", "Sort", self.sorting),
            studio.icon_button("check", self.check_all),
            spacing=0,
        )
        self._repeats_button = action_button(self.select_repeats, "", hiding=True)
        self.select_repeats.setEnabled(False)
        self.list.rows.repeats.changed.connect(self._show_repeats)
        foot = column(ProgressRow(self.checker.worker), self._repeats_button, self.summary, spacing=6)
        layout = column(frame(heading, "", (6, 0)), self.list, frame(foot, "", (6, 3)), spacing=6)
        layout.setContentsMargins(8, 8, 8, 8)
        self.setLayout(layout)
        self.list.dropped.connect(lambda before: arranging.move(self._document, self.list.chosen, before))
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.list.customContextMenuRequested.connect(self._show_menu)
        summarise = throttled(self, SUMMARY_MS, self._summarise)
        self._document.changed.connect(summarise)
        studio.findings.changed.connect(summarise)
        studio.selected_puzzles = self._selected_puzzles
        self._summarise()

    def _make_actions(self) -> None:
        document = self._document
        remove = action(self, "Re&move", self._remove, ["Del", "Backspace"])
        remove.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)  # on the board, these erase a clue
        self.list.addAction(remove)
        self.on_selection = [
            action(self, "&Rename", self._rename, "F2"),
            action(self, "&Duplicate", lambda: arranging.duplicate(document, self.list.chosen), "Ctrl+D"),
            remove,
            action(self, "Move &Up", lambda: self._move_before(self.list.chosen[0] - 1), "Alt+Up"),
            action(self, "Move Do&wn", lambda: self._move_before(self.list.chosen[-1] + 2), "Alt+Down"),
        ]
        self.browsing = [
            action(self, "&Previous Puzzle", lambda: self._step(-1), "Ctrl+PgUp"),
            action(self, "Ne&xt Puzzle", lambda: self._step(1), "Ctrl+PgDown"),
        ]
        tip = "Check every puzzle, giving the slow ones more time"
        self.check_all = action(self, "&Check All", self.checker.check_all, "F5", tip)
        tip = "Select the puzzles that repeat an earlier one, if need be turned, mirrored or relabelled"
        self.select_repeats = action(self, "Select R&epeats", self._select_repeats, tip=tip)
        self.sorting = QMenu("&Sort", self)
        self.sorting.addActions(
            [action(self, order, partial(self._sort, order)) for order in arranging.ORDERS]
        )
        self._context = QMenu(self)
        self._context.addActions(self.on_selection)

    def _menu_button(self, icon: str, text: str, menu: QMenu) -> QToolButton:
        made = self._studio.icon_button(icon, action(self, text, lambda: None))
        made.setMenu(menu)
        made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return made

    def _show_menu(self, point: QPoint) -> None:
        self._context.popup(self.list.viewport().mapToGlobal(point))

    def _selected_puzzles(self) -> list[Puzzle]:
        return [self._document.items[row].puzzle for row in self.list.chosen]

    def _show_repeats(self) -> None:
        rows = self.list.rows.repeats.rows
        self._repeats_button.setText(f"Select {counted(len(rows), 'Repeat')}")
        self.select_repeats.setEnabled(bool(rows))

    def _select_repeats(self) -> None:
        if rows := self.list.rows.repeats.rows:
            self.needed.emit()
            self._document.select(rows[0])
            self.list.select_rows(rows)
            self.list.setFocus()
            self._studio.notify(f"Selected {counted(len(rows), 'repeat')}. Delete removes what is selected.")

    def _rename(self) -> None:
        self.needed.emit()
        self.list.scrollTo(self.list.currentIndex())
        self.list.edit(self.list.currentIndex())

    def _remove(self) -> None:
        rows = self.list.chosen
        arranging.remove(self._document, rows)
        self._studio.notify(f"Removed {counted(len(rows), 'puzzle')}. Undo takes that back.")

    def _move_before(self, row: int) -> None:
        arranging.move(self._document, self.list.chosen, max(0, row))

    def _step(self, step: int) -> None:
        self._document.select((self._document.index + step) % len(self._document.items))

    def _sort(self, order: str) -> None:
        items, findings = self._document.items, self._studio.findings

        def finish(result: list[Item]) -> None:
            if self._document.items != items:
                self._sort(order)
                return
            self._document.arrange(result, "Sort")
            if order in arranging.BY_DIFFICULTY and findings.of(result[-1].puzzle).score is None:
                again = " Sort again when the check has ended." if self.checker.worker.busy else ""
                self._studio.notify(f"Puzzles with no difficulty are at the end.{again}")

        self._sorter.start(lambda _: arranging.ordered(items, findings, order), finish)

    def _summarise(self) -> None:
        items, verdict = self._document.items, self._studio.known_verdict

        def show(unique: int) -> None:
            status = "all unique" if unique == len(items) else f"{unique:,} proved unique"
            self.summary.setText(counted(len(items), "puzzle") + f" \u00b7 {status}" * (len(items) > 1))

        self._counter.start(lambda _: sum(verdict(item.puzzle) is Verdict.UNIQUE for item in items), show)
