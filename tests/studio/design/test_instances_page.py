from time import sleep

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from linkwright import solve
from linkwright.design import Filter
from linkwright.design.instances.enumeration import Instances, good_instances


def test_the_instances_of_a_board_are_counted_filtered_and_picked(user, design):
    mode = design("numberlink", 3, 4)
    every, counts = good_instances(user.studio.document.puzzle), mode.instances.counts

    def expect(catalogue):
        user.wait(lambda: counts.tally is not None and counts.tally.sizes == catalogue.sizes())
        assert f"{catalogue.count():,}" in user.texts()

    user.press("All Puzzles")
    expect(every)
    user.press("Skip rotations and mirror images")
    expect(every.one_per_symmetry())
    user.press("Skip rotations and mirror images")
    user.click((1, 1))
    user.click((0, 1), right=True)
    expect(every.filtered(Filter(required=frozenset({(1, 1)}), barred=frozenset({(0, 1)}))))
    user.wait(
        lambda: mode.gallery.fetched.offers and mode.gallery.shown[:1] == mode.gallery.fetched.offers[:1]
    )
    QTest.mouseClick(mode.gallery.tiles[0], Qt.MouseButton.LeftButton)
    puzzle = user.studio.document.puzzle
    assert puzzle[1, 1] != "-" == puzzle[0, 1]
    (solution,) = solve(puzzle).solutions
    assert len({cell for edge in solution for cell in edge}) == 12


def test_a_board_too_large_says_what_is_feasible(user, design):
    design("numberlink", 20, 20)
    user.keys("Alt+3")
    user.sees("Too many to list")
    user.sees("can be done")


def test_old_thumbnails_go_while_a_count_is_slow(user, design, monkeypatch):
    def endless(every, budget):
        while True:
            budget.check()
            sleep(0.01)

    monkeypatch.setattr(Instances, "one_per_symmetry", endless)
    mode = design("numberlink", 3, 3)
    user.press("All Puzzles")
    user.wait(lambda: mode.gallery.shown)
    user.press("Skip rotations and mirror images")
    user.wait(lambda: not mode.gallery.shown)
    assert "Counting…" in user.texts(mode.gallery)
