"""Fields for a board's genre, cell shape and size."""

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QSpinBox, QWidget

from linkwright.boards import MAX_SIDE
from linkwright.genres import GENRES
from linkwright_studio.shell.widgets import label, row, tooltip


def genre_box() -> QComboBox:
    box = QComboBox()
    for name, genre in GENRES.items():
        box.addItem(genre.title, name)
    return box


def offer_tilings(box: QComboBox, genre: str, wanted: str) -> None:
    """Lists the genre's cell shapes, and chooses the wanted one if it is among them."""
    tilings = GENRES[genre].tilings
    if tuple(map(box.itemData, range(box.count()))) != tilings:
        box.clear()
        for tiling in tilings:
            box.addItem(f"{tiling.title()}s", tiling)
    box.setCurrentIndex(max(0, box.findData(wanted)))


class SizeFields(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.rows, self.cols = self._field("Rows"), self._field("Columns")
        layout = row(self.rows, label("\u00d7", "muted"), self.cols)
        layout.setStretch(0, 1)
        layout.setStretch(2, 1)
        self.setLayout(layout)

    def value(self) -> tuple[int, int]:
        return self.rows.value(), self.cols.value()

    def show_size(self, rows: int, cols: int) -> None:
        for field, side in ((self.rows, rows), (self.cols, cols)):
            with QSignalBlocker(field):
                field.setValue(side)

    def _field(self, name: str) -> QSpinBox:
        field = QSpinBox(minimum=1, maximum=MAX_SIDE)
        field.setKeyboardTracking(False)
        field.setAccessibleName(name)
        field.setToolTip(tooltip(f"{name}, up to {MAX_SIDE}"))
        field.valueChanged.connect(self.edited)
        return field
