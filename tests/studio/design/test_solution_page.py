"""From a drawn solution to a puzzle on the board, through real clicks and keys."""

from itertools import combinations

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from linkwright import Puzzle, Verdict, solve
from linkwright.design import fully_clued
from linkwright.genres import keeping
from linkwright.play import grade

FIGURE_8 = ["##...##", ".##.##.", "..###..", ".##.##.", "##...##"]
HOOK = [(0, 0), (0, 1), (0, 2), (1, 2), (2, 2), (2, 1)]
WINDING = [(0, 0), (0, 3), (1, 3), (1, 1), (2, 1), (2, 3), (3, 3), (3, 0), (0, 0)]


def pick(user, mode, place=0):
    gallery = mode.gallery
    user.wait(lambda: len(gallery.shown) > place and gallery.shown[place] in gallery.fetched.offers)
    QTest.mouseClick(gallery.tiles[place], Qt.MouseButton.LeftButton)
    return user.studio.document.puzzle


def counted(user, mode):
    page = mode.drawing
    user.wait(lambda: page.counts.tally is not None and not page.counter.busy)
    return page.counts.tally


def choose(user, box, text):
    box.setFocus()
    user.keys("Home", *["Down"] * box.findText(text))
    assert box.currentText() == text


def test_figure_8_is_painted_counted_and_picked(user, design):
    mode = design("slitherlink", 5, 7)
    user.sees("Draw a solution")
    inside = [(r, c) for r, row in enumerate(FIGURE_8) for c, mark in enumerate(row) if mark == "#"]
    for cell in inside:
        user.click(cell)
    user.wait(lambda: {"2,912,556,380", "32,639", "81"} <= set(user.texts()))
    user.press("Fewest: 8 clues")
    user.sees("of 81")
    puzzle = pick(user, mode, 2)
    assert len(puzzle.tokens()) == 8
    assert user.verdict() is Verdict.UNIQUE
    assert user.studio.analysis.solution == puzzle.board.outline(inside)
    assert len(user.canvas.scene.dimmed) == 35 - 8
    assert mode.gallery.shown[2].puzzle.grid == puzzle.grid
    user.keys("Ctrl+Z")
    assert not user.studio.document.puzzle.tokens()
    assert user.studio.document.design.drawing == puzzle.board.outline(inside)


def test_the_setter_is_told_where_the_drawing_is_not_one_loop(user, design):
    design("slitherlink", 3, 3)
    user.click((0, 0))
    user.click((2, 2))
    user.sees("2 separate loops")
    user.click((1, 1))
    user.sees("touch or branch in 2 places")
    assert user.canvas.tool.flaw.points == {(1, 1), (2, 2)}
    user.drag([(0, 0), (2, 2)], right=True)
    user.sees("Draw a solution")


def test_marks_and_filters_narrow_the_counts_as_brute_force_says(user, design):
    mode = design("slitherlink", 3, 3)
    user.drag(HOOK)
    blank = user.studio.document.puzzle
    full, page = fully_clued(blank, blank.board.outline(HOOK)), mode.drawing
    sets = [set(kept) for size in range(10) for kept in combinations(blank.board.cells, size)]
    good = [kept for kept in sets if solve(keeping(full, kept)).verdict is Verdict.UNIQUE]

    def expect(passes):
        good[:] = filter(passes, good)
        user.wait(lambda: page.counts.tally is not None and page.counts.tally.total == len(good))

    counted(user, mode)
    user.press("All")
    expect(lambda kept: True)
    user.press("Marks")
    user.click((0, 0))
    expect(lambda kept: (0, 0) in kept)
    user.click((2, 0), right=True)
    expect(lambda kept: (2, 0) not in kept)
    marked = good[:]
    QTest.keyClicks(page.filters.formula, "r1c2 | r2c1")
    expect(lambda kept: (0, 1) in kept or (1, 0) in kept)
    user.press("Heat map")
    assert page.counts.tally.heat[1, 1] == sum((1, 1) in kept for kept in good)
    assert user.canvas.scene.tints[0, 0] != user.canvas.scene.tints[2, 0]
    bar = page.counts.histogram.columns()[5].center().toPoint()
    QTest.mouseClick(page.counts.histogram, Qt.MouseButton.LeftButton, pos=bar)
    expect(lambda kept: len(kept) == 5)
    assert set(pick(user, mode).tokens()) in good
    QTest.keyClicks(page.filters.formula, " & <b>")
    user.sees("character 15: unknown sign")
    user.press("Clear")
    good[:] = marked
    expect(lambda kept: True)
    user.press("1")
    expect(lambda kept: all(full[cell] != "1" for cell in kept))
    assert 0 < len(good) < len(marked)


