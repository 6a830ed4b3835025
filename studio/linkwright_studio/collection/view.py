"""The list itself. It mirrors the document, and tells it which puzzle is chosen."""

from collections.abc import Iterable
from itertools import groupby

from PySide6.QtCore import (
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QStringListModel,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QDropEvent, QKeyEvent, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import QListView

from linkwright_studio.collection.rows import ROW_HEIGHT, Rows, name_of
from linkwright_studio.shell import Studio
from linkwright_studio.shell.canvas import ENTER_KEYS
from linkwright_studio.shell.widgets import throttled

Selecting = QItemSelectionModel.SelectionFlag


class PuzzleList(QListView):
    """Its model is Qt's own. One written in Python would wait for the interpreter once for every row."""

    dropped = Signal(int)
    """The selected puzzles were dragged to stand before this row."""

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio, self._document = studio, studio.document
        self._names = QStringListModel(self)
        self._shown: list[tuple[int, str]] = []
        self._mirroring = False
        self.rows = Rows(studio, self)
        self.setModel(self._names)
        self.setItemDelegate(self.rows)
        self.setAccessibleName("Collection")
        self.setUniformItemSizes(True)
        self.setMouseTracking(True)
        self.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self.setEditTriggers(QListView.EditTrigger.DoubleClicked)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setDragDropMode(QListView.DragDropMode.InternalMove)
        self.selectionModel().currentChanged.connect(self._choose)
        self._document.changed.connect(self._mirror)
        self.rows.thumbnails.ready.connect(throttled(self, 40, self.viewport().update))
        self.rows.repeats.changed.connect(self.viewport().update)
        studio.findings.changed.connect(throttled(self, 150, self.viewport().update))
        self._mirror()

    @property
    def chosen(self) -> list[int]:
        """The selected rows in order, or else the current one."""
        spans = self.selectionModel().selection()
        rows = {
            row for i in range(spans.size()) for row in range(spans.at(i).top(), spans.at(i).bottom() + 1)
        }
        return sorted(rows) or [self._document.index]

    def select_rows(self, rows: Iterable[int]) -> None:
        selection = QItemSelection()
        for _, run in groupby(enumerate(sorted(rows)), lambda pair: pair[1] - pair[0]):
            span = [row for _, row in run]
            selection.select(self._names.index(span[0]), self._names.index(span[-1]))
        self.selectionModel().select(selection, Selecting.ClearAndSelect)

    def _choose(self, current: QModelIndex) -> None:
        if not self._mirroring and current.isValid() and current.row() != self._document.index:
            self._document.select(current.row())

    def _mirror(self) -> None:
        shown, index = [(item.key, item.puzzle.title) for item in self._document.items], self._document.index
        before = self.currentIndex().row()
        self._mirroring = True
        if shown != self._shown:
            kept = {self._shown[row][0] for row in self.chosen} if before >= 0 else set()
            self._names.setStringList([name_of(item.puzzle) for item in self._document.items])
            self._shown = shown
            self.select_rows([row for row, (key, _) in enumerate(shown) if key in kept])
        current = self._names.index(index)
        if self.currentIndex() != current:
            among = self.selectionModel().isSelected(current)
            self.setAutoScroll(index != before)  # puzzles that arrive must not scroll the list back
            self.selectionModel().setCurrentIndex(
                current, Selecting.NoUpdate if among else Selecting.ClearAndSelect
            )
            self.setAutoScroll(True)
        self._mirroring = False
        self.viewport().update()

    def dropEvent(self, event: QDropEvent) -> None:
        row = round((event.position().y() + self.verticalOffset()) / ROW_HEIGHT)
        event.setDropAction(Qt.DropAction.IgnoreAction)  # or Qt would move the rows as well
        self.stopAutoScroll()
        self.setState(QListView.State.NoState)
        self.dropped.emit(min(row, len(self._shown)))
        self.viewport().update()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.SelectAll):
            event.accept()  # or the board's shortcut would take it
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS and self.state() != QListView.State.EditingState:
            self._studio.canvas.setFocus(Qt.FocusReason.TabFocusReason)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if len(self._shown) == 1:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(self._studio.theme.muted))
                flags = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
                advice = "Add more puzzles with +, paste a link, or drop a file on the window."
                painter.drawText(self.viewport().rect().adjusted(14, ROW_HEIGHT + 18, -14, 0), flags, advice)
