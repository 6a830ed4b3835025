"""The errors that the library raises on purpose."""

from collections.abc import Iterable


class LinkwrightError(Exception):
    """The base of every error below. Its text is one line, fit to show to a person."""


class PuzzleError(LinkwrightError, ValueError):
    """Bad input. The message names the place and the cause."""


class Unfinished(PuzzleError):
    """A draft that may be kept but not yet solved, such as a Numberlink with half a pair."""

    def __init__(self, message: str, cells: Iterable[tuple[int, int]] = ()) -> None:
        super().__init__(message)
        self.cells = frozenset(cells)


class OutOfBudget(LinkwrightError):
    """A job stopped early, so its question is still open. `cause` is "time", "memory" or "cancelled"."""

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        self.cause = cause

    def __str__(self) -> str:
        return "cancelled" if self.cause == "cancelled" else f"the {self.cause} limit was reached"
