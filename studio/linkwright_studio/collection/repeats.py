"""Finds the puzzles that an earlier one repeats, but for turning, mirroring or relabelling."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

from PySide6.QtCore import QObject, Signal

from linkwright.genres import canonical
from linkwright.model import Puzzle
from linkwright_studio.shell import Job, Worker, is_blank, substance
from linkwright_studio.shell.document import Document, Item
from linkwright_studio.shell.widgets import throttled

SETTLE_MS = 400


class Repeats(QObject):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self.worker = document, Worker(self)
        self._about: tuple[Item, ...] = ()
        self._originals: dict[int, int] = {}
        self._canonical: dict[Hashable, Puzzle] = {}
        document.changed.connect(throttled(self, SETTLE_MS, self._look))

    def original_of(self, row: int) -> int | None:
        """The first row that holds the same puzzle. A change to either, or to their places, voids it."""
        first, items = self._originals.get(row), self._document.items
        if first is None or row >= len(items):
            return None
        return first if items[row] is self._about[row] and items[first] is self._about[first] else None

    @property
    def rows(self) -> list[int]:
        return sorted(row for row in self._originals if self.original_of(row) is not None)

    def _look(self) -> None:
        def take(originals: dict[int, int]) -> None:
            self._about, self._originals = items, originals
            self.changed.emit()

        if (items := self._document.items) is not self._about:
            self.worker.start(lambda job: self._find([item.puzzle for item in items], job), take)

    def _find(self, puzzles: Sequence[Puzzle], job: Job) -> dict[int, int]:
        """Only puzzles that are alike at a glance are turned every way. Blank boards repeat nothing."""
        alike: dict[Hashable, list[int]] = defaultdict(list)
        for row, puzzle in enumerate(puzzles):
            if not is_blank(puzzle):
                alike[puzzle.genre, len(puzzle.board.cells), len(puzzle.tokens())].append(row)
        firsts: dict[Puzzle, int] = {}
        originals, used = {}, {}
        for row in (row for rows in alike.values() if len(rows) > 1 for row in rows):
            job.budget.check()
            if (key := substance(puzzles[row])) not in self._canonical:
                self._canonical[key] = canonical(puzzles[row])
            used[key] = self._canonical[key]
            if (first := firsts.setdefault(used[key], row)) != row:
                originals[row] = first
        self._canonical = used
        return originals
