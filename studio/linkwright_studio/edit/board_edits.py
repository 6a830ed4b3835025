"""The commands that change an area or the whole board: turn, clear, paste, stamp, insert and delete."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from linkwright.boards import LEFT_RIGHT, MAX_SIDE, TOP_BOTTOM, Cell, Motion
from linkwright.genres import Area, genre_named, resized
from linkwright.model import EMPTY, Puzzle
from linkwright_studio.edit import clipboard, stamps
from linkwright_studio.edit.actions import Actions
from linkwright_studio.edit.reshaping import Reshaper, turned, with_line, without_line
from linkwright_studio.edit.tools.selection import SelectTool, onto_board
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.widgets import counted


class BoardEdits(QObject):
    def __init__(self, studio: Studio, actions: Actions, choose_tool: Callable[[str], object]) -> None:
        super().__init__(studio)
        self._studio, self._document, self._actions, self._choose_tool = (
            studio,
            studio.document,
            actions,
            choose_tool,
        )
        self.reshaper, self.selection = Reshaper(studio), SelectTool(studio, self._selection_changed)
        for source, command in {
            actions.rotate: self._rotate,
            actions.mirror: partial(self._turn, LEFT_RIGHT, "Mirror"),
            actions.flip: partial(self._turn, TOP_BOTTOM, "Flip"),
            actions.clear: self._clear,
            actions.clear_sketch: self._clear_sketch,
            actions.clear_regions: self._clear_regions,
            actions.select_all: self._select_all,
            actions.cut: self._cut,
            actions.copy: self.copy,
            actions.paste: self._paste_or_explain,
            actions.insert_row: partial(self._insert, 0, 0),
            actions.append_row: partial(self._insert, 0, 1),
            actions.insert_column: partial(self._insert, 1, 0),
            actions.append_column: partial(self._insert, 1, 1),
            actions.delete_row: partial(self._delete, 0),
            actions.delete_column: partial(self._delete, 1),
            actions.stamp_word: partial(stamps.ask_for_word, studio, self._stamp_centred),
            actions.stamp_picture: partial(stamps.ask_for_picture, studio, Worker(self), self._stamp_centred),
            **{each: partial(self._stamp_figure, name) for name, each in actions.stamp_figures.items()},
        }.items():
            source.triggered.connect(lambda *, command=command: command())
        self._document.puzzle_changed.connect(self.selection.follow_document)
        self._selection_changed()

    def copy(self) -> bool:
        if self.selection.cells:
            clipboard.copy_area(self.selection.area)
            self._studio.notify("The area is on the clipboard. Paste puts it at the cursor.")
        return bool(self.selection.cells)

    def paste(self) -> bool:
        puzzle, area = self._document.puzzle, clipboard.copied_area()
        if area is None:
            return False
        if not clipboard.suits(area, puzzle):
            self._studio.notify("The copied area has clues that this puzzle cannot hold.")
            return True
        step = self.selection.step
        down, right = ((to - at) // step * step for to, at in zip(self._corner, area.corner, strict=True))
        area = clipboard.relabelled(onto_board(area.shifted(down, right), puzzle), puzzle)
        self._lay(puzzle, area, "Paste Area")
        return True

    def _paste_or_explain(self) -> None:
        if not self.paste():
            self._studio.notify("Select an area and copy it first.")

    @property
    def _corner(self) -> Cell:
        return self.selection.area.corner if self.selection.cells else self._studio.canvas.cursor_cell

    def _lay(self, under: Puzzle, area: Area, text: str) -> None:
        self._choose_tool("Select")
        self.selection.begin()
        self.selection.lay(under, area, text)
        if self.selection.cells:
            self._studio.canvas.put_cursor(min(self.selection.cells))
        if lost := area.overhang(under.board):
            self._studio.notify(f"{counted(len(lost), 'clue')} fell off the board.", "warning")

    def _selection_changed(self) -> None:
        for each in (self._actions.cut, self._actions.copy, self._actions.redo_area):
            each.setEnabled(bool(self.selection.cells))

    def _select_all(self) -> None:
        self._choose_tool("Select")
        self.selection.select(frozenset(self._document.puzzle.board.cells))

    def _cut(self) -> None:
        self.copy()
        self.selection.clear()

    def _rotate(self) -> None:
        self._turn(Motion(self._document.puzzle.board.tiling.turn_degrees), "Rotate")

    def _turn(self, motion: Motion, text: str) -> None:
        if 0 < len(self.selection.cells) < len(self._document.puzzle.board.cells):
            self.selection.turn(motion, text)
        else:
            self.selection.select(frozenset())
            self.reshaper.apply(partial(turned, motion=motion), text)

    def _clear(self) -> None:
        if self.selection.cells:
            self.selection.clear()
        else:
            self._document.edit(self._document.puzzle.cleared(), "Clear Clues")

    def _clear_sketch(self) -> None:
        setting = replace(self._document.setting, lines=frozenset(), crosses=frozenset())
        self._document.change(replace(self._document.item, setting=setting), "Clear Sketch")

    def _clear_regions(self) -> None:
        self._document.edit(
            replace(self._document.puzzle, regions=(), stray_borders=frozenset()), "Clear Borders"
        )

    def _insert(self, axis: int, after: int) -> None:
        index = self._studio.canvas.cursor_cell[axis] + after
        self.selection.select(frozenset())
        self.reshaper.apply(partial(with_line, axis=axis, index=index), f"Insert {('Row', 'Column')[axis]}")

    def _delete(self, axis: int) -> None:
        index = self._studio.canvas.cursor_cell[axis]
        self.selection.select(frozenset())
        self.reshaper.apply(
            partial(without_line, axis=axis, index=index), f"Delete {('Row', 'Column')[axis]}"
        )

    def _stamp_figure(self, name: str) -> None:
        puzzle = self._document.puzzle
        self._stamp(puzzle, stamps.figure(name, puzzle.board, self.selection.cells))

    def _stamp_centred(self, ink: Collection[Cell]) -> None:
        """The board grows to hold the stamp."""
        puzzle = self._document.puzzle
        (top, bottom), (left, right) = ((min(axis), max(axis)) for axis in zip(*ink, strict=True))
        rows, cols = max(puzzle.rows, bottom - top + 1), max(puzzle.cols, right - left + 1)
        if (rows, cols) != (puzzle.rows, puzzle.cols):
            rows, cols = max(rows, bottom - top + 3), max(cols, right - left + 3)
            puzzle = resized(puzzle, min(rows, MAX_SIDE), min(cols, MAX_SIDE))
        down, across = (puzzle.rows - 1 - bottom - top) // 2, (puzzle.cols - 1 - right - left) // 2
        self._stamp(puzzle, [(r + down, c + across) for r, c in ink])

    def _stamp(self, under: Puzzle, cells: Collection[Cell]) -> None:
        """Clues under a stamp stay as they are."""
        genre = genre_named(under.genre)
        token = genre.slot or genre.click_cycle(under.board)[0]
        if free := {cell for cell in cells if cell in under.board and under[cell] == EMPTY}:
            inner = frozenset(filter(free.issuperset, under.borders))
            self._lay(under, Area(dict.fromkeys(free, token), inner), "Stamp")
            self._studio.notify(
                "Drag the stamp to move it. Press Complete to fill it, or type a clue for all its cells."
            )
        else:
            self._studio.notify("There is no free cell for the stamp.")