def test_with_no_good_set_the_rival_is_shown(user, design):
    design("slitherlink", 3, 3)
    user.drag(HOOK)
    user.press("Marks")
    user.drag([(1, 0), (1, 2), (2, 2), (2, 0)], right=True)
    user.sees("Allow more clues")
    rival = user.canvas.scene.strokes[0].edges
    assert rival != user.studio.document.design.drawing
    assert fully_clued(user.studio.document.puzzle, rival).grid[0] == user.canvas.scene.puzzle.grid[0]


def test_more_clues_are_not_advised_when_all_are_allowed(user, design):
    design("masyu", 7, 7)
    user.drag([(0, 0), (0, 6), (6, 6), (6, 0), (0, 0)])
    user.sees("No clue can rule it out")


def test_the_gallery_pages_ranks_and_fills_the_collection(user, design):
    mode = design("slitherlink", 3, 4)
    gallery = mode.gallery
    user.drag([*HOOK, (2, 3)])
    counted(user, mode)
    user.press("Minimal")
    user.wait(lambda: len(gallery.shown) > 3 and gallery.shown[0] in gallery.fetched.offers)
    first = gallery.shown
    user.keys("Alt+Right")
    assert gallery.shown and not set(gallery.shown) & set(first)
    user.keys("Alt+Left", "Ctrl+Shift+G", "Right", "Return")
    assert user.studio.document.puzzle.grid == first[1].puzzle.grid
    user.keys("Ctrl+K", "Ctrl+K")
    user.sees("has these already")
    assert sorted(puzzle.grid for puzzle in user.studio.document.puzzles) == sorted(
        o.puzzle.grid for o in first
    )
    choose(user, gallery.order_box, "By difficulty score")
    fetched = gallery.fetched
    user.wait(lambda: fetched.offers and all(map(fetched.grade_of, fetched.offers)))
    best = sorted((grade(offer.puzzle).score for offer in fetched.offers), reverse=True)[: len(first)]
    user.wait(lambda: [grade(offer.puzzle).score for offer in gallery.shown] == best)


def test_a_board_too_large_to_count_gets_a_search_under_the_same_filters(user, design):
    mode = design("slitherlink", 9, 9)
    for c in (0, 4, 8):
        user.drag([(8, c), (1, c)])
    user.press("Paint")
    user.drag([(0, 0), (0, 8)])
    choose(user, mode.drawing.filters.symmetry, "Left right")
    user.sees("Choose a puzzle")
    user.press("Find the Fewest Clues")
    user.sees("Proved: no puzzle here has fewer clues")
    for place in (0, 1):
        puzzle = pick(user, mode, place)
        assert solve(puzzle).solutions == (user.studio.document.design.drawing,)
        assert {(r, 8 - c) for r, c in puzzle.tokens()} == set(puzzle.tokens())
    user.sees("of a sample of 12")
    sizes = [len(offer.puzzle.tokens()) for offer in mode.gallery.shown]
    assert sizes == sorted(sizes)
    user.sees(f"Fewest: {sizes[0]} clues")


