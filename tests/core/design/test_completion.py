from itertools import islice, product
from random import Random

import pytest

from linkwright import Budget, OutOfBudget, Puzzle, PuzzleError, count, solve
from linkwright.boards.motions import orbits
from linkwright.design import NoFill, Wishes, complete
from linkwright.generating import Request, generate
from linkwright.genres import GENRES, lattice_of
from linkwright.play import grade
from truth import SHAPES, brute_force, random_board

SLOTTED = [(genre, tiling) for genre, tiling in SHAPES if GENRES[genre].slot]
CHEQUERED = Puzzle("slitherlink", ["?-?-?-", "-?-?-?"] * 3)


def first(draft, seed=1, **wishes):
    return next(complete(draft, Wishes(**wishes), seed))


def assert_fills(fill, draft):
    slot, tokens = GENRES[draft.genre].slot, fill.puzzle.tokens()
    assert count(fill.puzzle) == 1 and solve(fill.puzzle).solution == fill.solution
    assert grade(fill.puzzle).level is fill.level
    assert slot not in tokens.values() and fill.puzzle.regions == draft.regions
    assert all(tokens[cell] == token or token == slot for cell, token in draft.tokens().items())


@pytest.mark.parametrize(("genre", "tiling"), SLOTTED)
def test_the_layout_of_a_puzzle_is_filled_again(genre, tiling):
    puzzle = generate(Request(genre, 6, 6, "easy", tiling=tiling), seed=3)
    draft = puzzle.with_tokens(dict.fromkeys(puzzle.tokens(), GENRES[genre].slot))
    assert_fills(fill := first(draft), draft)
    assert fill.puzzle.tokens().keys() == draft.tokens().keys() == fill.added


@pytest.mark.parametrize(("genre", "tiling"), [shape for shape in SHAPES if not GENRES[shape[0]].has_regions])
def test_a_blank_board_is_finished_and_its_solution_uses_it(genre, tiling):
    draft = Puzzle.blank(genre, 6, 6, tiling=tiling)
    assert_fills(fill := first(draft, add=True), draft)
    assert len({point for edge in fill.solution for point in edge}) > len(lattice_of(draft).vertices) / 2


@pytest.mark.parametrize("genre", ["slitherlink", "masyu", "yajilin", "koburin"])
def test_none_is_said_only_when_brute_force_finds_no_fill(genre):
    rng, described, verdicts = Random(genre), GENRES[genre], set()
    for _ in range(12):
        blank = random_board(rng, genre)
        slots = rng.sample(blank.board.cells, min(2, len(blank.board.cells)))
        draft = blank.with_tokens(dict.fromkeys(slots, described.slot))
        choices = product(*(described.tokens_at(draft, cell) for cell in slots))
        filled = (draft.with_tokens(dict(zip(slots, tokens, strict=True))) for tokens in choices)
        unique = {puzzle.grid for puzzle in filled if len(brute_force(puzzle)) == 1}
        try:
            assert first(draft, length=0).puzzle.grid in unique
            verdicts.add("filled")
        except NoFill as fault:
            assert fault.verdict == "none" and not unique
            verdicts.add("none")
    assert verdicts == {"filled", "none"}


@pytest.mark.parametrize("level", ["easy", "medium", "hard"])
def test_fills_differ_have_the_level_and_repeat_for_a_seed(level):
    fills, again = (list(islice(complete(CHEQUERED, Wishes(level=level), 4), 3)) for _ in range(2))
    assert fills == again and len({fill.puzzle.grid for fill in fills}) == 3
    assert {grade(fill.puzzle).level for fill in fills} == {level}


def test_kinds_of_clue_and_a_technique():
    assert "0" not in first(CHEQUERED, avoid={"0"}).puzzle.tokens().values()
    arrows = first(Puzzle.blank("yajilin", 6, 6), add=True, only={"1"}).puzzle.tokens().values()
    assert {arrow[:-1] for arrow in arrows} == {"1"}
    assert "diagonal-threes" in grade(first(CHEQUERED, technique="diagonal-threes").puzzle).techniques


def test_a_sketch_is_kept():
    lines, crosses = {((2, 2), (2, 3)), ((2, 3), (2, 4))}, {((4, 1), (5, 1))}
    fill = first(CHEQUERED, lines=lines, crosses=crosses)
    assert fill.solution >= lines and fill.solution.isdisjoint(crosses)


def test_an_area_is_redone_and_the_rest_stays():
    puzzle, area = first(CHEQUERED).puzzle, {(r, c) for r in range(3) for c in range(6)}
    redone = first(puzzle, area=area).puzzle
    changed = {cell for cell in puzzle.board.cells if puzzle[cell] != redone[cell]}
    assert changed and changed <= area and count(redone) == 1


@pytest.mark.parametrize("genre", ["slitherlink", "masyu", "yajilin", "simpleloop", "numberlink"])
def test_added_clues_keep_a_symmetry(genre):
    puzzle = first(Puzzle.blank(genre, 6, 6), add=True, symmetry="half-turn").puzzle
    assert all(
        len({puzzle[cell] == "-" for cell in orbit}) == 1 for orbit in orbits(puzzle.board, "half-turn")
    )


def test_a_failure_shows_the_trouble_or_a_slot_that_helps():
    with pytest.raises(NoFill, match="no solution suits") as clash:
        first(Puzzle("slitherlink", ["03-?", "3---", "---?"]))
    assert clash.value.verdict == "none" and (0, 0) in clash.value.cells
    sparse = Puzzle("slitherlink", ["?---", "----", "----", "---3"])
    with pytest.raises(NoFill) as few:
        first(sparse)
    helped = sparse.with_tokens(dict.fromkeys(few.value.slots, "?"))
    assert_fills(first(helped), helped)


def test_limits_prove_nothing():
    large = Puzzle("slitherlink", ["?" * 40] * 40)
    with pytest.raises(NoFill) as late:
        next(complete(large, budget=Budget(0)))
    assert late.value.verdict == "unknown"
    (budget := Budget()).cancel()
    with pytest.raises(OutOfBudget):
        next(complete(large, budget=budget))


@pytest.mark.parametrize(
    ("wishes", "words"),
    [
        ({"avoid": {"w"}}, "unknown kind of clue 'w'"),
        ({"technique": "magic"}, "unknown technique 'magic'"),
        ({"technique": "suppose", "level": "easy"}, "at least hard"),
        ({"area": {(9, 9)}}, "r10c10, which is off the board"),
    ],
)
def test_faulty_wishes_are_named(wishes, words):
    with pytest.raises(PuzzleError, match=words):
        complete(CHEQUERED, Wishes(**wishes))
