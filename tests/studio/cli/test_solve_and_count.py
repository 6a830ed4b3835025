import json
import os
import signal
import subprocess
import sys

import pytest

from linkwright_studio.cli import COMMANDS, main

PROGRAM = [sys.executable, "-c", "import sys; from linkwright_studio.cli import main; sys.exit(main())"]


def record(name, genre, *rows, **fields):
    return json.dumps({"id": name, "genre": genre, "grid": [row.split() for row in rows], **fields}) + "\n"


UNIQUE = record("one", "slitherlink", "3 3")
SEVERAL = record("many", "numberlink", "1 - -", "- - -", "- - 1")
NONE = record("none", "slitherlink", "4 - -", "- - -", "- - 4")


@pytest.fixture
def run(tmp_path, capsys):
    def run(command, text, *options):
        (path := tmp_path / "input").write_bytes(text.encode() if isinstance(text, str) else text)
        status = main([command, str(path), *options])
        out, err = capsys.readouterr()
        return status, [json.loads(line) for line in out.splitlines()] if "--json" in options else out, err

    return run


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_verdicts_and_counts_come_in_input_order(run, jobs):
    status, replies, _ = run("solve", UNIQUE + SEVERAL + NONE, "--json", "--count", "--jobs", jobs)
    assert status == 0
    assert [(r["id"], r["verdict"], r["count"]) for r in replies] == [
        ("one", "unique", "1"),
        ("many", "multiple", "12"),
        ("none", "none", "0"),
    ]
    assert [[0, 0], [0, 1]] in replies[0]["solution"]
    assert replies[2]["solution"] is None


def test_the_fill_rule(run):
    assert run("solve", SEVERAL, "--json", "--count", "--fill")[1][0]["count"] == "2"


def test_all_streams_each_solution_and_then_the_verdict(run):
    *listed, last = run("solve", SEVERAL, "--json", "--all")[1]
    assert len({str(reply["solution"]) for reply in listed}) == 12
    assert (last["verdict"], last["count"]) == ("multiple", "12")


def test_why_names_the_clash(run):
    assert "These clash: r1c1, r3c3." in run("solve", NONE, "--why")[1]


def test_people_get_a_drawn_board(run):
    assert run("solve", UNIQUE)[1] == "one: Unique.\n+---+---+\n| 3   3 |\n+---+---+\n\n"


@pytest.mark.parametrize(("tiling", "clue"), [("hexagon", "6"), ("triangle", "3")])
def test_other_tilings_are_drawn_with_all_their_corners(run, tiling, clue):
    drawn = run("solve", record("t", "slitherlink", clue, tiling=tiling))[1]
    assert (drawn.count("+"), drawn.count(clue)) == (int(clue), 1)
    assert {"/", "\\", "-"} <= set(drawn)


def test_out_of_budget_is_an_answer(run):
    blank = record("blank", "slitherlink", *["- " * 30] * 30)
    status, (reply,), _ = run("solve", blank, "--json", "--count", "--memory-limit", "4M")
    assert (status, reply["verdict"], reply["count"]) == (0, "multiple", None)
    assert "memory" in reply["reason"]


def test_one_bad_puzzle_does_not_cost_the_others_their_answers(run):
    status, replies, err = run(
        "solve", UNIQUE + record("odd", "numberlink", "1 -") + NONE, "--json", "--jobs", "1"
    )
    assert (status, [reply["id"] for reply in replies]) == (1, ["one", "none"])
    assert err.count("\n") == 1
    assert all(part in err for part in ("input", "line 2", "r1c1", "no partner"))


@pytest.mark.parametrize("text", ["", b"\0\1\2\xff" * 9, "3 3\n1 2 3 1 1\n1\n", "3 ! 2\n- - 1\n"])
def test_bad_input_is_one_line(run, text):
    status, out, err = run("solve", text, "--genre", "slitherlink")
    assert (status, out, err.count("\n")) == (1, "", 1)
    assert "input" in err


@pytest.mark.parametrize(
    "arguments", [["solve"], ["slove", "x"], ["solve", "x", "--time-limit", "-1"], ["count", "trees", "3x3"]]
)
def test_a_wrong_call_exits_with_two(arguments):
    assert main(arguments) == 2


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_help(name, capsys):
    assert main([name, "--help"]) == 0
    assert f"linkwright {name}" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "count"),
    [
        ("cycles 4x4", "213"),
        ("paths 3x3", "12"),
        ("paths 2x3 --ends r1c1 r2c1", "3"),
        ("matchings 2x2", "15"),
        ("cycles 1x1", "0"),
    ],
)
def test_count(arguments, count, capsys):
    assert main(["count", *arguments.split(), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["count"] == count


def test_count_reads_an_edge_list(tmp_path, capsys):
    (path := tmp_path / "k4").write_text("a b\na c\na d\nb c\nb d\nc d\n")
    assert main(["count", "cycles", str(path)]) == 0
    assert capsys.readouterr().out == "7 cycles\n"


def test_solving_from_standard_input_needs_no_qt():
    program = [*PROGRAM[:2], "import sys; sys.modules['PySide6'] = None; " + PROGRAM[2]]
    done = subprocess.run([*program, "solve", "-"], input=UNIQUE, capture_output=True, text=True, check=True)
    assert done.stdout.startswith("one: Unique.")


@pytest.mark.skipif(os.name == "nt", reason="it sends a signal")
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c_stops_a_long_job(tmp_path, jobs):
    (path := tmp_path / "input").write_text(UNIQUE + record("blank", "slitherlink", *["- " * 40] * 40) * 2)
    with subprocess.Popen(
        [*PROGRAM, "solve", path, "--count", "--json", "--jobs", jobs],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        assert b"unique" in process.stdout.readline()
        process.send_signal(signal.SIGINT)
        _, err = process.communicate(timeout=30)
    assert process.returncode == 130
    assert b"Traceback" not in err