def test_a_large_loop_opens_on_puzzles_that_need_no_expert(user, design):
    mode = design("slitherlink", 10, 10)
    user.drag([(0, 0), (0, 3), (3, 3), (3, 6), (0, 6), (0, 9), (5, 9), (5, 7), (8, 7), (8, 1), (5, 1)])
    user.wait(lambda: len(mode.gallery.shown) >= 4)
    puzzles = [offer.puzzle for offer in mode.gallery.shown]
    assert {"easy", "medium"} <= {grade(each).level for each in puzzles} <= {"easy", "medium", "hard"}
    assert {solve(each).solutions for each in puzzles} == {(user.studio.document.design.drawing,)}


@pytest.mark.parametrize("side", [5, 9])
def test_the_gallery_offers_puzzles_of_one_level(user, design, side):
    mode = design("slitherlink", side, side)
    user.drag([(0, 0), (0, side - 1), (side - 1, side - 1), (side - 1, 2), (2, 2)])
    user.wait(lambda: mode.gallery.shown)
    for level in ("easy", "medium"):
        choose(user, mode.gallery.order_box, f"Only {level} ones")
        user.wait(
            lambda: (
                len(mode.gallery.fetched.offers) > 1
                and mode.gallery.shown[:1] == mode.gallery.fetched.offers[:1]
            )
        )
        puzzle = pick(user, mode)
        assert grade(puzzle).level == level
        assert solve(puzzle).solutions == (user.studio.document.design.drawing,)


@pytest.mark.parametrize("tiling", ["hexagon", "triangle"])
def test_other_tilings_are_painted(user, design, tiling):
    mode = design("slitherlink", 3, 4, tiling=tiling)
    user.drag([(1, 0), (1, 1), (1, 2)])
    assert counted(user, mode).total
    puzzle = pick(user, mode)
    assert solve(puzzle).solutions == (puzzle.board.outline([(1, 0), (1, 1), (1, 2)]),)


@pytest.mark.parametrize(
    ("genre", "corners"),
    [
        ("masyu", [(0, 0), (0, 3), (3, 3), (3, 0), (0, 0)]),
        ("yajilin", [(0, 0), (0, 3), (3, 3), (3, 0), (0, 0)]),
        ("simpleloop", WINDING),
        ("koburin", [(0, 0), (0, 3), (3, 3), (3, 0), (0, 0)]),
        ("castlewall", [(0, 0), (0, 3), (3, 3), (3, 0), (0, 0)]),
        ("balanceloop", WINDING),
        ("numberlink", WINDING[:-2]),
    ],
)
def test_every_genre_goes_from_a_drawn_line_to_a_unique_puzzle(user, design, genre, corners):
    mode = design(genre, 4, 4)
    user.drag(corners)
    puzzle = pick(user, mode)
    assert solve(puzzle).solutions == (user.studio.document.design.drawing,)
    assert puzzle.tokens()


def test_numberlink_shows_rival_routes_and_the_fewest_splits(user, design):
    mode = design("numberlink", 2, 4)
    user.drag([(0, 0), (0, 3), (1, 3), (1, 0)])
    user.sees("Proved: fewer will not do")
    drawn, rival = user.studio.document.design.drawing, user.canvas.scene.strokes[0].edges
    user.press("Show Another")
    assert len({drawn, rival, user.canvas.scene.strokes[0].edges}) == 3
    assert len(pick(user, mode).tokens()) == 4
    user.sees("Unique as drawn")


def test_a_line_is_drawn_by_keyboard_and_a_solution_is_taken_over(user, design):
    design(Puzzle("slitherlink", ["33"]))
    user.verdict()
    user.press("Use This Puzzle's Solution")
    loop = user.studio.document.design.drawing
    assert len(loop) == 6
    user.keys("Ctrl+Shift+Backspace", "Ctrl+Shift+T")
    assert user.studio.document.design is None
    user.keys(*(f"Shift+{way}" for way in ("Right", "Right", "Down", "Left", "Left", "Up")))
    assert user.studio.document.design.drawing == loop
