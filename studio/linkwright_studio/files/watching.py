"""Notices when the open document's file is changed by something else."""

from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer
from PySide6.QtWidgets import QApplication

from linkwright_studio.files.on_disk import fingerprint_of
from linkwright_studio.files.saving import Saver
from linkwright_studio.shell import Studio, Worker

SETTLE_MS = 300
"""Programs write a file in several steps."""


class FileWatcher(QObject):
    """A save looks at the file once more, so nothing is lost where the system reports no changes."""

    def __init__(self, studio: Studio, saver: Saver) -> None:
        super().__init__(studio)
        self._studio, self._document, self._saver = studio, studio.document, saver
        self.worker, self._watcher = Worker(self), QFileSystemWatcher(self)
        self._path: Path | None = None
        self._told: object = None
        """The change that the setter has heard of, so that it is told once."""
        self._timer = QTimer(self, singleShot=True, interval=SETTLE_MS)
        self._timer.timeout.connect(self._look)
        self._watcher.fileChanged.connect(self._look_soon)
        self._watcher.directoryChanged.connect(self._look_soon)
        self._document.work_changed.connect(self._follow)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.applicationStateChanged.connect(self._look_soon)  # network drives report nothing

    def _follow(self) -> None:
        if self._path != self._document.path:
            self._path = self._document.path
            self._look_soon()

    def _look_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _look(self) -> None:
        """Replacing a file ends the watch on it, so the watch is set anew each time."""
        path, known = self._path, self._document.fingerprint
        if watched := self._watcher.files() + self._watcher.directories():
            self._watcher.removePaths(watched)
        if path is not None:
            self._watcher.addPaths([str(path), str(path.parent)])
            self.worker.start(lambda _: fingerprint_of(path), lambda found: self._compare(path, known, found))

    def _compare(self, path: Path, known: str, found: str | None) -> None:
        document, change = self._document, (path, known, found)
        if (path, known) != (document.path, document.fingerprint) or self._saver.worker.busy:
            self._look_soon()
        elif found == known:
            self._told = None
            document.set_file_lost(False)
        elif change == self._told:
            pass
        elif QApplication.activeModalWidget() is not None:
            self._look_soon()
        else:
            self._told = change
            if found is None:
                document.set_file_lost(True)
                self._studio.notify(f"{path.name} was moved or deleted. Save to write it again.", "warning")
            elif document.edited:
                self._saver.ask_about_conflict()
            else:
                self._saver.reload()
