import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest

from linkwright.model import Puzzle
from linkwright.solving import Verdict

PUZZLES = [
    Puzzle("slitherlink", ["33"], title="Set 10"),
    Puzzle("slitherlink", ["--"], title="Set 9"),
    Puzzle("slitherlink", ["00"], title="Blocked"),
    Puzzle("numberlink", ["1-"], title="Draft"),
]


def titles(user):
    return [puzzle.title for puzzle in user.studio.document.puzzles]


def click_row(user, row, held=Qt.KeyboardModifier.NoModifier):
    view = user.window.collection.list
    QTest.mouseClick(
        view.viewport(), Qt.MouseButton.LeftButton, held, view.visualRect(view.model().index(row)).center()
    )
    view.setFocus()


@pytest.fixture(autouse=True)
def loaded(user):
    user.load(*PUZZLES)


def test_choosing_a_row_puts_its_puzzle_on_the_board(user, studio):
    click_row(user, 2)
    assert user.canvas.scene.puzzle == PUZZLES[2]
    user.keys("Ctrl+PgDown", "Ctrl+PgDown")
    assert studio.selected_puzzles() == [user.canvas.scene.puzzle] == PUZZLES[:1]
    assert not studio.document.modified


def test_every_puzzle_is_checked_in_the_background(user, studio):
    user.wait(lambda: studio.findings.of(PUZZLES[3]).unfinished)
    user.sees("4 puzzles \u00b7 1 proved unique")
    assert list(map(studio.known_verdict, PUZZLES)) == [Verdict.UNIQUE, Verdict.MULTIPLE, Verdict.NONE, None]
    user.menu("Collection", "Sort", "Problems First")
    user.wait(lambda: titles(user) == ["Blocked", "Set 9", "Draft", "Set 10"])
    user.keys("F5")
    user.sees("1 of 4 proved unique")


def test_titles_sort_with_their_numbers_in_order(user):
    user.menu("Collection", "Sort", "By Title")
    user.wait(lambda: titles(user) == ["Blocked", "Draft", "Set 9", "Set 10"])
    assert user.canvas.scene.puzzle == PUZZLES[0]


def test_rename_duplicate_move_and_remove_can_all_be_undone(user, studio):
    click_row(user, 1)
    user.keys("F2", "X", "Return")
    user.wait(lambda: titles(user)[1] == "x")
    user.keys("Ctrl+D", "Alt+Down")
    assert titles(user) == ["Set 10", "x", "Blocked", "x copy", "Draft"]
    click_row(user, 0, Qt.KeyboardModifier.ControlModifier)
    user.keys("Del")
    assert titles(user) == ["x", "Blocked", "Draft"]
    user.keys(*["Ctrl+Z"] * 4)
    assert studio.document.puzzles == PUZZLES


def test_delete_on_the_board_erases_a_clue_and_no_puzzle(user, studio):
    user.keys("Del")
    assert len(studio.document.items) == 4
    assert studio.document.puzzle.grid == (("-", "3"),)


def test_dragged_rows_land_together(user, studio):
    click_row(user, 1)
    click_row(user, 3, Qt.KeyboardModifier.ControlModifier)
    data, buttons, held = QMimeData(), Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    user.window.collection.list.dropEvent(
        QDropEvent(QPointF(50, 5), Qt.DropAction.MoveAction, data, buttons, held)
    )
    assert titles(user) == ["Set 9", "Draft", "Set 10", "Blocked"]
    assert studio.selected_puzzles() == [PUZZLES[1], PUZZLES[3]]


def test_removing_everything_leaves_a_blank_board(user, studio):
    click_row(user, 0)
    user.keys("Ctrl+A", "Del")
    assert studio.document.puzzles == [Puzzle.blank("slitherlink", 1, 2)]


def test_a_long_list_draws_only_the_thumbnails_in_view(user, monkeypatch):
    from linkwright_studio.shell import thumbnails

    drawn, image = set(), thumbnails.image
    monkeypatch.setattr(
        thumbnails, "image", lambda scene, *rest: drawn.add(scene.puzzle.title) or image(scene, *rest)
    )
    user.load(*(Puzzle("numberlink", ["1-"], title=str(number)) for number in range(2000)))
    click_row(user, 0)
    user.keys("End")
    user.wait(lambda: "1999" in drawn)
    assert len(drawn) < 40


def test_the_papers_order_counts_zeros_before_threes(user):
    user.load(*(Puzzle("slitherlink", [clues], title=clues) for clues in ("0--", "333", "221", "3--", "22-")))
    user.menu("Collection", "Sort", "Fewest Giveaway Clues First")
    user.wait(lambda: titles(user) == ["22-", "221", "3--", "333", "0--"])


def test_turned_mirrored_and_relabelled_repeats_are_pointed_out(user):
    corner, pairs = Puzzle("slitherlink", ["32-", "---"]), Puzzle("numberlink", ["1-1", "2-2"])
    other, blank = Puzzle("slitherlink", ["23-", "---"]), Puzzle.blank("masyu", 3, 3)
    turned, relabelled = (
        Puzzle("slitherlink", ["--", "-2", "-3"], title="x"),
        Puzzle("numberlink", ["7-7", "3-3"]),
    )
    user.load(corner, pairs, other, blank, turned, blank, relabelled)
    repeats = user.window.collection.list.rows.repeats
    user.wait(lambda: repeats.rows)
    assert {row: repeats.original_of(row) for row in repeats.rows} == {4: 0, 6: 1}
    user.press("Select 2 Repeats")
    user.keys("Del")
    assert user.studio.document.puzzles == [corner, pairs, other, blank, blank] and not repeats.rows
