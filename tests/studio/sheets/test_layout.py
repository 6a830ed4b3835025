from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import given, settings, strategies as st
from PySide6.QtCore import QRectF

from linkwright import Puzzle
from linkwright.genres import GENRES
from linkwright_studio.sheets.checking import Checked
from linkwright_studio.sheets.drawing.rules_box import Rules
from linkwright_studio.sheets.layout.pagination import PENCIL_CELL
from linkwright_studio.sheets.layout.text import Type, wrapped
from linkwright_studio.sheets.options import MOST_PER_PAGE, Options
from linkwright_studio.sheets.paper import PAPERS
from linkwright_studio.sheets.sheet import Sheet

pytestmark = pytest.mark.usefixtures("qapp")


def sheet_of(sizes, **options):
    return Sheet([Checked(Puzzle.blank("slitherlink", *size), "") for size in sizes], Options(**options))


def rules_on(page):
    return [block.anchor for block, _ in page.blocks if isinstance(block.anchor, Rules)]


@pytest.mark.parametrize(
    ("paper", "per_page"),
    [*((paper, n) for paper in ("A4", "Letter") for n in (1, 2, 4, 6, 9)), ("A5", 1), ("A5", 2), ("A5", 4)],
)
def test_ten_by_tens_come_as_many_to_a_page_as_asked(paper, per_page):
    sheet = sheet_of([(10, 10)] * (2 * per_page + 1), paper=PAPERS[paper], per_page=per_page)
    assert [len(page.places) for page in sheet.pages] == [per_page, per_page, 1]
    last, before = sheet.pages[2].places[0].box, sheet.pages[1].places
    assert last._replace(x=0) == before[0].box._replace(x=0)
    assert last.x + last.right == pytest.approx(before[0].box.x + before[-1].box.right)


def test_boards_of_different_sizes_come_out_alike_and_in_columns():
    boxes = [
        place.box for place in sheet_of([(7, 7), (10, 10), (12, 12), (8, 8)], rules=False).pages[0].places
    ]
    assert [box.width for box in boxes] == pytest.approx([boxes[0].width] * 4)
    assert (boxes[0].x, boxes[1].x, boxes[0].y) == pytest.approx((boxes[2].x, boxes[3].x, boxes[1].y))


def test_a_wide_board_is_turned_on_a_page_of_its_own():
    pages = sheet_of([(7, 7), (20, 36), (7, 7)]).pages
    assert [[place.turned for place in page.places] for page in pages] == [[False], [True], [False]]


def test_the_rules_make_way_for_a_giant():
    first, second = sheet_of([(46, 33)]).pages
    assert (len(rules_on(first)), first.places, rules_on(second)) == (1, (), [])
    assert second.places[0].cell >= PENCIL_CELL


def test_cells_too_small_for_a_pencil_are_told():
    assert sheet_of([(10, 10), (60, 60)]).flaws() == [
        ("puzzle 2 has cells of only 3.0 mm on this paper", False)
    ]


def test_a_letter_that_no_font_has_is_told():
    assert (
        sheet_of([(3, 3)], title="Zoë \U00013000\U0001e900\U00016f00").flaws()[0].clause.startswith("no font")
    )
    assert not sheet_of([(3, 3)], title="Zoë Жук").flaws()


def test_wrapping_loses_no_letter():
    text = "\U0001d400 pearl " * 30 + "x" * 200
    lines = wrapped(text, Type(10), 50)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert max(map(Type(10).width, lines)) <= 50


sides = st.sampled_from([1, 4, 7, 10, 14, 24, 45])
blanks = st.builds(Puzzle.blank, st.sampled_from(list(GENRES)), sides, sides)
choices = st.builds(
    Options,
    paper=st.sampled_from([paper for name, paper in PAPERS.items() if name != "Pocket"]),
    per_page=st.integers(1, MOST_PER_PAGE),
    book=st.booleans(),
    large_print=st.booleans(),
)


@settings(max_examples=60)
@given(st.lists(blanks, min_size=1, max_size=30), choices)
def test_any_collection_is_laid_out_in_order_with_nothing_overlapping(puzzles, options):
    sheet = Sheet(list(map(Checked, puzzles)), replace(options, answers=True))
    numbers = [place.number for page in sheet.pages for place in page.places]
    assert numbers == 2 * list(range(1, len(puzzles) + 1))
    if not options.book:
        assert [rules for page in sheet.pages for rules in rules_on(page)] == list(
            dict.fromkeys(map(Rules.of, puzzles))
        )
    frame = QRectF(0, 0, sheet.frame.width, sheet.frame.body.bottom).adjusted(-0.02, -0.02, 0.02, 0.02)
    for page in sheet.pages:
        boxes = [QRectF(*place.box) for place in page.places]
        boxes += [
            QRectF(0, top, sheet.frame.width, block.height - 0.01)
            for block, top in page.blocks
            if block.height > 0.01
        ]
        assert all(map(frame.contains, boxes))
        assert not any(one.intersects(other) for one, other in combinations(boxes, 2))
        if len(page.places) > 1 and not page.answers:
            assert len(page.places) <= options.per_page
            assert min(place.cell for place in page.places) >= PENCIL_CELL - 1e-6
