"""`complete`."""

import json

import pytest

from linkwright import Puzzle, Verdict, solve
from linkwright.play import grade
from linkwright_studio.cli import main

LAYOUT = "Slitherlink\n3 ? - - ?\n- ? ? - -\n? - ? - ?\n- - ? ? -\n? - - ? ?\n"
BLANK = "Masyu\n" + "- - - - - -\n" * 6


@pytest.fixture
def call(capsys, tmp_path):
    def run(content, *options):
        path = tmp_path / "draft.txt"
        path.write_text(content)
        status = main(["complete", str(path), "--seed", "1", "--jobs", "1", *options])
        out, err = capsys.readouterr()
        return status, list(map(json.loads, out.splitlines())) if "--json" in options else out, err

    return run


def puzzle_of(record):
    return Puzzle(record["genre"], record["grid"])


def test_it_gives_different_fills_of_the_level_and_the_same_ones_for_a_seed(call):
    options = "--json", "--number", "3", "--level", "medium", "--avoid", "0"
    status, replies, _ = call(LAYOUT, *options)
    puzzles = list(map(puzzle_of, replies))
    assert (status, len({puzzle.grid for puzzle in puzzles})) == (0, 3)
    for puzzle, reply in zip(puzzles, replies, strict=True):
        assert grade(puzzle).level == reply["level"] == "medium"
        assert (puzzle[0, 0], len(puzzle.tokens()), len(reply["added"])) == ("3", 13, 12)
        assert set(puzzle.tokens().values()) <= set("123")
    assert call(LAYOUT, *options)[1] == replies


def test_a_blank_board_gets_symmetric_clues_round_a_sketch(call):
    sketch = "--line", "r1c1-r1c4", "--cross", "r3c3-r3c4"
    _, [reply], _ = call(BLANK, "--json", "--add", "--symmetry", "half-turn", *sketch)
    answer, cells = solve(puzzle_of(reply)), puzzle_of(reply).tokens().keys()
    assert answer.verdict is Verdict.UNIQUE
    assert cells == {(5 - r, 5 - c) for r, c in cells}
    assert {((0, c), (0, c + 1)) for c in range(3)} <= answer.solution
    assert ((2, 2), (2, 3)) not in answer.solution


def test_clues_that_clash_are_named(call):
    draft = "Slitherlink\n3 0 - -\n- - - -\n- ? - ?\n- - ? -\n"
    status, [reply], _ = call(draft, "--json")
    assert (status, reply["verdict"], reply["cells"]) == (0, "none", [[0, 0], [0, 1]])
    assert "grid" not in reply
    assert "r1c1 and r1c2" in call(draft)[1]


@pytest.mark.parametrize(
    ("options", "status", "words"),
    [
        (["--avoid", "9x"], 1, "unknown kind of clue '9x'"),
        (["--technique", "luck"], 1, "unknown technique 'luck'"),
        (["--area", "r1c1:r9c9"], 1, "off the board"),
        (["--line", "r1c1-r2c2"], 1, "no straight line"),
        (["--line", "r1c1"], 2, "two or more points"),
        (["--symmetry", "half-turn"], 2, "need --add"),
    ],
)
def test_faulty_options_are_named(call, options, status, words):
    got, _, err = call(LAYOUT, *options)
    assert got == status
    assert words in err
