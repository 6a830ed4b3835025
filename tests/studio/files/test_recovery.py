import subprocess
import sys
from contextlib import contextmanager

import pytest
from PySide6.QtWidgets import QApplication

from linkwright.formats import Entry, Setting, load, read_document, save
from linkwright.model import Puzzle

PUZZLES = [Puzzle.blank("slitherlink", 2, 2), Puzzle.blank("masyu", 3, 3)]
EDITED = PUZZLES[1].with_tokens({(0, 0): "b"})

STUDIO_AT_WORK = """
import sys
from pathlib import Path
from PySide6.QtCore import QSettings, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from linkwright_studio.window import MainWindow

application = QApplication([])
window = MainWindow(QSettings(sys.argv[1], QSettings.Format.IniFormat))
window.show()
window.commands.opener.open(Path(sys.argv[2]))
while window.studio.document.path is None:
    QTest.qWait(5)
window.studio.document.select(1)
QTest.keyClick(window.studio.canvas, Qt.Key.Key_B)
application.exec()
"""


@pytest.fixture
def path(tmp_path):
    save(path := tmp_path / "set.linkwright", map(Entry, PUZZLES))
    return path


def backups(path):
    return list(path.parent.glob("settings/recovery/[!.]*.linkwright"))


@contextmanager
def editing_until_killed(qtbot, settings, path):
    process = subprocess.Popen([sys.executable, "-c", STUDIO_AT_WORK, settings.fileName(), path])
    try:
        qtbot.waitUntil(lambda: bool(backups(path)) or process.poll() is not None, timeout=120_000)
        assert process.poll() is None
        yield
    finally:
        process.kill()
        process.wait()


def test_work_comes_back_after_the_studio_is_killed(qtbot, user, studio, settings, path):
    with editing_until_killed(qtbot, settings, path):
        user.menu("File", "Recover Unsaved Work")
        user.sees("There is no unsaved work")  # a running studio's work is its own
    user.menu("File", "Recover Unsaved Work")
    user.sees("closed before \u201cset\u201d was saved")
    user.press("Later")
    user.menu("File", "Recover Unsaved Work")
    user.press("Recover")
    user.sees("Your work is back")
    document = studio.document
    assert (document.puzzles, document.index, document.modified) == ([PUZZLES[0], EDITED], 1, True)
    assert load(path)[1].puzzle == PUZZLES[1]
    user.keys("Ctrl+S")
    user.sees("Saved set.linkwright")
    assert load(path)[1].puzzle == EDITED
    assert not backups(path)


def test_a_copy_lasts_only_while_there_is_unsaved_work(user, path):
    user.load(PUZZLES[1])
    user.keys("B")
    user.wait(lambda: backups(path))
    assert load(backups(path)[0]) == [Entry(EDITED)]
    user.keys("Ctrl+Z")
    assert not backups(path)


def test_a_damaged_copy_is_reported_and_kept_until_discarded(user, path):
    (folder := path.parent / "settings" / "recovery").mkdir(parents=True)
    (folder / "old.linkwright").write_text('{"format": "linkwright", "ver')
    user.menu("File", "Recover Unsaved Work")
    user.press("Recover")
    user.sees("could not be recovered")
    user.menu("File", "Recover Unsaved Work")
    user.press("Discard")
    assert not backups(path)
    assert QApplication.activeModalWidget() is None


def test_a_folder_that_cannot_be_written_is_reported(user, path):
    (path.parent / "settings").mkdir(exist_ok=True)
    (path.parent / "settings" / "recovery").touch()
    user.load(PUZZLES[1])
    user.keys("B")
    user.sees("cannot be kept safe from a crash")


def test_all_that_a_puzzle_carries_survives_editing_recovery_and_saving(new_user, tmp_path):
    puzzle = Puzzle(
        "moonsun", ["--", "--"], regions=["ab", "ab"], notes="Try 3s", extra=[("source", '"a book"')]
    )
    setting, book, path = Setting("half-turn", "easy"), {"page": "6x9in"}, tmp_path / "set.linkwright"
    save(path, [Entry(puzzle, setting=setting)], book)
    first = new_user()
    first.window.commands.opener.open(path)
    document = first.studio.document
    first.wait(lambda: document.path == path)
    document.edit(puzzle.with_tokens({(0, 0): "?"}), "Edit")
    document.set_book(book := book | {"title": "Mine"}, "Book")
    first.keys("Ctrl+D")
    entries, recovery = document.entries(), first.window.commands.recovery
    assert [(each.puzzle.notes, each.puzzle.extra, each.setting) for each in entries] == [
        ("Try 3s", puzzle.extra, setting)
    ] * 2
    first.wait(lambda: backups(path) and len(load(backups(path)[0])) == 2 and not recovery.writer.busy)
    recovery._backup.release()  # as its death would
    first.window.hide()
    second = new_user()
    second.menu("File", "Recover Unsaved Work")
    second.press("Recover")
    second.sees("Your work is back")
    second.keys("Ctrl+S")
    second.sees("Saved set.linkwright")
    assert read_document(path.read_bytes()) == (entries, book)
