"""`hints` and `instances`."""

import json
from itertools import pairwise

import pytest

from linkwright import OutOfBudget, Puzzle, solve
from linkwright.design import ClueSets
from linkwright.formats import read
from linkwright_studio.cli import main

HOOK = "###\n..#\n...\n"
RING = {"id": "ring", "genre": "slitherlink", "grid": [["2", "1", "2"], ["2", "-", "2"]]}


@pytest.fixture
def call(capsys):
    """Gives a command's status, output and errors."""

    def run(*arguments):
        status = main(list(map(str, arguments)))
        out, err = capsys.readouterr()
        return status, list(map(json.loads, out.splitlines())) if "--json" in arguments else out, err

    return run


@pytest.fixture
def saved(tmp_path):
    def save(*contents):
        lines = (content if isinstance(content, str) else json.dumps(content) for content in contents)
        (path := tmp_path / "input.txt").write_text("\n".join(lines))
        return path

    return save


def test_hints_counts_and_lists(call, saved):
    _, (summary, *listed), _ = call(
        "hints", saved(HOOK), "--json", "--list", 99, "--among", "minimum", "--heat"
    )
    assert [summary[key] for key in ("good", "minimal", "minimum", "fewest")] == ["248", "21", "8", 3]
    assert sum(map(int, summary["by_clues"].values())) == 248
    assert sum(map(int, summary["heat"].values())) == 8 * 3
    assert len({str(record["grid"]) for record in listed}) == len({record["id"] for record in listed}) == 8
    for grid in [summary["hardest"], *(record["grid"] for record in listed)]:
        assert solve(Puzzle("slitherlink", grid)).verdict == "unique"


def test_hints_for_people(call, saved):
    status, out, _ = call("hints", saved(HOOK), "--list", 1, "--heat")
    assert status == 0
    assert out.startswith("input: 248 good clue sets; 21 with no clue to spare; 8 with the fewest clues, 3.")
    assert all(part in out for part in ("The hardest:", "How often", "input-1"))


def test_hints_filters_agree_with_the_whole_list(call, saved):
    grids = [record["grid"] for record in call("hints", saved(HOOK), "--json", "--list", 999)[1][1:]]
    options = "--require", "r1c1", "--avoid", 0, "--at-most", 6, "--where", "r2c1 ^ r2c2"
    _, (summary, *listed), _ = call("hints", saved(HOOK), "--json", "--list", 999, *options)
    expected = [
        grid
        for grid in grids
        if grid[0][0] != "-"
        and not any("0" in row for row in grid)
        and sum(row.count("-") for row in grid) >= 3
        and (grid[1][0] == "-") != (grid[1][1] == "-")
    ]
    assert sorted(record["grid"] for record in listed) == sorted(expected)
    assert int(summary["good"]) == len(expected) > 0


def test_hints_shows_the_rival(call, saved):
    status, (reply,), _ = call("hints", saved("XXo\nooo\n"), "--json")
    assert (status, reply["good"], reply["fewest"], reply["hardest"]) == (0, "0", None, None)
    assert len(reply["rival"]) >= 4
    assert "passes the filters" in call("hints", saved(HOOK), "--at-most", 1)[1]


def test_hints_takes_puzzles_and_goes_on_after_a_bad_one(call, saved):
    path = saved({**RING, "id": "open", "grid": [["-", "-"]]}, RING)
    status, (own,), err = call("hints", path, "--json")
    assert (status, own["id"]) == (1, "ring")
    assert "line 1: the puzzle has several solutions" in err
    assert int(call("hints", path, "--json", "--every-cell")[1][0]["good"]) > int(own["good"])


def test_hints_takes_a_graph(call, saved):
    hints = [{"edges": [[1, 3]], "count": 0}, {"edges": [[1, 2], [3, 4]], "count": 2}]
    graph = {"genre": "slitherlink", "edges": [[1, 2], [2, 3], [3, 4], [4, 1], [1, 3]], "hints": hints}
    _, (reply, first), _ = call("hints", saved(graph), "--json", "--list", 1)
    assert (reply["good"], reply["minimal"], len(reply["hardest"]), len(first["hints"])) == ("3", "2", 1, 1)


def test_instances_counts_and_lists(call):
    _, (summary, *listed), _ = call("instances", "4x4", "--max-pairs", 4, "--list", 5, "--json")
    assert (summary["good"], summary["fewest"], list(summary["by_pairs"])) == ("3950", 3, ["3", "4"])
    puzzles = [reading.puzzle for reading in read("\n".join(map(json.dumps, listed)))]
    assert [solve(puzzle).verdict for puzzle in puzzles] == ["unique"] * 5


def test_instances_filters_and_classes(call):
    assert call("instances", "2x2", "--distinct")[1].startswith("2x2: 1 good puzzle, not counting")
    _, (summary, *listed), _ = call("instances", "3x3", "--bar", "r1c1", "--list", 99, "--heat", "--json")
    assert int(summary["good"]) == len(listed) > 0
    assert {record["grid"][0][0] for record in listed} == {"-"}
    assert summary["heat"]["r1c1"] == "0"


def test_instances_reads_graphs_and_outlines(call, saved):
    path = "\n".join(f"{p} {q}" for p, q in pairwise("abcdef"))
    assert call("instances", saved(path), "--json")[1][0]["by_pairs"] == {"1": "1", "2": "3", "3": "1"}
    outline = {"genre": "numberlink", "grid": [list("---"), list("##-"), list("#--")]}
    assert call("instances", saved(outline), "--json")[1][0]["good"] == "5"
    assert call("instances", saved("1 -\n- 2\n1 2"), "--json")[1][0]["good"] == "10"


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["7x7"], 1, "Add --max-pairs 3"),
        (["50x50"], 1, "can be done whole"),
        (["0x3"], 1, "at least one row"),
        (["missing.txt"], 1, "neither a size"),
        (["3x3", "--require", "r4c1"], 1, "--require: 'r4c1' names no place"),
        (["3x3", "--avoid", "1"], 2, "only labels"),
    ],
)
def test_instances_refuses(call, arguments, status, message):
    outcome = call("instances", *arguments)
    assert outcome[:2] == (status, "")
    assert message in outcome[2]


def test_hints_names_bad_input(call, saved):
    assert "separate loops" in call("hints", saved("#.#"))[2]
    assert "'5' is not a clue" in call("hints", saved(HOOK), "--avoid", "0,5")[2]
    assert call("hints", saved("#.#"), "--many-loops")[0] == 0


def test_out_of_budget_is_unknown(call, saved):
    for arguments in (["instances", "5x6"], ["hints", saved("\n".join(["######", "#....."] * 3))]):
        status, (reply,), _ = call(*arguments, "--memory-limit", "1M", "--json")
        assert (status, reply["good"], reply["reason"]) == (0, None, "the memory limit was reached")


def test_the_other_counts_outlive_the_minimal_one(call, saved, monkeypatch):
    def run_out(*_):
        raise OutOfBudget("memory")

    monkeypatch.setattr(ClueSets, "minimal", run_out)
    _, (reply,), _ = call("hints", saved(HOOK), "--json")
    assert (reply["good"], reply["minimal"], reply["minimum"]) == ("248", None, "8")
    assert reply["reason"] == "the memory limit was reached"
