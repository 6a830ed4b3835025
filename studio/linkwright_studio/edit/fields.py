"""Fields for a board's genre, cell shape and size."""

from functools import cache
from math import ceil

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QListView,
    QSpinBox,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from linkwright.boards import MAX_SIDE
from linkwright.genres import GENRES
from linkwright.solving import solve
from linkwright_studio.painting import DARK, LIGHT, Scene, Theme, image
from linkwright_studio.painting.pens import pen
from linkwright_studio.shell.widgets import label, row, tooltip

PICTURE, TILE, COLUMNS = 84, QSize(104, 120), 4


@cache
def _picture(genre: str, theme: Theme, ratio: float) -> QImage:
    """The genre's example with its solution."""
    puzzle = GENRES[genre].example()
    return image(Scene.solved(puzzle, solve(puzzle).solution or ()), theme, PICTURE, PICTURE, ratio)


class _GenreTile(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return TILE

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        theme = DARK if QApplication.palette().base().color() == QColor(DARK.paper) else LIGHT
        area = option.rect.adjusted(3, 3, -3, -3)
        picture = _picture(index.data(Qt.ItemDataRole.UserRole), theme, painter.device().devicePixelRatioF())
        painter.save()
        painter.drawImage(area.center().x() - PICTURE // 2 + 1, area.top() + 6, picture)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(theme.accent, 2))
            painter.drawRoundedRect(area, 7, 7)
        painter.setPen(QColor(theme.ink))
        painter.drawText(area.adjusted(0, PICTURE + 4, 0, 0), Qt.AlignmentFlag.AlignCenter, index.data())
        painter.restore()


class GenreBox(QComboBox):
    """It opens on a picture of each genre."""

    def __init__(self) -> None:
        super().__init__()
        for name, genre in GENRES.items():
            self.addItem(genre.title, name)
        self.setView(view := QListView())
        view.setFlow(QListView.Flow.LeftToRight)
        view.setWrapping(True)
        view.setGridSize(TILE)
        view.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.setFixedSize(COLUMNS * TILE.width() + 6, ceil(self.count() / COLUMNS) * TILE.height() + 6)
        self.setItemDelegate(_GenreTile(self))

    def showPopup(self) -> None:
        self.view().window().setFixedSize(self.view().size())
        super().showPopup()


def genre_box() -> QComboBox:
    return GenreBox()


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
