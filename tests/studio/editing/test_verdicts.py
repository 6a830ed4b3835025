from linkwright.model import Puzzle
from linkwright.solving import Verdict


def test_clicking_in_a_puzzle_changes_the_verdict(user, studio):
    user.load(Puzzle.blank("slitherlink", 2, 2))
    user.sees("13 solutions")
    user.click((0, 0), right=True)
    assert studio.document.puzzle[0, 0] == "4"
    user.sees("Unique")
    user.click((1, 1), right=True)
    user.sees("No solution")
    user.keys("Ctrl+Z")
    assert user.verdict() is Verdict.UNIQUE
