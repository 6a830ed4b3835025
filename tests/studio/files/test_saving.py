import errno
import os

import pytest

from linkwright.formats.document import Entry, load, save
from linkwright.model import Puzzle

PUZZLE = Puzzle("slitherlink", ["3-", "--"], title='<b>&"x')


@pytest.fixture
def path(user, studio, tmp_path):
    """An open file with one unsaved edit."""
    save(path := tmp_path / "a&b.linkwright", [Entry(PUZZLE)])
    user.keys("Ctrl+O")
    user.choose_file(path)
    user.wait(lambda: studio.document.path == path)
    user.click((1, 1))
    assert user.window.isWindowModified()
    return path


def test_a_new_document_is_saved_and_comes_back_from_the_recent_files(user, studio, tmp_path):
    user.keys("Ctrl+N")
    user.dialog()
    user.keys("Down", "Tab", "Down", "Tab", "3", "Tab", "4", "Return")
    user.wait(lambda: studio.document.puzzles == [Puzzle.blank("numberlink", 3, 4, tiling="hexagon")])
    user.click((0, 0))
    drawn = studio.document.puzzle
    user.keys("Ctrl+S")
    user.choose_file(tmp_path / "mine")
    user.sees("Saved mine.linkwright")
    assert load(tmp_path / "mine.linkwright") == [Entry(drawn)]
    assert not user.window.isWindowModified()
    user.load(PUZZLE)
    user.menu("File", "Open Recent", f"1  mine.linkwright  \u2014  {tmp_path.name}")
    user.wait(lambda: studio.document.puzzles == [drawn])


@pytest.mark.parametrize(("answer", "clue"), [("Save", "0"), ("Discard", "-")])
def test_closing_asks_about_unsaved_work(user, path, answer, clue):
    user.keys("Ctrl+Q")
    user.press("Cancel")
    assert user.window.isVisible()
    user.window.close()
    user.press(answer)
    user.wait(lambda: not user.window.isVisible())
    assert load(path)[0].puzzle[1, 1] == clue
    assert not list(path.parent.glob("settings/recovery/*"))


def test_a_full_disk_leaves_the_old_file_and_the_window(user, path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    user.window.close()
    user.press("Save")
    user.sees("Not saved")
    user.sees("no space left on device; the old file is unchanged")
    assert user.window.isVisible()
    assert user.window.isWindowModified()
    assert load(path) == [Entry(PUZZLE)]


def test_a_newer_document_is_refused_and_the_work_stays(user, studio, path):
    newer = path.with_name("newer.linkwright")
    newer.write_text(path.read_text().replace('"version": ', '"version": 9'))
    user.keys("Ctrl+O")
    user.choose_file(newer)
    user.sees("saved by a newer Linkwright")
    assert (studio.document.path, studio.document.puzzle[1, 1]) == (path, "0")


def test_opening_the_open_file_offers_to_go_back_to_it(user, studio, path):
    user.keys("Ctrl+O")
    user.choose_file(path)
    user.sees("Go back to the saved version?")
    user.press("Discard Changes")
    assert studio.document.puzzle == PUZZLE


def test_an_imported_file_is_never_saved_over(user, studio, tmp_path):
    (source := tmp_path / "grid.txt").write_text("- w -\nb - -\n- - -\n")
    user.keys("Ctrl+O")
    user.choose_file(source)
    user.wait(lambda: studio.document.puzzle.genre == "masyu")
    assert (studio.document.path, studio.document.name) == (None, "grid")
