"""The rows of a plan. The form edits the one that is selected."""

from collections.abc import Mapping

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from linkwright.generating import Style
from linkwright.genres import genre_named
from linkwright_studio.generate.plan import STYLES, Row
from linkwright_studio.generate.request_form import RequestForm

HEADINGS = ("Row", "Genre", "Size", "Level", "Style", "How many")
MOST_ROWS_SHOWN = 6


class PlanTable(QTreeWidget):
    """It stays hidden while the plan has one row, which the form shows whole."""

    changed = Signal()

    def __init__(self, form: RequestForm) -> None:
        super().__init__()
        self._form, self.rows, self._index = form, [form.value()], 0
        self.setAccessibleName("Plan")
        self.setHeaderLabels(HEADINGS)
        self.setRootIsDecorated(False)
        self.setAllColumnsShowFocus(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for narrow in (0, 2):
            self.header().setSectionResizeMode(narrow, QHeaderView.ResizeMode.ResizeToContents)
        self.currentItemChanged.connect(lambda item: self._select(self.indexOfTopLevelItem(item)))
        form.changed.connect(self._take_form)

    def add_row(self) -> None:
        """A copy of the selected one, so that only what differs need be chosen."""
        self.rows.append(self.rows[self._index])
        self._select(len(self.rows) - 1)

    def remove_row(self) -> None:
        if len(self.rows) > 1:
            del self.rows[self._index]
            self._select(min(self._index, len(self.rows) - 1))

    def show_made(self, made: Mapping[int, int] | None = None) -> None:
        with QSignalBlocker(self):
            while self.topLevelItemCount() > len(self.rows):
                self.takeTopLevelItem(len(self.rows))
            for index, row in enumerate(self.rows):
                item = self.topLevelItem(index) or QTreeWidgetItem(self)
                number = f"{row.number:,}" if made is None else f"{made.get(index, 0):,} of {row.number:,}"
                for place, text in enumerate((str(index + 1), *_described(row), number)):
                    item.setText(place, text)
                if index == self._index:
                    self.setCurrentItem(item)
        self.setVisible(len(self.rows) > 1)
        rows = min(len(self.rows), MOST_ROWS_SHOWN) * self.sizeHintForRow(0)
        self.setFixedHeight(self.header().sizeHint().height() + rows + 6)

    def _select(self, index: int) -> None:
        self._index = index
        self._form.show_row(self.rows[index])
        self._take_form()

    def _take_form(self) -> None:
        self.rows[self._index] = self._form.value()
        self.show_made()
        self.changed.emit()


def _described(row: Row) -> tuple[str, ...]:
    return genre_named(row.genre).title, f"{row.rows}\u00d7{row.cols}", row.levels, STYLES[Style(row.style)]
