"""From a drawn loop to regions that make it the only solution."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from linkwright.genres import GENRES
from truth import brute_force

WINDING = [(0, 0), (0, 3), (1, 3), (1, 1), (2, 1), (2, 3), (3, 3), (3, 0), (0, 0)]


@pytest.mark.parametrize("genre", [name for name, genre in GENRES.items() if genre.has_regions])
def test_proposed_regions_leave_only_the_drawn_loop_and_can_be_undone(user, design, genre):
    gallery, document = design(genre, 4, 4).gallery, user.studio.document
    user.sees("Draw a loop")
    user.drag(WINDING[:3])
    user.sees("Not a loop yet")
    user.drag(WINDING[2:])
    user.wait(lambda: gallery.shown)
    QTest.mouseClick(gallery.tiles[0], Qt.MouseButton.LeftButton)
    assert brute_force(document.puzzle) == {document.design.drawing}
    user.keys("Ctrl+Z")
    assert not document.puzzle.borders and document.design.drawing


def test_a_puzzle_with_regions_keeps_them_while_its_clues_are_chosen(user, design):
    example = GENRES["detour"].example()
    gallery = design(example).gallery
    user.verdict()
    user.keys("Ctrl+U")
    user.wait(lambda: gallery.shown)
    assert {offer.puzzle.borders for offer in gallery.shown} == {example.borders}
