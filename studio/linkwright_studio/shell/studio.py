"""What the modes and the actions share."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QSettings, Qt, Signal
from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QToolButton, QWidget

from linkwright.model import Puzzle
from linkwright.solving import Verdict
from linkwright_studio.painting import DARK, LIGHT, Scene, Theme
from linkwright_studio.shell.analysis import Analysis
from linkwright_studio.shell.canvas import Canvas
from linkwright_studio.shell.document import Document
from linkwright_studio.shell.findings import Findings
from linkwright_studio.shell.style import apply_theme, icon

THEMES = {"Light": LIGHT, "Dark": DARK}
FOLLOW_SYSTEM = "System"


class Studio(QObject):
    theme_changed = Signal()
    notified = Signal(str, str)
    mode_requested = Signal(str, str)
    handbook_requested = Signal(str)
    """With the name of a technique of the current genre."""

    def __init__(self, window: QWidget, settings: QSettings, puzzle: Puzzle) -> None:
        super().__init__(window)
        self.window, self.settings = window, settings
        self.theme = self._wanted_theme()
        apply_theme(self.theme)
        self.document = Document(puzzle, self)
        self.canvas = Canvas(Scene(puzzle), self.theme)
        self.findings = Findings(self.document)
        self.analysis = Analysis(self.document, self.findings)
        self.selected_puzzles: Callable[[], list[Puzzle]] = lambda: [self.document.puzzle]
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._update_theme)

    def notify(self, text: str, kind: str = "info") -> None:
        """Shows a banner. One of kind "info" goes by itself; a "warning" or an "error" stays."""
        self.notified.emit(text, kind)

    def known_verdict(self, puzzle: Puzzle) -> Verdict | None:
        """What a check in the background has found, if there has been one."""
        return self.findings.of(puzzle).verdict

    def show_mode(self, title: str, task: str = "") -> None:
        self.mode_requested.emit(title, task)

    @property
    def theme_choice(self) -> str:
        return str(self.settings.value("theme", FOLLOW_SYSTEM))

    def choose_theme(self, name: str) -> None:
        self.settings.setValue("theme", name)
        self._update_theme()

    def icon_button(self, name: str, action: QAction, *, with_text: bool = False) -> QToolButton:
        """A button for an action, with an icon that follows the theme."""
        action.setIconVisibleInMenu(False)
        action.setIcon(icon(name, self.theme))
        self.theme_changed.connect(lambda: action.setIcon(icon(name, self.theme)))
        made = QToolButton()
        made.setDefaultAction(action)
        made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        made.setIconSize(made.iconSize().scaled(18, 18, Qt.AspectRatioMode.KeepAspectRatio))
        if with_text:
            made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        return made

    def _wanted_theme(self) -> Theme:
        system = DARK if QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT
        return THEMES.get(self.theme_choice, system)

    def _update_theme(self) -> None:
        self.theme = self._wanted_theme()
        apply_theme(self.theme)
        self.canvas.set_theme(self.theme)
        self.theme_changed.emit()
