"""Starts the studio."""

import signal
import sys
import traceback
from functools import partial
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication

from linkwright_studio.shell import Studio
from linkwright_studio.shell.interpreter_tuning import InterpreterTuning
from linkwright_studio.shell.worker import stop_all_jobs
from linkwright_studio.window import MainWindow, parts

PRELOAD_AFTER_MS = 400


def start(source: str | None = None) -> MainWindow:
    """Shows the window on a file or a link, without running the event loop."""
    if QApplication.instance() is None:
        QApplication(sys.argv[:1])
    QApplication.setApplicationName("Linkwright")
    QApplication.setDesktopFileName("linkwright")
    window = MainWindow(
        QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "linkwright", "studio")
    )
    InterpreterTuning(window)
    window.show()
    if source is not None and "://" in source:
        window.commands.opener.add([source])
    elif source is not None:
        window.commands.opener.open(Path(source).absolute())
    QTimer.singleShot(0, window, window.commands.recovery.offer)
    QTimer.singleShot(
        PRELOAD_AFTER_MS, window, partial(parts.preload, window.studio, window.workspace.preparations())
    )
    return window


def run(source: str | None) -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends it at once; unsaved work is kept aside
    window = start(source)
    sys.excepthook = partial(_own_up, window.studio)
    code = QApplication.exec()
    stop_all_jobs()
    return code


def _own_up(
    studio: Studio, kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    """A fault in the studio itself must not pass unseen by someone who has no terminal."""
    traceback.print_exception(kind, error, trace)
    studio.notify(f"That failed through a fault in Linkwright ({kind.__name__}: {error}).", "error")
