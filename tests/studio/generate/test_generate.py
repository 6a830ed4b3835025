import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from linkwright.model import Puzzle
from linkwright.play import grade


@pytest.fixture
def open_dialog(user):
    def open_on(puzzle, *, level="Easy", number=1, seed="7"):
        user.load(puzzle)
        user.keys("Ctrl+G")
        dialog = user.dialog()
        dialog.form.level.setCurrentText(level)
        dialog.form.number.setValue(number)
        dialog.form.seed.setText(seed)
        return dialog

    return open_on


def test_a_batch_joins_the_list_as_one_undo_step(user, open_dialog):
    dialog = open_dialog(Puzzle.blank("slitherlink", 5, 6), level="Medium", number=3)
    user.press("Generate")
    user.sees("Added 3 puzzles to the collection, from seed 7.")
    document = user.studio.document
    made = document.puzzles
    assert made == dialog.made.puzzles and len({puzzle.grid for puzzle in made}) == 3
    assert {(puzzle.rows, puzzle.cols, grade(puzzle).level) for puzzle in made} == {(5, 6, "medium")}
    user.press("Close")
    assert document.index == 0
    document.undo_stack.undo()
    assert document.puzzles == [Puzzle.blank("slitherlink", 5, 6)]  # the bare board that they replaced


def test_a_seed_gives_the_same_puzzle_on_the_same_outline(user, open_dialog):
    outline = Puzzle("slitherlink", ["#---", "----", "---#"], tiling="hexagon")
    dialog = open_dialog(outline)
    for count in (1, 2):
        user.press("Generate")
        user.wait(lambda: not dialog.worker.busy)
        assert len(dialog.made.puzzles) == count
    first, second = dialog.made.puzzles
    assert first.grid == second.grid and first.board is outline.board


@pytest.mark.parametrize("button", ["Stop", "Close"])
def test_stopping_keeps_what_was_made(user, open_dialog, button):
    dialog = open_dialog(Puzzle.blank("slitherlink", 14, 14), number=2000)
    worker, document = dialog.worker, user.studio.document
    user.press("Generate")
    user.wait(lambda: len(document.puzzles) > 1)
    user.press(button)
    user.wait(lambda: not worker.busy)
    user.sees(f"Added {len(document.puzzles)} ")
    assert len(document.puzzles) < 2000


def test_a_size_that_is_still_being_typed_counts(user, open_dialog):
    dialog = open_dialog(Puzzle.blank("masyu", 6, 6))
    dialog.form.sides.cols.setFocus()
    user.keys("Ctrl+A", "7")
    button = next(each for each in dialog.findChildren(QPushButton) if each.text() == "Generate")
    QTest.mouseClick(dialog.windowHandle(), Qt.MouseButton.LeftButton, pos=button.geometry().center())
    user.sees("Added 1 puzzle")
    assert (user.studio.document.puzzle.genre, user.studio.document.puzzle.cols) == ("masyu", 7)


def test_a_request_that_cannot_be_met_says_so(user, open_dialog):
    dialog = open_dialog(Puzzle.blank("slitherlink", 2, 3))
    dialog.form.symmetry.setCurrentText("Quarter turn")
    user.sees("no quarter-turn symmetry")
    dialog.form.symmetry.setCurrentText("None")
    dialog.form.level.setCurrentText("Expert")
    dialog.form.sides.rows.setValue(1)
    dialog.form.patience.setValue(1)
    user.wait(lambda: not dialog.status.text())
    user.press("Generate")
    user.sees("No puzzle was made")
    assert len(user.studio.document.puzzles) == 1


def test_a_plan_of_rows_is_made_in_order_over_its_levels(user, open_dialog):
    dialog = open_dialog(Puzzle("slitherlink", ["3----", *["-----"] * 4]), level="Easy to medium", number=3)
    assert not dialog.plan.isVisible()
    for genre in ("Yajilin", "Masyu"):
        user.press("Add a Row")
        dialog.form.genre.setCurrentText(genre)
    dialog.form.sides.cols.setValue(6)
    dialog.form.number.setValue(2)
    dialog.plan.setFocus()
    user.keys("Up")
    assert (dialog.form.genre.currentText(), dialog.form.number.value()) == ("Yajilin", 3)
    user.press("Remove Row")
    user.press("Generate 5")
    user.sees("Added 5 puzzles")
    made = [(each.genre, each.cols, grade(each).level) for each in user.studio.document.puzzles[1:]]
    assert made == [
        *[("slitherlink", 5, level) for level in ("easy", "easy", "medium")],
        *[("masyu", 6, level) for level in ("easy", "medium")],
    ]
    assert dialog.plan.topLevelItem(1).text(5) == "2 of 2"


def test_a_fault_in_a_plan_names_its_row(user, open_dialog):
    dialog = open_dialog(Puzzle.blank("slitherlink", 4, 5))
    user.press("Add a Row")
    dialog.form.theme.setCurrentText("A word")
    user.sees("Row 2: type the word")
