"""Which step is taken, how it is worded, and what a hint and a grade make of it."""

import pytest

from linkwright import Budget, GraphPuzzle, OutOfBudget, Puzzle, PuzzleError, Verdict, solve
from linkwright.generating import Request, generate
from linkwright.play import Level, Position, explain, grade, hint
from linkwright.play.moves import Inference, Reasoner
from linkwright.play.rulebooks import rulebook_for

TWOS = ["-2--2-", "222-22", "--12--", "12-211", "-221--", "1----1"]


def middle(genre, *rows, **options):
    """The rows with two empty cells all round."""
    margin = ["-" * (len(rows[0]) + 4)] * 2
    return Puzzle(genre, [*margin, *(f"--{row}--" for row in rows), *margin], **options)


@pytest.fixture(scope="module")
def hard():
    return generate(Request("slitherlink", 7, 7, "hard"), seed=1)


@pytest.mark.parametrize(
    ("puzzle", "rule", "lines", "crosses"),
    [
        (middle("slitherlink", "0"), "number", 0, 4),
        (middle("slitherlink", "33--1"), "adjacent-threes", 3, 2),
        (middle("slitherlink", "33--1", rules=["many-loops"]), "adjacent-threes", 2, 2),
        (middle("slitherlink", "3-", "-3"), "diagonal-threes", 4, 0),
        (middle("slitherlink", "--3", "-2-", "3--"), "diagonal-threes", 4, 0),
        (Puzzle("slitherlink", ["3---", "----", "----"]), "corner", 2, 0),
        (Puzzle("slitherlink", ["1---", "----", "----"]), "corner", 0, 2),
        (Puzzle("slitherlink", ["-"]), "suppose", 1, 0),
        (Puzzle("masyu", ["-w--", "----", "----"]), "white-pearl", 2, 1),
        (middle("masyu", "www"), "three-whites", 0, 4),
        (middle("masyu", "bb"), "adjacent-blacks", 0, 1),
        (middle("masyu", "w-w", "-b-"), "flanked-black", 0, 1),
        (Puzzle("simpleloop", ["----"] * 4), "two-ways", 2, 0),
        (Puzzle("numberlink", ["1-1"]), "forced-exit", 1, 0),
    ],
)
def test_the_first_step_is_the_one_a_solver_knows(puzzle, rule, lines, crosses):
    step = hint(puzzle, Position()).step
    assert (step.rule, len(step.lines), len(step.crosses)) == (rule, lines, crosses)


def test_a_step_names_its_reasons_in_a_plain_sentence():
    cross = ((2, 2), (2, 3))
    step = hint(middle("slitherlink", "3"), Position(crosses=frozenset({cross}))).step
    assert step.text == "This 3 already has a cross, so its other three sides are lines."
    assert (step.reasons.cells, step.reasons.edges) == ({(2, 2)}, {cross})


def test_no_step_is_taken_while_an_easier_one_is_open():
    hard = Puzzle("slitherlink", TWOS)
    book, values = rulebook_for(hard, unique=True, budget=Budget()), []
    book.restart()
    truth = book.truth(book.lattice.numbered(solve(hard).solution))
    moves = list(Reasoner(book, truth, Budget()).moves())
    assert any(move.links > 1 for move in moves)
    for move in moves:
        if move.chain and move.links <= 12:  # a long chain's length depends on the order of the marks
            book.restart(values)
            while found := book.deducer.step():
                assert Inference(*found[0]).silent
            assert book.deducer.shortest(move.links - 1, b"", Budget()) is None
        values += move.inference.decided


def told_in(steps):
    return [told for step in steps for told in (*step.notes, step, *told_in(step.chain))]


def test_a_hint_does_not_stop_at_a_routine_cross():
    found = hint(Puzzle("numberlink", ["12-", "---", "-12"]), Position())
    assert found.step.rule == "forced-exit" and [note.rule for note in found.step.notes] == [
        "different-numbers"
    ]


def test_numbers_side_by_side_are_parted_in_one_step():
    first, *rest = explain(Puzzle("numberlink", ["123", "---", "123"])).steps
    assert len(first.crosses) > 2 and "different-numbers" not in {step.rule for step in rest}


def test_every_0_is_dealt_with_in_one_step():
    steps = explain(Puzzle("slitherlink", ["0---0", "-----", "-----", "-----", "0---0"])).steps
    assert [len(step.crosses) >= 16 for step in steps] == [True]


def test_a_routine_move_is_told_with_the_step_that_made_it_possible(hard):
    routine = ("one-way-on", "no-branching", "dead-end")
    assert not [step for step in explain(hard).steps if step.rule in routine and not step.notes]


def test_a_pair_carried_along_a_diagonal_is_one_note():
    notes = [
        step for step in told_in(explain(Puzzle("slitherlink", TWOS)).steps) if "Carried on" in step.text
    ]
    assert notes and all(len(note.reasons.cells) > 1 for note in notes)


def test_a_count_says_when_it_leans_on_a_pair():
    steps = told_in(explain(Puzzle("slitherlink", TWOS)).steps)
    counts = [step for step in steps if step.rule in ("parity", "inside-outside")]
    assert any(step.notes for step in counts)
    assert all("noted pair" in step.text for step in counts if step.notes)


