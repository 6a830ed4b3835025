"""The solver's stopwatch."""

from time import monotonic

from PySide6.QtCore import QObject, QTimer, Signal

TICK_MS = 200


def clock_text(seconds: float) -> str:
    minutes, rest = divmod(int(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{rest:02}" if hours else f"{minutes}:{rest:02}"


class Clock(QObject):
    ticked = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._banked = 0.0
        self._since = monotonic()
        self._timer = QTimer(self, interval=TICK_MS)
        self._timer.timeout.connect(self.ticked)

    @property
    def running(self) -> bool:
        return self._timer.isActive()

    @property
    def seconds(self) -> float:
        return self._banked + (monotonic() - self._since if self.running else 0.0)

    def set(self, seconds: float) -> None:
        self._banked, self._since = seconds, monotonic()
        self.ticked.emit()

    def run(self, running: bool) -> None:
        if running != self.running:
            self.set(self.seconds)
            if running:
                self._timer.start()
            else:
                self._timer.stop()
