"""`minimize`, `redundant`, `repair` and `message`."""

import json

import pytest

from linkwright import Puzzle, Verdict, solve
from linkwright.design import lettering
from linkwright_studio.cli import main

FIGURE_8 = "##...##\n.##.##.\n..###..\n.##.##.\n##...##\n"
RING = {"id": "ring", "genre": "slitherlink", "grid": [["2", "1", "2"], ["2", "1", "2"]]}


@pytest.fixture
def call(capsys, tmp_path):
    """Runs a command on some text, and gives its status, output and errors."""

    def run(name, content, *options):
        path = tmp_path / "input.txt"
        path.write_text(content if isinstance(content, str) else json.dumps(content))
        status = main([name, *(["--picture"] if name == "message" else []), str(path), *options])
        out, err = capsys.readouterr()
        return status, json.loads(out) if out and "--json" in options else out, err

    return run


def puzzle_of(record):
    return Puzzle(record["genre"], record["grid"], rules=record.get("rules", ()))


def test_a_picture_gets_the_fewest_clues_that_the_paper_gives(call):
    status, reply, _ = call("minimize", FIGURE_8, "--goal", "minimum", "--json")
    assert (status, reply["proved"], reply["lower_bound"]) == (0, True, 8)
    assert len(puzzle_of(reply).tokens()) == 8
    assert solve(puzzle_of(reply)).verdict is Verdict.UNIQUE


def test_barred_cells_and_filters_are_heeded(call):
    options = "--symmetry", "half-turn", "--require", "r3c4", "--avoid", "0", "--json"
    tokens = puzzle_of(call("minimize", "X" + FIGURE_8[1:], *options)[1]).tokens()
    assert (2, 3) in tokens and (0, 0) not in tokens and "0" not in tokens.values()
    assert {(4 - r, 6 - c) for r, c in tokens} == set(tokens)


def test_that_no_set_is_good_is_an_answer_with_the_rival(call):
    status, reply, _ = call("minimize", "#Xo\nooo\n", "--json")
    assert (status, reply["verdict"]) == (0, "none")
    assert reply["rival"] and "grid" not in reply


def test_a_picture_of_two_loops_needs_that_rule(call):
    status, _, error = call("minimize", "#.#\n...\n")
    assert status == 1 and "input.txt: top left of r1c1: There are 2 separate loops" in error
    assert "--many-loops" in error and "r2c2: Lines touch" in call("minimize", "#.\n.#\n")[2]
    assert call("minimize", "#.#\n...\n", "--many-loops", "--json")[1]["rules"] == ["many-loops"]
    assert call("minimize", RING, "--many-loops")[0] == 2


def test_a_draft_is_refused_by_minimize_and_mended_by_repair(call):
    draft = {"id": "d", "genre": "slitherlink", "grid": [["-", "-", "-"], ["-", "-", "2"]]}
    status, _, error = call("minimize", draft)
    assert status == 1 and "several solutions" in error
    replies = [call("repair", draft, "--solution", number, "--json")[1] for number in "12"]
    assert len({solve(puzzle_of(reply)).solutions for reply in replies}) == 2
    for reply in replies:
        assert solve(puzzle_of(reply)).verdict is Verdict.UNIQUE
        assert puzzle_of(reply).tokens().keys() == {(1, 2), *map(tuple, reply["added"])}
    assert "no solution number 999" in call("repair", draft, "--solution", "999")[2]


def test_repair_says_none_only_where_that_is_proved(call):
    corridor = {"genre": "simpleloop", "grid": [list("----")]}
    rooms = {"genre": "masyu", "grid": [list("--#--")] * 2}
    assert [call("repair", draft, "--json")[1]["verdict"] for draft in (corridor, rooms)] == [
        "none",
        "unknown",
    ]


def test_redundant_clues_are_listed(call):
    ring = puzzle_of(RING)
    spare = [c for c in ring.tokens() if solve(ring.with_tokens({c: "-"})).verdict is Verdict.UNIQUE]
    assert call("redundant", RING, "--json")[1] == {"id": "ring", "redundant": list(map(list, spare))}
    assert "r1c1" in call("redundant", RING)[1]


def test_a_message_is_made_from_words_or_a_picture(call, capsys):
    assert main(["message", "a", "b", "--json"]) == 0
    assert solve(puzzle_of(json.loads(capsys.readouterr().out))).solutions == (lettering("A\nB").outline,)
    assert len(call("message", "#.\n.#\n", "--json")[1]["mended"]) == 1
    assert main(["message"]) == 2
    assert main(["message", "<"]) == 1
