"""Retakes the manual's pictures: python docs/take_pictures.py [NAME]..."""

import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from linkwright_studio.painting import PRINT, Scene, font, paint  # isort: skip (it prepares Qt)
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QApplication

from linkwright import solve
from linkwright.genres import GENRES

IMAGES = Path(__file__).parent / "images"
PICTURES: dict[str, Callable[[], QImage]] = {}


def picture(take):
    PICTURES[take.__name__.replace("_", "-")] = take
    return take


def solved(puzzle):
    return Scene.solved(puzzle, solve(puzzle).solution)


def boards_in_rows(boards: Sequence[tuple[str, Scene]], across, side, theme):
    caption = 30
    sheet = QImage(across * side, -(-len(boards) // across) * (side + caption), QImage.Format.Format_RGB32)
    sheet.fill(Qt.GlobalColor.white)
    with QPainter(sheet) as painter:
        for index, (title, scene) in enumerate(boards):
            x, y = index % across * side, index // across * (side + caption)
            paint(painter, QRectF(x + 6, y + 6, side - 12, side - 12), scene, theme)
            painter.setFont(font(16))
            painter.drawText(QRectF(x, y + side - 8, side, caption), Qt.AlignmentFlag.AlignCenter, title)
    return sheet


@picture
def genres():
    return boards_in_rows(
        [(genre.title, solved(genre.example())) for genre in GENRES.values()], 6, 170, PRINT
    )


if __name__ == "__main__":
    application = QApplication([])
    for name in sys.argv[1:] or PICTURES:
        PICTURES[name]().save(str(IMAGES / f"{name}.png"))
        print(name)
