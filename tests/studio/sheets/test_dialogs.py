import errno
import os
import shutil
import subprocess
from dataclasses import replace

import pytest
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from linkwright import Puzzle
from linkwright_studio.sheets.dialogs.sheets import SheetsDialog
from linkwright_studio.shell.dialogs import Dialog
from samples import grid

SOUND = Puzzle("slitherlink", grid("3 - 3 - / 3 - - - / 2 - 0 1 / - 1 - -"), title="Dawn")
LOOSE = replace(SOUND.cleared(), title='<b>&"x')


def sheets(user, *puzzles):
    user.load(*puzzles)
    user.keys("Ctrl+Shift+P")
    dialog = user.dialog()
    user.wait(lambda: dialog.ready and not dialog.preview.image.isNull())
    return dialog


def top_dialog(user, kind):
    user.wait(lambda: isinstance(QApplication.activeModalWidget(), kind))
    return QApplication.activeModalWidget()


def test_the_preview_follows_the_choices(user):
    dialog = sheets(user, *[SOUND] * 5)
    user.sees("Every puzzle has exactly one solution.")
    user.sees("Page 1 of 3")
    before = dialog.preview.image
    QTest.keyClicks(dialog.choices.title, "Sunday")
    user.wait(lambda: dialog.sheet.title == "Sunday" and dialog.preview.image != before)
    user.press("Answers")
    user.sees("Page 1 of 2")
    user.press("Next page")
    user.sees("Page 2 of 2")
    user.press("Close")
    assert not sheets(user, SOUND).sheet.options.answers


def test_saving_a_pdf(user, tmp_path):
    sheets(user, SOUND)
    user.press("Save PDF…")
    user.choose_file(tmp_path / "dawn")
    user.sees("Saved 2 pages as dawn.pdf.")
    assert (tmp_path / "dawn.pdf").read_bytes().startswith(b"%PDF")


def test_a_full_disk_is_told_and_leaves_the_dialog_open(user, tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    dialog = sheets(user, SOUND)
    monkeypatch.setattr(os, "fsync", full)
    user.press("Save PDF…")
    user.choose_file(tmp_path / "dawn.pdf")
    user.sees("no space left on device")
    user.press("OK")
    assert dialog.choices.isEnabled()
    assert not list(tmp_path.glob("*.pdf"))


def test_a_doubtful_puzzle_is_warned_of_before_printing(user):
    user.load(SOUND, LOOSE)
    user.keys("Ctrl+P")
    assert 'Puzzle 2 (<b>&"x) has more than one solution.' in user.texts(top_dialog(user, Dialog))
    user.press("Cancel")
    top_dialog(user, SheetsDialog)
    user.press("Print…")
    top_dialog(user, Dialog)
    user.press("Go On Anyway")
    top_dialog(user, QPrintDialog).reject()


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler-utils is not installed")
def test_printing_through_the_system_dialog(user, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    user.load(SOUND)
    user.keys("Ctrl+P")
    dialog = top_dialog(user, QPrintDialog)
    dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
    dialog.done(dialog.DialogCode.Accepted)  # not a click, which could reach a real printer
    user.sees("Sent 2 pages")
    assert "Dawn" in subprocess.check_output(["pdftotext", tmp_path / "printed.pdf", "-"], text=True)


def test_exporting_the_answer_as_svg(user, tmp_path):
    user.load(SOUND)
    user.keys("Ctrl+Shift+E")
    dialog = user.dialog()
    user.wait(lambda: not dialog.checker.worker.busy)
    for text in ("Answer", "SVG", "Save…"):
        user.press(text)
    user.choose_file(tmp_path / "dawn")
    user.sees("Saved dawn.svg.")
    assert "<title>Dawn</title>" in (tmp_path / "dawn.svg").read_text()


def test_a_puzzle_with_no_solution_has_no_answer_to_export(user):
    user.load(Puzzle("slitherlink", [["3"]]))
    user.keys("Ctrl+Shift+E")
    user.sees("This puzzle has no solution.")
    user.press("Answer")
    with pytest.raises(AssertionError, match="disabled"):
        user.press("Save…")


def test_copy_as_picture(user):
    user.load(SOUND)
    QApplication.clipboard().clear()
    user.keys("Ctrl+Shift+C")
    user.sees("Copied the picture.")
    assert QApplication.clipboard().image().width() > 200
    QApplication.clipboard().clear()


def test_a_book_is_previewed_in_facing_pages_and_kept_by_the_document(user):
    dialog = sheets(user, *[SOUND] * 5)
    assert not user.studio.document.modified
    user.press("Book")
    user.press("Nudges")
    user.wait(lambda: dialog.ready and "Nudges" in dialog.sheet.page_of)
    user.press("Next page")
    user.sees("Pages 2\N{EN DASH}3 of")
    user.wait(lambda: dialog.preview.image.width() > dialog.preview.image.height())
    dialog.choices.tabs.setCurrentIndex(1)
    QTest.keyClicks(dialog.choices.introduction, "Hello")
    user.sees("Pages 4\N{EN DASH}5 of")
    user.wait(lambda: dialog.ready)
    options = dialog.sheet.options
    assert (options.paper.measures, options.per_page, options.introduction) == ("6x9in", 2, "Hello")
    user.press("Close")
    assert user.studio.document.modified
    user.keys("Ctrl+Shift+P")
    assert user.dialog().choices.options == options
    user.press("Close")
    user.keys("Ctrl+Z")
    assert not user.studio.document.book


def test_a_page_that_is_too_small_is_told_and_not_saved(user):
    dialog = sheets(user, SOUND)
    field = dialog.choices.paper.lineEdit()
    field.selectAll()
    QTest.keyClicks(field, "2x3")
    user.sees("Give the paper's size")
    QTest.keyClicks(field, "in")
    user.sees("A page of 2x3in is too small")
    user.press("Save PDF…")
    assert "The pages cannot be laid out" in user.texts(top_dialog(user, Dialog))
