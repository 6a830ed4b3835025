from dataclasses import replace
from random import Random

import pytest

import linkwright as lw
from linkwright.genres import keeping, model_of
from linkwright.model import Links
from linkwright.solving import Search
from linkwright.solving.sweeps.planning import count_given, diagram
from truth import SHAPES, brute_force, random_puzzle


@pytest.fixture(scope="module", params=SHAPES, ids="-".join)
def cases(request):
    rng = Random(str(request.param))
    puzzles = [random_puzzle(rng, *request.param) for _ in range(45)]
    cases = [(puzzle, brute_force(puzzle)) for puzzle in puzzles]
    assert {min(len(truth), 2) for _, truth in cases} == {0, 1, 2}
    return cases


def test_verdicts(cases):
    for puzzle, truth in cases:
        answer = lw.solve(puzzle)
        assert answer.verdict == ("none", "unique", "multiple")[min(len(truth), 2)], puzzle
        assert len(set(answer.solutions) & truth) == min(len(truth), 2)


def test_the_search_lists_every_solution_once(cases):
    for puzzle, truth in cases:
        listed = list(lw.each_solution(puzzle))
        assert (len(listed), set(listed)) == (len(truth), truth), puzzle


@pytest.mark.parametrize("hardly_more", [2, 200])
def test_the_fill_rule_by_way_of_the_solutions_without_it(hardly_more, monkeypatch):
    monkeypatch.setattr("linkwright.solving.verdicts.CONFLICTS_OF_AN_EASY_PUZZLE", 0)
    monkeypatch.setattr("linkwright.solving.verdicts.HARDLY_MORE", hardly_more)
    rng = Random(6)
    for _ in range(60):
        puzzle = replace(random_puzzle(rng, "numberlink", rng.choice(["square", "hexagon"])), rules={"fill"})
        assert sorted(map(sorted, lw.each_solution(puzzle))) == sorted(map(sorted, brute_force(puzzle)))


def test_counts_and_families(cases):
    for puzzle, truth in cases:
        assert lw.count(puzzle) == len(truth), puzzle
        assert set(lw.solutions(puzzle)) == truth, puzzle


def test_a_sweep_narrowed_by_search(cases, monkeypatch):
    monkeypatch.setattr("linkwright.solving.counting.SMALL_SWEEP_BYTES", 1)
    monkeypatch.setattr("linkwright.solving.counting.FEW", 2)
    for puzzle, truth in cases:
        assert set(lw.solutions(puzzle)) == truth, puzzle


def test_the_sweep_alone(cases):
    for puzzle, truth in cases:
        model = model_of(puzzle)
        assert set(map(model.graph.named, diagram(model, lw.Budget()))) == truth, puzzle
        if (known := Search(model).probe(lw.Budget())) is not None:
            assert count_given(model, known, lw.Budget()) == len(truth), puzzle


def test_agreement(cases):
    for puzzle, truth in cases:
        shared = lw.agreement(puzzle)
        if not truth:
            assert shared is None
            continue
        always, ever = frozenset.intersection(*truth), frozenset.union(*truth)
        never = frozenset(model_of(puzzle).graph.edges) - ever
        assert shared == lw.Agreement(always, never, ever - always), puzzle


def test_a_conflict_clashes_and_no_part_of_it_does(cases):
    for puzzle, truth in cases:
        blamed = lw.conflict(puzzle)
        if truth:
            assert not blamed
        elif not isinstance(model_of(puzzle).topology, Links):
            assert not brute_force(keeping(puzzle, blamed)), puzzle
            assert all(brute_force(keeping(puzzle, blamed - {clue})) for clue in blamed), puzzle
        elif blamed:
            clash = replace(puzzle.cleared().with_tokens({cell: puzzle[cell] for cell in blamed}), rules=())
            assert not brute_force(clash)
            for label in {puzzle[cell] for cell in blamed} if len(blamed) > 2 else ():
                assert brute_force(clash.with_tokens({cell: "-" for cell in blamed if puzzle[cell] == label}))
        else:
            assert not puzzle.tokens() or brute_force(replace(puzzle, rules=()))


@pytest.mark.parametrize("tiling", ["square", "hexagon"])
@pytest.mark.parametrize("most_colour_clauses", [0, 10**6])
def test_lines_that_may_not_touch_themselves(tiling, most_colour_clauses, monkeypatch):
    monkeypatch.setattr("linkwright.solving.search.MOST_COLOUR_CLAUSES", most_colour_clauses)
    monkeypatch.setattr("linkwright.solving.counting.FEW", 2)
    rng = Random(tiling)
    for _ in range(25):
        puzzle = replace(random_puzzle(rng, "numberlink", tiling), rules={"no-touch"})
        truth = brute_force(puzzle)
        assert sorted(map(sorted, lw.each_solution(puzzle))) == sorted(map(sorted, truth))
        assert (lw.count(puzzle), set(lw.solutions(puzzle))) == (len(truth), truth)
