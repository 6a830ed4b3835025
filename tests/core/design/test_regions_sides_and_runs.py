"""Design from a drawn loop, in the genres with regions, sides or runs."""

from itertools import combinations
from random import Random

import pytest

from linkwright import Puzzle, solve
from linkwright.design import NoGoodSet, clue_sets, flaw_in, fully_clued, minimize, redundant_clues, repair
from linkwright.genres import keeping, lattice_of, model_of
from truth import fitting_loops, random_board, single_loops

GENRES = ["countryroad", "moonsun", "detour", "koburin", "castlewall", "balanceloop"]


def loops_of(puzzle):
    model = model_of(puzzle)
    return [loop for loop in single_loops(model.graph) if model.accepts(model.graph.numbered(loop))]


def drawn_loops(genre, number):
    rng = Random(genre)
    while number:
        blank = random_board(rng, genre)
        if 9 <= len(blank.board.cells) <= 16 and (loops := fitting_loops(blank)):
            number -= 1
            yield blank, rng.choice(loops)


@pytest.mark.parametrize("genre", GENRES)
def test_families_and_trimming_agree_with_brute_force(genre):
    unique = 0
    for blank, loop in drawn_loops(genre, 6):
        assert flaw_in(blank, loop) is None
        full = fully_clued(blank, loop)
        full = keeping(full, model_of(full).clues[:5])
        clues = model_of(full).clues
        subsets = [frozenset(some) for size in range(len(clues) + 1) for some in combinations(clues, size)]
        good = {some for some in subsets if loops_of(keeping(full, some)) == [loop]}
        assert set(clue_sets(full, loop).family) == good
        if good:
            unique += 1
            best = minimize(full, "minimum")
            assert loops_of(best.puzzle) == [loop] and best.lower_bound <= len(best.chosen)
            assert len(best.chosen.intersection(clues)) == min(map(len, good))
            assert redundant_clues(full) >= {clue for clue in clues if frozenset(clues) - {clue} in good}
    assert unique


def test_marks_that_have_no_switch_keep_a_minimum_from_being_claimed():
    blank, loop = next(
        (blank, loop)
        for blank, loop in drawn_loops("moonsun", 20)
        if solve(fully_clued(blank, loop)).verdict == "unique"
    )
    assert not minimize(fully_clued(blank, loop), "minimum").proved


@pytest.mark.parametrize("genre", GENRES)
def test_a_repair_keeps_the_draft_and_leaves_one_loop(genre):
    repaired = 0
    for blank, loop in drawn_loops(genre, 8):
        full = fully_clued(blank, loop)
        visited = {cell for edge in loop for cell in edge}
        draft = keeping(full, ())
        if genre == "moonsun":  # one mark in each region is the least that keeps the loop
            marks = (max(visited.intersection(region)) for region in blank.region_cells)
            draft = blank.with_tokens({cell: full[cell] for cell in marks})
        try:
            found = repair(draft, loop)
        except NoGoodSet:
            continue
        assert loops_of(found.puzzle) == [loop]
        assert draft.tokens().keys() <= found.puzzle.tokens().keys()
        repaired += 1
    assert repaired


@pytest.mark.parametrize(
    ("genre", "words"), [("countryroad", "exactly once"), ("doubleback", "exactly twice"), ("detour", "pass")]
)
def test_a_loop_that_the_regions_forbid_is_a_flaw(genre, words):
    blank = Puzzle(genre, ["----", "----"], regions=["aabb", "aabb"])
    square = next(
        loop for loop in single_loops(lattice_of(blank)) if all(c < 2 for edge in loop for _, c in edge)
    )
    assert words in flaw_in(blank, square).message
