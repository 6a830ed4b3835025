"""Saves the document, and asks before unsaved work would be dropped."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject

from linkwright.formats import SUFFIX, save
from linkwright_studio.files.recent import RecentFiles
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.dialogs import ask, choose_target

Then = Callable[[], object]


def _nothing() -> None: ...


class Saver(QObject):
    """Writing is a job, so a slow disk does not freeze the window. Requests made meanwhile wait for it."""

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._studio, self._document = studio, studio.document
        self.recent = RecentFiles(studio.settings)
        self.worker = Worker(self)
        self._waiting: Then = _nothing

    def save(self, then: Then = _nothing) -> None:
        """`then` is called only if the save succeeds."""
        if self.worker.busy:
            self._waiting = lambda: self.save(then)
        elif self._document.path is None:
            self.save_as(then)
        else:
            self._write(self._document.path, then)

    def save_as(self, then: Then = _nothing) -> None:
        if self.worker.busy:
            self._waiting = lambda: self.save_as(then)
        else:
            name, kinds = self._document.name + SUFFIX, f"Linkwright documents (*{SUFFIX})"
            choose_target(self._studio, "Save As", kinds, name, lambda path: self._write(path, then))

    def when_safe(self, then: Then) -> None:
        """Calls `then` once the work is saved, or the setter has let it go."""
        if self.worker.busy:
            self._waiting = lambda: self.when_safe(then)
        elif self._document.modified:
            answers = {"&Discard": then, "&Save": lambda: self.save(lambda: self._once_saved(then))}
            text = f"\u201c{self._document.name}\u201d has changes that are not saved."
            ask(self._studio, "Save your changes?", text, answers)
        else:
            then()

    def confirm_revert(self, then: Then) -> None:
        text = f"\u201c{self._document.name}\u201d is open already, with changes that are not saved."
        ask(self._studio, "Go back to the saved version?", text, {"&Discard Changes": then})

    def _once_saved(self, then: Then) -> None:
        """An edit made while the file was being written is not in it."""
        if self._document.modified:
            self.when_safe(then)
        else:
            then()

    def _write(self, path: Path, then: Then) -> None:
        self._document.saving.emit()
        snapshot = self._document.snapshot()

        def saved(_: None) -> None:
            self._document.mark_saved(path, snapshot)
            self.recent.remember(path)
            self._studio.notify(f"Saved {path.name}.")
            waiting, self._waiting = self._waiting, _nothing
            then()
            waiting()

        def failed(error: Exception) -> None:
            self._waiting = _nothing
            self._studio.notify(
                f"Not saved. {error}. Your work is still here: try File \u203a Save As.", "error"
            )

        self.worker.start(lambda _: save(path, snapshot.entries()), saved, on_failed=failed)
