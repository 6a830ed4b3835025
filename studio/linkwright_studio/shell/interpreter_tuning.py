"""Keeps the UI thread's pauses short while jobs run Python code on other threads."""

import gc
import sys

from PySide6.QtCore import QObject, QTimer

from linkwright_studio.shell.worker import any_job_runs

SWITCH_SECONDS = 0.0002
"""How long the UI thread waits for the interpreter. One repaint waits many times, so 5 ms is far too long."""
COLLECT_MS = 25
IDLE_TICKS = 200
"""A full collection takes tens of milliseconds, so it waits until no job has run for this long."""


class InterpreterTuning(QObject):
    """Takes over garbage collection, which on a job's thread could destroy a widget there."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        sys.setswitchinterval(SWITCH_SECONDS)
        gc.disable()
        gc.freeze()
        self._idle_ticks = 0
        timer = QTimer(self, interval=COLLECT_MS)
        timer.timeout.connect(self._collect)
        timer.start()

    def _collect(self) -> None:
        young, middle, _ = gc.get_count()
        self._idle_ticks = 0 if any_job_runs() else self._idle_ticks + 1
        if self._idle_ticks == IDLE_TICKS:
            gc.collect()
        elif young > 700:
            gc.collect(1 if middle > 1 else 0)
