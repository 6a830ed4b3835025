from itertools import product

import pytest

from linkwright import Budget, OutOfBudget, PuzzleError, count, solve
from linkwright.boards.motions import SYMMETRIES
from linkwright.generating import NotMade, Request, batches, generate, generate_batch
from linkwright.genres import GENRES, lattice_of
from linkwright.play import Level, grade
from truth import SHAPES


def assert_meets(puzzle, request):
    assert puzzle.cleared().grid == request.blank.grid
    assert (puzzle.genre, puzzle.tiling, puzzle.rules) == (request.genre, request.tiling, request.rules)
    assert count(puzzle) == 1
    graded = grade(puzzle)
    assert graded.level is request.level and "search" not in graded.rules
    clues, regions = puzzle.tokens(), set(map(frozenset, puzzle.region_cells))
    if GENRES[puzzle.genre].numbers_regions:  # a number stands in the top left of its region
        for images in request.motions:
            assert {frozenset(images[cell] for cell in region) for region in regions} == regions
    else:
        assert all(len({cell in clues for cell in orbit}) == 1 for orbit in request.orbits)


@pytest.mark.parametrize(("genre", "tiling"), SHAPES)
@pytest.mark.parametrize("level", [Level.EASY, Level.MEDIUM, Level.HARD])
def test_a_puzzle_is_unique_and_of_its_level(genre, tiling, level):
    request = Request(genre, *((6, 6) if tiling == "hexagon" else (6, 7)), level, tiling=tiling)
    assert_meets(generate(request, seed=1), request)


@pytest.mark.parametrize("genre", ["slitherlink", "masyu"])
def test_expert_puzzles(genre):
    request = Request(genre, 7, 7, "expert")
    assert_meets(generate(request, seed=1), request)


@pytest.mark.parametrize(
    ("genre", "symmetry"),
    [
        *product(["slitherlink", "masyu", "simpleloop", "numberlink", "detour"], list(SYMMETRIES)[2:]),
        *product(GENRES, list(SYMMETRIES)[1:2]),
    ],
)
def test_clues_keep_the_symmetry(genre, symmetry):
    request = Request(genre, 8, 8, "easy", symmetry)
    assert_meets(generate(request, seed=1), request)


@pytest.mark.parametrize(("genre", "rules"), [("detour", []), ("masyu", ["fill"])])
def test_a_board_that_no_loop_can_fill_is_refused_at_once(genre, rules):
    with pytest.raises(PuzzleError, match="25 dark and 24 light"):
        Request(genre, 7, 7, rules=rules)


@pytest.mark.parametrize(
    "genre", ["slitherlink", "masyu", "yajilin", "simpleloop", "numberlink", "doubleback"]
)
@pytest.mark.parametrize("symmetry", ["half-turn", "left-right"])
def test_symmetry_with_cells_that_are_their_own_image(genre, symmetry):
    request = Request(genre, 7, 7, "easy", symmetry)
    assert_meets(generate(request, seed=1), request)


@pytest.mark.parametrize("genre", GENRES)
def test_boards_with_holes_and_cut_corners(genre):
    holes = {(0, 0), (0, 1), (3, 3)} | ({(6, 6)} if genre != "detour" else set())
    request = Request(genre, 7, 7, "easy", removed=frozenset(holes))
    assert_meets(generate(request, seed=1), request)


@pytest.mark.parametrize(("genre", "rule"), [("slitherlink", "many-loops"), ("numberlink", "fill")])
def test_optional_rules(genre, rule):
    request = Request(genre, 7, 7, "easy", rules=frozenset({rule}))
    puzzle = generate(request, seed=1)
    assert_meets(puzzle, request)
    lattice = lattice_of(puzzle)
    assert len(lattice.components(lattice.numbered(solve(puzzle).solution))) > 1


