import re
from collections import Counter

import pytest
from PySide6.QtCore import QEvent, QPoint
from PySide6.QtGui import QHelpEvent, QTextDocumentFragment
from PySide6.QtWidgets import QAbstractButton, QApplication, QMenu, QTextBrowser, QToolButton, QToolTip

from linkwright.genres import GENRES
from linkwright.model import Puzzle
from linkwright.solving import Verdict, solve
from linkwright_studio.files.examples import examples
from linkwright_studio.painting import DARK
from linkwright_studio.window import parts
from linkwright_studio.window.parts import MODES


def menus(window):
    bar = window.menuBar()
    return [menu for menu in bar.findChildren(QMenu) if menu.menuAction() in bar.actions()]


def test_there_is_a_unique_example_of_every_genre_and_shape():
    kinds = {(each.genre, each.tiling) for each in examples()}
    assert kinds == {(name, tiling) for name, genre in GENRES.items() for tiling in genre.tilings}
    assert {each.genre for each in examples() if each.board.square and each.board.removed} == set(GENRES)
    assert {solve(each).verdict for each in examples()} == {Verdict.UNIQUE}


def test_examples_replace_each_other_until_one_is_changed(user, studio):
    user.sees("Unique")
    user.menu("File", "Examples", "Masyu", "Necklace")
    assert [each.title for each in studio.document.puzzles] == ["Necklace"]
    user.click((0, 0))
    user.menu("File", "Examples", "Slitherlink", "Honeycomb")
    assert [each.title for each in studio.document.puzzles] == ["Necklace", "Honeycomb"]


@pytest.mark.parametrize("title", MODES)
def test_each_mode_fits_a_small_screen_and_speaks_plainly(user, window, title):
    user.mode(title)
    user.verdict()
    assert window.minimumSizeHint().width() <= 1280
    assert window.minimumSizeHint().height() <= 660
    shown = [each for each in window.findChildren(QAbstractButton) if each.isVisible()]
    assert all(each.toolTip() for each in shown if isinstance(each, QToolButton))
    actions = [each for menu in menus(window) for each in menu.actions()]
    words = [*user.texts(), *(each.text() + each.toolTip() for each in (*shown, *actions))]
    assert not [each for each in words if re.search("ZDD|frontier|SAT|HiGHS|diagram", each)]
    keys = Counter(keys.toString() for each in actions if each.isEnabled() for keys in each.shortcuts())
    assert max(keys.values()) == 1, keys.most_common(3)


def test_tab_and_f6_reach_every_area(user, window):
    user.sees("Unique")
    reached = []
    for _ in range(3):
        user.keys("F6")
        reached.append(window.focusWidget())
    assert window.workspace.panels.isAncestorOf(reached[0])
    assert reached[1:] == [window.collection.list, user.canvas]
    user.keys("F6", "Return")
    assert user.canvas.scene.lines
    user.keys("Esc", "Alt+6")
    assert user.canvas.hasFocus()
    tabbed = []
    while not tabbed or tabbed[-1] is not user.canvas:
        user.keys("Tab")
        tabbed.append(window.focusWidget())
    fields = window.workspace.mode.properties
    wanted = [fields.title, fields.author, fields.genre, fields.tiling, fields.sides.rows, fields.sides.cols]
    assert [each for each in tabbed if each in wanted] == wanted
    assert window.collection.list in tabbed


def test_from_a_drawn_loop_to_a_printed_sheet_by_keyboard_alone(user, studio, tmp_path):
    user.keys("Ctrl+N")
    user.dialog()
    user.keys("Tab", "Tab", "3", "Tab", "3", "Return")
    user.keys("Ctrl+2", "Space", "Down", "Space", "Down", "Space", "Right", "Space", "Right", "Space")
    gallery = user.window.workspace.mode.gallery
    user.wait(gallery.keep.isEnabled)
    user.keys("Ctrl+K")
    user.wait(lambda: len(studio.document.items) > 2)
    user.keys("F6", "F6", "F6", "Del", "Ctrl+3")
    user.keys("Up", "Up", "Up", "Left", "Left", "Left")
    way = ["Right", "Down", "Down", "Right", "Right", "Down", *["Left"] * 3, *["Up"] * 3]
    user.keys(*(f"Shift+{key}" for key in way))
    user.wait(lambda: studio.document.progress and studio.document.progress.finished)
    user.wait(lambda: all(studio.findings.of(each).score is not None for each in studio.document.puzzles))
    user.keys("Alt+C", "S", "H")
    user.wait(lambda: scores(studio) == sorted(scores(studio), reverse=True))
    user.keys("Ctrl+Shift+P")
    user.dialog()
    user.keys("Alt+S")
    user.choose_file(sheet := tmp_path / "sheet.pdf")
    user.wait(sheet.exists)
    assert sheet.read_bytes().startswith(b"%PDF")


def scores(studio):
    return [studio.findings.of(each).score for each in studio.document.puzzles]


def test_a_removal_made_while_playing_can_be_undone_there(user, studio):
    user.load(*examples()[:2])
    user.mode("Play")
    user.menu("Collection", "Remove")
    user.keys("Ctrl+Z")
    assert studio.document.puzzles == list(examples()[:2])


def test_a_title_stays_text(user, window):
    user.load(Puzzle("slitherlink", ["33"], title='<b>&"x [*]'))
    assert window.windowHandle().title().startswith('<b>&"x [*] ')
    view, spot = window.collection.list.viewport(), QPoint(100, 30)
    QApplication.sendEvent(view, QHelpEvent(QEvent.Type.ToolTip, spot, view.mapToGlobal(spot)))
    assert QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText().startswith('<b>&"x')
    QToolTip.hideText()


def test_the_theme_and_the_hidden_collection_are_remembered(user, new_user):
    user.menu("View", "Theme", "Dark")
    user.keys("F9", "Ctrl+Q")
    again = new_user()
    assert again.canvas.grab().toImage().pixelColor(2, 2).name() == DARK.paper
    assert not again.window.collection.isVisible()


def test_the_guide_lists_the_keys_of_the_menus(user):
    user.keys("F1")
    page = user.dialog().findChild(QTextBrowser).toPlainText()
    assert "Ctrl+L\nCopy Link" in page
    assert "Ctrl+R\nRotate" in page


def test_building_the_modes_ahead_changes_nothing_in_view(user, window):
    user.verdict()
    user.wait(lambda: window.workspace.mode.view.seen)
    scene, tool = user.canvas.scene, user.canvas.tool
    parts.preload(user.studio, window.workspace.preparations())
    user.wait(lambda: window.workspace.panels.count() == len(MODES))
    assert (user.canvas.scene.puzzle, user.canvas.scene.lines, user.canvas.tool) == (
        scene.puzzle,
        scene.lines,
        tool,
    )
    assert user.canvas.hasFocus()
    assert not user.studio.document.modified
