"""The frame: header, collection and workspace."""

from PySide6.QtCore import QSettings
from PySide6.QtGui import QCloseEvent, QKeySequence, QUndoGroup
from PySide6.QtWidgets import QMainWindow

from linkwright.model import Puzzle
from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import Segments, action, column, frame, row
from linkwright_studio.window import parts
from linkwright_studio.window.workspace import Workspace


class MainWindow(QMainWindow):
    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self.studio = studio = Studio(self, settings, Puzzle.blank("slitherlink", 7, 7))
        self.workspace = Workspace(studio)
        self._history = QUndoGroup(self)
        undo, redo = self._history.createUndoAction(self), self._history.createRedoAction(self)
        undo.setShortcuts(QKeySequence.StandardKey.Undo)
        redo.setShortcuts(["Ctrl+Shift+Z", "Ctrl+Y"])
        titles = list(parts.MODES)
        self._modes = Segments(titles)
        self._modes.chosen.connect(lambda index: studio.show_mode(titles[index]))
        header = frame(
            row(studio.icon_button("undo", undo), studio.icon_button("redo", redo), None, self._modes, None),
            "header",
            (8, 6),
        )
        self.setCentralWidget(frame(column(header, self.workspace, spacing=0)))
        menu = self.menuBar().addMenu("&File")
        menu.addActions([undo, redo])
        for text, call, keys in (
            ("Generate", parts.generate, "Ctrl+G"),
            ("Sheets", parts.make_sheets, "Ctrl+Shift+P"),
            ("Print", parts.send_to_printer, "Ctrl+P"),
            ("Export Picture", parts.save_picture, "Ctrl+Shift+E"),
            ("Copy as Picture", parts.copy_as_picture, "Ctrl+Shift+C"),
        ):
            menu.addAction(action(self, text, lambda call=call: call(studio), keys))
        for number, title in enumerate(titles, 1):
            menu.addAction(action(self, title, lambda title=title: studio.show_mode(title), f"Ctrl+{number}"))
        self._mode_menu = self.menuBar().addMenu("Board")
        self.workspace.mode_changed.connect(self._mode_changed)
        studio.show_mode("Edit")
        studio.analysis.restart()
        self.resize(1280, 720)

    def _mode_changed(self) -> None:
        mode = self.workspace.mode
        self._modes.index = list(parts.MODES).index(self.workspace.mode_title)
        self._history.addStack(mode.undo_stack)
        self._history.setActiveStack(mode.undo_stack)
        for each in self._mode_menu.actions():
            self._mode_menu.removeAction(each)
        self._mode_menu.addActions(mode.actions)
