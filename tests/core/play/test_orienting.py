"""A grade belongs to the puzzle, not to how it lies."""

import pytest

from linkwright import solve
from linkwright.boards import Motion
from linkwright.generating import Request, generate
from linkwright.genres import GENRES, moved
from linkwright.play import Position, explain, grade
from truth import SHAPES


def assert_steady(puzzle):
    turns, grades = range(0, 360, puzzle.board.tiling.turn_degrees), set()
    for motion in (Motion(degrees, mirrored) for degrees in turns for mirrored in (False, True)):
        image = moved(puzzle, motion)
        found = explain(image)
        assert Position().after(*found.steps).lines == solve(image).solution
        assert found.grade == grade(image) and set(found.grade.hard_spots) <= set(image.board.cells)
        grades.add((found.grade.level, found.grade.score, found.grade.efforts))
    assert len(grades) == 1


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_a_generated_puzzle_grades_alike_however_it_lies(genre, tiling):
    assert_steady(generate(Request(genre, 6, 7, "medium", tiling=tiling), seed=3))


@pytest.mark.parametrize("genre", GENRES)
def test_each_genres_example_grades_alike_however_it_lies(genre):
    assert_steady(GENRES[genre].example())
