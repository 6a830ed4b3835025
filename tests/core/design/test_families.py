from collections import Counter
from itertools import combinations, islice
from random import Random

import pytest

from catalogues import check_catalogue, random_filter
from linkwright import Budget, GraphPuzzle, OutOfBudget, PuzzleError, solutions, solve
from linkwright.design import Filter, clue_sets, fully_clued
from linkwright.design.families.clue_sets import within_reach
from linkwright.design.filters import clue_tokens, with_clues
from linkwright.formats.picture import read_picture
from linkwright.genres import GENRES, model_of
from truth import SHAPES, brute_force, fitting_loops, random_board

FIGURE_8 = "##...##\n.##.##.\n..###..\n.##.##.\n##...##"
MOST_CANDIDATES = 8


def drawn(text):
    picture = read_picture(text)
    return fully_clued(picture.puzzle, picture.solution), picture.solution


def fitted_by_rivals(full, solution):
    """For every other drawing, the clues that it fits."""
    model = model_of(full)
    rivals = (model.completed(model.graph.numbered(r)) for r in brute_force(model.keeping(())) - {solution})
    return {
        frozenset(model.clues) - {rule.clue for rule in model.constraints if not rule.holds(on)}
        for on in rivals
    }


def check_against_brute_force(rng, full, solution):
    clues, tokens = model_of(full).clues, clue_tokens(full)
    allowed = rng.sample(clues, min(len(clues), MOST_CANDIDATES))
    pinned = allowed[: rng.choice([0, 0, 2])]
    fitted = fitted_by_rivals(full, solution)
    subsets = (frozenset(some) for size in range(len(allowed) + 1) for some in combinations(allowed, size))
    good = {s for s in subsets if s.issuperset(pinned) and not any(s <= fits for fits in fitted)}
    whole = clue_sets(full, solution, set(clues) - set(allowed), required=pinned)
    assert (whole.rival() is None) == bool(good)
    if not good:
        assert whole.rival() in brute_force(whole.widest()) - {solution}

    def difficulty(some):
        ranks = Counter(GENRES[full.genre].giveaway(tokens[clue]) for clue in some)
        return [ranks[rank] for rank in range(7, -1, -1)]

    for wishes, passes in [
        (Filter(), lambda *_: True),
        *(random_filter(rng, full, tokens) for _ in range(4)),
    ]:
        found, truth = whole.filtered(wishes), {s for s in good if passes(s, len(s))}
        assert set(found.family) == truth
        puzzles = {with_clues(full, s): (s, len(s)) for s in truth}
        check_catalogue(found, full, puzzles)
        minimal = {s for s in truth if not any(other < s for other in truth)}
        assert set(found.minimal().family) == set(found.minimal().minimal().family) == minimal
        ranked = sorted(map(difficulty, truth))
        assert set(found.hardest().family) == {s for s in truth if difficulty(s) == ranked[0]}
        assert [difficulty(puzzles[p][0]) for p in islice(found.puzzles("hardest"), 20)] == ranked[:20]


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize(("genre", "tiling"), [shape for shape in SHAPES if shape[0] != "numberlink"])
def test_boards_agree_with_brute_force(genre, tiling, seed):
    rng = Random(seed)
    while True:
        blank = random_board(rng, genre, tiling)
        if loops := fitting_loops(blank):
            solution = rng.choice(loops)
            full = fully_clued(blank, solution)
            # Left to chance, hardly any small Masyu or Yajilin would have a good set.
            rich = len(model_of(full).clues) > 2 and solve(full).verdict == "unique"
            if rich or seed < 2 or genre in ("simpleloop", "doubleback"):
                break
    check_against_brute_force(rng, full, solution)


@pytest.mark.parametrize("seed", range(20))
def test_graphs_agree_with_brute_force(seed):
    rng = Random(seed)
    edges = tuple(rng.sample(list(combinations("abcdef", 2)), 10))
    solution = solutions(GraphPuzzle("slitherlink", edges)).sample(rng)
    groups = dict.fromkeys(tuple(sorted(rng.sample(edges, rng.randint(1, 6)))) for _ in range(8))
    hints = tuple((group, len(solution.intersection(group))) for group in groups)
    check_against_brute_force(rng, GraphPuzzle("slitherlink", edges, hints=hints), solution)


def test_figure_8_has_the_papers_numbers():
    full, solution = drawn(FIGURE_8)
    good = clue_sets(full, solution)
    assert (good.count(), good.minimal().count(), good.minimum().count()) == (2_912_556_380, 32_639, 81)
    assert Counter(next(good.puzzles("hardest")).tokens().values()) == {"1": 2, "2": 21}
    page = list(islice(good.puzzles("random", 7), 10))
    assert page == list(islice(good.puzzles("random", 7), 10)) != list(islice(good.puzzles("random", 8), 10))
    assert all((solve(p).verdict, solve(p).solution) == ("unique", solution) for p in page)


def test_a_large_board_with_too_few_cells_shows_its_rival_at_once():
    full, solution = drawn("\n".join(["#" * 30] * 30))
    good = clue_sets(full, solution, barred=full.board.cells[5:], budget=Budget(memory=50 << 20))
    assert not good
    assert good.rival() not in (None, solution)


def test_reach():
    assert within_reach(drawn(FIGURE_8)[0])
    assert not within_reach(drawn("\n".join(["#" * 10] * 10))[0])


def test_a_budget_ends_the_work():
    with pytest.raises(OutOfBudget, match="memory"):
        clue_sets(*drawn("\n".join(["#######", "#......"] * 3)), budget=Budget(memory=2 << 20))


def test_bad_input_is_named():
    full, solution = drawn("##\n#.")
    with pytest.raises(PuzzleError, match="not a solution"):
        clue_sets(full, drawn("##\n##")[1])
    with pytest.raises(PuzzleError, match="unknown order 'best'"):
        clue_sets(full, solution).puzzles("best")


@pytest.mark.parametrize(
    ("wishes", "message"),
    [
        (Filter(formula="r1c1 &"), "character 7: a cell is missing at the end"),
        (Filter(formula="r1c1 r1c2"), r"character 6: & or \| is missing"),
        (Filter(formula="r1c1 | r9c9"), "character 8: 'r9c9' names no place"),
        (Filter(formula="(r1c1"), "never closed"),
        (Filter(formula="r1c1)"), "never opened"),
        (Filter(formula="r1c1 + r1c2"), "unknown sign '\\+'"),
        (Filter(symmetry="quarter-turn"), "no quarter-turn symmetry"),
        (Filter(symmetry="spiral"), "unknown symmetry"),
    ],
)
def test_a_faulty_filter_is_named(wishes, message):
    with pytest.raises(PuzzleError, match=message):
        clue_sets(*drawn("###\n#..")).filtered(wishes)


def test_constant_formulas():
    good = clue_sets(*drawn("###\n#.."))
    assert good.filtered(Filter(formula="R1C1 | ~r1c1")).family == good.family
    assert not good.filtered(Filter(formula="false"))
