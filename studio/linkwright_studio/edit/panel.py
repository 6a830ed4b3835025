"""Edit's panel: the verdict, and under it either the tools or the puzzle's details."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QLabel, QSizePolicy, QTabBar, QWidget

from linkwright.genres import genre_named
from linkwright_studio.edit.actions import TOOLS, Actions
from linkwright_studio.edit.pages import Aims
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import Segments, column, frame, row, spoken


class Footnote(QLabel):
    """It takes only spare room, and stays blank where that is too little."""

    def __init__(self) -> None:
        super().__init__(
            wordWrap=True, alignment=Qt.AlignmentFlag.AlignBottom, textFormat=Qt.TextFormat.PlainText
        )
        self.setProperty("role", "small")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def hasHeightForWidth(self) -> bool:
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.heightForWidth(self.width()) <= self.height():
            super().paintEvent(event)


class Panel(QWidget):
    changed = Signal()
    """The tab or the tool."""

    def __init__(
        self, studio: Studio, actions: Actions, card: QWidget, pages: Mapping[str, QWidget], details: QWidget
    ) -> None:
        super().__init__()
        self._document, self._pages, self._details, self._actions = studio.document, pages, details, actions
        self.tabs = spoken(QTabBar(), "Tools or details")
        self.tabs.setDrawBase(False)
        self.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.tabs.addTab("Setting")
        self.tabs.addTab("Puzzle")
        self.tools = Segments(list(TOOLS))
        for each, source in zip(self.tools.buttons, actions.tools.values(), strict=True):
            each.setToolTip(source.toolTip())
        self.aims, self._rules = Aims(studio), Footnote()
        self._setting = frame(column(self.aims, self.tools, *pages.values()))
        icons = {
            "turn": actions.rotate,
            "mirror": actions.mirror,
            "flip": actions.flip,
            "clear": actions.clear,
        }
        heading = row(self.tabs, None, *map(studio.icon_button, icons, icons.values()), spacing=1)
        self.setLayout(layout := column(card, heading, self._setting, details, self._rules))
        layout.setStretchFactor(self._rules, 1)
        self.tabs.currentChanged.connect(self._show)
        self.tools.chosen.connect(self._show)
        self.offer_tools()

    @property
    def tool(self) -> str:
        return list(TOOLS)[self.tools.index]

    @property
    def shows_details(self) -> bool:
        return self.tabs.currentIndex() == 1

    def choose_tool(self, name: str) -> None:
        self.tools.index = list(TOOLS).index(name)
        self.tabs.setCurrentIndex(0)
        self._show()

    def offer_tools(self) -> None:
        """Only those that the genre has a use for."""
        puzzle = self._document.puzzle
        genre = genre_named(puzzle.genre)
        lacking = {"Slots": genre.slot is None, "Regions": not genre.has_regions}
        for name, each in zip(TOOLS, self.tools.buttons, strict=True):
            each.setHidden(lacking.get(name, False))
            self._actions.tools[name].setEnabled(not lacking.get(name))
        if lacking.get(self.tool):
            self.tools.index = 0
        self._rules.setText(genre.rules_text(puzzle.rules))
        self._show()

    def _show(self) -> None:
        shown = {self._setting: not self.shows_details, self._details: self.shows_details}
        shown |= {page: name == self.tool for name, page in self._pages.items()}
        for part in sorted(shown, key=shown.__getitem__):  # hiding first, so that the panel never overflows
            part.setVisible(shown[part])
        self.changed.emit()
