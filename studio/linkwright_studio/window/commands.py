"""The actions that belong to no mode."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence, QUndoGroup, QUndoStack
from shiboken6 import isValid

from linkwright.formats import Entry
from linkwright.model import Puzzle
from linkwright_studio.files.crashes import CrashReports
from linkwright_studio.files.exporting import ExportDialog, copy_link, copy_puzzles
from linkwright_studio.files.new_dialog import NewDialog
from linkwright_studio.files.opening import Opener
from linkwright_studio.files.recovery import Recovery
from linkwright_studio.files.saving import Saver
from linkwright_studio.files.watching import FileWatcher
from linkwright_studio.shell import Mode, Studio, Worker
from linkwright_studio.shell.widgets import action
from linkwright_studio.window import guide, parts


class Commands(QObject):
    area_wanted = Signal()

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._studio = studio
        self._mode: Mode | None = None
        self._copier = Worker(self)
        self.saver = Saver(studio)
        self.watcher = FileWatcher(studio, self.saver)
        self.crashes = CrashReports(studio, Path(studio.settings.fileName()).with_name("crashes"))
        self.opener = Opener(studio, self.saver)
        self.recovery = Recovery(studio, self.saver, Path(studio.settings.fileName()).with_name("recovery"))
        self._file_actions()
        self._edit_actions()
        self._view_actions()

    def follow(self, mode: Mode) -> None:
        """Undo works on the history that changed last, so the collection's can be reached from Play too."""
        if (stack := mode.undo_stack) not in self._history.stacks():
            self._history.addStack(stack)
            stack.indexChanged.connect(lambda: self._activate(stack, mode))
        self._history.setActiveStack(mode.undo_stack)
        self._mode = mode
        self.modes[list(parts.MODES).index(mode.title)].setChecked(True)

    def _activate(self, stack: QUndoStack, owner: Mode) -> None:
        if isValid(stack) and (owner.active or stack is self._studio.document.undo_stack):
            self._history.setActiveStack(stack)

    def _with_studio(
        self, text: str, call: Callable[[Studio], object], keys: str = "", tip: str = ""
    ) -> QAction:
        return action(self, text, partial(call, self._studio), keys, tip)

    def _file_actions(self) -> None:
        saver, opener, made = self.saver, self.opener, self._with_studio
        self.new = action(
            self, "&New\u2026", lambda: saver.when_safe(self._new_document), "Ctrl+N", "New document"
        )
        self.open = action(self, "&Open\u2026", opener.choose_and_open, "Ctrl+O")
        self.save = action(self, "&Save", saver.save, "Ctrl+S")
        self.save_as = action(self, "Save &As\u2026", saver.save_as, "Ctrl+Shift+S")
        self.recover = action(self, "Reco&ver Unsaved Work\u2026", lambda: self.recovery.offer(asked=True))
        self.export = made("&Export\u2026", lambda studio: ExportDialog(studio).open(), "Ctrl+E")
        self.export_picture = made("Export P&icture\u2026", parts.save_picture, "Ctrl+Shift+E")
        self.sheets = made("S&heets\u2026", parts.make_sheets, "Ctrl+Shift+P", "Lay out pages with answers")
        self.print = made("&Print\u2026", parts.send_to_printer, "Ctrl+P")
        self.quit = action(self, "&Quit", self._studio.window.close, ["Ctrl+Q", "Ctrl+W"])
        self.generate = made("&Generate\u2026", parts.generate, "Ctrl+G", "Make puzzles of a chosen level")
        self.paste = action(self, "&Paste", self._paste, "Ctrl+V", "Paste a link or a grid")
        self.new_puzzle = action(self, "&New Puzzle\u2026", self._new_puzzle, ["Ctrl+T", "Ctrl+Shift+N"])
        self.add_files = action(self, "Add from &Files\u2026", opener.choose_and_add, "Ctrl+I")

    def _edit_actions(self) -> None:
        self._history = history = QUndoGroup(self)
        self.undo, self.redo = (
            history.createUndoAction(self, "&Undo"),
            history.createRedoAction(self, "&Redo"),
        )
        self.undo.setShortcut("Ctrl+Z")
        self.redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        self.undo.setToolTip("Undo (Ctrl+Z)")
        self.redo.setToolTip("Redo (Ctrl+Shift+Z)")
        self.copy = action(self, "&Copy", self._copy, "Ctrl+C")
        self.copy_link = self._with_studio(
            "Copy &Link", partial(copy_link, worker=self._copier), "Ctrl+L", "Copy a puzz.link link"
        )
        self.copy_picture = self._with_studio("Copy as P&icture", parts.copy_as_picture, "Ctrl+Shift+C")

    def _view_actions(self) -> None:
        group = QActionGroup(self)
        for number, (title, entry) in enumerate(parts.MODES.items(), 1):
            show = partial(self._studio.show_mode, title)
            group.addAction(action(self, f"&{title}", show, f"Ctrl+{number}", entry.tip)).setCheckable(True)
        self.modes = group.actions()
        self.sidebar = action(self, "&Collection", lambda: None, "F9", "Show or hide the collection")
        self.sidebar.setCheckable(True)
        self.next_area = action(self, "&Next Area", self.area_wanted.emit, "F6")
        self.guide = action(
            self, "&Quick Guide and Keys", lambda: guide.show_guide(self._studio, self._mode), "F1"
        )
        self.handbook = self._with_studio("&Handbook of Techniques", parts.show_handbook, "Shift+F1")
        self._studio.handbook_requested.connect(partial(parts.show_handbook, self._studio))
        self.crash_reports = action(self, "&Crash Reports", self.crashes.show)
        self.about = self._with_studio("&About Linkwright", guide.show_about)

    def _copy(self) -> None:
        if not (self._mode and self._mode.copy()):
            copy_puzzles(self._studio, self._copier)

    def _paste(self) -> None:
        if not (self._mode and self._mode.paste()):
            self.opener.paste()

    def _new_document(self) -> None:
        self._start("New document", lambda puzzle: self._studio.document.reset([Entry(puzzle)]))

    def _new_puzzle(self) -> None:
        self._start(
            "Add a new puzzle", lambda puzzle: self._studio.document.add([puzzle], "Add Puzzle", select=True)
        )

    def _start(self, heading: str, place: Callable[[Puzzle], None]) -> None:
        def create(puzzle: Puzzle) -> None:
            place(puzzle)
            self._studio.show_mode("Design" if self._mode and self._mode.title == "Design" else "Edit")

        NewDialog(self._studio, heading, create).open()
