from itertools import pairwise
from random import Random

import pytest

from linkwright import Puzzle, PuzzleError
from linkwright.errors import Unfinished
from linkwright.genres import lattice_of
from linkwright.play import Position, check
from linkwright.play.rulebooks import TECHNIQUES
from truth import SHAPES, brute_force, random_puzzle


def edges(text):
    """Strokes such as "00 01 11, 20 21"."""
    strokes = ([(int(r), int(c)) for r, c in stroke.split()] for stroke in text.split(","))
    return frozenset(tuple(sorted(pair)) for stroke in strokes for pair in pairwise(stroke))


def position(lines="", crosses="", shaded=(), unshaded=()):
    return Position(edges(lines), edges(crosses), frozenset(shaded), frozenset(unshaded))


BLANK = Puzzle.blank("slitherlink", 3, 3)
LINKS = Puzzle("numberlink", ["1--2", "----", "1--2"])
FILLED = Puzzle("numberlink", ["1-1", "---"], rules=["fill"])
WHITE = Puzzle("masyu", ["-----", "--w--", "-----"])
BLACK = Puzzle("masyu", ["b--", "---", "---"])
YAJILIN = Puzzle("yajilin", [["1e", "-", "-", "-"], ["-"] * 4, ["-"] * 4])
BLOCKS = Puzzle("simpleloop", ["---", "-x-", "---"])
HALVES = ["aabb"] * 4
ROAD = Puzzle("countryroad", ["2---", *["----"] * 3], regions=HALVES)
SKY = Puzzle("moonsun", ["sm-s", "s---", "----", "----"], regions=HALVES)
CASTLE = Puzzle("castlewall", [["g1e", "-", "-", "-"], ["-", "w", "-", "-"], ["-"] * 4, ["-"] * 4])
CIRCLES = Puzzle("balanceloop", [["w", "-", "-", "b"], ["-"] * 4, ["-"] * 4, ["b3", "-", "-", "-"]])

FAILING = [
    ("branch", BLANK, position("00 01 02, 01 11"), (0, 1)),
    ("dead-end", BLANK, position("00 01", "00 10"), (0, 0)),
    ("early-loop", BLANK, position("00 01 11 10 00, 22 23"), ((0, 0), (0, 1))),
    ("number", Puzzle("slitherlink", ["1-"]), position("10 00 01"), (0, 0)),
    ("number", Puzzle("slitherlink", ["-3"]), position(crosses="01 02 12"), (0, 1)),
    ("through-number", LINKS, position("10 00 01"), (0, 0)),
    ("dead-end", LINKS, position(crosses="10 00 01"), (0, 0)),
    ("wrong-pair", LINKS, position("00 01 02 03"), (0, 3)),
    ("ring", LINKS, position("01 02 12 11 01"), ((0, 1), (0, 2))),
    ("visit", FILLED, position("00 01 02", "10 11"), (1, 0)),
    ("white-straight", WHITE, position("11 12 02"), (1, 2)),
    ("white-turn", WHITE, position("10 11 12 13 14"), (1, 2)),
    ("black-turn", BLACK, position(crosses="00 01"), (0, 0)),
    ("black-arm", BLACK, position("00 01 11"), (0, 0)),
    ("shaded-or-visited", YAJILIN, position("11 12", shaded=[(1, 1)]), (1, 1)),
    ("shades-apart", YAJILIN, position(shaded=[(1, 1), (1, 2)]), (1, 2)),
    ("arrow", YAJILIN, position(shaded=[(0, 1), (0, 3)]), (0, 0)),
    ("arrow", YAJILIN, position("01 02 03"), (0, 0)),
    ("blocked", YAJILIN, position("00 10"), (0, 0)),
    ("blocked", BLOCKS, position("01 11"), (1, 1)),
    ("visit", BLOCKS, position(crosses="00 01"), (0, 0)),
    ("once-through", ROAD, position("01 02, 11 12, 21 22"), ((0, 1), (0, 2))),
    ("across-border", ROAD, position("22 23 33 32 22"), (0, 1)),
    ("region-number", ROAD, position("00 10 20"), (0, 0)),
    ("once-through", SKY, position("01 02, 11 12, 21 22"), ((0, 1), (0, 2))),
    ("some-mark", SKY, position("21 22 32 31 21"), (0, 3)),
    ("one-kind", SKY, position("00 01"), (0, 1)),
    ("alternate", SKY, position("00 10, 21 22, 03 13"), ((2, 1), (2, 2))),
    (
        "region-number",
        Puzzle("detour", ["0---", *["----"] * 3], regions=HALVES),
        position("10 00 01"),
        (0, 0),
    ),
    ("twice-through", Puzzle("doubleback", ["----"] * 4, regions=HALVES), position(crosses="01 02"), (0, 0)),
    ("number", Puzzle("koburin", ["0--", "---", "---"]), position(shaded=[(0, 1)]), (0, 0)),
    ("arrow", CASTLE, position("01 02 03"), (0, 0)),
    ("white", CASTLE, position("22 23 33 32 22"), (1, 1)),
    ("black", Puzzle("castlewall", ["---", "-b-", "---"]), position("00 01 02 12 22 21 20 10 00"), (1, 1)),
    ("equal-arms", CIRCLES, position("11 01 00 10 20"), (0, 0)),
    ("unequal-arms", CIRCLES, position("12 02 03 13 12"), (0, 3)),
    ("arm-total", CIRCLES, position("10 20 30 31 32"), (3, 0)),
]


