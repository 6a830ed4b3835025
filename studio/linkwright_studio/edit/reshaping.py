"""Edits of the whole board, which take the setter's drawn solution along."""

from dataclasses import replace

from PySide6.QtCore import QObject

from linkwright.boards import Board, Cell, Motion, Point, Position
from linkwright.formats import Design
from linkwright.genres import genre_named, moved
from linkwright.model import Puzzle
from linkwright_studio.shell.document import Document, Item
from linkwright_studio.shell.worker import Worker

MOVED_AT_ONCE = 256


class Mover(QObject):
    """Rotates and mirrors the current puzzle. On a large board that is a job, and further requests queue."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._worker = document, Worker(self)
        self._queue: list[tuple[Motion, str]] = []

    def move(self, motion: Motion, text: str) -> None:
        self._queue.append((motion, text))
        if not self._worker.busy:
            self._move_next()

    def _move_next(self) -> None:
        item, (motion, text) = self._document.item, self._queue.pop(0)

        def finish(result: tuple[Puzzle, Design | None]) -> None:
            if self._document.item == item:
                self._document.set_design(result[1], text, puzzle=result[0])
            elif self._document.item.key == item.key:  # edited meanwhile
                self._queue.insert(0, (motion, text))
            else:
                self._queue.clear()
            if self._queue:
                self._move_next()

        if len(item.puzzle.board.cells) <= MOVED_AT_ONCE:
            finish(_moved_item(item, motion))
        else:
            self._worker.start(lambda _: _moved_item(item, motion), finish)


def _moved_item(item: Item, motion: Motion) -> tuple[Puzzle, Design | None]:
    after = moved(item.puzzle, motion)
    return after, item.design and _moved_design(item.design, item.puzzle, after, motion)


def recast(puzzle: Puzzle, genre: str, tiling: str) -> Puzzle:
    """A blank board of another genre or cell shape, with the size, outline and names of this one."""
    target = genre_named(genre)
    return replace(
        puzzle.cleared(),
        genre=genre,
        tiling=tiling if tiling in target.tilings else target.tilings[0],
        rules=puzzle.rules.intersection(target.optional_rules),
    )


def _middle(board: Board) -> Position:
    xs, ys = zip(*map(board.tiling.centre, board.cells), strict=True)
    return sum(xs) / len(xs), sum(ys) / len(ys)


def _moved_design(design: Design, before: Puzzle, after: Puzzle, motion: Motion) -> Design:
    tiling = before.board.tiling
    (from_x, from_y), (to_x, to_y) = _middle(before.board), _middle(after.board)

    def landing(position: Position) -> Position:
        x, y = motion.apply((position[0] - from_x, position[1] - from_y))
        return x + to_x, y + to_y

    def cell(old: Cell) -> Cell:
        return tiling.cell_at(landing(tiling.centre(old)))

    def corner(old: Point) -> Point:
        x, y = landing(tiling.corner_position(old))
        return round(y / tiling.corner_spacing[1]), round(x / tiling.corner_spacing[0])

    point = corner if genre_named(before.genre).on_corners else cell
    ends = ((point(p), point(q)) for p, q in design.drawing)
    return replace(
        design,
        drawing=frozenset((min(pair), max(pair)) for pair in ends),
        required=frozenset(map(cell, design.required)),
        barred=frozenset(map(cell, design.barred)),
    )
