"""Trimming against brute force over every clue set, and against the paper's figures."""

from collections import Counter
from itertools import combinations
from random import Random

import pytest

from catalogues import random_filter
from linkwright import Budget, GraphPuzzle, OutOfBudget, Puzzle, PuzzleError, Verdict, solve
from linkwright.design import Filter, Goal, NoGoodSet, fully_clued, minimize, redundant_clues
from linkwright.design.families.clue_sets import clue_sets
from linkwright.design.trimming import hitting_set as hitting
from linkwright.genres import GENRES, keeping, lattice_of, model_of
from truth import brute_force, random_board, shared_lines

ROUNDS = 7
SHAPES = [("slitherlink", tiling) for tiling in GENRES["slitherlink"].tilings]
SHAPES += [("masyu", "square"), ("yajilin", "square")]


def random_full(rng, genre, tiling):
    """A fully clued board small enough to try every clue set, its solution, and the good sets."""
    while True:
        blank = random_board(rng, genre, tiling)
        if len(lattice_of(blank).edges) > 30:
            continue
        loops = brute_force(blank if genre != "yajilin" else Puzzle("masyu", blank.grid))
        if not loops:
            continue
        solution = rng.choice(sorted(loops, key=sorted))
        full = fully_clued(blank, solution)
        model = model_of(full)
        if 2 <= len(model.clues) <= 9:
            break
    rivals = [model.completed(model.graph.numbered(r)) for r in brute_force(model.keeping(())) - {solution}]
    broken = {frozenset(rule.clue for rule in model.constraints if not rule.holds(on)) for on in rivals}
    sets = (frozenset(c) for size in range(10) for c in combinations(model.clues, size))
    return full, solution, [kept for kept in sets if all(kept & clues for clues in broken)]


def giveaways(full, kept):
    ranks = Counter(GENRES[full.genre].giveaway(full[cell]) for cell in kept)
    return [ranks[rank] for rank in range(6, -1, -1)]


@pytest.mark.parametrize("kernel_width", [64, 0], ids=["kernel", "integer program"])
@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_every_goal_agrees_with_brute_force(genre, tiling, kernel_width, monkeypatch):
    monkeypatch.setattr(hitting, "MAX_ELEMENTS", kernel_width)
    answered = 0
    for seed in range(10 * ROUNDS):
        if answered and seed >= ROUNDS:
            break
        rng = Random(seed + 1000 * kernel_width)
        full, solution, good = random_full(rng, genre, tiling)
        wishes, passes = random_filter(rng, full, full.tokens())
        passing = [kept for kept in good if passes(kept, len(kept))]
        for goal in Goal:
            if not passing:
                with pytest.raises(NoGoodSet):
                    minimize(full, goal, solution=solution, wishes=wishes)
                continue
            heard = []
            found = minimize(full, goal, solution=solution, wishes=wishes, on_better=heard.append)
            assert found.proved, seed
            assert found.puzzle == keeping(full, found.chosen)
            assert all(each.chosen in passing for each in [*heard, found]), seed
            assert all(each.lower_bound <= len(found.chosen) for each in [*heard, found]), seed
            assert not any(kept < found.chosen for kept in passing), seed
            if goal is Goal.MINIMUM:
                assert len(found.chosen) == found.lower_bound == min(map(len, passing)), seed
            elif goal is Goal.HARDEST:
                assert giveaways(full, found.chosen) == min(giveaways(full, kept) for kept in passing), seed
            answered += 1
    assert answered


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_redundant_clues_agree_with_brute_force(genre, tiling):
    for seed in range(8):
        rng = Random(seed)
        full, _, good = random_full(rng, genre, tiling)
        for kept in rng.sample(good, min(2, len(good))):
            assert redundant_clues(keeping(full, kept)) == {clue for clue in kept if kept - {clue} in good}


def test_the_reference_optima_are_proved():
    for case in shared_lines("cases/optima.jsonl")[:2]:
        full = Puzzle(case["genre"], case["grid"])
        assert len(minimize(full, Goal.MINIMUM).chosen) == case["fewest"]
        assert Counter(minimize(full, Goal.HARDEST).puzzle.tokens().values()) == +Counter(case["hardest"])


def comb(rows, cols):
    blank = Puzzle.blank("slitherlink", rows, cols)
    return fully_clued(
        blank, blank.board.outline((r, c) for r, c in blank.board.cells if r == 0 or c % 3 == 0)
    )


def test_the_optima_agree_with_the_whole_family():
    full = comb(4, 5)
    family = clue_sets(full, solve(full).solution)
    assert minimize(full, Goal.MINIMUM).chosen in family.minimum().family
    assert minimize(full, Goal.HARDEST).chosen in family.hardest().family


def test_a_large_search_that_is_stopped_gives_its_best_and_claims_no_proof():
    budget, heard = Budget(), []

    def listen(found):
        heard.append(found)
        if found.lower_bound > 10:
            budget.cancel()

    found = minimize(
        comb(13, 13), Goal.MINIMUM, budget, wishes=Filter(symmetry="half-turn"), on_better=listen
    )
    assert not found.proved
    assert 10 < found.lower_bound < len(found.chosen) < 100
    assert found.chosen == {(12 - r, 12 - c) for r, c in found.chosen}
    assert solve(found.puzzle).solutions == (found.solution,)
    sizes = [len(each.chosen) for each in heard]
    assert sizes == sorted(sizes, reverse=True)


def test_with_no_set_in_hand_the_end_of_the_budget_is_raised():
    budget = Budget()
    budget.cancel()
    with pytest.raises(OutOfBudget):
        minimize(comb(4, 4), Goal.MINIMUM, budget)


def test_a_rival_that_no_allowed_clue_excludes_is_given():
    full = comb(4, 4)
    with pytest.raises(NoGoodSet) as caught:
        minimize(full, wishes=Filter(barred=frozenset(cell for cell in full.board.cells if cell[0] > 1)))
    allowed = model_of(keeping(full, [(r, c) for r in (0, 1) for c in range(4)]))
    assert allowed.accepts(allowed.graph.numbered(caught.value.rival))
    assert caught.value.rival != solve(full).solution


def test_seeds_give_different_minimal_sets():
    assert len({minimize(comb(5, 5), seed=seed).chosen for seed in range(4)}) > 1


@pytest.mark.parametrize(("grid", "words"), [(["--", "--"], "several solutions"), (["0"], "no solution")])
def test_only_a_unique_puzzle_is_trimmed(grid, words):
    with pytest.raises(PuzzleError, match=words):
        minimize(Puzzle("slitherlink", grid))


def test_hints_on_any_graph_are_trimmed():
    edges = tuple(combinations("abcd", 2))
    hints = (*(((edge,), int("d" not in edge)) for edge in edges), (edges[2:5], 1))
    found = minimize(GraphPuzzle("slitherlink", edges, hints=hints), Goal.MINIMUM)
    assert solve(found.puzzle).verdict is Verdict.UNIQUE
    assert len(found.puzzle.hints) == 2
