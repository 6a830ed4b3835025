"""Checks the marks against the rules as they change, off the UI thread."""

from PySide6.QtCore import QObject, Signal

from linkwright.errors import PuzzleError
from linkwright.play import Position, Review, check
from linkwright_studio.play.game import Game
from linkwright_studio.shell import Worker


class RuleChecker(QObject):
    """The last review stands until the next one comes, so that nothing flickers."""

    changed = Signal()

    def __init__(self, game: Game) -> None:
        super().__init__(game)
        self._game = game
        self.worker = Worker(self)
        self.review: Review | None = None
        self.obstacle = ""
        """Why the puzzle cannot be played, such as half a pair."""
        self._reviewed: Position | None = None

    @property
    def solved(self) -> bool:
        """A stroke finishes the puzzle only once it is let go."""
        game = self._game
        return self.review is not None and self.review.solved and self._reviewed == game.binding(game.marks)

    def forget(self) -> None:
        self.worker.cancel()
        self.review, self.obstacle, self._reviewed = None, "", None

    def follow(self) -> None:
        puzzle, marks = self._game.puzzle, self._game.binding(self._game.shown)

        def take(review: Review) -> None:
            self.review, self._reviewed = review, marks
            self.changed.emit()

        if marks == self._reviewed:
            self.worker.cancel()
        elif not self.obstacle:
            self.worker.start(lambda _: check(puzzle, marks), take, on_failed=self._fail)

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, PuzzleError):
            raise error
        self.obstacle = str(error)
        self.changed.emit()
