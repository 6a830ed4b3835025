from itertools import combinations
from random import Random

import pytest

import linkwright as lw
from linkwright.design import candidates, candidates_at
from linkwright.errors import Unfinished
from linkwright.genres import GENRES, lattice_of, model_of
from linkwright.model import Links
from truth import SHAPES, brute_force, random_puzzle, single_loops

VERDICTS = ("none", "unique", "multiple")


def true_solutions(puzzle):
    try:
        model = model_of(puzzle)
    except Unfinished:
        return set()
    if isinstance(model.topology, Links) or "many-loops" in puzzle.rules:
        return brute_force(model)
    return {loop for loop in single_loops(lattice_of(puzzle)) if model.accepts(model.graph.numbered(loop))}


def drafts(genre, tiling, number):
    rng = Random(genre + tiling)
    while number:
        puzzle = random_puzzle(rng, genre, tiling, slots=True)
        if genre == "numberlink" and puzzle.tokens() and rng.random() < 0.7:
            puzzle = puzzle.with_tokens({rng.choice(list(puzzle.tokens())): "-"})
        if 6 <= len(puzzle.board.cells) <= (12 if genre in ("numberlink", "slitherlink") else 16):
            number -= 1
            yield puzzle, rng.choice(puzzle.board.cells)


def check(puzzle, cell, found):
    """Each candidate is true, and each token that is absent leaves no solution."""
    for candidate in found:
        truth = true_solutions(candidate.placed(puzzle, cell))
        assert candidate.verdict == VERDICTS[min(len(truth), 2)], (puzzle, cell, candidate)
        assert candidate.solution in truth
        assert candidate.count in (None, len(truth)), (puzzle, cell, candidate)
    for token in {*GENRES[puzzle.genre].tokens_at(puzzle, cell)} - {c.token for c in found}:
        assert not true_solutions(puzzle.with_tokens({cell: token})), (puzzle, cell, token)


@pytest.mark.parametrize("shape", SHAPES, ids="-".join)
def test_the_whole_board_against_brute_force(shape, monkeypatch):
    monkeypatch.setattr("linkwright.design.candidate_clues.verdicts.CLUES_AT_ONCE", 3)
    for puzzle, _ in drafts(*shape, 3):
        found = list(candidates(puzzle))
        assert sorted(cell for cell, _ in found) == sorted(puzzle.board.cells)
        for cell, some in found[::3]:
            check(puzzle, cell, some)


@pytest.mark.parametrize("shape", SHAPES, ids="-".join)
def test_counts_at_one_cell_against_brute_force(shape, monkeypatch):
    monkeypatch.setattr("linkwright.solving.counting.FEW", 2)
    for puzzle, cell in drafts(*shape, 4):
        *_, found = candidates_at(puzzle, cell)
        assert None not in [candidate.count for candidate in found]
        check(puzzle, cell, found)


def test_a_draft_with_no_solution_gets_the_changes_that_mend_it():
    draft = lw.Puzzle("slitherlink", ["03-", "---", "--2"])
    found = dict(candidates(draft))
    assert {cell for cell in found if found[cell]} == {(0, 0), (0, 1)}
    assert "-" in [candidate.token for candidate in found[0, 0]]
    for cell in found:
        check(draft, cell, found[cell])


def test_a_pair_that_blocks_another_is_removed_whole():
    draft = lw.Puzzle("numberlink", ["-1-", "2-2", "-1-"])
    (removal,) = dict(candidates(draft))[0, 1]
    assert (removal.token, removal.partner) == ("-", (2, 1))


def test_two_loose_ends_are_too_many():
    with pytest.raises(Unfinished, match="no partner"):
        candidates(lw.Puzzle("numberlink", ["1--", "--2"]))


def test_blocks_come_in_pairs():
    blank = lw.Puzzle.blank("simpleloop", 4, 4)
    both = (blank.with_tokens(dict.fromkeys(pair, "x")) for pair in combinations(blank.board.cells, 2))
    solvable = {frozenset(puzzle.tokens()) for puzzle in both if true_solutions(puzzle)}
    listed = {
        frozenset((cell, c.partner)) for cell in blank.board.cells for c in next(candidates_at(blank, cell))
    }
    assert listed == solvable
    assert {cell for cell, some in candidates(blank) if some} == frozenset().union(*solvable)


def test_out_of_time_is_unknown_and_cancelled_raises():
    draft = lw.Puzzle.blank("slitherlink", 4, 4)
    found = dict(candidates(draft, budget=lw.Budget(0)))
    assert {(len(some), c.verdict) for some in found.values() for c in some} == {(5, "unknown")}
    budget = lw.Budget()
    budget.cancel()
    with pytest.raises(lw.OutOfBudget, match="cancelled"):
        list(candidates(draft, budget=budget))


def test_searches_that_are_put_off_are_taken_up_again(monkeypatch):
    monkeypatch.setattr("linkwright.design.candidate_clues.verdicts.FIRST_SECONDS", 1e-7)
    for draft in (
        lw.Puzzle("masyu", ["b---", "--w-", "----"]),
        lw.Puzzle("numberlink", ["1-2", "---", "-2-"]),
    ):
        for cell, some in candidates(draft):
            check(draft, cell, some)


def test_a_diagram_that_does_not_fit_leaves_the_verdicts(monkeypatch):
    monkeypatch.setattr("linkwright.design.candidate_clues.one_cell.COUNTING_BYTES", 1)
    *_, found = candidates_at(lw.Puzzle.blank("masyu", 7, 7), (3, 3))
    assert [(c.token, c.verdict, c.count) for c in found] == [
        ("w", "multiple", None),
        ("b", "multiple", None),
    ]


def test_a_telling_clue_carries_the_reasoning_further():
    *_, found = candidates_at(lw.Puzzle.blank("slitherlink", 5, 5), (2, 2), "easy")
    reach = {candidate.token: candidate.reach for candidate in found}
    assert reach["0"] == 4 and reach["2"] == 0


def test_a_cell_off_the_board_is_named():
    with pytest.raises(lw.PuzzleError, match="no cell r9c1"):
        candidates(lw.Puzzle.blank("masyu", 3, 3), [(8, 0)])