@pytest.mark.parametrize("genre", ["slitherlink", "masyu", "yajilin", "simpleloop"])
def test_a_loop_winds_through_the_whole_board(genre):
    puzzle = generate(Request(genre, 9, 9, "easy"), seed=1)
    visited = {point for edge in solve(puzzle).solution for point in edge}
    assert len(visited) > 0.6 * len(lattice_of(puzzle).vertices)
    assert {(min(r // 3, 2), min(c // 3, 2)) for r, c in visited} == {
        (r, c) for r in range(3) for c in range(3)
    }


def test_numberlink_lines_are_few_and_long_and_fill_the_board():
    puzzle = generate(Request("numberlink", 10, 10, "medium"), seed=1)
    assert {cell for edge in solve(puzzle).solution for cell in edge} == set(puzzle.board.cells)
    numbers = puzzle.tokens()
    assert len(numbers) <= 2 * 10
    assert all(
        numbers.get(other) != numbers[cell] for cell in numbers for other in puzzle.board.neighbours(cell)
    )


def test_a_large_numberlink_has_about_as_many_pairs_as_a_side_has_cells():
    request = Request("numberlink", 16, 16, "easy", "none")
    assert_meets(puzzle := generate(request, seed=1), request)
    assert len(puzzle.tokens()) / 2 <= 17


def test_a_seed_repeats_whatever_the_jobs(monkeypatch):
    monkeypatch.setattr(batches, "HEAD_START", 0)
    request = Request("slitherlink", 5, 5, "easy")
    batch = list(generate_batch(request, 5, seed=7, jobs=1))
    assert batch == list(generate_batch(request, 5, seed=7, jobs=2))
    assert batch[0] == generate(request, seed=7) != generate(request, seed=8)
    assert len({puzzle.grid for puzzle in batch}) == len({puzzle.id for puzzle in batch}) == 5


def test_one_seed_gives_each_level_its_own_loop():
    loops = {solve(generate(Request("slitherlink", 6, 6, level), seed=5)).solution for level in Level}
    assert len(loops) == len(Level)


def test_a_cancelled_batch_keeps_what_it_has_made():
    made, reports = [], []
    budget = Budget(on_progress=lambda *report: reports.append(report))
    with pytest.raises(OutOfBudget, match="cancelled"):
        for puzzle in generate_batch(Request("masyu", 6, 6, "easy"), 100, 1, budget, jobs=1):
            made.append(puzzle)
            if len(made) == 2:
                budget.cancel()
    assert len(made) == 2 and reports[-1] == ("Generating", 2, 100)


def test_a_request_that_cannot_be_met_ends_and_says_so():
    with pytest.raises(NotMade, match="no expert 1x2 Slitherlink was found"):
        generate(Request("slitherlink", 1, 2, "expert"))
    with pytest.raises(NotMade, match="time limit"):
        list(generate_batch(Request("yajilin", 30, 30, "expert"), 1, seconds_each=0.01))
    with pytest.raises(NotMade, match="larger board"):
        list(generate_batch(Request("slitherlink", 1, 2, "easy"), 100, jobs=1))


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"genre": "sudoku"}, "unknown genre"),
        ({"level": "fiendish"}, "unknown level"),
        ({"symmetry": "spiral"}, "unknown symmetry"),
        ({"symmetry": "quarter-turn"}, "no quarter-turn symmetry"),
        ({"rows": 1}, "too small"),
        ({"rows": 10**6}, "past the limit"),
        ({"tiling": "hexagon"}, "not played on hexagons"),
        ({"rules": {"outside"}}, "no rule .outside."),
        ({"removed": {(9, 9)}}, "outside"),
        ({"genre": "numberlink", "rows": 7, "cols": 7, "symmetry": "quarter-turn"}, "middle cell"),
    ],
)
def test_a_plainly_impossible_request_is_refused_at_once(fields, cause):
    with pytest.raises(PuzzleError, match=cause):
        Request(**{"genre": "masyu", "rows": 5, "cols": 6} | fields)
