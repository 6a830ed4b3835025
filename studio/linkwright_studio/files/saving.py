"""Saves the document, and asks before unsaved work, or a change made elsewhere, would be dropped."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject

from linkwright.errors import PuzzleError
from linkwright.formats import SUFFIX, source_bytes
from linkwright_studio.files.on_disk import Stored, fingerprint_of, name_beside, store, stored_in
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

    def ask_about_conflict(self, then: Then = _nothing) -> None:
        """The file has changed elsewhere, and the document here. `then` follows any answer but Cancel."""
        path = self._document.path
        assert path is not None
        text = (
            f"\u201c{path.name}\u201d was changed outside this window, and you have changes of your own.\n\n"
            "Reload drops your changes, and Overwrite drops the others. "
            f"Keep Both saves yours beside it, as \u201c{name_beside(path).name}\u201d."
        )
        answers: dict[str, Then] = {
            "&Reload": lambda: self.reload(then),
            "&Overwrite": lambda: self._write(path, then, overwrite=True),
            "&Keep Both": lambda: self._write(name_beside(path), then),
        }
        ask(self._studio, "The file has changed", text, answers)

    def reload(self, then: Then = _nothing) -> None:
        """An edit that is made while the file is being read stops it."""
        document, path, before = self._document, self._document.path, self._document.snapshot()
        assert path is not None

        def read(_: object) -> Stored:
            stored = stored_in(source_bytes(path))
            if not stored.entries:
                raise PuzzleError("there is no puzzle in it")
            return stored

        def take(stored: Stored) -> None:
            if document.snapshot() == before:
                entries, book, fingerprint = stored
                document.reset(entries, path, book=book, fingerprint=fingerprint, current=document.index)
                self._studio.notify(f"Reloaded {path.name}, which was changed outside this window.")
                self._go_on(then)
            elif document.path == path:
                self._waiting = _nothing
                self.ask_about_conflict(then)

        def failed(error: Exception) -> None:
            self._waiting = _nothing
            document.set_file_lost(document.path == path)
            news = f"{path.name} was changed outside this window, and cannot be read now: {error}."
            self._studio.notify(f"{news} Your version is still here.", "warning")

        self.worker.start(read, take, on_failed=failed)

    def _go_on(self, then: Then) -> None:
        waiting, self._waiting = self._waiting, _nothing
        then()
        waiting()

    def _once_saved(self, then: Then) -> None:
        """An edit made while the file was being written is not in it."""
        if self._document.modified:
            self.when_safe(then)
        else:
            then()

    def _write(self, path: Path, then: Then, *, overwrite: bool = False) -> None:
        self._document.saving.emit()
        snapshot = self._document.snapshot()
        expected = self._document.fingerprint if path == self._document.path and not overwrite else None

        def write(_: object) -> str | None:
            """The new fingerprint, or None if the file is another's version and was left alone."""
            if expected is not None and fingerprint_of(path) not in (expected, None):
                return None
            store(path, snapshot)
            return fingerprint_of(path) or ""

        def saved(fingerprint: str | None) -> None:
            if fingerprint is None:
                self._waiting = _nothing
                self.ask_about_conflict(then)
                return
            self._document.mark_saved(path, snapshot, fingerprint)
            self.recent.remember(path)
            self._studio.notify(f"Saved {path.name}.")
            self._go_on(then)

        def failed(error: Exception) -> None:
            self._waiting = _nothing
            self._studio.notify(
                f"Not saved. {error}. Your work is still here: try File \u203a Save As.", "error"
            )

        self.worker.start(write, saved, on_failed=failed)
