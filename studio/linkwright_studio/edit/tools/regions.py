"""Drawing regions, by their borders or by their cells."""

from collections.abc import Iterable
from math import floor

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from linkwright.boards import STEPS, Cell, Edge, Position
from linkwright_studio.edit.symmetry import with_partner_borders
from linkwright_studio.edit.tools.base import EditTool
from linkwright_studio.painting import BoardPainter, faded
from linkwright_studio.shell import Pointer, Studio, Tracer

NEAR_A_SIDE = 0.2
"""A press this near to a cell's side is on the side, in cells."""


def _side_at(position: Position) -> Edge | None:
    """The two squares that lie on either side of this place."""
    x, y = position
    r, c, across, down = floor(y), floor(x), abs(x - round(x)), abs(y - round(y))
    if min(across, down) > NEAR_A_SIDE:
        return None
    return ((r, round(x) - 1), (r, round(x))) if across < down else ((round(y) - 1, c), (round(y), c))


class RegionTool(EditTool):
    help = (
        "Drag through cells for a region, or along the grid lines for borders. Right-drag extends a region. "
        "By keys: Shift+arrows drag, and N, E, S and W toggle a border."
    )

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._before: frozenset[Edge] = frozenset()
        self._cells: set[Cell] = set()
        self._tracer: Tracer | None = None
        self._traced: list[Edge] = []
        self._pointed: Edge | None = None
        self._clicked: Cell | None = None

    def hover(self, pointer: Pointer | None) -> None:
        side = pointer and _side_at(pointer.position)
        side = side if side and all(cell in self.puzzle.board for cell in side) else None
        if side != self._pointed:
            self._pointed = side
            self._studio.canvas.update()

    def press(self, pointer: Pointer) -> None:
        self.begin()
        self._before, self._cells, self._traced, self._tracer = self.puzzle.borders, set(), [], None
        if _side_at(pointer.position) is not None:
            self._tracer = Tracer(self.puzzle.board.corners, pointer.position)
        elif pointer.cell is not None:
            self._cells = set(self.puzzle.region_of(pointer.cell)) if pointer.right else {pointer.cell}
            self._seen_at = pointer.position

    def drag(self, pointer: Pointer) -> None:
        board = self.puzzle.board
        if self._tracer is not None:
            beside = map(board.cells_beside, self._tracer.advance(pointer.position))
            if inner := [(min(cells), max(cells)) for cells in beside if len(cells) == 2]:
                self._traced += inner
                self._toggle(self._traced)
        elif self._cells and (reached := set(filter(board.__contains__, self.swept(pointer))) - self._cells):
            self._cells |= reached
            self._enclose(self._cells)

    def release(self, pointer: Pointer) -> None:
        """A first click on a cell only puts the cursor there, to type a clue."""
        side, clicked = _side_at(pointer.position), min(self._cells) if len(self._cells) == 1 else None
        if self._tracer is not None and not self._traced and side is not None:
            self._toggle([side])
        elif clicked is not None and clicked == self._clicked:
            self._enclose({clicked})
        self._clicked = clicked
        self._tracer, self._cells = None, set()
        self._studio.canvas.update()

    def key(self, event: QKeyEvent) -> bool:
        way, (r, c) = event.text().lower(), self._studio.canvas.cursor_cell
        self._clicked = (r, c) if event.key() == Qt.Key.Key_Space else None
        if way not in STEPS or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            return super().key(event)
        pair = (r, c), (r + STEPS[way][0], c + STEPS[way][1])
        self.begin()
        self._before = self.puzzle.borders
        self._toggle([(min(pair), max(pair))])
        return True

    def paint(self, board: BoardPainter) -> None:
        board.fill(self._cells, faded(board.theme.accent, 0.14))
        if self._pointed is not None and not self._cells:
            board.borders([self._pointed], faded(board.theme.accent, 0.5), 0.12)

    def _enclose(self, cells: set[Cell]) -> None:
        near = self.puzzle.board.neighbours
        pairs = {(min(cell, other), max(cell, other)) for cell in cells for other in near(cell)}
        inner = set(filter(cells.issuperset, pairs))
        borders = self._before - self._mirrored(inner) | self._mirrored(pairs - inner)
        self.edit(self.puzzle.with_borders(borders), "Draw Region")

    def _toggle(self, sides: list[Edge]) -> None:
        """The first side decides whether they are drawn or erased."""
        changed = self._mirrored(sides)
        borders = self._before - changed if sides[0] in self._before else self._before | changed
        self.edit(self.puzzle.with_borders(borders), "Change Borders")

    def _mirrored(self, borders: Iterable[Edge]) -> set[Edge]:
        return with_partner_borders(self.puzzle.board, self.symmetry, borders)
