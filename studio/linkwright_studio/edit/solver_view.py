"""What a person at the chosen level can deduce from a draft. It is worked out apart from the verdict."""

from collections import Counter
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from linkwright.boards import Cell
from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.formats import Setting
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright.play import Deductions, Level, Position, deduce
from linkwright_studio.edit.symmetry import gaps
from linkwright_studio.shell import Job, Worker

SECONDS = 20.0


def level_of(setting: Setting) -> Level:
    """With no level chosen, the marks are a medium solver's."""
    return next((level for level in Level if level == setting.level), Level.MEDIUM)


class Seen(NamedTuple):
    puzzle: Puzzle
    deduction: Deductions | None = None
    gaps: frozenset[Cell] = frozenset()
    """The empty cells that break the symmetry."""
    crowded: frozenset[Cell] = frozenset()
    """The numbers that share a region with another."""

    @property
    def marks(self) -> Position:
        return Position() if self.deduction is None else self.deduction.marks


def _crowded(puzzle: Puzzle) -> frozenset[Cell]:
    tokens = puzzle.tokens() if genre_named(puzzle.genre).numbers_regions else {}
    times = Counter(map(puzzle.region_at, tokens))
    return frozenset(cell for cell in tokens if times[puzzle.region_at(cell)] > 1)


class SolverView(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.worker = Worker(self)
        self.seen: Seen | None = None

    def look_at(self, puzzle: Puzzle, setting: Setting, unique: bool = False) -> None:
        """The last marks stay until the new ones come, so that the board does not flicker.

        Some arguments rest on there being one solution, and are used only once that is proved.
        """

        def work(job: Job) -> Seen:
            seen = Seen(puzzle, None, gaps(puzzle, setting.symmetry), _crowded(puzzle))
            try:
                return seen._replace(deduction=deduce(puzzle, level_of(setting), job.budget, unique=unique))
            except (PuzzleError, OutOfBudget):
                return seen

        self.worker.start(work, self._take, seconds=SECONDS)

    def forget(self) -> None:
        self.worker.cancel()
        self.seen = None

    def _take(self, seen: Seen) -> None:
        self.seen = seen
        self.changed.emit()
