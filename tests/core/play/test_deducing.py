"""What a level reaches on a draft."""

from random import Random

import pytest

from linkwright import Budget, OutOfBudget, Puzzle, solve
from linkwright.generating import Request, generate
from linkwright.play import Level, Position, deduce, explain
from truth import SHAPES, brute_force, random_puzzle


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_marks_hold_in_every_solution_and_grow_with_the_level(genre, tiling):
    rng = Random(f"deduce {genre} {tiling}")
    for _ in range(6 if tiling == "hexagon" else 15):
        puzzle = random_puzzle(rng, genre, tiling)
        solutions, below = brute_force(puzzle), Position()
        for level in Level:
            found = deduce(puzzle, level)
            assert not (solutions and found.contradiction)
            assert all(found.marks.lines <= lines and not found.marks.crosses & lines for lines in solutions)
            assert Position().after(*found.steps) == found.marks
            assert not solutions or found.marks.includes(below)
            below = found.marks
        assert all(edge in found.reason(edge).lines for edge in found.marks.lines)
        assert all(cell in found.reason(cell).shaded for cell in found.marks.shaded)


@pytest.mark.parametrize("level", list(Level)[1:])
def test_a_level_finishes_its_own_puzzles_and_explain_agrees(level):
    puzzle = generate(Request("slitherlink", 6, 6, level), seed=1)
    assert deduce(puzzle, level).marks.lines == solve(puzzle).solution
    assert explain(puzzle, level=level).complete
    lower = list(Level)[level.rank - 1]
    found, told = deduce(puzzle, lower), explain(puzzle, level=lower)
    assert found.open_edges and not told.complete and Position().after(*told.steps) == found.marks


def test_a_contradiction_says_where():
    found = deduce(Puzzle("slitherlink", ["----", "-30-", "-0--"]), "easy")
    assert found.contradiction.reasons.cells or found.contradiction.reasons.points


def test_sketched_marks_are_reasoned_from_and_not_repeated():
    cross = ((1, 1), (1, 2))
    found = deduce(Puzzle("slitherlink", ["---", "-3-", "---"]), "easy", start=Position(crosses={cross}))
    assert len(found.marks.lines) == 3 and found.reason(cross) is None


@pytest.mark.parametrize("others", ["2 - - -", "? - - ?", "2 - - ?", "2 2 - 2"])
def test_ends_without_partners_leave_room_for_their_lines(others):
    puzzle = Puzzle(
        "numberlink", [["1", "3", "-", "-"], ["-", "-", "-", "3"], ["1", "-", "-", "-"], others.split()]
    )
    found = deduce(puzzle, "expert")
    assert ((0, 0), (1, 0)) in found.marks.lines and not found.contradiction
    assert ((3, 1), (3, 2)) not in found.marks.crosses
    assert explain(puzzle, level="expert").steps == found.steps


def test_uniqueness_is_no_argument_unless_it_is_known():
    puzzle = generate(Request("numberlink", 6, 6, "medium"), seed=1)
    assert not any("unique" in step.text for step in deduce(puzzle, "hard").steps)
    assert not deduce(puzzle, "hard", unique=True).open_edges


def test_a_cancelled_budget_raises():
    budget = Budget()
    budget.cancel()
    with pytest.raises(OutOfBudget):
        deduce(Puzzle("slitherlink", ["3"]), budget=budget)
