from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from linkwright.formats import read
from linkwright.formats.document import Entry, save
from linkwright.model import Puzzle

LINK = "https://puzz.link/p?slither/2/1/33"
LINKED = Puzzle("slitherlink", ["33"])
LOOPS = replace(LINKED, rules=["many-loops"])
FILLED = Puzzle("numberlink", ["1-1", "2-2"], rules=["fill"])


def paste(user, text):
    QApplication.clipboard().setText(text)
    user.keys("Ctrl+V")


def drop(user, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    rest = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(user.window, QDragEnterEvent(QPointF(600, 300), *rest))
    QApplication.sendEvent(user.window, QDropEvent(QPointF(600, 300), *rest))


def test_a_pasted_link_replaces_the_example_but_never_the_work(user, studio):
    paste(user, LINK)
    user.wait(lambda: studio.document.puzzles == [LINKED])
    paste(user, LINK)
    user.wait(lambda: studio.document.puzzles == [LINKED, LINKED])
    assert studio.document.index == 1


def test_an_ambiguous_grid_asks_for_its_genre(user, studio):
    paste(user, "1 - 1\n2 - 2")
    user.sees("it could be Slitherlink, Numberlink")
    user.press("Numberlink")
    user.wait(lambda: studio.document.puzzles == [replace(FILLED, rules=())])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("https://puzz.link/p?nurikabe/2/2/j", "urikabe"),
        ("w - -\nb -\n- - -", "cells"),
        ("", "nothing to paste"),
    ],
)
def test_what_cannot_be_pasted_is_named_and_changes_nothing(user, studio, text, cause):
    before = studio.document.puzzles
    paste(user, text)
    user.wait(lambda: cause in user.window.workspace.banner.message.text())
    assert studio.document.puzzles == before


def test_dropped_files_join_the_collection_and_a_bad_one_costs_only_itself(user, studio, tmp_path):
    user.load(FILLED)
    (tmp_path / "good.txt").write_text(LINK, encoding="utf-16")
    (tmp_path / "bad.bin").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")
    drop(user, tmp_path / "bad.bin", tmp_path / "good.txt")
    user.sees("bad.bin: this is a binary file")
    assert [puzzle.grid for puzzle in studio.document.puzzles] == [FILLED.grid, LINKED.grid]


def test_a_dropped_document_opens(user, studio, tmp_path):
    save(path := tmp_path / "set.linkwright", [Entry(FILLED), Entry(LINKED)])
    drop(user, path)
    user.wait(lambda: studio.document.path == path)
    assert studio.document.puzzles == [FILLED, LINKED]


@pytest.mark.parametrize(
    ("puzzle", "words"),
    [
        (LOOPS, '"Allow many loops" is not kept'),
        (Puzzle("slitherlink", ["5--", "---", "-2-"], tiling="hexagon"), "Loopy"),
    ],
)
def test_copy_link_says_what_it_did(user, puzzle, words):
    user.load(puzzle)
    user.keys("Ctrl+L")
    user.sees(words)
    assert next(read(QApplication.clipboard().text())).puzzle.grid == puzzle.grid


def test_copy_link_refuses_a_board_that_no_link_holds(user):
    QApplication.clipboard().setText("mine")
    user.load(replace(FILLED, tiling="hexagon"))
    user.keys("Ctrl+L")
    user.sees("No link can hold this puzzle")
    assert QApplication.clipboard().text() == "mine"


def test_copied_puzzles_paste_whole(user, studio):
    user.load(named := replace(FILLED, title="Two lanes", author="Me"))
    user.keys("Ctrl+C")
    user.sees("Copied 1 puzzle")
    user.keys("Ctrl+V")
    user.wait(lambda: studio.document.puzzles == [named, named])


def test_export_warns_before_it_writes(user, tmp_path):
    user.load(LOOPS, FILLED)
    user.keys("Ctrl+E")
    dialog = user.dialog()
    user.sees('"Allow many loops" is not kept')
    dialog.scope.setCurrentText("All 2")
    dialog.format.setCurrentText("Loopy or Pearl game ID")
    user.sees("it has no Numberlink")
    dialog.format.setCurrentText("JSON Lines")
    user.sees("keeps the whole puzzle")
    user.press("Save\u2026")
    user.choose_file(tmp_path / "out")
    user.sees("Exported out.jsonl")
    assert [replace(each.puzzle, id="") for each in read((tmp_path / "out.jsonl").read_bytes())] == [
        LOOPS,
        FILLED,
    ]


def test_every_message_of_a_long_list_can_be_read(user):
    QApplication.clipboard().setText("\n".join(f'{{"genre": "genre{n}", "grid": [["-"]]}}' for n in range(9)))
    user.keys("Ctrl+V")
    user.sees("genre0")
    user.press("Show All\u2026")
    user.press("Copy")
    assert all(f"genre{n}" in QApplication.clipboard().text() for n in range(9))
