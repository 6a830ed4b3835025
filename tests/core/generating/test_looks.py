from random import Random
from statistics import mean

import pytest

from linkwright import Puzzle, PuzzleError, count
from linkwright.design.completion.wishes import kinds_of
from linkwright.generating import NotMade, Request, generate, generate_batch, generate_plan
from linkwright.generating.flow import Flow
from linkwright.generating.layouts import Spacing, patterned_cells, spacing_of
from linkwright.generating.request import GENERATIONS
from linkwright.generating.words import word_cells
from linkwright.genres import GENRES
from linkwright.play import grade

THEMES = [(genre, name) for genre in GENRES for name in GENERATIONS[genre].themes]


@pytest.mark.parametrize(("genre", "name"), THEMES)
def test_a_theme_shows_in_every_clue(genre, name):
    puzzle, theme = generate(Request(genre, 6, 6, "easy", theme=name), 1), GENERATIONS[genre].themes[name]
    assert count(puzzle) == 1 and puzzle.tokens()
    for kinds in map(kinds_of, puzzle.tokens().values()):
        assert theme.avoid.isdisjoint(kinds) and (not theme.only or theme.only.intersection(kinds))


def test_a_layout_a_word_and_a_technique():
    layout = {(r, c) for r in range(6) for c in range(6) if (r + c) % 2}
    assert generate(Request("slitherlink", 6, 6, layout=layout), 1).tokens().keys() == layout
    spelt = generate(Request("slitherlink", 9, 11, "easy", word="HI"), 1)
    assert spelt.tokens().keys() > word_cells("HI", spelt.board) and count(spelt) == 1
    assert "three-whites" in grade(generate(Request("masyu", 7, 7, technique="three-whites"), 1)).techniques


def test_a_layout_follows_the_spacing():
    request, method = Request("masyu", 10, 10, symmetry="none"), GENERATIONS["masyu"].method

    def spacings(wanted):
        board = request.blank.board
        made = (patterned_cells(board, request.orbits, method, 20, wanted, Random(seed)) for seed in range(5))
        return Spacing(*map(mean, zip(*(spacing_of(board, cells) for cells in made), strict=True)))

    apart, together = spacings(Spacing(12, 0, 4)), spacings(Spacing(2, 12, 4))
    assert apart.rim > 2 * together.rim and together.touching > 3 * apart.touching


def test_a_batch_varies_its_layouts():
    patterned = generate_batch(Request("slitherlink", 8, 8), 8, 1, jobs=1)
    layouts = [frozenset(puzzle.tokens()) for puzzle in patterned]
    assert len(set(layouts)) == 8
    assert {cells == {(7 - r, 7 - c) for r, c in cells} for cells in layouts} == {True, False}


@pytest.mark.parametrize("flaw", [{"opening": 0}, {"jumps": 1}, {"peaks": 1}, {"ending": 0.9}])
def test_each_flaw_of_a_solve_counts(flaw):
    good = Flow(opening=0.2, jumps=0.1, peaks=5, ending=0.1)
    assert good.flaws(100) == 0 < good._replace(**flaw).flaws(100)


def test_a_row_of_a_plan_that_fails_does_not_hold_up_the_rest():
    plan, made = [(Request("slitherlink", 1, 2, "expert"), 1), (Request("masyu", 6, 6, "easy"), 2)], []
    with pytest.raises(NotMade, match="row 1"):
        made.extend(generate_plan(plan, 1, jobs=1))
    assert [(row, puzzle.cleared().grid) for row, puzzle in made] == [
        (1, Puzzle.blank("masyu", 6, 6).grid)
    ] * 2


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"theme": "pink"}, "no theme 'pink'"),
        ({"word": "FAR TOO LONG"}, "FAR TOO LONG"),
        ({"layout": {(0, 0)}, "symmetry": "half-turn"}, "no half-turn symmetry"),
        ({"technique": "suppose"}, "is a hard technique"),
    ],
)
def test_a_look_that_cannot_be_had_is_refused(options, words):
    with pytest.raises(PuzzleError, match=words):
        Request("slitherlink", 6, 6, **options)
