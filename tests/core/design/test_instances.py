from collections import Counter
from dataclasses import replace
from itertools import combinations, islice
from random import Random

import pytest

from catalogues import check_catalogue, random_filter
from linkwright import Budget, GraphPuzzle, OutOfBudget, Puzzle, PuzzleError, solve
from linkwright.boards.motions import symmetries
from linkwright.design import Filter, TooLarge, good_instances
from truth import drawings


def board(rows, cols):
    return Puzzle.blank("numberlink", rows, cols)


def good_pairings(graph):
    """By the definition: every set of disjoint paths, grouped by the pairs that it joins."""
    solved, covering = Counter(), set()
    for lines in drawings(graph, lambda _: (0, 1, 2)):
        degrees = Counter(vertex for edge in lines for vertex in graph.ends[edge])
        ends = [sorted(v for v in piece if degrees[v] == 1) for piece in graph.components(lines)]
        if lines and all(ends):
            pairs = tuple((graph.vertices[u], graph.vertices[v]) for u, v in sorted(ends))
            solved[pairs] += 1
            if len(degrees) == len(graph.vertices):
                covering.add(pairs)
    return {pairs for pairs in covering if solved[pairs] == 1}


def filled(pairs):
    return frozenset(place for pair in pairs for place in pair)


def as_puzzle(blank, pairs):
    if isinstance(blank, GraphPuzzle):
        return replace(blank, pairs=pairs)
    return blank.with_tokens({cell: str(n) for n, pair in enumerate(pairs, 1) for cell in pair})


def check_against_brute_force(rng, blank, graph):
    good, whole = good_pairings(graph), good_instances(blank)
    for cap in range(4):
        assert set(good_instances(blank, cap).family) == {
            frozenset(pairs) for pairs in good if len(pairs) <= cap
        }
    for wishes, passes in [(Filter(), lambda *_: True), *(random_filter(rng, blank) for _ in range(4))]:
        found, truth = whole.filtered(wishes), {pairs for pairs in good if passes(filled(pairs), len(pairs))}
        assert set(found.family) == set(map(frozenset, truth))
        check_catalogue(
            found, blank, {as_puzzle(blank, pairs): (filled(pairs), len(pairs)) for pairs in truth}
        )
        if isinstance(blank, Puzzle):
            maps = symmetries(blank.board)

            def class_of(pairs, maps=maps):
                return min(tuple(sorted(tuple(sorted((m[p], m[q]))) for p, q in pairs)) for m in maps)

            kept = found.one_per_symmetry()
            assert not kept.family - found.family
            assert sorted(map(class_of, kept.family)) == sorted(set(map(class_of, truth)))
            assert kept.one_per_symmetry().family == kept.family


@pytest.mark.parametrize("seed", range(14))
@pytest.mark.parametrize("tiling", ["square", "hexagon"])
def test_boards_agree_with_brute_force(tiling, seed):
    rng = Random(seed)
    rows, cols = rng.choice([(1, 6), (2, 4), (3, 3), (3, 3), (3, 4) if tiling == "square" else (3, 2)])
    holes = rng.choice([0, 0.15])
    grid = [["#" if rng.random() < holes else "-" for _ in range(cols)] for _ in range(rows)]
    blank = Puzzle("numberlink", grid, tiling=tiling)
    check_against_brute_force(rng, blank, blank.board.centres)


@pytest.mark.parametrize("seed", range(25))
def test_graphs_agree_with_brute_force(seed):
    rng = Random(seed)
    possible = list(combinations("abcdefghi"[: rng.randint(2, 9)], 2))
    blank = GraphPuzzle("numberlink", tuple(rng.sample(possible, min(len(possible), rng.randint(5, 13)))))
    check_against_brute_force(rng, blank, blank.graph)


@pytest.mark.parametrize(
    ("rows", "cols", "cap", "good"),
    [
        (1, 1, None, 0),
        (4, 4, None, 16_410),
        (4, 6, None, 6_901_105),
        (5, 5, None, 16_027_290),
        (6, 6, 3, 304),
    ],
)
def test_known_counts(rows, cols, cap, good):
    assert good_instances(board(rows, cols), cap).count() == good


def test_a_cap_gives_what_a_filter_does():
    assert (
        good_instances(board(4, 5), 4).family == good_instances(board(4, 5)).filtered(Filter(most=4)).family
    )


def test_the_solver_agrees_on_a_board_too_large_for_brute_force():
    for puzzle in islice(good_instances(board(3, 12)).puzzles("random"), 20):
        answer = solve(puzzle)
        assert (answer.verdict, len(filled(answer.solution))) == ("unique", 36)


def test_a_shuffled_grid_is_as_feasible_as_the_grid():
    edges = list(board(5, 4).board.centres.edges)
    Random(0).shuffle(edges)
    assert good_instances(GraphPuzzle("numberlink", tuple(edges))).count() == 338_460


def test_a_boards_own_numbers_are_ignored():
    assert good_instances(Puzzle("numberlink", ["1--", "-2-", "--1"])).count() == 86


def test_a_refusal_says_what_is_feasible():
    with pytest.raises(TooLarge, match="up to 4 pairs can be done") as refusal:
        good_instances(board(6, 7))
    assert refusal.value.max_pairs == 4
    with pytest.raises(TooLarge, match="can be done whole"):
        good_instances(board(200, 200), 3)
    with pytest.raises(TooLarge):
        good_instances(board(12, 12), force=True)
    with pytest.raises(TooLarge, match="Mirror images"):
        good_instances(board(2, 30)).one_per_symmetry()


def test_a_budget_ends_a_forced_job():
    with pytest.raises(OutOfBudget, match="memory"):
        good_instances(board(6, 7), budget=Budget(memory=10 << 20), force=True)


def test_bad_input_is_named():
    with pytest.raises(PuzzleError, match="only Numberlink"):
        good_instances(Puzzle.blank("masyu", 3, 3))
    with pytest.raises(PuzzleError, match="cannot be -1"):
        good_instances(board(3, 3), -1)
    with pytest.raises(PuzzleError, match="needs a board"):
        good_instances(GraphPuzzle("numberlink", ((1, 2),))).one_per_symmetry()


def test_the_fullest_instances_are_the_domino_tilings():
    assert good_instances(board(4, 6)).sizes()[12] == 281
