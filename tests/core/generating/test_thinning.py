"""Thinning shares its marks between trials, and must end where one trial after another would."""

from random import Random

import pytest

from linkwright import Budget, Verdict, solve
from linkwright.generating import Request
from linkwright.generating.judging import Draft
from linkwright.generating.thinning import Thinner, ThinningJudge
from linkwright.model import EMPTY
from linkwright.play import Level, deduce


def drafts(genre, level, symmetry="none"):
    request = Request(genre, 6, 6, level, style="fewest-clues", symmetry=symmetry)
    for seed in range(4):
        thinner = Thinner(request, Random(seed), Budget())
        if start := thinner.solvable():
            yield thinner.draft(start[0]), request.orbits, seed


def fewest(draft: Draft, level, groups, seed):
    return ThinningJudge(draft, Level(level), Budget()).fewest(groups, Random(seed))


@pytest.mark.parametrize("symmetry", ["none", "half-turn"])
def test_it_drops_what_a_solve_from_scratch_can_do_without(symmetry):
    cases = list(drafts("slitherlink", "easy", symmetry))
    assert cases
    for draft, groups, seed in cases:
        order, puzzle = list(groups), draft.puzzle
        Random(seed).shuffle(order)
        for group in order:
            thinner = puzzle.with_tokens(dict.fromkeys(group, EMPTY))
            if not deduce(thinner, "easy").open_edges:
                puzzle = thinner
        assert fewest(draft, "easy", groups, seed) == puzzle


@pytest.mark.parametrize("level", ["medium", "hard", "expert"])
@pytest.mark.parametrize("genre", ["slitherlink", "masyu"])
def test_what_is_left_has_the_one_solution(genre, level):
    cases = list(drafts(genre, level))
    assert cases
    for draft, groups, seed in cases:
        puzzle = fewest(draft, level, groups, seed)
        answer = solve(puzzle)
        assert answer.verdict is Verdict.UNIQUE and answer.solution == solve(draft.puzzle).solution
        assert len(puzzle.tokens()) < len(draft.puzzle.tokens())
