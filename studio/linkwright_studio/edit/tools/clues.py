"""Clicking and typing clues."""

import time
from collections.abc import Iterable, Iterator

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from linkwright.boards import Cell
from linkwright.model import EMPTY
from linkwright.vocabulary import parts_of
from linkwright_studio.edit.tools.base import ERASING_KEYS, EditTool
from linkwright_studio.shell import Pointer, Studio

NEXT_DIGIT_SECONDS = 1.2


class ClueTool(EditTool):
    """Typing changes one part of a clue, its sign or its number, and keeps the rest where it can."""

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._typed: tuple[Cell, str, float] | None = None
        self._clicked: Cell | None = None
        """A click that only served to put the cursor there is undone with what is then typed."""
        self._signs = [token for token in self.genre.click_cycle(self.puzzle.board) if not token.isdigit()]

    def begin(self) -> None:
        super().begin()
        self._typed = self._clicked = None

    def key(self, event: QKeyEvent) -> bool:
        cell, text = self._studio.canvas.cursor_cell, event.text().lower()
        if cell not in self.puzzle.board or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            return False
        token = EMPTY if event.key() in ERASING_KEYS else self._typed_token(cell, text)
        if token is None:
            return False
        if (self._typed is None or len(self._typed[1]) == 1 or token == EMPTY) and cell != self._clicked:
            self._gesture = object()
        self._clicked = None
        self.write({cell: token}, "Erase Clue" if token == EMPTY else "Type Clue")
        return True

    def numbered(self, cell: Cell, number: int) -> Iterator[str]:
        """What typing this number in the cell may mean, the likeliest first."""
        for sign in (parts_of(self.puzzle[cell]).sign, "", *self._signs):
            yield f"{sign}{number}"

    def first_token(self, spellings: Iterable[str]) -> str | None:
        genre, board = self.genre, self.puzzle.board
        return next((token for token in spellings if genre.is_token(token, board)), None)

    def _typed_token(self, cell: Cell, text: str) -> str | None:
        """Digits typed in quick succession make one number, where the cell has room for such a clue."""
        before, self._typed = self._typed, None
        if not text.isdecimal():
            signed = str(parts_of(self.puzzle[cell])._replace(sign=text))
            return self.first_token((signed, text)) if text else None
        now = time.monotonic()
        joined = before is not None and before[0] == cell and now - before[2] < NEXT_DIGIT_SECONDS
        for digits in (before[1] + text, text) if before and joined else (text,):
            if token := self.first_token(self.numbered(cell, int(digits))):
                self._typed = cell, digits, now
                return token
        kinds = [EMPTY, *self._signs]  # where clues are not numbers, 1 types the first kind
        return kinds[int(text)] if int(text) < len(kinds) else None


class CycleTool(ClueTool):
    """Steps through a cell's tokens. Where the genre has only one, a drag paints it."""

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._cycle = self.genre.click_cycle(self.puzzle.board)
        self._painting: str | None = None
        self.help = (
            "Click or drag to block cells, and again to clear them. Or use the arrow keys and Space."
            if len(self._cycle) == 1
            else f"Click to cycle a clue, right-click to go back, or type {self._keys}. "
            "Shift+click only moves the cursor."
        )

    @property
    def _keys(self) -> str:
        if not self._signs:
            return f"{self._cycle[0]} to {self._cycle[-1]}" if self._cycle else "a number"
        numbers = ", or a number" if self.first_token([f"{self._signs[0]}2"]) else ""
        return " or ".join(map(str.upper, self._signs)) + numbers

    def press(self, pointer: Pointer) -> None:
        self.begin()
        self._painting, self._seen_at = None, pointer.position
        if pointer.cell is not None:
            self._painting = self._stepped(pointer.cell, -1 if pointer.right else 1)
            self.write({pointer.cell: self._painting}, "Change Clue")
            self._clicked = pointer.cell if self._painting != EMPTY and len(self._cycle) != 1 else None

    def drag(self, pointer: Pointer) -> None:
        if len(self._cycle) == 1 and self._painting is not None:
            cells = filter(self.puzzle.board.__contains__, self.swept(pointer))
            self.write(dict.fromkeys(cells, self._painting), "Change Clue")

    def _stepped(self, cell: Cell, step: int) -> str:
        """A slot steps on as an empty cell does, and a signed number keeps its number."""
        cycle = (EMPTY, *(self._cycle or self.genre.tokens_at(self.puzzle, cell)))
        token, parts = self.puzzle[cell], parts_of(self.puzzle[cell])
        if token not in cycle and parts.sign in cycle:
            sign = cycle[(cycle.index(parts.sign) + step) % len(cycle)]
            return self.first_token([str(parts._replace(sign=sign))]) or sign
        if token not in cycle and token != self.genre.slot:
            return EMPTY
        return cycle[((cycle.index(token) if token in cycle else 0) + step) % len(cycle)]
