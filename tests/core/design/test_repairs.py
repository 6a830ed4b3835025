"""Extra clues, splits and blocks against brute force."""

from collections import Counter
from itertools import combinations
from random import Random

import pytest

from linkwright import Budget, Puzzle, PuzzleError, solve
from linkwright.design import NoGoodSet, fully_clued, repair, rival_routes
from linkwright.design.repairs.remedies import Remedy, remedy_for
from linkwright.design.repairs.splits import fewest_splits
from linkwright.genres import GENRES, lattice_of
from truth import brute_force, random_puzzle


def ambiguous_drafts(genre, tiling, number):
    rng = Random(0)
    while number:
        draft = random_puzzle(rng, genre, tiling)
        if (
            len(lattice_of(draft).edges) <= 30
            and len(solutions := sorted(brute_force(draft), key=sorted)) > 1
        ):
            number -= 1
            yield draft, rng.choice(solutions)


def fewest(choices, works):
    sets = (chosen for size in range(len(choices) + 1) for chosen in combinations(choices, size))
    return next((len(chosen) for chosen in sets if works(chosen)), None)


def is_unique(puzzle):
    return len(solve(puzzle).solutions) == 1


def test_each_genre_has_its_remedy():
    odd_ones = {"numberlink": Remedy.PAIRS, "simpleloop": Remedy.BLOCKS, "doubleback": Remedy.BLOCKS}
    assert all(remedy_for(genre) is odd_ones.get(genre, Remedy.CLUES) for genre in GENRES)


@pytest.mark.parametrize(
    ("genre", "tiling"), [*(("slitherlink", t) for t in GENRES["slitherlink"].tilings), ("masyu", "square")]
)
def test_the_extra_clues_are_the_fewest(genre, tiling):
    for draft, solution in ambiguous_drafts(genre, tiling, 8):
        spare = list(fully_clued(draft, solution).tokens().items() - draft.tokens().items())
        least = fewest(spare, lambda chosen, draft=draft: is_unique(draft.with_tokens(dict(chosen))))
        if least is None:
            with pytest.raises(NoGoodSet):
                repair(draft, solution)
            continue
        found = repair(draft, solution)
        assert brute_force(found.puzzle) == {solution}
        assert found.puzzle.tokens().items() >= draft.tokens().items()
        assert (len(found.chosen), found.lower_bound, found.proved) == (least, least, True)


def test_yajilin_takes_shaded_cells_for_arrows_where_it_has_no_blocked_ones():
    draft, repaired = Puzzle.blank("yajilin", 3, 4), 0
    for solution in brute_force(draft):
        try:
            found = repair(draft, solution)
        except NoGoodSet as fault:
            assert fault.rival in brute_force(Puzzle.blank("masyu", 3, 4)) - {solution}
            continue
        assert brute_force(found.puzzle) == {solution}
        assert found.chosen == found.puzzle.tokens().keys()
        assert found.proved == (len(found.chosen) == 1)
        repaired += 1
    assert repaired


@pytest.mark.parametrize("tiling", GENRES["numberlink"].tilings)
def test_the_splits_are_the_fewest(tiling):
    repaired = 0
    for draft, solution in ambiguous_drafts("numberlink", tiling, 15):
        degrees = Counter(cell for edge in solution for cell in edge)
        inner = [(p, q) for p, q in solution if degrees[p] == degrees[q] == 2]

        def works(cuts, draft=draft, solution=solution):
            apart = len({cell for edge in cuts for cell in edge}) == 2 * len(cuts)
            return apart and is_unique(fully_clued(draft, solution.difference(cuts)))

        rivals = list(rival_routes(draft, solution))
        assert rivals and set(rivals) <= brute_force(draft) - {solution}
        if (least := fewest(inner, works)) is None:
            with pytest.raises(NoGoodSet):
                fewest_splits(draft, solution)
            continue
        found = repair(draft, solution)
        assert brute_force(found.puzzle) == {solution - found.chosen} == {found.solution}
        if "no-touch" in draft.rules:
            assert found.lower_bound <= least <= len(found.chosen)
            assert not found.proved or least == len(found.chosen)
        else:
            assert (len(found.chosen), found.proved) == (least, True)
        assert not list(rival_routes(found.puzzle, found.solution))
        repaired += 1
    assert repaired


