"""The list of steps. Rows are painted on demand, since a large puzzle has thousands."""

from collections.abc import Sequence
from typing import TypeAlias

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from linkwright.play import Level, Step
from linkwright_studio.painting import font
from linkwright_studio.shell import Studio
from linkwright_studio.shell.layers import level_colour
from linkwright_studio.shell.style import chrome
from linkwright_studio.shell.widgets import tooltip
from linkwright_studio.steps.replay import Replay

Index: TypeAlias = QModelIndex | QPersistentModelIndex
ROW_HEIGHT = 44
NUMBER_WIDTH = 34
FOLLOW_UPS_TOLD = 5
ROOT = QModelIndex()


class StepModel(QAbstractListModel):
    steps: Sequence[Step] = ()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.steps)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role == Qt.ItemDataRole.ToolTipRole:
            step = self.steps[index.row()]
            more = len(step.follow_ups) - FOLLOW_UPS_TOLD
            lines = [step.text, *(f"Then: {each.text}" for each in step.follow_ups[:FOLLOW_UPS_TOLD])]
            return tooltip("\n".join(lines + [f"And {more:,} more."] * (more > 0)))
        if role == Qt.ItemDataRole.AccessibleTextRole:
            return self.steps[index.row()].text
        return None


class StepDelegate(QStyledItemDelegate):
    def __init__(self, studio: Studio, model: StepModel) -> None:
        super().__init__(model)
        self._studio, self._model = studio, model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, ROW_HEIGHT)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        step, theme = self._model.steps[index.row()], self._studio.theme
        colours, area = chrome(theme), QRectF(option.rect)
        if option.state & (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_MouseOver):
            chosen = option.state & QStyle.StateFlag.State_Selected
            painter.fillRect(area, QColor(colours["selected" if chosen else "hover"]))
        upper = QRectF(area.left() + NUMBER_WIDTH + 8, area.top() + 4, area.width() - NUMBER_WIDTH - 16, 19)

        def write(box: QRectF, text: str, face: QFont, colour: str, side: Qt.AlignmentFlag) -> None:
            painter.setFont(face)
            painter.setPen(QColor(colour))
            text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()))
            painter.drawText(box, side | Qt.AlignmentFlag.AlignVCenter, text)

        left, right = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
        painter.save()
        number = QRectF(area.left(), upper.top(), NUMBER_WIDTH, upper.height())
        write(number, str(index.row() + 1), font(13), colours["secondary"], right)
        write(upper.adjusted(0, 0, -50, 0), step.title, font(14, QFont.Weight.DemiBold), theme.ink, left)
        lower = upper.translated(0, 17)
        if step.follow_ups:
            write(lower, f"+{len(step.follow_ups)}", font(12), colours["secondary"], right)
            lower.adjust(0, 0, -28, 0)
        write(lower, step.text, font(13), colours["secondary"], left)
        if step.level is not Level.EASY:
            write(upper, step.level, font(12, QFont.Weight.DemiBold), colours["secondary"], right)
            stripe = QRectF(area.left(), area.top() + 3, 3, area.height() - 6)
            painter.fillRect(stripe, QColor(level_colour(step.level, theme)))
        painter.restore()


class StepList(QListView):
    def __init__(self, studio: Studio, replay: Replay) -> None:
        super().__init__()
        self._replay, self._model = replay, StepModel(self)
        self.setAccessibleName("Steps")
        self.setModel(self._model)
        self.setItemDelegate(StepDelegate(studio, self._model))
        self.setUniformItemSizes(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumHeight(3 * ROW_HEIGHT)
        self.selectionModel().selectionChanged.connect(self._choose)
        replay.moved.connect(self._follow)

    def _choose(self) -> None:
        for index in self.selectedIndexes():
            if index.row() + 1 != self._replay.number:
                self._replay.go_to(index.row() + 1)

    def _follow(self) -> None:
        replay = self._replay
        if self._model.steps is not replay.steps:
            self._model.beginResetModel()
            self._model.steps = replay.steps
            self._model.endResetModel()
        if replay.step is not None:
            if not self.selectionModel().isRowSelected(replay.number - 1):
                self.scrollTo(self._model.index(min(replay.number, len(replay.steps) - 1)))  # the next, too
                self.setCurrentIndex(self._model.index(replay.number - 1))
            return
        self.selectionModel().clear()
        if replay.number:
            self.scrollToBottom()
        else:
            self.scrollToTop()
