import pytest

from linkwright.formats.document import Design
from linkwright.model import Puzzle
from linkwright.solving import Verdict


def tokens(user):
    return user.studio.document.puzzle.tokens()


@pytest.mark.parametrize(("tiling", "most"), [("square", "4"), ("hexagon", "6"), ("triangle", "3")])
def test_clicks_cycle_through_the_clues_that_a_cell_can_hold(user, tiling, most):
    user.load(Puzzle.blank("slitherlink", 3, 4, tiling=tiling))
    user.click((1, 2))
    user.click((1, 2))
    user.click((2, 1), right=True)
    assert tokens(user) == {(1, 2): "1", (2, 1): most}
    user.click((2, 1))
    assert tokens(user) == {(1, 2): "1"}


def test_clues_are_typed_at_the_cursor(user):
    user.load(Puzzle.blank("slitherlink", 3, 3))
    user.keys("3", "Right", "2", "Down", "9", "Down", "Down", "0", "Left", "1", "Backspace")
    assert tokens(user) == {(0, 0): "3", (0, 1): "2", (2, 1): "0"}
    user.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+Z", "Ctrl+Shift+Z")
    assert tokens(user) == {(0, 0): "3", (0, 1): "2", (2, 1): "0"}


def test_pearls_by_click_and_by_key(user):
    user.load(Puzzle.blank("masyu", 3, 3))
    user.click((0, 1))
    user.click((0, 0), right=True)
    user.keys("Down", "W", "Down", "2")
    assert tokens(user) == {(0, 0): "b", (0, 1): "w", (1, 0): "w", (2, 0): "b"}


def test_a_quick_drag_blocks_every_cell_on_its_way_in_one_step(user):
    user.load(Puzzle.blank("simpleloop", 4, 4))
    user.drag([(0, 0), (0, 3)])
    assert tokens(user) == {(0, c): "x" for c in range(4)}
    user.keys("Ctrl+Z")
    assert not tokens(user)


@pytest.mark.parametrize("tiling", ["square", "hexagon"])
def test_two_clicks_place_a_pair_and_half_a_pair_is_no_error(user, tiling):
    user.load(Puzzle.blank("numberlink", 3, 3, tiling=tiling))
    user.click((0, 0))
    user.sees("Not finished yet")
    assert not user.window.workspace.banner.isVisible()
    user.click((2, 2))
    assert tokens(user) == {(0, 0): "1", (2, 2): "1"}
    assert user.verdict() is Verdict.MULTIPLE


def test_a_dragged_line_leaves_its_ends_which_can_be_moved_and_removed(user):
    user.load(Puzzle.blank("numberlink", 4, 4))
    user.drag([(0, 0), (0, 3), (2, 3)])
    user.drag([(3, 0), (3, 2)])
    assert tokens(user) == {(0, 0): "1", (2, 3): "1", (3, 0): "2", (3, 2): "2"}
    user.drag([(2, 3), (1, 1)])
    user.click((3, 0), right=True)
    assert tokens(user) == {(0, 0): "1", (1, 1): "1"}


def test_digits_typed_together_make_one_label(user):
    user.load(Puzzle.blank("numberlink", 2, 2))
    user.keys("1", "2", "Right", "1", "2")
    assert tokens(user) == {(0, 0): "12", (0, 1): "12"}


def test_an_arrow_is_dragged_out_then_numbered(user):
    user.load(Puzzle.blank("yajilin", 5, 5))
    user.drag([(1, 1), (3, 1)])
    user.click((1, 1))
    user.click((4, 4))
    assert tokens(user) == {(1, 1): "1s", (4, 4): "x"}
    user.keys("Up", "2", "Shift+Up")
    assert tokens(user)[3, 4] == "2n"


@pytest.mark.parametrize("tiling", ["square", "hexagon", "triangle"])
def test_cells_are_removed_and_put_back(user, studio, tiling):
    user.load(Puzzle.blank("slitherlink", 3, 4, tiling=tiling))
    user.keys("Ctrl+Shift+B")
    user.drag([(0, 0), (0, 1)])
    assert studio.document.puzzle.board.removed == {(0, 0), (0, 1)}
    user.click((0, 1))
    user.press("Remove or restore cells")
    user.click((0, 0))
    assert studio.document.puzzle.board.removed == {(0, 0)}
    assert not tokens(user)


def test_rotate_mirror_flip_and_clear(user):
    user.load(Puzzle("yajilin", [["1e", "-", "-"], ["-", "-", "-"]]))
    for keys, expected in [
        ("Ctrl+R", {(0, 1): "1s"}),
        ("Ctrl+M", {(0, 0): "1s"}),
        ("Ctrl+Shift+M", {(2, 0): "1n"}),
        ("Ctrl+Shift+Backspace", {}),
    ]:
        user.keys(keys)
        assert tokens(user) == expected


def test_the_fields_change_the_puzzle(user, studio):
    user.load(Puzzle("slitherlink", ["-3", "2-"]))
    user.keys("Alt+6")
    fields = user.window.workspace.mode.properties
    fields.sides.rows.setFocus()
    user.keys("Down")
    assert studio.document.puzzle.grid == (("-", "3"),)
    user.keys("Up", "Up")
    assert tokens(user) == {(0, 1): "3", (1, 0): "2"}
    user.press("Allow many loops")
    user.qtbot.keyClicks(fields.title, '<b>&"x')
    assert (studio.document.puzzle.title, studio.document.puzzle.rules) == ('<b>&"x', {"many-loops"})
    fields.genre.setFocus()
    user.keys("Down")
    assert studio.document.puzzle == Puzzle("numberlink", ["--"] * 3, title='<b>&"x')


def test_quick_turns_of_a_large_board_all_count(user):
    user.load(Puzzle.blank("masyu", 17, 20).with_tokens({(0, 0): "b"}))
    user.keys("Ctrl+R", "Ctrl+R", "Ctrl+M")
    user.wait(lambda: user.studio.document.undo_stack.count() == 3)
    assert tokens(user) == {(16, 0): "b"}


@pytest.mark.parametrize(("tiling", "turns"), [("square", 4), ("hexagon", 6), ("triangle", 6)])
def test_a_drawn_solution_turns_with_its_board(user, studio, tiling, turns):
    user.load(blank := Puzzle.blank("slitherlink", 2, 3, tiling=tiling))
    drawn = Design(blank.board.outline([(0, 1)]), required=frozenset({(0, 1)}))
    studio.document.set_design(drawn, "Draw", puzzle=blank.with_tokens({(0, 1): "?"}))
    for _ in range(turns):
        user.keys("Ctrl+R")
        design = studio.document.design
        assert design.required == set(tokens(user))
        assert design.drawing == studio.document.puzzle.board.outline(design.required)
