"""Each genre's model against its rules, stated here once more and in another way."""

from itertools import combinations
from random import Random

import pytest

import linkwright as lw
from linkwright.boards import STEPS
from linkwright.boards.motions import Motion
from linkwright.errors import Unfinished
from linkwright.genres import GENRES, lattice_of
from linkwright.genres.reshaping import moved
from truth import SHAPES, brute_force, drawings, random_puzzle, single_loops


def around(loop, cell):
    return [p if q == cell else q for p, q in loop if cell in (p, q)]


def goes_straight(loop, cell):
    (a, b), (c, d) = around(loop, cell)
    return a == c or b == d


def slitherlink(puzzle, loop):
    def sides(cell):
        corners = set(puzzle.board.tiling.corners(cell))
        return sum(corners.issuperset(edge) for edge in loop)

    return all(sides(cell) == int(token) for cell, token in puzzle.tokens().items() if token != "?")


def masyu(puzzle, loop):
    def fits(cell, token):
        beside = all(goes_straight(loop, other) for other in around(loop, cell))
        return token == "?" or (goes_straight(loop, cell) == (token == "w") and beside == (token == "b"))

    return all(around(loop, cell) and fits(cell, token) for cell, token in puzzle.tokens().items())


def simpleloop(puzzle, loop):
    return all(bool(around(loop, cell)) == (puzzle[cell] == "-") for cell in puzzle.board.cells)


def ahead(cell, way):
    return [(cell[0] + n * STEPS[way][0], cell[1] + n * STEPS[way][1]) for n in range(1, 9)]


def encloses(loop, cell):
    """By the crossings of a ray that runs upwards, just right of the cell's centre."""
    return sum(((r, cell[1]), (r, cell[1] + 1)) in loop for r in range(cell[0])) % 2 == 1


def shading(puzzle, loop, counts):
    shaded = {cell for cell in puzzle.board.cells if puzzle[cell] == "-" and not around(loop, cell)}
    return (
        not any({(r + 1, c), (r, c + 1)} & shaded for r, c in shaded)
        and not ("outside" in puzzle.rules and any(encloses(loop, cell) for cell in shaded))
        and all(
            not around(loop, cell) and (token == "x" or counts(shaded, cell, token))
            for cell, token in puzzle.tokens().items()
        )
    )


def yajilin(puzzle, loop):
    return shading(puzzle, loop, lambda shaded, cell, t: len(shaded & {*ahead(cell, t[-1])}) == int(t[:-1]))


def koburin(puzzle, loop):
    return shading(
        puzzle, loop, lambda shaded, cell, t: len(shaded & {ahead(cell, w)[0] for w in STEPS}) == int(t)
    )


def passes(loop, region):
    return sum((p in region) != (q in region) for p, q in loop) // 2


def numbers_count(puzzle, test):
    numbers = [(cell, int(token)) for cell, token in puzzle.tokens().items() if token != "?"]
    return all(sum(map(test, puzzle.region_of(cell))) == number for cell, number in numbers)


def countryroad(puzzle, loop):
    return (
        all(passes(loop, region) == 1 for region in puzzle.region_cells)
        and all(around(loop, p) or around(loop, q) for p, q in puzzle.borders - puzzle.stray_borders)
        and numbers_count(puzzle, lambda cell: bool(around(loop, cell)))
    )


def detour(puzzle, loop):
    return len(loop) == len(puzzle.board.cells) and numbers_count(
        puzzle, lambda c: not goes_straight(loop, c)
    )


def doubleback(puzzle, loop):
    free = (region for region in puzzle.region_cells if any(puzzle[cell] == "-" for cell in region))
    return simpleloop(puzzle, loop) and all(passes(loop, region) == 2 for region in free)


def moonsun(puzzle, loop):
    kinds = {}
    for region in puzzle.region_cells:
        marks = [cell for cell in region if puzzle[cell] in "ms"]
        on, off = ({puzzle[cell] for cell in marks if bool(around(loop, cell)) == v} for v in (True, False))
        if passes(loop, region) != 1 or len(on) != 1 or on & off:
            return False
        kinds |= dict.fromkeys(region, on)
    return all(kinds[p] != kinds[q] for p, q in loop if puzzle.region_at(p) != puzzle.region_at(q))


def castlewall(puzzle, loop):
    def fits(cell, token):
        ray = set(ahead(cell, token[-1])) if token[1:] else ()
        counted = not ray or sum(p in ray and q in ray for p, q in loop) == int(token[1:-1])
        return counted and token[0] in ("g", "w" if encloses(loop, cell) else "b")

    return all(not around(loop, cell) and fits(cell, token) for cell, token in puzzle.tokens().items())


def balanceloop(puzzle, loop):
    def arm(cell, onward):
        further = (2 * onward[0] - cell[0], 2 * onward[1] - cell[1])
        return 1 + (arm(onward, further) if goes_straight(loop, onward) else 0)

    def fits(cell, token):
        one, other = (arm(cell, onward) for onward in around(loop, cell))
        return token[0] in ("?", "w" if one == other else "b") and token[1:] in ("", str(one + other))

    return all(around(loop, cell) and fits(cell, token) for cell, token in puzzle.tokens().items())


STATED = [
    slitherlink,
    masyu,
    simpleloop,
    yajilin,
    koburin,
    countryroad,
    detour,
    doubleback,
    moonsun,
    castlewall,
    balanceloop,
]


def test_every_loop_genre_is_stated_here():
    assert {obeys.__name__ for obeys in STATED} >= set(GENRES) - {"numberlink"}


@pytest.mark.parametrize("obeys", STATED)
def test_the_model_says_what_the_rules_say(obeys):
    rng, solvable = Random(3), 0
    for _ in range(50):
        puzzle = random_puzzle(rng, obeys.__name__, rng.choice(GENRES[obeys.__name__].tilings), slots=True)
        lattice, loops = lattice_of(puzzle), single_loops(lattice_of(puzzle))
        if "many-loops" in puzzle.rules:
            loops = list(map(lattice.named, filter(None, drawings(lattice, lambda _: (0, 2)))))
        if "fill" in puzzle.rules:
            loops = [loop for loop in loops if len(loop) == len(lattice.vertices)]
        expected = {loop for loop in loops if obeys(puzzle, loop)}
        assert set(lw.each_solution(puzzle)) == set(lw.solutions(puzzle)) == expected, puzzle
        solvable += bool(expected)
    assert solvable > 3


@pytest.mark.parametrize("genre", [*(obeys.__name__ for obeys in STATED), "numberlink"])
def test_each_choice_of_rules_has_a_unique_example(genre):
    optional = list(GENRES[genre].optional_rules)
    for size in range(len(optional) + 1):
        for rules in combinations(optional, size):
            assert len(brute_force(GENRES[genre].example(rules))) == 1, rules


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
        (lw.Puzzle("masyu", ["-"], rules=["outside"]), "no rule 'outside'"),
        (lw.Puzzle("masyu", ["-"], regions=["a"]), "Masyu has no regions"),
        (lw.Puzzle("castlewall", [["b3"]]), "unknown token 'b3'"),
        (lw.Puzzle("detour", [["07"]]), "unknown token '07'"),
    ],
)
def test_faults_are_named(puzzle, cause):
    with pytest.raises(lw.PuzzleError, match=cause):
        lw.solve(puzzle)
