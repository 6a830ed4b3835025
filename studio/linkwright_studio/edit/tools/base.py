"""What the editing tools share."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from linkwright.boards import Cell, Position
from linkwright.genres import Genre, genre_named
from linkwright.model import Puzzle
from linkwright_studio.edit.symmetry import with_partner_slots
from linkwright_studio.shell import Pointer, Studio, Tool
from linkwright_studio.shell.tool import samples

ERASING_KEYS = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace, Qt.Key.Key_Minus, Qt.Key.Key_Period)


class EditTool(Tool):
    """All that one gesture writes is one step to undo."""

    keeps_cursor = True

    def __init__(self, studio: Studio) -> None:
        self._studio = studio
        self._gesture = object()
        self._seen_at: Position | None = None
        self.typist: Tool | None = None
        """Takes the keys that this tool has no use for, so that a clue can be typed with any tool."""

    @property
    def puzzle(self) -> Puzzle:
        return self._studio.document.puzzle

    @property
    def genre(self) -> Genre:
        return genre_named(self.puzzle.genre)

    @property
    def symmetry(self) -> str:
        return self._studio.document.setting.symmetry

    def begin(self) -> None:
        self._gesture, self._seen_at = object(), None

    def key(self, event: QKeyEvent) -> bool:
        return self.typist is not None and self.typist.key(event)

    def swept(self, pointer: Pointer) -> list[Cell]:
        """The cells that a drag has passed since it was last seen, removed ones included."""
        board, start, self._seen_at = self.puzzle.board, self._seen_at or pointer.position, pointer.position
        cells = map(board.tiling.cell_at, (start, *samples(start, pointer.position)))
        return [cell for cell in dict.fromkeys(cells) if cell in board or cell in board.removed]

    def write(self, tokens: Mapping[Cell, str], text: str) -> None:
        self.edit(self.puzzle.with_tokens(with_partner_slots(self.puzzle, self.symmetry, tokens)), text)

    def edit(self, puzzle: Puzzle, text: str) -> None:
        self._studio.document.edit(puzzle, text, self._gesture)
