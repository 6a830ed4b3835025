"""Regions, and the clues of the genres that came with them."""

import pytest

from linkwright.model import Puzzle


def regions(user):
    return {frozenset(cells) for cells in user.studio.document.puzzle.region_cells}


def test_a_drag_through_cells_makes_a_region_and_a_right_drag_extends_it(user):
    user.load(Puzzle.blank("countryroad", 3, 3))
    user.drag([(0, 0), (0, 1), (1, 1)])
    assert frozenset({(0, 0), (0, 1), (1, 1)}) in regions(user)
    user.drag([(0, 0), (1, 0)], right=True)
    assert frozenset({(0, 0), (0, 1), (1, 0), (1, 1)}) in regions(user)
    user.keys("Ctrl+R")
    assert frozenset({(0, 1), (0, 2), (1, 1), (1, 2)}) in regions(user)
    user.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert len(regions(user)) == 1


def test_a_border_that_parts_nothing_is_shown_until_it_does(user, studio):
    user.load(Puzzle.blank("detour", 2, 2))
    user.drag(positions=[(1, 0), (1, 1)])
    assert studio.document.puzzle.stray_borders == {((0, 0), (0, 1))}
    user.sees("same region on both sides")
    user.click(position=(1, 1.5))
    assert regions(user) == {frozenset({(0, 0), (1, 0)}), frozenset({(0, 1), (1, 1)})}
    user.drag(positions=[(1, 0), (1, 2)])
    assert not studio.document.puzzle.borders


def test_a_click_puts_the_cursor_for_a_number_and_a_second_makes_a_region(user, studio):
    user.load(Puzzle.blank("countryroad", 3, 3))
    user.sees("Draw some regions")
    user.click((1, 1))
    user.keys("4")
    assert (studio.document.puzzle.tokens(), len(regions(user))) == ({(1, 1): "4"}, 1)
    user.click((0, 0))
    user.click((0, 0))
    assert frozenset({(0, 0)}) in regions(user)


def test_regions_by_keys(user):
    user.load(Puzzle.blank("doubleback", 2, 3))
    user.keys("E", "S", "Down", "Shift+Right")
    assert regions(user) == {
        frozenset(cells) for cells in ([(0, 0)], [(0, 1), (0, 2), (1, 2)], [(1, 0), (1, 1)])
    }


def test_a_second_number_in_a_region_is_tinted(user):
    user.load(Puzzle("countryroad", ["---"] * 2, regions=["aab", "aab"]))
    user.keys("2", "Right", "2", "Right", "1")
    user.sees("more than one number")
    assert set(user.canvas.scene.tints) == {(0, 0), (0, 1)}


@pytest.mark.parametrize(
    ("genre", "keys", "token"),
    [
        ("moonsun", ["M"], "m"),
        ("moonsun", ["Space"], "s"),
        ("detour", ["1", "2"], "12"),
        ("countryroad", ["Space", "Space"], "2"),
        ("doubleback", ["X"], "x"),
        ("koburin", ["2", "Space"], "3"),
        ("balanceloop", ["4", "B"], "b4"),
        ("balanceloop", ["4", "Space"], "b4"),
        ("balanceloop", ["B", "1", "0"], "b10"),
        ("castlewall", ["Space", "Space"], "b"),
        ("castlewall", ["B", "Shift+Down", "2"], "b2s"),
        ("castlewall", ["Shift+Right", "Space", "G"], "g1e"),
    ],
)
def test_every_kind_of_clue_can_be_typed(user, studio, genre, keys, token):
    user.load(Puzzle.blank(genre, 5, 5))
    user.keys("Alt+1", *keys)
    assert studio.document.puzzle.tokens() == {(0, 0): token}
