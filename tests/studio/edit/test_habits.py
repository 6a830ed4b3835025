"""Symmetry, areas, rows and columns, stamps and notes."""

import pytest
from PySide6.QtGui import QImage

from linkwright.boards.motions import orbits
from linkwright.formats.document import load, save
from linkwright.model import Puzzle
from linkwright_studio.edit.symmetry import TITLES, partners


def rows(user):
    return ["".join(row) for row in user.studio.document.puzzle.grid]


@pytest.mark.parametrize("symmetry", list(TITLES)[1:])
@pytest.mark.parametrize(
    ("tiling", "size"), [("square", (5, 5)), ("square", (4, 6)), ("hexagon", (4, 5)), ("triangle", (4, 7))]
)
def test_partners_agree_with_the_librarys_orbits(symmetry, tiling, size):
    board = Puzzle.blank("slitherlink", *size, tiling=tiling).board
    groups = {tuple(sorted([cell, *partners(board, symmetry, cell)])) for cell in board.cells}
    assert sorted(cell for cell in board.cells if any(cell in group for group in groups)) == list(board.cells)
    if (expected := orbits(board, symmetry)) is not None:
        assert sorted(groups) == expected


def test_a_clue_brings_its_partner_slot_and_takes_it_away(user, edit, choose):
    user.load(Puzzle("slitherlink", ["---", "--1", "---"]))
    choose(edit.controls.aims.symmetry, "Half-turn symmetry")
    user.wait(lambda: edit.view.seen and edit.view.seen.gaps == {(1, 0)})
    user.keys("3")
    assert rows(user) == ["3--", "--1", "--?"]
    user.keys("Delete")
    assert rows(user) == ["---", "--1", "---"]
    user.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert edit.controls.aims.symmetry.currentText() == "No symmetry"


def test_where_there_is_no_slot_the_partner_gets_the_clue(user, edit, choose):
    user.load(Puzzle.blank("simpleloop", 2, 4))
    choose(edit.controls.aims.symmetry, "Left-right mirror")
    user.click((0, 0))
    assert rows(user) == ["x--x", "----"]
    user.click((0, 3))
    assert rows(user) == ["----", "----"]


def test_an_area_is_dragged_over_clues_without_harming_them(user):
    user.load(Puzzle("slitherlink", ["12---", "--3--", "-----"]))
    user.press("Select")
    user.drag([(0, 0), (0, 1)])
    user.drag([(0, 0), (1, 1), (2, 3), (2, 4)])
    assert rows(user) == ["-----", "--3--", "---12"]
    user.keys("Ctrl+Z")
    assert rows(user) == ["12---", "--3--", "-----"]


def test_an_area_is_turned_copied_and_cleared_by_keys(user):
    user.load(Puzzle("yajilin", [["1e", "x", "-", "-"], *[["-"] * 4] * 3]))
    user.keys("Alt+5", "Shift+Right", "Ctrl+R", "Ctrl+Down")
    assert rows(user) == ["----", "1s---", "x---", "----"]
    user.keys("Ctrl+C", "Right", "Right", "Down", "Down", "Ctrl+V")
    assert rows(user) == ["----", "1s---", "x--1s", "---x"]
    assert len(user.studio.document.items) == 1
    user.keys("Delete")
    assert rows(user) == ["----", "1s---", "x---", "----"]


def test_a_pasted_pair_gets_a_number_of_its_own(user):
    user.load(Puzzle("numberlink", ["1-1", "---"]))
    user.keys("Alt+5", "Shift+Right", "Shift+Right", "Ctrl+C", "Down", "Ctrl+V")
    assert rows(user) == ["1-1", "2-2"]


def test_rows_and_columns_come_and_go_at_the_cursor_and_the_sketch_follows(user, studio):
    user.load(Puzzle("slitherlink", ["1-", "-2"]))
    user.press("Sketch")
    user.drag(positions=[(1, 2), (2, 2)])
    user.press("Select")
    user.click((1, 1))
    user.keys("Ctrl+Alt+R", "Ctrl+Alt+C")
    assert rows(user) == ["1--", "---", "--2"]
    assert studio.document.setting.lines == {((3, 2), (3, 3))}
    user.keys("Up", "Ctrl+Alt+Shift+R", "Ctrl+Alt+Shift+R", "Ctrl+Alt+Shift+R")
    assert rows(user) == ["--2"]
    user.sees("last row must stay")
    user.keys("Ctrl+R")
    assert studio.document.setting.lines == {((2, 0), (3, 0))}


def test_a_word_is_stamped_as_slots_on_a_board_that_grows(user):
    user.load(Puzzle.blank("masyu", 5, 4))
    user.menu("Board", "Stamp as Slots", "Word")
    user.dialog()
    user.keys("H", "I", "Return")
    assert rows(user) == ["-" * 9, "-?-?-???-", "-?-?--?--", "-???--?--", "-?-?--?--", "-?-?-???-", "-" * 9]
    user.keys("Ctrl+Z")
    assert rows(user) == ["----"] * 5


def test_a_picture_is_shrunk_to_the_board(user, tmp_path):
    picture = QImage(20, 20, QImage.Format.Format_RGB32)
    picture.fill("white")
    for x in range(20):
        for y in range(20):
            if x < 5 or y >= 15:
                picture.setPixel(x, y, 0)
    picture.save(str(tmp_path / "l.png"))
    user.load(Puzzle.blank("slitherlink", 4, 4))
    user.menu("Board", "Stamp as Slots", "Picture")
    user.choose_file(tmp_path / "l.png")
    user.wait(lambda: rows(user) == ["?---", "?---", "?---", "????"])


def test_notes_and_the_setting_are_saved(user, studio, edit, choose, tmp_path):
    user.load(Puzzle.blank("masyu", 3, 3))
    choose(edit.controls.aims.level, "Hard")
    user.press("Sketch")
    user.drag([(0, 0), (0, 1)])
    user.click(position=(1.5, 2), right=True)
    user.keys("Alt+6")
    user.qtbot.keyClicks(edit.properties.notes, "<b>for May")
    save(tmp_path / "a.linkwright", studio.document.entries())
    (entry,) = load(tmp_path / "a.linkwright")
    assert (entry.puzzle.notes, entry.setting.level) == ("<b>for May", "hard")
    assert (entry.setting.lines, entry.setting.crosses) == ({((0, 0), (0, 1))}, {((1, 1), (2, 1))})
    user.keys("Ctrl+Z")
    assert not edit.properties.notes.toPlainText()
