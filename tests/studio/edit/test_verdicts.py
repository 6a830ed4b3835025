import pytest

from linkwright.genres import GENRES
from linkwright.model import Puzzle
from linkwright.solving import Verdict, each_solution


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


def test_the_solution_is_shown_only_on_request(user):
    puzzle = Puzzle("slitherlink", ["33"])
    user.load(puzzle)
    user.sees("Unique")
    assert not user.canvas.scene.lines
    user.press("Show the solution")
    assert user.canvas.scene.lines == puzzle.board.outline(puzzle.board.cells)


def test_several_solutions_show_what_they_share_and_can_be_paged(user):
    puzzle = Puzzle("slitherlink", ["3--", "---", "--0"])
    every = set(each_solution(puzzle))
    user.load(puzzle)
    user.verdict()
    user.keys("Ctrl+Shift+D")
    user.sees(f"{len(every)} solutions")
    shared = frozenset.intersection(*every)
    assert user.canvas.scene.lines == shared
    assert not user.canvas.scene.strokes[0].edges, "most of this board is in doubt"
    seen = []
    for number in range(1, len(every) + 1):
        user.keys("]")
        user.sees(f"{number} of {len(every)}")
        seen.append(user.canvas.scene.lines)
    assert set(seen) == every
    user.keys("]")
    user.sees("Browse")


def test_a_small_doubt_is_tinted(user):
    puzzle = Puzzle("slitherlink", ["2112", "1001", "10--", "21--"])
    every = list(each_solution(puzzle))
    user.load(puzzle)
    user.verdict()
    assert (
        user.canvas.scene.strokes[0].edges
        == frozenset.union(*every) - frozenset.intersection(*every)
        != set()
    )


def test_a_conflict_rings_only_the_clues_to_blame(user):
    user.load(Puzzle("slitherlink", ["03--", "----", "----", "---2"]))
    assert user.verdict() is Verdict.NONE
    user.sees("The ringed clues conflict")
    assert user.canvas.scene.faulty == {(0, 0), (0, 1)}


def test_parity_is_given_as_the_reason(user):
    user.load(Puzzle.blank("simpleloop", 17, 17))
    user.sees("No solution")
    user.sees("chessboard")


def test_stopping_a_count_leaves_it_open(user, studio):
    user.load(Puzzle.blank("slitherlink", 30, 30))
    user.sees("Several solutions")
    user.wait(lambda: any(text.endswith("\u2026") for text in user.texts(user.window.workspace.panels)))
    user.press("Stop", user.window.workspace.panels)
    user.sees("They were not all counted")
    assert studio.analysis.report.count is None


@pytest.mark.parametrize("genre", GENRES)
@pytest.mark.parametrize("size", [(1, 1), (1, 4)])
def test_the_narrowest_boards_can_be_edited(user, studio, genre, size):
    user.load(blank := Puzzle.blank(genre, *size))
    user.press("Clues")
    user.click((0, 0))
    user.verdict()
    assert studio.document.puzzle != blank
    assert studio.analysis.report.complete


@pytest.mark.parametrize(
    ("puzzle", "words"),
    [
        (Puzzle.blank("numberlink", 3, 3), "Click two cells to place the first pair"),
        (Puzzle("numberlink", ["1-1--"], rules=["fill"]), "not so as to fill every cell"),
        (Puzzle("simpleloop", ["--x--"] * 2), "No drawing fits the cells"),
    ],
)
def test_where_no_clue_is_to_blame_the_card_says_what_is(user, puzzle, words):
    user.load(puzzle)
    user.sees(words)
    assert not user.canvas.scene.faulty


def test_keeping_a_chosen_solution_leads_to_the_repair(user):
    user.load(Puzzle("slitherlink", ["3-", "--"]))
    user.verdict()
    user.keys("]")
    user.sees("1 of")
    user.press("Keep This One\u2026")
    user.wait(user.window.workspace.mode.improving.isVisible)