def rules_in(steps):
    return {rule for step in steps for rule in (step.rule, *rules_in(step.chain))}


def test_arguments_from_uniqueness_say_so_and_keep_to_their_boards():
    square = generate(Request("numberlink", 7, 7, "medium"), seed=1)
    steps = explain(square).steps
    assert "pinned-turns" in rules_in(steps)
    turns = [step.text for step in told_in(steps) if step.rule == "pinned-turns" and "number on" in step.text]
    assert len(turns) > 1 and ["unique" in text for text in turns] == [True] + [False] * (len(turns) - 1)
    filled = Puzzle("numberlink", square.grid, rules=["fill"])
    assert not rules_in(explain(filled).steps) & {"corner", "pinned-turns", "no-holes", "no-detour"}
    hexagons = generate(Request("numberlink", 5, 5, "medium", tiling="hexagon"), seed=1)
    assert not rules_in(explain(hexagons).steps) & {"corner", "pinned-turns", "no-holes"}


def test_a_step_from_the_search_says_so(monkeypatch):
    monkeypatch.setattr("linkwright.play.moves.NESTED_TRIES", 0)
    found = explain(Puzzle("slitherlink", ["--22-2", "2222-2", "---22-", "1-----", "2222-2", "-22222"]))
    searched = [step for step in found.steps if step.rule == "search"]
    assert searched and all("search" in step.text and not step.chain for step in searched)
    assert found.grade.level is Level.EXPERT and "search" in found.grade.summary


def test_a_puzzle_with_no_solution_is_told_up_to_its_contradiction():
    found = explain(Puzzle("slitherlink", ["30", "0-"]))
    assert found.verdict is Verdict.NONE and found.remark.count(".") == 2 and found.grade is None


def test_hints_alone_solve_a_puzzle_even_if_only_lines_are_drawn_at_first(hard):
    position = Position(frozenset(sorted(solve(hard).solution)[::3]))
    while (found := hint(hard, position)).step:
        assert found.text.startswith("Look around r") and (found.look.cells or found.look.points)
        told = position.after(*found.step.notes)
        assert found.step.reasons.edges <= told.lines | told.crosses or found.step.rule == "paired-edges"
        position = position.after(found.step)
    assert position.lines == solve(hard).solution


def test_a_player_who_draws_no_crosses_is_not_given_plain_ones(hard):
    lines = frozenset(sorted(solve(hard).solution)[:20])
    step = hint(hard, Position(lines)).step
    assert step.lines or step.effort >= 1


def test_a_hint_looks_first_at_the_latest_move():
    puzzle, left, right = middle("slitherlink", "3---3"), ((2, 2), (2, 3)), ((2, 6), (2, 7))
    for first, cell in ((left, (2, 6)), (right, (2, 2))):
        history = [Position(crosses=frozenset({first}))]
        assert hint(puzzle, Position(crosses=frozenset({left, right})), history=history).look.cells == {cell}


def test_a_hint_goes_back_to_the_earliest_mistake_that_still_stands(hard):
    a, b, c, d = (frozenset({edge}) for edge in sorted(solve(hard).solution)[:4])
    mended = [Position(), Position(crosses=a), Position(a)]
    history = [*mended, Position(a, b), Position(a | c, b)]
    found = hint(hard, Position(a | c, b | d), history=history)
    assert (found.back_to, found.look.edges, found.mistakes, found.step) == (
        2,
        b,
        Position(crosses=b | d),
        None,
    )
    assert hint(hard, Position(crosses=a)).back_to is None


def test_a_grade_agrees_with_its_explanation(hard):
    found, graded = explain(hard), grade(hard)
    assert found.grade == graded
    assert graded.efforts == tuple(step.effort for step in found.steps)
    assert sum(graded.rules.values()) == len(found.steps)
    assert graded.level is max((step.level for step in found.steps), key=lambda level: level.rank)
    assert max(graded.hard_spots.values()) == 1 and set(graded.hard_spots) < set(hard.board.cells)


def test_scores_rise_with_the_level():
    for level in Level:
        score = grade(generate(Request("slitherlink", 6, 6, level), seed=2)).score
        assert 25 * level.rank < score < 25 * (level.rank + 1)


@pytest.mark.parametrize(
    ("puzzle", "cause"),
    [
        (Puzzle("slitherlink", ["--"]), "more than one solution"),
        (Puzzle("slitherlink", ["0"]), "no solution"),
        (GraphPuzzle("numberlink", ((1, 2),), pairs=((1, 2),)), "bare graph"),
    ],
)
def test_only_a_unique_board_has_a_grade(puzzle, cause):
    with pytest.raises(PuzzleError, match=cause):
        grade(puzzle)


def test_a_budget_that_ends_is_never_an_answer(hard):
    found = explain(hard, Budget(0))
    assert not found.complete and "time limit" in found.remark and found.grade is None
    cancelled = Budget()
    cancelled.cancel()
    for job in (explain, grade, lambda puzzle, budget: hint(puzzle, Position(), budget)):
        with pytest.raises(OutOfBudget):
            job(hard, cancelled)
