from dataclasses import replace

import pytest

from linkwright import Puzzle, PuzzleError
from linkwright.boards import Motion
from linkwright.genres import (
    Area,
    canonical,
    erased,
    moved,
    pasted,
    resized,
    with_column,
    with_row,
    without_column,
    without_row,
)

ROOMS = Puzzle("detour", ["2--", "--1"], regions=["aab", "cbb"])
MOTIONS = [Motion(degrees, mirrored) for degrees in (0, 90, 180, 270) for mirrored in (False, True)]


def shown(rows):
    return ["".join(row) for row in rows]


def test_a_new_row_or_column_stretches_the_regions():
    assert shown(with_row(ROOMS, 1).regions) == ["112", "112", "322"]
    assert shown(with_column(ROOMS, 0).grid) == ["-2--", "---1"]
    assert shown(resized(ROOMS, 2, 4).regions) == ["1122", "3222"]


def test_a_region_that_is_cut_in_two_becomes_two():
    horseshoe = Puzzle("detour", ["---", "---"], regions=["aba", "aaa"])
    assert shown(without_row(horseshoe, 1).regions) == ["123"]
    assert shown(without_column(horseshoe, 1).regions) == ["11", "11"]


def test_the_last_row_stays():
    with pytest.raises(PuzzleError, match="at least one row"):
        without_row(Puzzle("masyu", ["w"]), 0)


def test_a_stray_border_is_kept_and_turns_with_the_board():
    stray = Puzzle.blank("detour", 2, 3).with_borders([((0, 1), (0, 0))])
    assert (len(stray.region_cells), stray.stray_borders) == (1, {((0, 0), (0, 1))})
    assert moved(stray, Motion(90)).borders == {((0, 1), (1, 1))}
    assert len(stray.with_borders([*stray.borders, ((1, 0), (1, 1))]).region_cells) == 2


def test_regions_must_fit_the_grid():
    with pytest.raises(PuzzleError, match="row 2 of the regions has 1 cells"):
        Puzzle("detour", ["--", "--"], regions=["aa", "a"])


@pytest.mark.parametrize(
    ("puzzle", "alike", "other"),
    [
        (ROOMS, Puzzle("detour", ["-2-", "-1-"], regions=["xxy", "zyy"]), ROOMS.with_tokens({(0, 0): "1"})),
        (
            Puzzle("numberlink", ["1-2", "21-"]),
            Puzzle("numberlink", ["7-3", "37-"]),
            Puzzle("numberlink", ["1-2", "12-"]),
        ),
        (
            Puzzle("yajilin", [["1e", "-"]]),
            Puzzle("yajilin", [["-"], ["1n"]]),
            Puzzle("yajilin", [["1w", "-"]]),
        ),
    ],
)
def test_one_canonical_form_however_a_puzzle_lies(puzzle, alike, other):
    images = {canonical(moved(replace(alike, title="Other"), motion)) for motion in MOTIONS}
    assert images == {canonical(puzzle)} != {canonical(other)}


def test_an_area_turns_its_arrows_and_stays_where_it_lies():
    puzzle = Puzzle.blank("yajilin", 4, 4).with_tokens({(1, 1): "1e", (1, 2): "x"})
    area = Area.of(puzzle, [(1, 1), (1, 2)])
    turned = pasted(erased(puzzle, area.tokens), area.moved(puzzle.board, Motion(90)))
    assert turned.tokens() == {(1, 1): "1s", (2, 1): "x"}
    assert area.shifted(0, 2).overhang(puzzle.board) == [(1, 4)]


def test_a_copied_region_brings_its_outline():
    rows = Puzzle("detour", ["----", "-2--", "----"], regions=["aaaa", "abaa", "aaaa"])
    copy = pasted(rows, Area.of(rows, [(1, 1)]).shifted(1, 2))
    assert (shown(copy.regions), copy[2, 3]) == (["1111", "1211", "1113"], "2")
