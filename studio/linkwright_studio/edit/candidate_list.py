"""The table of what may go in the cell at the cursor."""

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QBrush, QColor, QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from linkwright.boards import Cell, cell_name
from linkwright.design import Candidate
from linkwright.genres import lattice_of
from linkwright.model import Puzzle
from linkwright.solving import Verdict
from linkwright_studio.edit import wording
from linkwright_studio.edit.token_icons import token_icon
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import tooltip

ROW_HEIGHT, ROWS = 26, 6


class CandidateList(QTreeWidget):
    pointed = Signal(object)
    """The `Candidate` under the pointer or the focus, or None."""
    picked = Signal(object)

    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio = studio
        self.shown: list[Candidate] = []
        self.setObjectName("candidates")
        self.setAccessibleName("Clues that may go in the cell")
        self.setHeaderLabels(["Clue", "Solutions", "Deduced"])
        self.headerItem().setToolTip(1, tooltip("How many solutions the clue leaves"))
        self.headerItem().setToolTip(2, tooltip("How much of the board a solver at the level then decides"))
        self.headerItem().setTextAlignment(2, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.setRootIsDecorated(False)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setIconSize(QSize(22, 22))
        self.setFixedHeight(ROWS * ROW_HEIGHT + 30)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        header = self.header()
        header.setStretchLastSection(False)
        header.setSectionsMovable(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self.itemEntered.connect(self._point)
        self.currentItemChanged.connect(lambda item: self._point(item if self.hasFocus() else None))
        self.itemClicked.connect(self._pick)

    def show_candidates(self, puzzle: Puzzle, cell: Cell, found: tuple[Candidate, ...]) -> None:
        """Rows are reused, so that the one under the pointer stays while its figures come in."""
        theme, edges = self._studio.theme, max(1, len(lattice_of(puzzle).edges)) if found else 1
        self.shown = sorted(found, key=lambda each: each.verdict is not Verdict.UNIQUE)
        while self.topLevelItemCount() > len(found):
            self.takeTopLevelItem(len(found))
        for number, each in enumerate(self.shown):
            item = self.topLevelItem(number) or QTreeWidgetItem(self)
            item.setSizeHint(1, QSize(0, ROW_HEIGHT))
            item.setIcon(0, token_icon(puzzle.genre, each.token, theme))
            item.setData(0, Qt.ItemDataRole.AccessibleTextRole, wording.token_name(each.token))
            paired = "" if each.partner is None else f"and {cell_name(each.partner)}"
            item.setText(0, paired or ("now" if each.token == puzzle[cell] else ""))
            item.setText(1, wording.solutions_left(each))
            item.setText(2, "" if each.reach is None else f"{100 * each.reach // edges}%")
            item.setTextAlignment(2, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            item.setForeground(1, QBrush(QColor(theme.good if each.verdict is Verdict.UNIQUE else theme.ink)))
        self.setHeaderHidden(not found)
        if found and self.hasFocus() and self.currentItem() is None:
            self.setCurrentIndex(self.model().index(0, 0))

    def _point(self, item: QTreeWidgetItem | None) -> None:
        number = -1 if item is None else self.indexOfTopLevelItem(item)
        self.pointed.emit(self.shown[number] if 0 <= number < len(self.shown) else None)

    def _pick(self, item: QTreeWidgetItem) -> None:
        self.clearSelection()
        self.picked.emit(self.shown[self.indexOfTopLevelItem(item)])

    def leaveEvent(self, event: QEvent) -> None:
        self.pointed.emit(None)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if (first := self.topLevelItem(0)) is not None:
            self.setCurrentItem(first)
            self._point(first)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.clearSelection()
        self.pointed.emit(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            super().keyPressEvent(event)
        elif (item := self.currentItem()) is not None:
            self._pick(item)