@pytest.mark.parametrize(("code", "puzzle", "marks", "place"), FAILING)
def test_a_broken_rule_is_named_and_placed(code, puzzle, marks, place):
    review = check(puzzle, marks)
    blamed = [fault.places for fault in review.faults if fault.code == code]
    assert any(place in places.cells | places.points | places.edges for places in blamed)
    assert not review.solved and review.missing == review.faults[0].text


def test_every_rule_of_every_genre_has_a_failing_board():
    tried = {(puzzle.genre, code) for code, puzzle, _, _ in FAILING}
    assert tried >= {(genre, code) for genre, tactics in TECHNIQUES.items() for code in tactics.faults}


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_solved_means_what_brute_force_says_and_right_marks_are_never_blamed(genre, tiling):
    rng = Random(genre + tiling)
    for _ in range(10 if tiling == "hexagon" else 20):
        puzzle = random_puzzle(rng, genre, tiling)
        solutions, every = brute_force(puzzle), lattice_of(puzzle).edges
        for solution in sorted(solutions, key=sorted)[:5]:
            assert check(puzzle, Position(solution)).solved
            some = frozenset(edge for edge in every if rng.random() < 0.6)
            assert not check(puzzle, Position(some & solution, some - solution)).faults
            other = solution ^ {rng.choice(every)}
            assert check(puzzle, Position(other)).solved == (other in solutions)


def test_clues_are_satisfied_one_by_one():
    review = check(Puzzle("slitherlink", ["2-1"]), position("10 00 01"))
    assert review.satisfied == {(0, 0)} and review.missing == "Two ends are still loose."
    review = check(LINKS, position("00 10 20"))
    assert review.satisfied == {(0, 0), (2, 0)} and review.missing == "A pair is not joined yet."


def test_a_closed_loop_shows_the_clues_that_it_misses():
    (fault,) = check(Puzzle("slitherlink", ["--2"]), position("00 01 11 10 00")).faults
    assert fault.code == "number" and fault.places.cells == {(0, 2)}


def test_bad_positions_and_drafts_are_refused():
    with pytest.raises(PuzzleError, match="no edge"):
        check(BLANK, position("00 22"))
    with pytest.raises(PuzzleError, match="two marks"):
        check(BLANK, position("00 01", "00 01"))
    with pytest.raises(Unfinished):
        check(Puzzle("numberlink", ["1--"]), Position())
