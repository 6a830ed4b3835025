"""Leaves a trace when the process dies or the studio meets a fault of its own, and shows it later."""

import faulthandler
import os
import platform
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import TextIO

import PySide6
from PySide6.QtCore import QLockFile, QObject

from linkwright_studio.shell import Studio
from linkwright_studio.shell.dialogs import show_text

RUNNING, REPORT = ".running", ".txt"
SHOWN = 5
WHERE = "Help \u203a Crash Reports has a trace that you can send to its developers."


def _lock_on(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)
    return lock


def _heading() -> str:
    python = f"Python {platform.python_version()}, PySide6 {PySide6.__version__}"
    system = f"{platform.system()} {platform.release()} {platform.machine()}"
    return f"Linkwright {installed_version()}; {python}; {system}\n"


def installed_version() -> str:
    """Empty in a bare checkout."""
    from importlib.metadata import distributions

    return next((each.version for each in distributions(name="linkwright")), "")


class CrashReports(QObject):
    """A dying process can only write to a file that is open already, so each run holds one."""

    def __init__(self, studio: Studio, folder: Path) -> None:
        super().__init__(studio)
        self._studio, self.folder = studio, folder
        self._path = folder / f"{datetime.now():%Y-%m-%d-%H%M%S}-{os.getpid()}{RUNNING}"
        self._lock = _lock_on(self._path)
        self._file: TextIO | None = None

    def begin(self) -> None:
        """Where the folder cannot be written, the trace goes to the terminal."""
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            self._lock.tryLock(0)
            self._file = self._path.open("w", encoding="utf-8")
            faulthandler.enable(self._file)
        except OSError:
            with suppress(RuntimeError, ValueError, OSError):  # there may be no terminal either
                faulthandler.enable()

    def end(self) -> None:
        if self._file is not None:
            faulthandler.disable()
            self._file.close()
            with suppress(OSError):
                self._path.unlink()
            self._lock.unlock()

    def record(self, trace: str) -> None:
        """Keeps the trace of a fault that the studio has outlived."""
        with (
            suppress(OSError),
            self._path.with_suffix(REPORT).open("a", encoding="utf-8", errors="replace") as file,
        ):
            file.write(f"{_heading()}{trace}\n")

    def look_back(self) -> None:
        """Turns what dead runs have left into reports. One that was only killed has left an empty file."""
        for path in self.folder.glob(f"*{RUNNING}"):
            if path != self._path and (lock := _lock_on(path)).tryLock(0):
                with suppress(OSError):
                    if trace := path.read_text(encoding="utf-8", errors="replace"):
                        with path.with_suffix(REPORT).open("a", encoding="utf-8") as file:
                            file.write(_heading() + trace)
                        self._studio.notify(f"Linkwright crashed the last time. {WHERE}", "warning")
                    path.unlink()
                lock.unlock()

    def show(self) -> None:
        traces = []
        for path in sorted(self.folder.glob(f"*{REPORT}"), reverse=True)[:SHOWN]:
            with suppress(OSError):
                traces.append(f"{path.name}\n{path.read_text(encoding='utf-8', errors='replace')}")
        if traces:
            note = f"Nothing is sent unless you send it. The reports are kept in {self.folder}."
            show_text(self._studio, "Crash reports", note, "\n".join(traces))
        else:
            self._studio.notify("There are no crash reports.")
