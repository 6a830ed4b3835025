"""A file that is changed from outside while it is open."""

import pytest
from PySide6.QtWidgets import QApplication

from linkwright.formats import Entry, load, save
from linkwright.model import Puzzle

FIRST = Puzzle("slitherlink", ["3-", "--"])
MINE, THEIRS = FIRST.with_tokens({(1, 1): "0"}), FIRST.with_tokens({(0, 1): "2"})


@pytest.fixture
def path(user, studio, tmp_path):
    save(path := tmp_path / "set.linkwright", [Entry(FIRST), Entry(FIRST)])
    user.window.commands.opener.open(path)
    user.wait(lambda: studio.document.path == path)
    return path


def first_in(path):
    return load(path)[0].puzzle


def test_a_document_without_edits_reloads_each_time(user, studio, path):
    studio.document.select(1)
    for puzzle in (THEIRS, MINE):
        save(path, [Entry(FIRST), Entry(puzzle)])
        user.wait(lambda puzzle=puzzle: studio.document.puzzle == puzzle)
    assert not studio.document.modified


@pytest.mark.parametrize(
    ("answer", "shown", "stored"),
    [("Reload", THEIRS, [THEIRS]), ("Overwrite", MINE, [MINE]), ("Keep Both", MINE, [MINE, THEIRS])],
)
def test_changes_on_both_sides_are_asked_about(user, studio, path, answer, shown, stored):
    user.click((1, 1))
    save(path, [Entry(THEIRS)])
    user.dialog()
    user.press(answer)
    user.wait(lambda: not studio.document.modified)
    assert studio.document.puzzle == first_in(studio.document.path) == shown
    assert list(map(first_in, sorted(path.parent.glob("*.linkwright")))) == stored


def test_a_save_asks_again_after_the_question_was_put_off(user, studio, path):
    user.click((1, 1))
    save(path, [Entry(THEIRS)])
    for _ in range(2):
        user.dialog()
        user.press("Cancel")
        assert first_in(path) == THEIRS and studio.document.modified
        user.keys("Ctrl+S")


def test_the_same_content_written_again_is_no_change(user, studio, path):
    user.click((1, 1))
    path.write_bytes(path.read_bytes())
    user.keys("Ctrl+S")
    user.sees("Saved set.linkwright")
    assert QApplication.activeModalWidget() is None and first_in(path) == MINE


def test_a_damaged_or_deleted_file_leaves_the_document_as_the_only_copy(user, studio, path):
    path.write_text("<<<<<<< ours")
    user.sees("cannot be read now")
    assert studio.document.modified and studio.document.puzzle == FIRST
    path.unlink()
    user.sees("was moved or deleted")
    user.keys("Ctrl+S")
    user.wait(lambda: not studio.document.modified)
    assert first_in(path) == FIRST
