"""The other programs, where they are installed, judge what we read and write."""

import json
import os
import shutil
import subprocess

import pytest
from hypothesis import given, settings

from linkwright import solve
from linkwright.formats import read, write
from samples import boards, only_reading

OPEN_IN_PZPR = """
const pzpr = require("pzpr");
const texts = JSON.parse(require("fs").readFileSync(0, "utf8"));
console.log(JSON.stringify(texts.map((text) => {
    const puzzle = new pzpr.Puzzle().open(text), board = puzzle.board;
    const cells = Array.from(board.cell, (cell) => [cell.qnum, cell.qdir]);
    return {rows: board.rows, cols: board.cols, cells, texts: [puzzle.getURL(), puzzle.getFileData()]};
})));
"""


def has_pzpr():
    probe = ["node", "-e", "require('pzpr')"]
    return shutil.which("node") and subprocess.run(probe, capture_output=True).returncode == 0


def as_pzpr_holds_it(token):
    named = {"-": [-1, 0], "?": [-2, 0], "x": [-2, 0], "w": [1, 0], "b": [2, 0]}
    return named.get(token) or (
        [int(token), 0] if token.isdigit() else [int(token[:-1]), " nswe".index(token[-1])]
    )


@pytest.mark.skipif(not has_pzpr(), reason="npm's pzpr is not on NODE_PATH")
def test_pzpr_opens_our_links_and_files_to_the_same_boards():
    puzzles = []

    @settings(max_examples=150)
    @given(boards(["slitherlink", "numberlink", "masyu", "yajilin"]))  # this pzpr has no Simple Loop
    def gather(puzzle):
        puzzles.append(puzzle)

    gather()
    for format in ("puzzlink", "pzprv3"):
        texts = json.dumps([write([puzzle], format).text.strip() for puzzle in puzzles])
        opened = json.loads(subprocess.check_output(["node", "-e", OPEN_IN_PZPR], input=texts, text=True))
        for puzzle, board in zip(puzzles, opened, strict=True):
            assert (board["rows"], board["cols"]) == (puzzle.rows, puzzle.cols)
            assert board["cells"] == [as_pzpr_holds_it(token) for row in puzzle.grid for token in row]
            assert [only_reading(text).puzzle.grid for text in board["texts"]] == [puzzle.grid] * 2


@pytest.mark.parametrize(
    ("game", "parameters", "tiling"),
    [
        ("loopy", "6x4t0", "square"),
        ("loopy", "5x4t1", "triangle"),
        ("loopy", "4x5t1", "triangle"),
        ("loopy", "5x4t2", "hexagon"),
        ("loopy", "4x5t2", "hexagon"),
        ("pearl", "6x7", "square"),
    ],
)
def test_tathams_puzzles_are_unique_here_too_and_come_back_the_same(game, parameters, tiling):
    program = shutil.which(f"sgt-{game}", path=os.pathsep.join([*os.get_exec_path(), "/usr/games"]))
    if program is None:
        pytest.skip("sgt-puzzles is not installed")
    ids = subprocess.check_output([program, "--generate", "3", f"{parameters}#1"], text=True)
    puzzles = [reading.puzzle for reading in read(ids)]
    assert [(puzzle.tiling, solve(puzzle).verdict) for puzzle in puzzles] == [(tiling, "unique")] * 3
    assert write(puzzles, "tatham").text == ids


def test_the_older_triangular_layout_keeps_its_ears():
    puzzle = only_reading("3x3t1:3q").puzzle
    assert (len(puzzle.board.cells), puzzle.tokens()) == (18, {(0, 1): "3"})
    assert len(solve(puzzle).solution) == 3
