from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from linkwright.formats import document
from linkwright.model import Puzzle
from linkwright.play import Position
from linkwright_studio.play.clock import clock_text

TOP = [((0, 0), (0, 1)), ((0, 1), (0, 2)), ((0, 2), (0, 3))]
COMPASS = [["Home", "Up", "PgUp"], ["Left", "", "Right"], ["End", "Down", "PgDown"]]


def test_solving_with_the_mouse(player, user, any_puzzle):
    mode = player.start(any_puzzle)
    *most, last = sorted(player.solution)
    player.draw(most)
    assert player.marks.lines == set(most)
    assert mode.game.clock.running and not mode.rule_checker.solved
    player.click_edge(last)
    user.sees("Solved in")
    assert not mode.game.clock.running
    assert user.studio.document.progress.finished
    assert user.studio.document.puzzle == any_puzzle


def test_solving_with_the_keyboard_alone(player, user, small):
    player.start(small)
    way = ["Right"] * 3 + ["Down", "Left", "Down", "Left", "Up", "Left", "Up"]
    player.keys(*(f"Shift+{key}" for key in way))
    user.sees("Solved in")
    assert player.marks.lines == player.solution


@pytest.mark.parametrize(
    "any_puzzle", ["hexagons", "triangles", "outline", "hexagon-numberlink"], indirect=True
)
def test_every_shape_can_be_solved_with_the_keyboard(player, user, any_puzzle):
    player.start(any_puzzle)
    place = player.lattice.place
    for p, q in sorted(player.solution):
        user.click(position=place(p), right=True)  # only to place the cursor
        across, down = ((b - a > 0.01) - (a - b > 0.01) for a, b in zip(place(p), place(q), strict=True))
        player.keys(f"Shift+{COMPASS[down + 1][across + 1]}")
    user.sees("Solved in")


def test_the_keyboard_crosses_shades_and_erases(player, small):
    player.start(small)
    player.keys("Ctrl+Right", "Shift+Right")
    assert player.marks == Position(frozenset(TOP[1:2]), frozenset(TOP[:1]))
    player.keys("Left", "Delete")
    assert player.marks == Position()
    player.keys("3", "Space", "Down", "Shift+Space")
    assert len(player.marks.shaded) == len(player.marks.unshaded) == 1


def test_a_drag_draws_or_erases_and_is_one_undo_step(player, small):
    player.start(small)
    player.trace((0, 0), (0, 3))
    assert player.marks.lines == set(TOP)
    player.trace((0, 1), (0, 3), (1, 3))
    assert player.marks.lines == set(TOP[:1])
    player.keys("Ctrl+Z")
    assert player.marks.lines == set(TOP)
    player.keys("Ctrl+Z")
    assert not player.marks.lines
    player.keys("Ctrl+Y")
    assert player.marks.lines == set(TOP)


def test_dragging_back_takes_the_stroke_back(player, small):
    player.start(small)
    player.trace((0, 0), (0, 3), (0, 1))
    assert player.marks.lines == set(TOP[:1])


def test_a_drag_from_the_middle_of_a_side_includes_it(player, user, small):
    player.start(small)
    user.drag(positions=[(0.6, 0), (1.2, 0), (2, 0)])
    assert player.marks.lines == set(TOP[:2])


def test_the_right_button_crosses_and_spares_lines(player, user, small):
    player.start(small)
    player.click_edge(TOP[1])
    player.trace((0, 0), (0, 3), right=True)
    assert player.marks == Position(frozenset(TOP[1:2]), frozenset(TOP[::2]))
    player.click_edge(TOP[0], right=True)
    assert user.canvas.scene.crosses == {TOP[2]}


def test_inside_and_outside_are_only_notes(player, user, small):
    player.start(small)
    user.drag([(2, 0), (2, 2)])
    user.click((0, 0), right=True)
    assert (player.marks.shaded, player.marks.unshaded) == ({(2, 0), (2, 1), (2, 2)}, {(0, 0)})
    player.draw(player.solution)
    user.sees("Solved in")


def test_lines_keep_out_of_yajilin_clues_and_shaded_cells(player, user):
    player.start(Puzzle("yajilin", [["-", "-", "-", "0w"], *[["-"] * 4] * 2]))
    user.click((0, 0))
    user.click((0, 3))
    player.trace((0, 0), (0, 3))
    assert user.canvas.scene.shaded == {(0, 0)}
    assert player.marks.lines == {TOP[1]}


def test_numberlink_lines_take_their_numbers_colours(player, user):
    player.start(Puzzle("numberlink", ["1--1", "2--2"]))
    player.trace((0, 0), (0, 2))
    player.trace((1, 3), (1, 1))
    picture = user.canvas.grab().toImage()
    seen = [picture.pixelColor(user.point(position=(2, y))).name() for y in (0.5, 1.5)]
    assert seen == [user.studio.theme.link(1), user.studio.theme.link(2)]
    user.click((0, 0))
    assert {edge[0][0] for edge in player.marks.lines} == {1}


