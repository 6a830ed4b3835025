import pytest

from linkwright import Budget, solve
from linkwright.design import Filter, fully_clued
from linkwright.generating import Request, generate
from linkwright.generating.levelling import thinned_to
from linkwright.genres import genre_named
from linkwright.play import Level, grade


def thinnings(genre, level, wishes, tiling="square"):
    puzzle = generate(Request(genre, 7, 7, Level.EASY, tiling=tiling), seed=2)
    full = fully_clued(puzzle, solution := solve(puzzle).solution)
    found = list(filter(None, (thinned_to(full, solution, level, wishes, n, Budget()) for n in range(6))))
    for each in found:
        assert solve(each).solutions == (solution,)
        assert grade(each).level is level
    off = genre_named(genre).switched_off
    return [{cell for cell, token in each.tokens().items() if token != off} for each in found]


@pytest.mark.parametrize(
    ("genre", "tiling", "level"),
    [
        *(("slitherlink", "square", level) for level in (Level.EASY, Level.MEDIUM, Level.HARD)),
        ("slitherlink", "hexagon", Level.MEDIUM),
        ("masyu", "square", Level.MEDIUM),
        ("yajilin", "square", Level.EASY),
    ],
)
def test_a_solution_gets_puzzles_of_the_level(genre, tiling, level):
    assert thinnings(genre, level, Filter(), tiling)


def test_the_filter_is_kept_to():
    wishes = Filter(frozenset({(3, 3)}), frozenset({(0, 0)}), 30, symmetry="half-turn", formula="r2c2 ^ r2c3")
    found = thinnings("slitherlink", Level.MEDIUM, wishes)
    assert found
    for clues in found:
        assert (3, 3) in clues and (0, 0) not in clues and len(clues) >= 30
        assert ((1, 1) in clues) != ((1, 2) in clues)
        assert clues == {(6 - r, 6 - c) for r, c in clues}
    assert not thinnings("slitherlink", Level.EASY, Filter(most=5))
