"""Painting cells: as slots, or as holes in the board."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from linkwright.boards import Cell
from linkwright.model import EMPTY, REMOVED
from linkwright_studio.edit.symmetry import partners
from linkwright_studio.edit.tools.base import ERASING_KEYS, EditTool
from linkwright_studio.shell import Pointer, Studio


class SlotTool(EditTool):
    help = (
        "Click or drag to mark the cells that must hold a clue, and again to clear them. Then press Complete."
    )

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._slot, self._marking = self.genre.slot or EMPTY, True

    def press(self, pointer: Pointer) -> None:
        """A click turns a clue into a slot, but a drag passes over clues."""
        self.begin()
        self._marking = not pointer.right and (
            pointer.cell is None or self.puzzle[pointer.cell] != self._slot
        )
        self._seen_at = pointer.position
        if pointer.cell is not None:
            self._mark([pointer.cell])

    def drag(self, pointer: Pointer) -> None:
        self._mark([cell for cell in self.swept(pointer) if self.puzzle[cell] in (EMPTY, self._slot)])

    def key(self, event: QKeyEvent) -> bool:
        cell, erasing = self._studio.canvas.cursor_cell, event.key() in ERASING_KEYS
        if not (erasing or event.key() == Qt.Key.Key_Question) or cell not in self.puzzle.board:
            return super().key(event)
        self.begin()
        self._marking = not erasing
        self._mark([cell])
        return True

    def _mark(self, cells: list[Cell]) -> None:
        token, text = (self._slot, "Mark Slots") if self._marking else (EMPTY, "Clear Slots")
        self.write(dict.fromkeys(cells, token), text)


class ShapeTool(EditTool):
    help = "Click or drag to remove cells from the board, and again to put them back."
    keeps_cursor = False

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._removing: bool | None = None

    def press(self, pointer: Pointer) -> None:
        self.begin()
        self._removing = None
        self.drag(pointer)

    def drag(self, pointer: Pointer) -> None:
        puzzle, board, cells = self.puzzle, self.puzzle.board, self.swept(pointer)
        if self._removing is None and cells:
            self._removing = cells[0] in board
        cells += [other for cell in cells for other in partners(board, self.symmetry, cell)]
        if self._removing:
            going = [cell for cell in dict.fromkeys(cells) if cell in board]
            after = puzzle.with_tokens(dict.fromkeys(going[: len(board.cells) - 1], REMOVED))  # one must stay
        else:
            after = puzzle.with_tokens(dict.fromkeys(board.removed.intersection(cells), EMPTY))
        if puzzle.regions and after != puzzle:
            restored = board.removed - after.board.removed
            walls = [(cell, other) for cell in restored for other in after.board.neighbours(cell)]
            after = after.with_borders([*puzzle.borders, *((min(pair), max(pair)) for pair in walls)])
        self.edit(after, "Remove Cells" if self._removing else "Restore Cells")
