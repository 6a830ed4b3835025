"""How a puzzle looks in the list, and how it is renamed there."""

from dataclasses import replace

from PySide6.QtCore import (
    QAbstractItemModel,
    QEvent,
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    QRectF,
    QSize,
    Qt,
)
from PySide6.QtGui import QColor, QFont, QHelpEvent, QPainter
from PySide6.QtWidgets import (
    QAbstractItemView,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QToolTip,
    QWidget,
)

from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright_studio.collection.repeats import Repeats
from linkwright_studio.painting.pens import pen
from linkwright_studio.shell import Studio
from linkwright_studio.shell.badges import draw_badge, look_of
from linkwright_studio.shell.findings import Finding
from linkwright_studio.shell.style import chrome
from linkwright_studio.shell.thumbnails import Thumbnails
from linkwright_studio.shell.widgets import spoken, tooltip

Index = QModelIndex | QPersistentModelIndex

PICTURE_SIDE = 60
ROW_HEIGHT = 76
TEXT_LEFT = PICTURE_SIDE + 20


def name_of(puzzle: Puzzle) -> str:
    return puzzle.title or puzzle.id or "Untitled"


def _kind(puzzle: Puzzle) -> str:
    return f"{genre_named(puzzle.genre).title} {puzzle.rows}\u00d7{puzzle.cols}"


def _status(finding: Finding) -> str:
    word = look_of(finding).word
    return word if finding.score is None else f"{word} \u00b7 {finding.level} {finding.score:.0f}"


def _needs(puzzle: Puzzle, finding: Finding) -> str:
    if finding.grade is None or not finding.grade.techniques:
        return ""
    from linkwright.play import handbook

    titles = {page.name: page.title for page in handbook(puzzle.genre)}
    return f"Needs: {', '.join(map(titles.__getitem__, finding.grade.techniques))}"


class Rows(QStyledItemDelegate):
    def __init__(self, studio: Studio, view: QAbstractItemView) -> None:
        super().__init__(view)
        self.repeats = Repeats(studio.document)
        self._studio, self._document, self._view = studio, studio.document, view
        self.thumbnails = Thumbnails(studio, PICTURE_SIDE)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(TEXT_LEFT, ROW_HEIGHT)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        item, theme = self._document.items[index.row()], self._studio.theme
        colours, area = chrome(theme), QRectF(option.rect).adjusted(0.5, 1.5, -0.5, -1.5)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        selected = option.state & QStyle.StateFlag.State_Selected
        focused = option.state & QStyle.StateFlag.State_HasFocus
        if selected or focused or option.state & QStyle.StateFlag.State_MouseOver:
            fill = colours["selected" if selected else "hover"]
            painter.setPen(pen(theme.accent if focused else fill, 1))
            painter.setBrush(QColor(fill))
            painter.drawRoundedRect(area, 8, 8)
        mount = QRectF(area.left() + 5, area.top() + 4, PICTURE_SIDE + 5, PICTURE_SIDE + 5)
        painter.setPen(pen(colours["border"], 1))
        painter.setBrush(QColor(theme.paper))
        painter.drawRoundedRect(mount, 5, 5)
        if picture := self.thumbnails.of(item.key, item.puzzle, self._view.devicePixelRatioF()):
            painter.drawImage(option.rect.left() + 8, option.rect.top() + 8, picture)
        finding = self._studio.findings.of(item.puzzle)
        line = QRect(
            option.rect.left() + TEXT_LEFT, option.rect.top() + 9, option.rect.width() - TEXT_LEFT - 5, 20
        )
        title = f"{index.row() + 1}. {name_of(item.puzzle)[:80]}"
        self._write(painter, line, title, theme.ink, 14, QFont.Weight.DemiBold)
        if (original := self.repeats.original_of(index.row())) is None:
            self._write(painter, line.translated(0, 19), _kind(item.puzzle), colours["secondary"])
        else:
            remark = f"Same as puzzle {original + 1}"
            self._write(painter, line.translated(0, 19), remark, theme.fault, 13, QFont.Weight.DemiBold)
        draw_badge(painter, QRectF(line.left(), line.top() + 42, 13, 13), look_of(finding), theme)
        self._write(painter, line.adjusted(17, 38, 3, 38), _status(finding), colours["secondary"], 12)
        painter.restore()

    def _write(
        self,
        painter: QPainter,
        line: QRect,
        text: str,
        colour: str,
        size: int = 13,
        weight: QFont.Weight = QFont.Weight.Normal,
    ) -> None:
        face = self._view.font()
        face.setPixelSize(size)
        face.setWeight(weight)
        painter.setFont(face)
        painter.setPen(QColor(colour))
        shown = painter.fontMetrics().elidedText(
            " ".join(text.split()), Qt.TextElideMode.ElideRight, line.width()
        )
        painter.drawText(line, Qt.AlignmentFlag.AlignVCenter, shown)

    def helpEvent(
        self, event: QHelpEvent, view: QAbstractItemView, option: QStyleOptionViewItem, index: Index
    ) -> bool:
        if event.type() != QEvent.Type.ToolTip or not index.isValid():
            return False
        puzzle = self._document.items[index.row()].puzzle
        finding = self._studio.findings.of(puzzle)
        score = "" if finding.score is None else f"Difficulty: {finding.level}, score {finding.score:.1f}"
        original = self.repeats.original_of(index.row())
        lines = (
            name_of(puzzle),
            puzzle.author and f"by {puzzle.author}",
            _kind(puzzle),
            look_of(finding).word,
            score,
            _needs(puzzle, finding),
            ""
            if original is None
            else f"The same as puzzle {original + 1}, if need be turned, mirrored or relabelled",
        )
        QToolTip.showText(event.globalPos(), tooltip("\n".join(filter(None, lines))), view)
        return True

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        return spoken(QLineEdit(parent, placeholderText="Untitled"), "Title")

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        area = option.rect
        editor.setGeometry(area.left() + TEXT_LEFT - 6, area.top() + 4, area.width() - TEXT_LEFT + 2, 28)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        editor.setProperty("text", self._document.items[index.row()].puzzle.title)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        items = list(self._document.items)
        item = items[index.row()]
        items[index.row()] = replace(item, puzzle=replace(item.puzzle, title=editor.property("text")))
        self._document.arrange(items, "Rename")