def test_a_detour_that_no_split_can_stop_gets_a_new_line_and_old_numbers_stay():
    draft = Puzzle("numberlink", ["7--7", "----", "2--2"])
    straight = frozenset(((r, c), (r, c + 1)) for r in (0, 2) for c in range(3))
    found = repair(draft, straight)
    assert found.puzzle == Puzzle("numberlink", ["7--7", "1--1", "2--2"])
    assert brute_force(found.puzzle) == {found.solution}


def test_a_line_is_turned_into_a_lone_empty_cell():
    draft = Puzzle("numberlink", ["1-", "-1"])
    for solution in brute_force(draft):
        found = repair(draft, solution)
        assert brute_force(found.puzzle) == {found.solution}
        assert len(found.puzzle.tokens()) == 4


def test_a_serpent_on_a_large_board_is_split():
    blank = Puzzle.blank("numberlink", 10, 12)
    along = [((r, c), (r, c + 1)) for r in range(10) for c in range(11)]
    serpent = frozenset(along + [((r, c), (r + 1, c)) for r in range(9) for c in [0 if r % 2 else 11]])
    found = repair(fully_clued(blank, serpent), serpent)
    assert solve(found.puzzle).solutions == (serpent - found.chosen,)
    assert (len(found.chosen), found.proved) == (9, True)


@pytest.mark.parametrize(
    "grid", [["----"] * 4, ["----"] * 3, ["---"] * 3, ["-----"] * 4, ["-x--", *["----"] * 3]]
)
def test_the_blocks_are_the_fewest_on_a_small_board(grid):
    draft = Puzzle("simpleloop", grid)
    found = repair(draft)
    free = [cell for cell in draft.board.cells if draft[cell] == "-"]
    assert brute_force(found.puzzle) == {found.solution}
    assert found.proved
    assert len(found.chosen) == fewest(free, lambda c: is_unique(draft.with_tokens(dict.fromkeys(c, "x"))))


def test_blocks_on_a_larger_board_leave_one_loop():
    budget = Budget()
    found = repair(Puzzle.blank("simpleloop", 9, 9), None, budget, lambda _: budget.cancel())
    assert solve(found.puzzle).solutions == (found.solution,)
    assert not found.proved


def test_without_a_chosen_solution_one_is_taken_that_can_be_kept():
    found = repair(Puzzle.blank("masyu", 3, 4))
    assert brute_force(found.puzzle) == {found.solution}
    with pytest.raises(NoGoodSet, match="of 4 solutions tried"):
        repair(Puzzle("masyu", ["--#--", "--#--", "#####", "--#--", "--#--"]))


def test_a_draft_with_no_solution_or_the_wrong_one_is_refused():
    with pytest.raises(PuzzleError, match="no solution"):
        repair(Puzzle("slitherlink", ["0"]))
    draft = Puzzle("slitherlink", ["3-"])
    with pytest.raises(PuzzleError, match="not a solution"):
        repair(draft, draft.board.outline([(0, 0)]))


def first_repair(draft):
    budget = Budget()
    found = repair(draft, None, budget, lambda _: budget.cancel())
    assert solve(found.puzzle).solutions == (found.solution,)
    assert found.puzzle.tokens().keys() == draft.tokens().keys() | found.chosen
    return found


@pytest.mark.parametrize(("genre", "size"), [("simpleloop", 20), ("simpleloop", 21), ("yajilin", 8)])
def test_a_blank_board_is_made_unique(genre, size):
    assert not first_repair(Puzzle.blank(genre, size, size)).proved


def test_scattered_blocks_that_leave_no_loop_are_mended():
    rng, blank = Random(0), Puzzle.blank("simpleloop", 14, 14)
    for _ in range(3):
        draft = blank.with_tokens(dict.fromkeys(rng.sample(blank.board.cells, 30), "x"))
        assert not solve(draft).solutions
        first_repair(draft)


def test_a_yajilin_keeps_its_arrows_when_its_loop_is_moved():
    draft = Puzzle.blank("yajilin", 7, 7).with_tokens({(1, 1): "1e", (3, 3): "x", (5, 2): "0n"})
    tokens = first_repair(draft).puzzle.tokens()
    assert (tokens[1, 1], tokens[5, 2]) == ("1e", "0n")


def test_a_numberlink_with_open_ground_gets_new_lines():
    ends = {(0, 0): "1", (19, 19): "1", (2, 2): "2", (4, 5): "2"}
    budget = Budget()
    found = repair(
        Puzzle.blank("numberlink", 20, 20).with_tokens(ends), None, budget, lambda _: budget.cancel()
    )
    assert solve(found.puzzle).solutions == (found.solution,)
    assert found.puzzle.tokens().keys() >= ends.keys()
