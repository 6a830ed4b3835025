"""Edits of the whole board, which take the setter's sketch and drawn solution along."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from linkwright.boards import Cell, Edge, Motion, Point
from linkwright.errors import PuzzleError
from linkwright.formats import Setting
from linkwright.genres import (
    genre_named,
    landing_of,
    lattice_of,
    moved,
    with_column,
    with_row,
    without_column,
    without_row,
)
from linkwright.model import Puzzle
from linkwright_studio.painting import inside_cells
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.document import Item
from linkwright_studio.shell.widgets import sentence
from linkwright_studio.shell.worker import report_unless_stopped

CHANGED_AT_ONCE = 256
Reshape = Callable[[Item], Item]


class Reshaper(QObject):
    """Changes the current puzzle. On a large board that is a job, and further requests queue."""

    refused = Signal()

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._studio, self._document, self.worker = studio, studio.document, Worker(self)
        self._queue: list[tuple[Reshape, str, object]] = []

    @property
    def has_queue(self) -> bool:
        return bool(self._queue)

    def apply(self, reshape: Reshape, text: str, merge: object = None) -> None:
        self._queue.append((reshape, text, merge))
        if not self.worker.busy:
            self._apply_next()

    def _apply_next(self) -> None:
        item, request = self._document.item, self._queue.pop(0)

        def finish(after: Item) -> None:
            if self._document.item == item:
                self._document.change(after, *request[1:])
            elif self._document.item.key == item.key:  # edited meanwhile
                self._queue.insert(0, request)
            else:
                self._queue.clear()
            if self._queue:
                self._apply_next()

        if item.puzzle.rows * item.puzzle.cols > CHANGED_AT_ONCE:
            self.worker.start(lambda _: request[0](item), finish, on_failed=self._refuse)
            return
        try:
            finish(request[0](item))
        except PuzzleError as fault:
            self._refuse(fault)

    def _refuse(self, error: Exception) -> None:
        self._queue.clear()
        self.refused.emit()
        if isinstance(error, PuzzleError):
            self._studio.notify(sentence(str(error)))
        else:
            report_unless_stopped(error)


def turned(item: Item, motion: Motion) -> Item:
    landing = landing_of(item.puzzle, motion)
    return carried(item, moved(item.puzzle, motion), landing.get, motion)


def with_line(item: Item, axis: int, index: int) -> Item:
    """A blank row (axis 0) or column (axis 1) before this one."""
    after = (with_row, with_column)[axis](item.puzzle, index)
    return carried(item, after, lambda cell: _shifted(cell, axis, cell[axis] >= index))


def without_line(item: Item, axis: int, index: int) -> Item:
    if all(cell[axis] == index for cell in item.puzzle.board.cells):
        raise PuzzleError(f"the board's last {('row', 'column')[axis]} must stay")
    after = (without_row, without_column)[axis](item.puzzle, index)
    return carried(
        item, after, lambda cell: None if cell[axis] == index else _shifted(cell, axis, -(cell[axis] > index))
    )


def _shifted(cell: Cell, axis: int, by: int) -> Cell:
    return (cell[0], cell[1] + by) if axis else (cell[0] + by, cell[1])


def recast(item: Item, genre: str, tiling: str) -> Item:
    """A blank board of another genre or cell shape, with the size, outline and names of this one."""
    puzzle, target = item.puzzle, genre_named(genre)
    after = replace(
        puzzle.cleared(),
        genre=genre,
        tiling=tiling if tiling in target.tilings else target.tilings[0],
        rules=puzzle.rules.intersection(target.optional_rules),
        regions=puzzle.regions if target.has_regions else (),
        stray_borders=puzzle.stray_borders if target.has_regions else frozenset(),
    )
    setting = Setting(symmetry=item.setting.symmetry, level=item.setting.level)
    return replace(item, puzzle=after, design=None, setting=setting)


def carried(
    item: Item, after: Puzzle, landing: Callable[[Cell], Cell | None], motion: Motion | None = None
) -> Item:
    """The item on a new board. Lines follow their cells, and are dropped where those part."""
    before, tiling = item.puzzle.board, after.board.tiling
    on_corners = genre_named(after.genre).on_corners

    def cells(old: Iterable[Cell]) -> frozenset[Cell]:
        return frozenset(cell for cell in map(landing, old) if cell is not None and cell in after.board)

    def corner(point: Point, cell: Cell, image: Cell) -> Point:
        (x, y), (u, v), (s, t) = tiling.corner_position(point), tiling.centre(cell), tiling.centre(image)
        x, y = (motion or Motion()).apply((x - u, y - v))
        return round((y + t) / tiling.corner_spacing[1]), round((x + s) / tiling.corner_spacing[0])

    def ends(edge: Edge) -> list[Point]:
        if not on_corners:
            return sorted(cells(edge))
        beside = before.cells_beside(edge) if edge in before.corners.edge_index else []
        kept = ((cell, image) for cell in reversed(beside) for image in cells([cell]))
        return next((sorted(corner(point, *pair) for point in edge) for pair in kept), [])

    def edges(old: Iterable[Edge]) -> frozenset[Edge]:
        pairs = ((pair[0], pair[1]) for pair in map(ends, old) if len(pair) == 2)
        return frozenset(pair for pair in pairs if pair in lattice_of(after).edge_index)

    design, lines = item.design, edges(item.setting.lines)
    if design is not None:
        drawing = (
            after.board.outline(cells(inside_cells(before, design.drawing)))
            if on_corners
            else edges(design.drawing)
        )
        design = replace(
            design, drawing=drawing, required=cells(design.required), barred=cells(design.barred)
        )
    setting = replace(item.setting, lines=lines, crosses=edges(item.setting.crosses) - lines)
    if motion is not None and motion.degrees % 180 == 90:
        mirrors = {"left-right": "top-bottom", "top-bottom": "left-right"}
        setting = replace(setting, symmetry=mirrors.get(setting.symmetry, setting.symmetry))
    return replace(item, puzzle=after, design=design, setting=setting)
