import pytest
from PySide6.QtGui import QColor, QImage
from PySide6.QtTest import QTest

from linkwright import PuzzleError, solve
from linkwright.design import lettering
from linkwright_studio.shell.images import read_bitmap


def saved_image(path, size, ink):
    image = QImage(*size, QImage.Format.Format_ARGB32)
    image.fill(0)
    for x, y in ink:
        image.setPixelColor(x, y, QColor("black"))
    image.save(str(path))
    return path


@pytest.fixture
def dialog(user, design):
    design("masyu", 3, 3)
    user.press("Secret Message…")
    return user.dialog()


def test_a_typed_word_becomes_a_new_puzzle(user, dialog):
    QTest.keyClicks(dialog.text, "hi<")
    user.sees("no letter for '<'")
    assert not dialog.make.isEnabled()
    dialog.text.textCursor().deletePreviousChar()
    user.sees("7x9 with many loops")
    user.press("Make Puzzle")
    user.wait(lambda: len(user.studio.document.puzzles) == 2)
    assert solve(user.studio.document.puzzle).solutions == (lettering("HI").outline,)


def test_an_imported_picture_is_mended(user, dialog, tmp_path):
    user.press("Import a Picture…")
    user.choose_file(saved_image(tmp_path / "stairs.png", (5, 5), [(1, 1), (2, 2), (3, 3)]))
    user.sees("2 amber cells")
    user.press("Make Puzzle", dialog)
    user.wait(lambda: len(user.studio.document.puzzles) == 2)
    (solution,) = solve(user.studio.document.puzzle).solutions
    assert len(solution) == 12


def test_a_large_image_is_shrunk_and_can_be_inverted(qapp, tmp_path):
    path = saved_image(tmp_path / "bar.png", (200, 100), [(x, y) for x in range(50) for y in range(100)])
    assert len(read_bitmap(str(path)).ink) == 10 * 20
    assert len(read_bitmap(str(path), invert=True).ink) == 30 * 20


def test_files_that_hold_no_picture_say_why(qapp, tmp_path):
    whole = saved_image(tmp_path / "dot.png", (30, 30), [(1, 1)]).read_bytes()
    (tmp_path / "cut.png").write_bytes(whole[:70])
    (tmp_path / "words.txt").write_text("just words")
    saved_image(tmp_path / "wide.png", (5000, 1), [])
    saved_image(tmp_path / "blank.png", (3, 3), [])
    causes = {"cut.png": "damaged", "words.txt": "neither", "wide.png": "limit", "blank.png": "blank"}
    for name, cause in {**causes, "absent.png": "cannot be read"}.items():
        with pytest.raises(PuzzleError, match=f"{name}: .*{cause}"):
            read_bitmap(str(tmp_path / name))
