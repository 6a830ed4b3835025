"""Every step holds in every solution, on boards small enough to list them all."""

from random import Random

import pytest

from linkwright import Puzzle, Verdict, each_solution
from linkwright.generating import Request, generate
from linkwright.genres import GENRES, model_of
from linkwright.play import Position, explain, hint
from linkwright.play.whole_board import ALIKE, RELATIONS
from truth import SHAPES, brute_force, random_puzzle


def holds(step, solution):
    visited = {cell for edge in solution for cell in edge}
    edges_hold = step.lines <= solution and not step.crosses & solution
    return edges_hold and step.unshaded <= visited and not step.shaded & visited


def marks_of(step):
    return step.lines | step.crosses | step.shaded | step.unshaded


def rests_on(step, known):
    """Open edges are lit only as pairs that the sentence speaks of."""
    return len(step.reasons.edges - known) <= 2 * sum(map(step.text.count, (*RELATIONS, ALIKE)))


def assert_told_in_order(steps, known):
    """Each step decides something new, from marks that are on the board by then."""
    known = set(known)
    for step in steps:
        assert step.text[0].isupper() and step.text.endswith(".") and step.rule
        assert rests_on(step, known)
        assert marks_of(step).isdisjoint(known)
        own = marks_of(step).difference(*map(marks_of, step.follow_ups))
        assert_told_in_order(step.follow_ups, known | own)
        for note in step.notes:
            assert note.text and rests_on(note, known) and not marks_of(note)
        if step.chain:
            supposition, *middle, contradiction = step.chain
            assert marks_of(supposition) == own and not marks_of(contradiction)
            assert supposition.lines <= step.crosses and supposition.shaded <= step.unshaded
            assert supposition.crosses <= step.lines and supposition.unshaded <= step.shaded
            assert all(map(marks_of, middle))
            assert_told_in_order(step.chain, known)
        known |= marks_of(step)


def assert_explained(puzzle, solutions):
    found = explain(puzzle)
    assert found.verdict is (Verdict.NONE, Verdict.UNIQUE, Verdict.MULTIPLE)[min(len(solutions), 2)]
    assert found.complete == (len(solutions) == 1) == (not found.remark) == (found.grade is not None)
    assert all(holds(step, solution) for step in found.steps for solution in solutions), puzzle
    assert all(map(marks_of, found.steps))
    assert_told_in_order(found.steps, ())
    if solutions:
        assert Position().after(*found.steps).lines == frozenset.intersection(*solutions), puzzle
    if len(solutions) != 1:
        assert not any("unique" in step.text for step in found.steps)


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_every_step_is_true_in_every_solution(genre, tiling):
    rng = Random(f"{genre} {tiling}")
    for _ in range(12 if tiling == "hexagon" else 30):
        puzzle = random_puzzle(rng, genre, tiling)
        assert_explained(puzzle, brute_force(puzzle))


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_steps_hold_on_larger_boards_with_a_clue_missing(genre, tiling):
    rng = Random(genre)
    for level in ("easy", "hard"):
        puzzle = generate(Request(genre, 6, 7, level, tiling=tiling, style="fewest-clues"), 1)
        assert_explained(puzzle, set(each_solution(puzzle)))
        if clues := model_of(puzzle).clues:
            loose = puzzle.with_tokens({rng.choice(clues): GENRES[genre].switched_off})
            assert_explained(loose, set(each_solution(loose)))


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_a_hint_is_true_in_every_solution_that_keeps_the_marks(genre, tiling):
    rng = Random(f"hint {genre} {tiling}")
    for _ in range(10 if tiling == "hexagon" else 25):
        puzzle = random_puzzle(rng, genre, tiling)
        if not (solutions := brute_force(puzzle)):
            continue
        meant = rng.choice(sorted(solutions, key=sorted))
        marked = [edge for edge in model_of(puzzle).graph.edges if rng.random() < 0.3]
        lines = frozenset(edge for edge in marked if (edge in meant) != (rng.random() < 0.1))
        position = Position(lines, frozenset(marked) - lines)
        fitting = [solution for solution in solutions if solution & set(marked) == lines]
        found = hint(puzzle, position)
        wrong = found.mistakes.lines | found.mistakes.crosses
        if lines in solutions:
            assert found.text == "The puzzle is solved."
        elif fitting:
            assert not wrong
            assert found.step or len(solutions) > 1
            assert not found.step or all(holds(found.step, solution) for solution in fitting)
        else:
            assert wrong and wrong <= set(marked)
            assert any(solution & (set(marked) - wrong) == lines - wrong for solution in solutions)


@pytest.mark.parametrize("rules", [(), ("many-loops",)])
@pytest.mark.parametrize("grid", [["33"], ["33-", "---"], ["33--", "---3"], ["-----", "-33-3", "-----"]])
def test_adjacent_threes_may_be_a_loop_of_their_own(grid, rules):
    puzzle = Puzzle("slitherlink", grid, rules=rules)
    assert_explained(puzzle, brute_force(puzzle))


def test_suppositions_nest_where_one_is_not_enough():
    puzzle = Puzzle("slitherlink", ["--22-2", "2222-2", "---22-", "1-----", "2222-2", "-22222"])
    assert any(link.chain for step in explain(puzzle).steps for link in step.chain)
    assert_explained(puzzle, set(each_solution(puzzle)))
