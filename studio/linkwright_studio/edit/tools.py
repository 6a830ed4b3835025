"""Clicking and typing clues, and removing cells."""

import time
from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from linkwright.boards import Cell, Position
from linkwright.genres import Genre, genre_named
from linkwright.model import EMPTY, REMOVED, Puzzle
from linkwright_studio.shell import Pointer, Studio, Tool
from linkwright_studio.shell.tool import samples

ERASING_KEYS = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace, Qt.Key.Key_Minus, Qt.Key.Key_Period)
NEXT_DIGIT_SECONDS = 1.2


class CellTool(Tool):
    """What the editing tools share. All that one gesture writes is one step to undo."""

    def __init__(self, studio: Studio) -> None:
        self._studio = studio
        self._gesture = object()
        self._typed: tuple[Cell, str, float] | None = None
        self._seen_at: Position | None = None

    @property
    def puzzle(self) -> Puzzle:
        return self._studio.document.puzzle

    @property
    def genre(self) -> Genre:
        return genre_named(self.puzzle.genre)

    def begin(self) -> None:
        self._gesture, self._typed, self._seen_at = object(), None, None

    def swept(self, pointer: Pointer) -> list[Cell]:
        """The cells that a drag has passed since it was last seen, removed ones included."""
        board, start, self._seen_at = self.puzzle.board, self._seen_at or pointer.position, pointer.position
        cells = map(board.tiling.cell_at, (start, *samples(start, pointer.position)))
        return [cell for cell in dict.fromkeys(cells) if cell in board or cell in board.removed]

    def write(self, tokens: Mapping[Cell, str], text: str) -> None:
        self._studio.document.edit(self.puzzle.with_tokens(tokens), text, self._gesture)

    def key(self, event: QKeyEvent) -> bool:
        cell, text = self._studio.canvas.cursor_cell, event.text().lower()
        if cell not in self.puzzle.board or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            return False
        token = EMPTY if event.key() in ERASING_KEYS else self._typed_token(cell, text)
        if token != EMPTY and not self.genre.is_token(token, self.puzzle.board):
            return False
        if self._typed is None or len(self._typed[1]) == 1 or token == EMPTY:
            self._gesture = object()
        self.write({cell: token}, "Erase Clue" if token == EMPTY else "Type Clue")
        return True

    def numbered(self, cell: Cell, number: str) -> str:
        """The token that typing this number in the cell makes."""
        return number

    def _typed_token(self, cell: Cell, text: str) -> str:
        """Digits typed in quick succession make one number, where the genre has such a clue."""
        before, self._typed = self._typed, None
        if not text.isdigit():
            return text
        now = time.monotonic()
        if before is not None and before[0] == cell and now - before[2] < NEXT_DIGIT_SECONDS:
            longer = before[1] + text
            if self.genre.is_token(self.numbered(cell, longer), self.puzzle.board):
                text = longer
        self._typed = cell, text, now
        return self.numbered(cell, text)


class CycleTool(CellTool):
    """Steps through a genre's few tokens. Where there is only one, a drag paints it."""

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._cycle = (EMPTY, *self.genre.click_cycle(self.puzzle.board))
        self._painting: str | None = None
        keys = self.genre.token_help(self.puzzle.board).upper().replace("TO", "to").replace(", ", " or ")
        self.help = (
            "Click or drag to block cells, and again to clear them. Or use the arrow keys and Space."
            if len(self._cycle) == 2
            else f"Click to cycle a clue, right-click to go back. Or use the arrow keys and type {keys}."
        )

    def press(self, pointer: Pointer) -> None:
        self.begin()
        self._painting, self._seen_at = None, pointer.position
        if pointer.cell is not None:
            cycle, token = self._cycle, self.puzzle[pointer.cell]
            index = cycle.index(token) + (-1 if pointer.right else 1) if token in cycle else 0
            self._painting = cycle[index % len(cycle)]
            self.write({pointer.cell: self._painting}, "Change Clue")

    def drag(self, pointer: Pointer) -> None:
        if len(self._cycle) == 2 and self._painting is not None:
            cells = filter(self.puzzle.board.__contains__, self.swept(pointer))
            self.write(dict.fromkeys(cells, self._painting), "Change Clue")

    def numbered(self, cell: Cell, number: str) -> str:
        """Where clues are not numbers, 1 types the first kind and 2 the second."""
        lettered = not self._cycle[1].isdigit() and int(number) < len(self._cycle) and len(number) == 1
        return self._cycle[int(number)] if lettered else number


class ShapeTool(CellTool):
    help = "Click or drag to remove cells from the board, and again to put them back."

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._removing: bool | None = None

    def press(self, pointer: Pointer) -> None:
        self.begin()
        self._removing = None
        self.drag(pointer)

    def drag(self, pointer: Pointer) -> None:
        board, cells = self.puzzle.board, self.swept(pointer)
        if self._removing is None and cells:
            self._removing = cells[0] in board
        if self._removing:
            going = [cell for cell in cells if cell in board][: len(board.cells) - 1]  # one must stay
            self.write(dict.fromkeys(going, REMOVED), "Remove Cells")
        else:
            self.write(dict.fromkeys(board.removed.intersection(cells), EMPTY), "Restore Cells")

    def key(self, event: QKeyEvent) -> bool:
        return False
