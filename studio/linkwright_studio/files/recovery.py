"""Keeps unsaved work aside as it changes, and offers it back after a crash."""

import json
import threading
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from uuid import uuid4

from PySide6.QtCore import QLockFile, QObject, QTimer

from linkwright.formats import SUFFIX, source_bytes, write_file
from linkwright_studio.files.on_disk import Stored, store, stored_in
from linkwright_studio.files.saving import Saver
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.dialogs import ask
from linkwright_studio.shell.document import Snapshot

DELAY_MS = 250
"""From a change to its copy, plus a millisecond for each puzzle."""


class Backup:
    """A copy of a document, and a note of where it came from. A running studio holds the lock on its own."""

    def __init__(self, path: Path) -> None:
        self.path, self._note = path, path.with_suffix(".json")
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)
        self._turn = threading.Lock()
        self._retired = False

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def write(self, snapshot: Snapshot, note: dict[str, object]) -> None:
        with self._turn:
            if not self._retired:
                self.path.parent.mkdir(parents=True, exist_ok=True)
                self.claim()
                write_file(self._note, json.dumps(note))
                store(self.path, snapshot)

    def note(self) -> dict[str, object]:
        """The work matters more than its note, so a damaged note is just empty."""
        with suppress(OSError, ValueError):
            if isinstance(note := json.loads(self._note.read_bytes()), dict):
                return note
        return {}

    def retire(self) -> None:
        """Deletes the copy, and sees to it that a job on its way does not write another."""
        with self._turn, suppress(OSError):
            self._retired = True
            self.path.unlink(missing_ok=True)
            self._note.unlink(missing_ok=True)
        self.release()


class Recovery(QObject):
    def __init__(self, studio: Studio, saver: Saver, folder: Path) -> None:
        super().__init__(studio)
        self._studio, self._document, self._saver, self._folder = studio, studio.document, saver, folder
        self._backup: Backup | None = None
        self._warned = self._closed = False
        self.writer, self._reader = Worker(self), Worker(self)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._keep)
        self._document.work_changed.connect(self._schedule)

    def offer(self, *, asked: bool = False) -> None:
        """Offers the newest work that no running studio owns."""
        for changed, backup in self._others():
            if backup.claim():
                self._ask_about(backup, changed)
                return
        if asked:
            self._studio.notify("There is no unsaved work to recover.")

    def close(self) -> None:
        self._closed = True
        self._forget()

    def _forget(self) -> None:
        """The work has been saved, or let go on purpose."""
        self._timer.stop()
        if self._backup is not None:
            self._backup.retire()
            self._backup = None

    def _others(self) -> list[tuple[float, Backup]]:
        found = []
        for path in self._folder.glob(f"[!.]*{SUFFIX}"):
            with suppress(OSError):
                if self._backup is None or path != self._backup.path:
                    found.append((path.stat().st_mtime, path))
        return [(changed, Backup(path)) for changed, path in sorted(found, reverse=True)]

    def _ask_about(self, backup: Backup, changed: float) -> None:
        def discard() -> None:
            if backup.claim():
                backup.retire()
            self.offer()

        backup.release()
        name, when = backup.note().get("name", "Untitled"), datetime.fromtimestamp(changed)
        text = (
            f"Linkwright closed before \u201c{name}\u201d was saved. "
            f"Your changes up to {when:%H:%M} on {when.day} {when:%B} were kept."
        )
        answers = {
            "&Discard": discard,
            "&Recover": lambda: self._saver.when_safe(lambda: self._restore(backup)),
        }
        ask(self._studio, "Recover your unsaved work?", text, answers, "&Later")

    def _restore(self, backup: Backup) -> None:
        def restored(stored: Stored) -> None:
            note = backup.note()
            path, current = note.get("path"), note.get("current")
            origin = Path(path) if isinstance(path, str) else None
            self._forget()
            self._document.reset(
                stored.entries,
                origin,
                book=stored.book,
                fingerprint=str(note.get("fingerprint", "")),
                current=current if isinstance(current, int) else 0,
                name=str(note.get("name", "")),
                unsaved=True,
            )
            self._backup = backup
            self._studio.notify("Your work is back. Save it to keep it.")

        def failed(error: Exception) -> None:
            backup.release()
            self._studio.notify(f"The work in {backup.path} could not be recovered: {error}.", "error")

        if backup.claim():
            self._reader.start(lambda _: stored_in(source_bytes(backup.path)), restored, on_failed=failed)
        else:
            self._studio.notify("Another window has recovered that work.")

    def _schedule(self) -> None:
        if self._closed or not self._document.modified:
            self._forget()
        elif not self._timer.isActive():
            self._timer.start(DELAY_MS + len(self._document.items))

    def _keep(self) -> None:
        document = self._document
        backup = self._backup = self._backup or Backup(self._folder / f"{uuid4().hex}{SUFFIX}")
        note = {
            "name": document.name,
            "path": document.path and str(document.path),
            "fingerprint": document.fingerprint,
            "current": document.index,
        }
        snapshot = document.snapshot()
        self.writer.start(lambda _: backup.write(snapshot, dict(note)), lambda _: None, on_failed=self._warn)

    def _warn(self, error: Exception) -> None:
        if not self._warned:
            self._warned = True
            self._studio.notify(
                f"Unsaved work cannot be kept safe from a crash, so save often. {error}.", "warning"
            )
