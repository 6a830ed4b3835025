"""The other programs, where they are installed, judge what we read and write."""

import json
import os
import re
import shutil
import subprocess
from functools import cache
from itertools import chain

import pytest
from hypothesis import given, settings

from linkwright import solve
from linkwright.formats import read, write
from samples import TOKENS, boards, content, only_reading

OPEN_IN_PZPR = """
const pzpr = require("pzpr");
const texts = JSON.parse(require("fs").readFileSync(0, "utf8"));
console.log(JSON.stringify(texts.map((text) => {
    if (!pzpr.variety(text.match(/[?\\n]([a-z]+)/)[1]).valid) return null;
    const puzzle = new pzpr.Puzzle().open(text), board = puzzle.board;
    const cells = Array.from(board.cell, (cell) => [cell.qnum, cell.qdir, cell.ques]);
    const borders = Array.from(board.border).filter((side) => side.ques).map((side) => [side.by, side.bx]);
    const texts = [puzzle.getURL(), puzzle.getFileData()];
    return {rows: board.rows, cols: board.cols, cells, borders, texts};
})));
"""


@cache
def pzpr_version():
    """Those on npm are called 0.x. They lack the newer genres and files, the flags, and a region's ?."""
    probe = ["node", "-p", "require('pzpr').version"]
    return shutil.which("node") and subprocess.run(probe, capture_output=True, text=True).stdout


def as_pzpr_holds_it(token, genre):
    """Its number, its arrow and its kind."""
    letter, number, way = re.fullmatch("([a-z?-]?)([0-9]*)([nswe]?)", token).groups()
    count, arrow = int(number or -2), " nswe".index(way or " ")
    if letter == "-":
        return [-1, 0, 0]
    if genre in ("simpleloop", "doubleback"):
        return [-1, 0, 7]
    if genre in ("castlewall", "balanceloop"):
        return [count, arrow, ("gwb" if genre == "castlewall" else "wb").index(letter)]
    return [{"w": 1, "s": 1, "b": 2, "m": 2}.get(letter, count), arrow, 0]


@pytest.mark.skipif(not pzpr_version(), reason="pzpr is not on NODE_PATH")
@pytest.mark.parametrize("format", ["puzzlink", "pzprv3"])
def test_pzpr_opens_our_links_and_files_to_the_same_boards(format):
    written, is_old = {}, pzpr_version().startswith("0.")

    @settings(max_examples=300)
    @given(boards(least=2, variants=not is_old))
    def gather(puzzle):
        text, losses, _ = write([puzzle], format)
        is_newer = text.startswith("pzprv3.2") or (puzzle.regions and "?" in puzzle.tokens().values())
        if text and not losses and not (is_old and is_newer):
            written[text.strip()] = puzzle

    gather()
    opened = subprocess.check_output(["node", "-e", OPEN_IN_PZPR], input=json.dumps([*written]), text=True)
    known = [pair for pair in zip(written.values(), json.loads(opened), strict=True) if pair[1]]
    assert len({puzzle.genre for puzzle, _ in known}) >= (4 if is_old else len(TOKENS))
    for puzzle, board in known:
        assert (board["rows"], board["cols"]) == (puzzle.rows, puzzle.cols)
        assert board["cells"] == [as_pzpr_holds_it(token, puzzle.genre) for token in chain(*puzzle.grid)], (
            puzzle
        )
        assert sorted(board["borders"]) == sorted([r + s + 1, c + d + 1] for (r, c), (s, d) in puzzle.borders)
        link, file = board["texts"]
        if "undefined" not in file:  # as pzprjs writes an Arukone label past z
            assert content(only_reading(file).puzzle) == content(puzzle)
        if not write([puzzle], "puzzlink").losses:
            assert content(only_reading(link).puzzle) == content(puzzle)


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
