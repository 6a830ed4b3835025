import json

import pytest

from linkwright import Puzzle, solve
from linkwright_studio.cli import main

DRAFT = {"id": "draft", "genre": "slitherlink", "grid": [["-", "-"]]}
GRAPH = {"id": "graph", "genre": "numberlink", "edges": [[1, 2]], "pairs": [[1, 2]]}


@pytest.fixture
def run(capsys, tmp_path):
    """Runs a command, on some records if given; returns its status, its output and its complaints."""

    def run(command, *arguments, records=None):
        if records is not None:
            (tmp_path / "in.jsonl").write_text("".join(json.dumps(record) + "\n" for record in records))
            arguments = (tmp_path / "in.jsonl", *arguments)
        status = main([command, *map(str, arguments), "--jobs", "1"])
        out, err = capsys.readouterr()
        return status, list(map(json.loads, out.splitlines())) if "--json" in arguments else out, err

    return run


def made(run, genre, level, *more):
    return run("generate", genre, "6x7", "--level", level, "--seed", 3, "--json", *more)[1]


def test_generated_records_repeat_and_are_ranked_by_grade(run):
    easy, hard = made(run, "slitherlink", "easy", "--number", 2), made(run, "slitherlink", "hard")
    assert easy == made(run, "slitherlink", "easy", "--number", 2) and easy[0]["grid"] != easy[1]["grid"]
    records = [DRAFT, *hard, *easy]
    status, replies, _ = run("grade", "--json", records=records)
    assert status == 0 and [reply["level"] for reply in replies] == [None, "hard", "easy", "easy"]
    assert replies[0]["verdict"] == "multiple"
    _, ranked, _ = run("grade", "--sort", "--json", records=records)
    assert ranked == [*sorted(replies[1:], key=lambda reply: reply["score"]), replies[0]]
    assert ranked[2]["grid"] == hard[0]["grid"]


def test_without_a_seed_the_one_that_was_used_is_told(run):
    (first,) = run("generate", "masyu", "6x6", "--level", "easy", "--json")[1]
    assert run("generate", "masyu", "6x6", "--level", "easy", "--seed", first["seed"], "--json")[1] == [first]


@pytest.mark.parametrize("genre", ["slitherlink", "numberlink", "yajilin"])
def test_every_step_decides_an_edge_and_together_they_draw_the_solution(run, genre):
    records = made(run, genre, "medium")
    (reply,) = run("explain", "--json", records=records)[1]
    assert reply["complete"] and reply["level"] == "medium"
    assert all(
        step["rule"] and step["text"] and (step["lines"] or step["crosses"]) for step in reply["steps"]
    )
    lines = {tuple(map(tuple, edge)) for step in reply["steps"] for edge in step["lines"]}
    assert lines == solve(Puzzle(genre, records[0]["grid"])).solution


def test_steps_for_people_say_where_they_are(run):
    _, text, _ = run("explain", records=[{"id": "one", "genre": "slitherlink", "grid": [["4", "-"]]}])
    assert text.startswith("one: Easy, score ")
    assert (
        "1. r1c1   Every side of this 4 is a line. [line: r1c1 top, r1c1 left, r1c1|r1c2, r1c1 bottom]"
        in text
    )


@pytest.mark.parametrize("call", [["explain"], ["grade"], ["grade", "--sort"]])
def test_a_bare_graph_does_not_cost_the_others_their_answers(run, call):
    status, replies, err = run(*call, "--json", records=[GRAPH, DRAFT])
    assert (status, [reply["id"] for reply in replies]) == (1, ["draft"])
    assert "bare graph" in err and len(err.splitlines()) == 1


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        (["masyu", "5x6", "--symmetry", "quarter-turn"], 1, "no quarter-turn symmetry"),
        (["yajilin", "30x30", "--time-limit", "0.01"], 1, "time limit"),
        (["masyu", "big"], 2, "not a size"),
    ],
)
def test_a_request_that_is_not_met_says_why(run, arguments, status, cause):
    outcome = run("generate", *arguments)
    assert outcome[:2] == (status, "") and cause in outcome[2]
