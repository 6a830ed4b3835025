"""Keeps the UI thread's pauses short while jobs run Python code on other threads."""

import gc
import sys

from PySide6.QtCore import QObject, QTimer

SWITCH_SECONDS = 0.0002
"""How long the UI thread waits for the interpreter. One repaint waits many times, so 5 ms is far too long."""
COLLECT_MS = 100


class Pacing(QObject):
    """Takes over garbage collection, which on a job's thread could destroy a widget there."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        sys.setswitchinterval(SWITCH_SECONDS)
        gc.disable()
        gc.freeze()
        timer = QTimer(self, interval=COLLECT_MS)
        timer.timeout.connect(self._collect)
        timer.start()

    def _collect(self) -> None:
        young, middle, _ = gc.get_count()
        if young > 700:
            gc.collect(1 if middle > 10 else 0)
