"""Retakes the manual's pictures, with the tests' user: python docs/take_pictures.py [NAME]..."""

import os
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

os.environ["QT_QPA_PLATFORM"] = "offscreen"
sys.path.insert(0, str(Path(__file__).parents[1] / "tests/studio"))

from linkwright_studio.painting import PRINT, Scene, font, paint  # isort: skip (it prepares Qt)
from PySide6.QtCore import QRectF, QSettings, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QApplication, QComboBox
from pytestqt.qt_compat import qt_api
from pytestqt.qtbot import QtBot

from conftest import User
from linkwright import Puzzle, solve
from linkwright.generating import Request, generate
from linkwright.genres import GENRES
from linkwright.play import explain
from linkwright_studio.files.examples import examples
from linkwright_studio.shell.worker import stop_all_jobs
from linkwright_studio.window import MainWindow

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


def new_user(*puzzles):
    settings = QSettings(str(Path(tempfile.mkdtemp(), "studio.ini")), QSettings.Format.IniFormat)
    window = MainWindow(settings)
    window.resize(1280, 720)
    window.show()
    user = User(window, QtBot(None))
    user.load(*puzzles)
    user.verdict()
    return user


def settled(user, widget=None):
    user.qtbot.wait(1500)
    image = (widget or user.window).grab().toImage()
    (widget or user.window).hide()
    user.window.hide()
    return image


@picture
def studio():
    ring = {(2, 4), (3, 6), (4, 7), (6, 6), (7, 5), (6, 3), (5, 2), (3, 3)}
    user = new_user(Puzzle.blank("slitherlink", 10, 10), *examples()[12::3])
    for box, text in (("Any level", "Medium"), ("No symmetry", "Half-turn symmetry")):
        found = next(each for each in user.window.findChildren(QComboBox) if each.currentText() == box)
        found.setFocus()
        user.keys(*["Down"] * found.findText(text))
    for cell in sorted(ring):
        user.click(cell, shift=True)
        user.keys("3")
    user.click((4, 4), shift=True)
    user.verdict()
    user.press("Make It Unique")
    user.wait(lambda: len(user.window.workspace.mode.completion.gallery.shown) >= 6)
    return settled(user)


@picture
def design():
    user = new_user(Puzzle.blank("slitherlink", 5, 6))
    gallery = user.mode("Design").gallery
    for r, row in enumerate(["###.##", "..#..#", "####.#", "#..###", "##.#.#"]):
        for c in (c for c, mark in enumerate(row) if mark == "#"):
            user.click((r, c))
    user.wait(lambda: len(gallery.shown) >= 6)
    user.qtbot.wait(4000)
    return settled(user)


def in_steps():
    puzzle = generate(Request("slitherlink", 10, 10, "hard", technique="suppose"), 1)
    user = new_user(puzzle)
    user.mode("Steps")
    user.sees("Hard")
    return user, explain(puzzle).steps


@picture
def steps_supposition():
    user, steps = in_steps()
    number = next(number for number, step in enumerate(steps) if step.chain)
    user.keys(*["Down"] * number, *["Right"] * len(steps[number].chain))
    return settled(user)


@picture
def steps_hard_spots():
    user, _ = in_steps()
    user.keys("H")
    return settled(user)


@picture
def generate_dialog():
    user = new_user(Puzzle.blank("slitherlink", 8, 8))
    user.keys("Ctrl+G")
    dialog = user.dialog()
    dialog.form.level.setCurrentText("Easy to medium")
    dialog.form.number.setValue(2)
    for genre in ("Masyu", "Country Road"):
        user.press("Add a Row")
        dialog.form.genre.setCurrentText(genre)
    user.press("Generate 6")
    user.sees("Added 6 puzzles")
    return settled(user, dialog)


@picture
def sheets_dialog():
    user = new_user(*(each for each in examples() if each.genre in ("masyu", "yajilin")))
    user.keys("Ctrl+Shift+P")
    dialog = user.dialog()
    user.press("Book")
    dialog.choices.title.setText("Weekend Loops")
    user.qtbot.wait(3000)
    for _ in range(3):
        user.press("Next page")
    return settled(user, dialog)


if __name__ == "__main__":
    qt_api.set_qt_api("pyside6")
    application = QApplication([])
    for name in sys.argv[1:] or PICTURES:
        PICTURES[name]().save(str(IMAGES / f"{name}.png"))
        print(name)
    stop_all_jobs()
