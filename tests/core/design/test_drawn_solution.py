from dataclasses import replace
from itertools import pairwise
from random import Random

import pytest

from linkwright import Puzzle
from linkwright.design import flaw_in, fully_clued
from linkwright.genres import lattice_of, model_of
from truth import SHAPES, brute_force, random_board

LOOPS = Puzzle.blank("slitherlink", 3, 3)
LINKS = Puzzle.blank("numberlink", 2, 2)


def path(*points):
    return frozenset(tuple(sorted(edge)) for edge in pairwise(points))


@pytest.mark.parametrize(
    ("puzzle", "drawing", "code", "points"),
    [
        (LOOPS, frozenset(), "empty", set()),
        (LOOPS, LOOPS.board.outline([(0, 0), (1, 1)]), "branch", {(1, 1)}),
        (LOOPS, path((0, 0), (0, 1), (1, 1)), "loose-end", {(0, 0), (1, 1)}),
        (LOOPS, LOOPS.board.outline([(0, 0), (2, 2)]), "many-loops", set()),
        (LINKS, path((0, 0), (0, 1), (1, 1), (1, 0), (0, 0)), "ring", set()),
        (replace(LINKS, rules={"fill"}), path((0, 0), (0, 1)), "unused", {(1, 0), (1, 1)}),
    ],
)
def test_each_flaw_is_named_and_placed(puzzle, drawing, code, points):
    flaw = flaw_in(puzzle, drawing)
    assert (flaw.code, flaw.points) == (code, points)


def test_many_loops_are_no_flaw_under_that_rule():
    assert flaw_in(replace(LOOPS, rules={"many-loops"}), LOOPS.board.outline([(0, 0), (2, 2)])) is None


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_a_flawless_drawing_solves_its_fully_clued_board(genre, tiling):
    rng, flawless = Random(1), 0
    for _ in range(12):
        blank = random_board(rng, genre, tiling)
        edges = lattice_of(blank).edges
        drawings = [frozenset(edge for edge in edges if rng.random() < 0.3) for _ in range(10)]
        if genre != "numberlink":
            drawings += sorted(brute_force(blank if genre == "slitherlink" else Puzzle("masyu", blank.grid)))[
                :5
            ]
        for drawing in drawings:
            if flaw_in(blank, drawing) is None:
                model = model_of(fully_clued(blank, drawing))
                assert model.accepts(model.graph.numbered(drawing))
                flawless += 1
    assert flawless
