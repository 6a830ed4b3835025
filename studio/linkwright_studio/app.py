"""Starts the studio."""

import sys

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication

from linkwright_studio.shell.worker import stop_all_jobs
from linkwright_studio.window import MainWindow


def start(path: str | None = None) -> MainWindow:
    """Shows the window, without running the event loop."""
    if QApplication.instance() is None:
        QApplication(sys.argv[:1])
    window = MainWindow(QSettings("linkwright", "studio"))
    window.show()
    return window


def run(path: str | None) -> int:
    window = start(path)
    code = QApplication.exec()
    stop_all_jobs()
    return code
