"""The one undo command. With frozen values, a change is just a before and an after."""

from collections.abc import Callable
from typing import Any

from PySide6.QtGui import QUndoCommand


class Change(QUndoCommand):
    def __init__(
        self, apply: Callable[[Any], None], before: object, after: object, text: str, merge: object = None
    ) -> None:
        super().__init__(text)
        self._apply, self._before, self._after, self._merge = apply, before, after, merge

    def redo(self) -> None:
        self._apply(self._after)

    def undo(self) -> None:
        self._apply(self._before)

    def id(self) -> int:
        return -1 if self._merge is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, Change) or other._merge != self._merge:
            return False
        self._after = other._after
        self.setText(other.text())
        self.setObsolete(self._after == self._before)
        return True
