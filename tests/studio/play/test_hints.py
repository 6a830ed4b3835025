import pytest

from linkwright.model import Puzzle
from linkwright.play import Position
from linkwright_studio.play.hints import Stage

RIGHT = [((0, 0), (0, 1)), ((0, 2), (0, 3))]
WRONG = [((2, 0), (3, 0)), ((3, 2), (3, 3))]


def test_a_hint_says_where_then_why_then_moves(player, user, small):
    mode = player.start(small)
    user.press("Hint")
    user.sees("WHERE TO LOOK")
    assert user.canvas.scene.tints
    where = set(user.texts())
    user.press("Why?")
    assert len(set(user.texts()) - where) == 3 and player.marks == Position()
    user.press("Make the Move")
    user.sees("THE MOVE")
    assert player.marks != Position() and mode.game.hints == 1
    player.keys("Ctrl+Z")
    assert player.marks == Position() and mode.hints.stage is Stage.NONE


@pytest.mark.parametrize(
    "any_puzzle", ["triangles", "numberlink", "masyu", "yajilin", "simpleloop"], indirect=True
)
def test_hints_alone_solve_the_puzzle(player, user, any_puzzle):
    mode = player.start(any_puzzle)
    solution = player.solution
    for _ in range(1000):
        if mode.rule_checker.solved:
            break
        player.keys("H")
        assert player.marks.lines <= solution and solution.isdisjoint(player.marks.crosses)
    user.sees(f"You took {mode.game.hints} hints")


def test_a_hint_after_a_mistake_goes_back_to_the_earliest(player, user, small):
    mode = player.start(small)
    for edge in (RIGHT[0], WRONG[0], RIGHT[1], WRONG[1]):
        player.click_edge(edge)
    user.press("Hint")
    user.sees("A MISTAKE")
    user.press("Go Back to It")
    assert player.marks.lines == {RIGHT[0]}
    player.keys("H")
    assert mode.hints.stage is Stage.WHERE
    player.keys("Ctrl+Z")
    assert player.marks.lines == {*RIGHT, *WRONG}


def test_wrong_marks_can_be_erased_and_right_ones_kept(player, user, small):
    player.start(small)
    for edge in (WRONG[0], RIGHT[0], WRONG[1]):
        player.click_edge(edge)
    player.click_edge(RIGHT[1], right=True)
    player.keys("H")
    user.press("Erase Wrong Marks")
    assert player.marks == Position(frozenset(RIGHT[:1]))


def test_a_hint_goes_when_the_player_does_something_else(player, small):
    mode = player.start(small)
    player.keys("H", "Esc")
    assert mode.hints.stage is Stage.NONE
    player.keys("H")
    player.click_edge(WRONG[0])
    assert mode.hints.stage is Stage.NONE


def test_a_puzzle_with_no_solution_has_no_hint(player, user):
    mode = player.start(Puzzle("slitherlink", ["03"]))
    player.keys("H")
    user.sees("NO HINT")
    assert mode.game.hints == 0


def test_a_hint_opens_on_its_idea_with_the_plain_crosses_drawn_in(player, user):
    player.start(Puzzle("numberlink", ["12-", "---", "-12"]))
    player.keys("H")
    player.keys("H")
    user.sees("has only one way out.")
    player.keys("H")
    assert len(player.marks.lines) == len(player.marks.crosses) == 1
