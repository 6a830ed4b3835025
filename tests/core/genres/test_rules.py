"""Each genre's model against its rules, stated here once more and in another way."""

from random import Random

import pytest

import linkwright as lw
from linkwright.boards import STEPS
from linkwright.boards.motions import Motion
from linkwright.errors import Unfinished
from linkwright.genres import GENRES, lattice_of
from linkwright.genres.reshaping import moved
from truth import SHAPES, brute_force, drawings, random_puzzle


def around(loop, cell):
    return [p if q == cell else q for p, q in loop if cell in (p, q)]


def goes_straight(loop, cell):
    (a, b), (c, d) = around(loop, cell)
    return a == c or b == d


def slitherlink(puzzle, loop):
    def sides(cell):
        corners = set(puzzle.board.tiling.corners(cell))
        return sum(corners.issuperset(edge) for edge in loop)

    return all(sides(cell) == int(token) for cell, token in puzzle.tokens().items())


def masyu(puzzle, loop):
    def fits(cell, token):
        beside = all(goes_straight(loop, other) for other in around(loop, cell))
        return goes_straight(loop, cell) == (token == "w") and beside == (token == "b")

    return all(around(loop, cell) and fits(cell, token) for cell, token in puzzle.tokens().items())


def simpleloop(puzzle, loop):
    return all(bool(around(loop, cell)) == (puzzle[cell] == "-") for cell in puzzle.board.cells)


def yajilin(puzzle, loop):
    shaded = {cell for cell in puzzle.board.cells if puzzle[cell] == "-" and not around(loop, cell)}

    def seen(cell, way):
        return sum((cell[0] + n * STEPS[way][0], cell[1] + n * STEPS[way][1]) in shaded for n in range(1, 9))

    return not any({(r + 1, c), (r, c + 1)} & shaded for r, c in shaded) and all(
        not around(loop, cell) and (token == "x" or seen(cell, token[-1]) == int(token[:-1]))
        for cell, token in puzzle.tokens().items()
    )


@pytest.mark.parametrize("obeys", [slitherlink, masyu, simpleloop, yajilin])
def test_the_model_says_what_the_rules_say(obeys):
    rng = Random(3)
    for _ in range(60):
        puzzle = random_puzzle(rng, obeys.__name__, rng.choice(GENRES[obeys.__name__].tilings))
        lattice, most = lattice_of(puzzle), 99 if puzzle.rules else 1
        loops = (d for d in drawings(lattice, lambda _: (0, 2)) if 0 < len(lattice.components(d)) <= most)
        assert set(lw.solutions(puzzle)) == {s for s in map(lattice.named, loops) if obeys(puzzle, s)}, puzzle


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_a_solution_solves_the_board_that_is_clued_from_it(genre, tiling):
    rng, tried = Random(4), 0
    for _ in range(30):
        puzzle = random_puzzle(rng, genre, tiling)
        for solution in lw.solve(puzzle).solutions:
            assert solution in brute_force(GENRES[genre].clued(puzzle, solution))
            tried += 1
    assert tried


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
def test_turning_and_mirroring_keep_the_count(genre, tiling):
    rng = Random(5)
    for _ in range(25):
        puzzle = random_puzzle(rng, genre, tiling)
        motion = Motion(puzzle.board.tiling.turn_degrees * rng.randrange(4), rng.random() < 0.5)
        assert lw.count(moved(puzzle, motion)) == lw.count(puzzle), (puzzle, motion)


def test_half_a_pair_is_unfinished():
    with pytest.raises(Unfinished, match="the 2 at r2c1 has no partner") as notice:
        lw.solve(lw.Puzzle("numberlink", ["1-1", "2--"]))
    assert notice.value.cells == {(1, 0)}


@pytest.mark.parametrize(
    ("puzzle", "cause"),
    [
        (lw.Puzzle("slitherlink", ["-5"]), "unknown token '5' at r1c2"),
        (lw.Puzzle("sudoku", ["-"]), "unknown genre"),
        (lw.Puzzle("masyu", ["-"], tiling="hexagon"), "not played on hexagons"),
        (lw.Puzzle("masyu", ["-"], rules=["fill"]), "no rule 'fill'"),
    ],
)
def test_faults_are_named(puzzle, cause):
    with pytest.raises(lw.PuzzleError, match=cause):
        lw.solve(puzzle)
