"""Decides when the collection's puzzles are checked."""

from PySide6.QtCore import QTimer

from linkwright.solving import Verdict
from linkwright_studio.shell import Studio
from linkwright_studio.shell.checker import Checker

QUICK_SECONDS = 3.0
THOROUGH_SECONDS = 120.0
SETTLE_MS = 300


class AutoCheck(Checker):
    """New puzzles get a quick check unasked, until the setter stops it. `check_all` gives each far longer."""

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio, studio)
        self._document = studio.document
        self._keys: set[int] = set()
        self._stopped = self._outdated = self._thorough = False
        self._timer = QTimer(self, singleShot=True, interval=SETTLE_MS)
        self._timer.timeout.connect(self._catch_up)
        self._document.changed.connect(self._timer.start)
        self.finished.connect(self._go_on)

    def check_all(self) -> None:
        self._tried, self._stopped, self._thorough = {}, False, True
        self._check()

    def _catch_up(self) -> None:
        keys = {item.key for item in self._document.items}
        if keys.isdisjoint(self._keys):  # another document
            self._stopped = self._thorough = False
        lost_some, self._keys = not self._keys <= keys, keys
        if self.worker.busy and not lost_some:
            self._outdated = True
        elif not self._stopped:
            self._check()

    def _check(self) -> None:
        """The live analysis sees to the current puzzle. Those after it are the next to be looked at."""
        puzzles, index, self._outdated = self._document.puzzles, self._document.index, False
        queue = puzzles[index + (not self._thorough) :] + puzzles[:index]
        self.start(queue, THOROUGH_SECONDS if self._thorough else QUICK_SECONDS)

    def _go_on(self, complete: bool) -> None:
        if not complete:
            self._stopped, self._thorough = True, False
        elif self._outdated:
            self._check()
        elif self._thorough:
            self._thorough, puzzles = False, self._document.puzzles
            unique = sum(self._studio.known_verdict(each) is Verdict.UNIQUE for each in puzzles)
            self._studio.notify(f"Checked the collection: {unique:,} of {len(puzzles):,} proved unique.")
