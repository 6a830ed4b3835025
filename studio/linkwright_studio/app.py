"""Starts the studio."""

import signal
import sys
import traceback
from functools import partial
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication

from linkwright_studio.files.crashes import WHERE
from linkwright_studio.shell.interpreter_tuning import InterpreterTuning
from linkwright_studio.shell.worker import stop_all_jobs
from linkwright_studio.window import MainWindow, parts

PRELOAD_AFTER_MS = 400


def start(source: str | None = None, *, traced: bool = False) -> MainWindow:
    """Shows the window on a file or a link, without running the event loop. `traced` keeps crash reports."""
    if QApplication.instance() is None:
        QApplication(sys.argv[:1])
    QApplication.setApplicationName("Linkwright")
    QApplication.setDesktopFileName("linkwright")
    window = MainWindow(
        QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "linkwright", "studio")
    )
    if traced:
        window.commands.crashes.begin()
    InterpreterTuning(window)
    window.show()
    if source is not None and "://" in source:
        window.commands.opener.add([source])
    elif source is not None:
        window.commands.opener.open(Path(source).absolute())
    QTimer.singleShot(0, window, window.commands.crashes.look_back)
    QTimer.singleShot(0, window, window.commands.recovery.offer)
    QTimer.singleShot(
        PRELOAD_AFTER_MS, window, partial(parts.preload, window.studio, window.workspace.preparations())
    )
    return window


def run(source: str | None) -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends it at once; unsaved work is kept aside
    window = start(source, traced=True)
    sys.excepthook = partial(_report_fault, window)
    code = QApplication.exec()
    stop_all_jobs()
    window.commands.crashes.end()
    return code


def _report_fault(
    window: MainWindow, kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    """A fault in the studio itself must not pass unseen by someone who has no terminal."""
    traceback.print_exception(kind, error, trace)
    window.commands.crashes.record("".join(traceback.format_exception(kind, error, trace)))
    window.studio.notify(
        f"That failed through a fault in Linkwright ({kind.__name__}: {error}). {WHERE}", "error"
    )
