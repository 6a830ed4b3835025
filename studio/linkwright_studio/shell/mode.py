"""A way of working on the current puzzle."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QUndoStack
from PySide6.QtWidgets import QWidget

if TYPE_CHECKING:
    from linkwright_studio.shell.studio import Studio


class Mode(QObject):
    """While it is `active`, a mode owns the canvas's scene and tool."""

    title = ""

    def __init__(self, studio: "Studio") -> None:
        super().__init__(studio)
        self.studio = studio
        self.active = False
        self.panel = QWidget()
        """Shown to the right of the board."""
        self.drawer: QWidget | None = None
        """Shown under the board, unless the mode hides it."""
        self.actions: list[QAction] = []
        """Listed in a menu named after the mode. Their shortcuts work only while it is active.

        A separator or a submenu's `menuAction()` may stand among them.
        """
        self.guide: dict[str, str] = {}
        """Rows that the quick guide shows while the mode is active: what to do, and what comes of it."""
        self.undo_stack: QUndoStack = studio.document.undo_stack

    def enter(self) -> None: ...

    def leave(self) -> None: ...

    def show_task(self, task: str) -> None:
        """Turns to the part of the mode that has this name."""

    def copy(self) -> bool:
        """Whether the mode has answered Copy itself, so that no puzzles are copied."""
        return False

    def paste(self) -> bool:
        """Whether the mode has taken what is on the clipboard, so that no puzzles are added."""
        return False

    def flush(self) -> None:
        """Hands the document what the mode holds back, such as a running clock. A save calls it first."""

    def refresh(self) -> None:
        """Shows the mode's scene. It is called after `enter`, and when the theme changes."""