def test_satisfied_clues_dim_and_broken_ones_are_marked(player, user, small):
    mode = player.start(small)
    player.trace((0, 1), (0, 0), (1, 0), (1, 1))
    assert (0, 0) in user.canvas.scene.dimmed and not user.canvas.scene.faulty
    player.trace((3, 0), (3, 1))
    assert user.canvas.scene.faulty == {(2, 0)}
    user.sees(mode.rule_checker.review.faults[0].text)
    user.press("Mark broken rules")
    player.keys("D")
    assert not user.canvas.scene.faulty and not user.canvas.scene.dimmed


def test_trials_nest_and_are_kept_or_rolled_back(player, user, small):
    mode = player.start(small)
    player.click_edge(TOP[0])
    user.press("Start Trial")
    player.click_edge(TOP[1])
    player.keys("T")
    player.click_edge(TOP[2])
    player.click_edge(TOP[0])
    assert mode.game.on_trial.lines == set(TOP[1:])
    user.press("Roll Back")
    assert player.marks.lines == set(TOP[:2])
    user.press("Keep")
    assert player.marks.lines == set(TOP[:2]) and not mode.game.trials
    player.keys("Ctrl+Z", "R")
    assert player.marks.lines == set(TOP[:1])


def test_pausing_stops_the_clock_and_hides_the_clues(player, user, small):
    clock = player.start(small).game.clock
    assert not clock.running
    player.click_edge(TOP[0])
    player.keys("P")
    assert not clock.running and not user.canvas.scene.puzzle.tokens()
    player.click_edge(TOP[1])
    assert clock.running and user.canvas.scene.puzzle == small
    assert player.marks.lines == {TOP[0]}
    user.mode("Edit")
    assert not clock.running


def test_starting_again_can_be_undone_with_its_time(player, user, small):
    clock = player.start(small).game.clock
    player.click_edge(TOP[0])
    clock.set(3725)
    user.press("Start Again")
    player.settle()
    assert player.marks == Position() and clock.seconds == 0
    player.keys("Ctrl+Z")
    assert player.marks.lines == {TOP[0]} and clock.seconds >= 3725
    assert (clock_text(3725), clock_text(65.9)) == ("1:02:05", "1:05")


def test_progress_is_saved_apart_from_the_design(player, user, small):
    mode, studio = player.start(small), user.studio
    assert not studio.document.modified
    player.click_edge(TOP[0])
    user.click((1, 1))
    player.keys("T")
    player.click_edge(TOP[1], right=True)
    mode.game.clock.set(90)
    mode.flush()
    marks, trials = player.marks, mode.game.trials
    assert studio.document.modified and not studio.document.undo_stack.canUndo()
    saved = document.dumps(studio.document.entries())
    user.load(small)
    assert player.marks == Position()
    studio.document.reset(document.loads(saved))
    assert (player.marks, mode.game.trials, studio.document.puzzle) == (marks, trials, small)
    assert mode.game.clock.seconds >= 90


def test_looking_at_a_finished_game_changes_nothing(player, user, small):
    player.start(small)
    player.draw(player.solution)
    user.studio.document.reset(document.loads(document.dumps(user.studio.document.entries())))
    player.settle()
    assert player.mode.rule_checker.solved
    user.mode("Edit")
    assert not user.studio.document.modified


def test_an_edit_sets_progress_aside_until_it_is_undone(player, user, small):
    player.start(small)
    player.click_edge(TOP[0])
    user.studio.document.edit(replace(small, title="Renamed"), "Rename")
    assert player.marks.lines == {TOP[0]}
    user.studio.document.edit(small.with_tokens({(2, 2): "-"}), "Edit")
    assert not player.marks.lines
    user.studio.document.undo_stack.undo()
    assert player.marks.lines == {TOP[0]}


def test_each_puzzle_of_the_list_has_its_own_game(player, user, small):
    player.start(small, Puzzle("numberlink", ["1-1"]))
    player.draw(player.solution)
    user.press("Next Puzzle")
    player.settle()
    assert player.marks == Position() and player.mode.scoreboard.time.text() == "0:00"
    user.studio.document.select(0)
    user.sees("Every rule holds")


def test_a_stroke_does_not_spill_into_another_puzzle(player, user, small):
    player.start(small, Puzzle.blank("masyu", 2, 2))
    QTest.mousePress(user.canvas, Qt.MouseButton.LeftButton, pos=user.point(position=(0, 0)))
    QTest.mouseMove(user.canvas, user.point(position=(3, 0)))
    user.studio.document.select(1)
    QTest.mouseRelease(user.canvas, Qt.MouseButton.LeftButton)
    player.settle()
    assert player.marks == Position() and user.studio.document.progress is None


def test_drafts_say_what_is_wrong_with_them(player, user):
    player.start(Puzzle("numberlink", ["1-2", "--2"]))
    user.sees("has no partner")
    user.load(Puzzle("slitherlink", ["03"]))
    user.sees("no solution")
    user.load(Puzzle("slitherlink", ["3--"]))
    user.sees("several solutions")
    user.load(Puzzle.blank("slitherlink", 1, 2))
    user.sees("no clues yet")
    user.mode("Steps")
    user.sees("No steps yet")
