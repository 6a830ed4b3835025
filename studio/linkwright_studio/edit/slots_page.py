"""The Slots tool's page: which clues Complete may use, and stamps."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout, QMenu, QPushButton, QWidget

from linkwright.design import clue_kinds
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright.play import handbook
from linkwright_studio.edit.pages import change_setting, setting_box
from linkwright_studio.edit.token_icons import token_icon
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.widgets import column, form, frame, label, spoken

KINDS_IN_A_ROW = 7
MOST_KINDS_SHOWN = 3 * KINDS_IN_A_ROW


def _choices(puzzle: Puzzle) -> tuple[list[str], dict[str, str]]:
    """The signs and numbers that a clue may have, and the genre's techniques with their titles."""
    genre = genre_named(puzzle.genre)
    kinds = [kind for kind in clue_kinds(puzzle) if kind.isdigit() or genre.is_token(kind, puzzle.board)]
    return kinds, {each.name: each.title for each in handbook(puzzle.genre) if not each.routine}


class SlotsPage(QWidget):
    def __init__(self, studio: Studio, stamps: QMenu) -> None:
        super().__init__()
        self._studio, self.worker = studio, Worker(self)
        self._kinds: list[str] = []
        self.buttons: dict[str, QPushButton] = {}
        self._grid = QGridLayout()
        self._grid.setSpacing(3)
        self._grid.setColumnStretch(KINDS_IN_A_ROW, 1)
        self._fill_with = frame(
            column(self._grid, label("Right-click a clue to use it alone.", "small"), spacing=2)
        )
        self.technique = setting_box(
            studio, "technique", "Technique", "A technique that the solver must need"
        )
        stamp = QPushButton("A Word, Picture or Figure")
        stamp.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        stamp.setMenu(stamps)
        self._form = form(("Fill with", self._fill_with), ("Needs", self.technique), ("Stamp", stamp))
        self.setLayout(self._form)
        self._built_for: object = None
        for signal in (studio.document.changed, studio.theme_changed):
            signal.connect(self._show)

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    def _show(self) -> None:
        if not self.isVisible():
            return
        puzzle, setting = self._studio.document.puzzle, self._studio.document.setting
        if (wanted := (puzzle.genre, puzzle.board, puzzle.regions, self._studio.theme)) != self._built_for:
            self._built_for = wanted
            self.worker.start(lambda _: _choices(puzzle), lambda found: self._build(puzzle.genre, *found))
        for kind, each in self.buttons.items():
            each.setChecked(kind not in setting.avoided)
        self.technique.setCurrentIndex(max(0, self.technique.findData(setting.technique)))

    def _build(self, genre: str, kinds: list[str], techniques: dict[str, str]) -> None:
        for each in self.buttons.values():
            each.hide()
            each.deleteLater()
        self._kinds = kinds
        self.buttons = {kind: self._button(genre, kind) for kind in kinds[:MOST_KINDS_SHOWN]}
        for number, each in enumerate(self.buttons.values()):
            self._grid.addWidget(each, *divmod(number, KINDS_IN_A_ROW))
        self._form.setRowVisible(self._fill_with, len(kinds) > 1)
        self.technique.clear()
        for name, title in ({"": "Any technique"} | techniques).items():
            self.technique.addItem(title, name)
        self._show()

    def _button(self, genre: str, kind: str) -> QPushButton:
        def avoid(kinds: frozenset[str]) -> None:
            change_setting(self._studio, "Choose Clues", avoided=kinds)

        def use_alone() -> None:
            alike = {each for each in self._kinds if each.isdigit() == kind.isdigit()}
            avoid(self._studio.document.setting.avoided.union(alike) - {kind})

        made = spoken(QPushButton(kind if kind.isdigit() else ""), f"Fill with {kind}")
        made.setObjectName("kind")
        if not kind.isdigit():
            made.setIcon(token_icon(genre, kind, self._studio.theme))
            made.setIconSize(QSize(20, 20))
        made.setCheckable(True)
        made.setFixedSize(29, 28)
        made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        made.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        made.clicked.connect(lambda: avoid(self._studio.document.setting.avoided ^ {kind}))
        made.customContextMenuRequested.connect(use_alone)
        return made
