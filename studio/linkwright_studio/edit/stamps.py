"""Layouts of slots in the shape of a word, a picture or a figure."""

from collections import Counter
from collections.abc import Callable, Collection
from math import ceil, hypot
from pathlib import Path

from PySide6.QtWidgets import QLineEdit

from linkwright.boards import Board, Cell
from linkwright.design import lettering
from linkwright.errors import PuzzleError
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.dialogs import Dialog, choose_files
from linkwright_studio.shell.images import read_bitmap
from linkwright_studio.shell.widgets import button, label, sentence, spoken

Stamp = Callable[[Collection[Cell]], object]
PICTURES = "Pictures (*.png *.jpg *.jpeg *.gif *.bmp *.svg *.txt);;All files (*)"


def _in_heart(x: float, y: float) -> bool:
    """Two discs on a wedge."""
    return hypot(abs(x) - 0.5, y + 0.45) <= 0.54 or (y >= -0.3 and abs(x) <= 1.08 - 0.8 * (y + 0.2))


FIGURES: dict[str, Callable[[float, float], bool]] = {
    "Heart": _in_heart,
    "Ring": lambda x, y: hypot(x, y) <= 1,
    "Diamond": lambda x, y: abs(x) + abs(y) <= 1.01,
}
"""Whether a place is inside, in the square from -1 to 1."""


def figure(name: str, board: Board, within: Collection[Cell] = ()) -> set[Cell]:
    """The figure's outline, as large as fits in these cells, or else as leaves a cell free all round."""
    (left, top), (right, bottom) = board.bounds
    if within:
        xs, ys = zip(*(corner for cell in within for corner in board.tiling.polygon(cell)), strict=True)
        left, top, right, bottom = min(xs), min(ys), max(xs), max(ys)
    radius = max(1.5, min(right - left, bottom - top) / 2 - (0 if within else 1))
    mid_x, mid_y = (left + right) / 2, (top + bottom) / 2
    centres = zip(board.cells, map(board.tiling.centre, board.cells), strict=True)
    inside = {cell for cell, (x, y) in centres if FIGURES[name]((x - mid_x) / radius, (y - mid_y) / radius)}
    return {
        cell for cell in inside if sum(map(inside.__contains__, board.neighbours(cell))) < board.tiling.sides
    }


def shrunk(ink: Collection[Cell], rows: int, cols: int) -> Collection[Cell]:
    """A picture that is too large is scaled to fit. A cell is inked if about half of it is."""
    (top, bottom), (left, right) = ((min(axis), max(axis)) for axis in zip(*ink, strict=True))
    scale = max((bottom - top + 1) / rows, (right - left + 1) / cols)
    if scale <= 1:
        return ink
    cover = Counter((int((r - top + 0.5) / scale), int((c - left + 0.5) / scale)) for r, c in ink)
    enough = ceil(0.45 * max(cover.values()))
    return [cell for cell, pixels in cover.items() if pixels >= enough]


def ask_for_word(studio: Studio, stamp: Stamp) -> None:
    dialog, word = Dialog(studio.window, "Stamp a Word"), spoken(QLineEdit(maxLength=40), "Word")
    note = label("The letters are five cells high. The board grows if they do not fit.", "muted")

    def accept() -> None:
        try:
            ink = lettering(word.text()).ink
        except PuzzleError as fault:
            note.setText(sentence(str(fault)))
        else:
            dialog.accept()
            stamp(ink)

    buttons = [button("Cancel", dialog.reject), button("Stamp", accept)]
    dialog.lay_out("Stamp a word as slots", word, note, buttons=buttons, width=440)
    word.setFocus()
    dialog.open()


def ask_for_picture(studio: Studio, worker: Worker, stamp: Stamp) -> None:
    def read(paths: list[Path]) -> None:
        rows, cols = studio.document.puzzle.rows, studio.document.puzzle.cols
        worker.start(
            lambda _: shrunk(read_bitmap(str(paths[0])).ink, rows, cols),
            stamp,
            on_failed=lambda fault: studio.notify(sentence(str(fault)), "error"),
        )

    choose_files(studio, "Stamp a Picture", PICTURES, read)
