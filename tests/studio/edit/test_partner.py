"""The solver's marks, candidates and Complete."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from linkwright.model import Puzzle
from linkwright.play import deduce
from linkwright.solving import Verdict, count, each_solution, solve

DRAFT = Puzzle("slitherlink", ["3--", "---", "--0"])


def point_at(user, position):
    QTest.mouseMove(user.canvas, user.point(position=position))


def first_fill(user, edit):
    gallery = edit.completion.gallery
    user.wait(lambda: gallery.shown and gallery.shown[0] in gallery.fetched.offers)
    QTest.mouseClick(gallery.tiles[0], Qt.MouseButton.LeftButton)
    filled = user.studio.document.puzzle
    assert solve(filled).verdict is Verdict.UNIQUE
    return filled


def test_the_marks_do_not_wait_for_the_count_and_give_their_reasons(user, studio):
    user.load(Puzzle.blank("slitherlink", 24, 24))
    user.keys("3")
    corner = {((0, 0), (0, 1)), ((0, 0), (1, 0))}
    user.wait(lambda: user.canvas.scene.lines == corner)
    assert studio.analysis.report.count is None
    point_at(user, (0.5, 0))
    user.sees(deduce(studio.document.puzzle).reason(min(corner)).text)
    point_at(user, (9.5, 9.5))
    user.sees("Click to cycle")
    user.keys("Ctrl+/")
    assert user.canvas.help != user.canvas.tool.help


def test_what_the_level_cannot_reach_is_faint(user, edit, choose):
    puzzle = Puzzle("slitherlink", ["-2-2", "2--2", "-32-", "2--2"])
    shared = frozenset.intersection(*each_solution(puzzle))
    user.load(puzzle)
    choose(edit.controls.aims.level, "Easy")
    user.verdict()
    user.wait(lambda: edit.view.seen)
    scene = user.canvas.scene
    assert scene.lines == deduce(puzzle, "easy").marks.lines < shared
    assert scene.strokes[-1].edges == shared - scene.lines


def test_the_list_counts_each_candidate_previews_it_and_places_it(user, studio, edit):
    user.load(DRAFT)
    user.click((1, 1), shift=True)
    assert studio.document.puzzle == DRAFT
    table = edit.clues_page.list
    user.wait(lambda: table.shown and all(each.count for each in table.shown))
    counts = {token: count(DRAFT.with_tokens({(1, 1): token})) for token in "01234"}
    assert {each.token: each.count for each in table.shown} == {t: n for t, n in counts.items() if n}
    wanted = DRAFT.with_tokens({(1, 1): table.shown[0].token})
    row = table.visualItemRect(table.topLevelItem(0)).center()
    QTest.mouseMove(table.viewport(), row)
    user.wait(lambda: user.canvas.scene.puzzle == wanted)
    assert studio.document.puzzle == DRAFT
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=row)
    assert studio.document.puzzle == wanted


def test_a_candidate_is_placed_by_keys(user, studio, edit):
    user.load(DRAFT)
    user.keys("Right", "Ctrl+J")
    table = edit.clues_page.list
    user.wait(lambda: len(table.shown) > 1)
    second = table.shown[1].token
    user.keys("Down", "Return")
    assert studio.document.puzzle[0, 1] == second
    assert user.canvas.hasFocus()


def test_a_draft_with_no_solution_is_mended_by_a_click(user, studio, edit):
    user.load(Puzzle("slitherlink", ["03--", "----", "----", "---2"]))
    assert user.verdict() is Verdict.NONE
    user.press("Show the Fixes")
    user.sees("one change that mends it")
    assert {cell for cell, found in edit.view.candidates.found.items() if found} == {(0, 0), (0, 1)}
    user.click(position=(1.19, 0.81))
    assert user.verdict() is not Verdict.NONE


def test_mend_it_loosens_a_ring_that_no_single_change_mends(user, studio, edit, choose):
    user.load(Puzzle.blank("slitherlink", 6, 6))
    choose(edit.controls.aims.symmetry, "Half-turn symmetry")
    user.press("Select")
    user.drag([(1, 1), (4, 4)])
    user.menu("Board", "Stamp as Slots", "Ring")
    user.keys("3")
    ring = studio.document.puzzle
    assert list(ring.tokens().values()) == ["3"] * 8
    assert user.verdict() is Verdict.NONE
    user.press("Mend It")
    user.sees("into slots")
    mended = studio.document.puzzle
    assert count(mended) and mended.tokens().keys() == ring.tokens().keys()
    assert all(mended[5 - r, 5 - c] == token for (r, c), token in mended.tokens().items())
    assert list(mended.tokens().values()).count("3") >= 4
    user.keys("Ctrl+Z")
    assert studio.document.puzzle == ring


def test_mend_it_removes_a_whole_pair(user, studio):
    user.load(Puzzle("numberlink", ["1-2", "---", "2-1"]))
    assert user.verdict() is Verdict.NONE
    user.keys("Ctrl+U")
    user.sees("removed 2 clues")
    assert count(studio.document.puzzle)


def test_a_lifted_end_shows_where_it_may_go(user, edit):
    user.load(puzzle := Puzzle("numberlink", ["12-", "-2-", "--1"]))
    user.click((2, 2))
    user.wait(lambda: edit.view.candidates.finished)
    lifted = puzzle.with_tokens({(2, 2): "-"})
    free = [cell for cell in lifted.board.cells if lifted[cell] == "-"]
    found = edit.view.candidates.found
    assert {cell for cell in free if found.get(cell)} == {
        cell for cell in free if count(lifted.with_tokens({cell: "1"}))
    }


def test_complete_fills_the_slots_within_the_wishes(user, studio, edit):
    user.load(Puzzle.blank("slitherlink", 4, 4))
    user.press("Sketch")
    user.drag(positions=[(0, 0), (2, 0)])
    user.press("Slots")
    for r in (0, 1, 3):
        user.drag([(r, 0), (r, 3)])
    user.wait(lambda: edit.slots_page.buttons)
    user.press("0")
    draft = studio.document.puzzle
    user.press("Complete")
    filled = first_fill(user, edit)
    assert filled.tokens().keys() == draft.tokens().keys()
    assert set(filled.tokens().values()) <= set("123")
    assert studio.document.setting.lines <= solve(filled).solution
    user.keys("Ctrl+Z")
    assert studio.document.puzzle == draft
    assert edit.completion.gallery.isVisible()
    scale = user.canvas.viewport.scale
    user.click((2, 2))
    user.wait(lambda: any(offer.puzzle[2, 2] != "-" for offer in edit.completion.gallery.shown))
    assert user.canvas.viewport.scale == scale


@pytest.mark.parametrize(
    "genre", ["slitherlink", "numberlink", "masyu", "yajilin", "simpleloop", "countryroad", "doubleback"]
)
def test_make_it_unique_works_from_a_blank_board(user, edit, genre):
    user.load(Puzzle.blank(genre, 5, 6))
    user.verdict()
    user.press("Make It Unique")
    first_fill(user, edit)


def test_the_undivided_rest_of_a_board_gets_regions(user, edit):
    user.load(Puzzle.blank("detour", 6, 6))
    user.drag([(0, 0), (0, 2), (1, 2)])
    user.keys("Ctrl+Return")
    filled = first_fill(user, edit)
    assert filled.region_of((0, 0)) == ((0, 0), (0, 1), (0, 2), (1, 2))
    assert len(filled.region_cells) > 2


def test_an_area_is_redone_and_the_rest_is_kept(user, studio, edit):
    user.load(Puzzle.blank("slitherlink", 5, 5))
    user.keys("Ctrl+Return")
    before = first_fill(user, edit)
    user.press("Select")
    user.drag([(0, 0), (2, 4)])
    user.press("Redo This Area")
    user.wait(lambda: edit.completion.gallery.fetched.offers)
    assert all(offer.puzzle.grid[3:] == before.grid[3:] for offer in edit.completion.gallery.fetched.offers)


def test_a_layout_with_no_fill_says_so_and_takes_the_suggested_slot(user, studio, edit):
    user.load(Puzzle("masyu", ["?---", "----", "----", "----"]))
    user.press("Complete")
    user.sees("Proved: no way to fill the draft")
    user.wait(lambda: edit.completion.gallery.shown)
    assert all(len(offer.puzzle.tokens()) > 1 for offer in edit.completion.gallery.shown)
    slots = edit.completion.failure.slots
    user.press(next(each.text() for each in edit.drawer.findChildren(QPushButton) if "Slot" in each.text()))
    assert first_fill(user, edit).tokens().keys() == {(0, 0), *slots}
