from itertools import combinations

import pytest
from hypothesis import given, settings, strategies as st
from PySide6.QtCore import QRectF

from linkwright import Puzzle, count
from linkwright.genres import GENRES
from linkwright_studio.sheets.checking import Checked
from linkwright_studio.sheets.drawing.rules_box import Rules
from linkwright_studio.sheets.layout.pagination import PENCIL_CELL, frame
from linkwright_studio.sheets.options import MOST_PER_PAGE, PAPERS, Options
from linkwright_studio.sheets.sheet import Sheet

pytestmark = pytest.mark.usefixtures("qapp")


def sheet_of(sizes, **options):
    return Sheet([Checked(Puzzle.blank("slitherlink", *size), "") for size in sizes], Options(**options))


@pytest.mark.parametrize(
    ("paper", "per_page"),
    [*((paper, n) for paper in ("A4", "Letter") for n in (1, 2, 4, 6, 9)), ("A5", 1), ("A5", 2), ("A5", 4)],
)
def test_ten_by_tens_come_as_many_to_a_page_as_asked(paper, per_page):
    sheet = sheet_of([(10, 10)] * (2 * per_page + 1), paper=PAPERS[paper], per_page=per_page)
    assert [len(page.places) for page in sheet.pages] == [per_page, per_page, 1]
    assert sheet.pages[2].places[0].box == sheet.pages[1].places[0].box


def test_a_wide_board_is_turned_on_a_page_of_its_own():
    pages = sheet_of([(7, 7), (20, 36), (7, 7)]).pages
    assert [[place.turned for place in page.places] for page in pages] == [[False], [True], [False]]


def test_the_rules_make_way_for_a_giant():
    first, second = sheet_of([(46, 33)]).pages
    assert (len(first.rules), first.places, second.rules) == (1, (), ())
    assert second.places[0].cell >= PENCIL_CELL


def test_cells_too_small_for_a_pencil_are_told():
    assert sheet_of([(10, 10), (60, 60)]).flaws() == ["puzzle 2 has cells of only 3.0 mm on this paper"]


def test_a_letter_that_no_font_has_is_told():
    assert sheet_of([(3, 3)], title="Zoë \U00013000\U0001e900\U00016f00").flaws()[0].startswith("no font")
    assert not sheet_of([(3, 3)], title="Zoë Жук").flaws()


sides = st.sampled_from([1, 4, 7, 10, 14, 24, 45])
blanks = st.builds(Puzzle.blank, st.sampled_from(list(GENRES)), sides, sides)


@settings(max_examples=150)
@given(
    st.lists(blanks, min_size=1, max_size=30),
    st.sampled_from(list(PAPERS.values())),
    st.integers(1, MOST_PER_PAGE),
)
def test_any_collection_is_laid_out_in_order_with_nothing_overlapping(puzzles, paper, per_page):
    sheet = Sheet(list(map(Checked, puzzles)), Options(paper=paper, per_page=per_page, answers=True))
    numbers = [place.number for page in sheet.pages for place in page.places]
    assert numbers == 2 * list(range(1, len(puzzles) + 1))
    assert [rules for page in sheet.pages for rules, _ in page.rules] == list(
        dict.fromkeys(map(Rules.of, puzzles))
    )
    for page in sheet.pages:
        boxes = [
            QRectF(*box) for box in [place.box for place in page.places] + [box for _, box in page.rules]
        ]
        assert all(QRectF(*frame(paper)).adjusted(-0.01, 0, 0.01, 0).contains(box) for box in boxes)
        assert not any(one.intersects(other) for one, other in combinations(boxes, 2))
        if len(page.places) > 1 and not page.answers:
            assert len(page.places) <= per_page
            assert min(place.cell for place in page.places) >= PENCIL_CELL


@pytest.mark.parametrize(
    "rules",
    [
        Rules(name, frozenset(rule))
        for name, genre in GENRES.items()
        for rule in [(), *zip(genre.optional_rules)]
    ],
    ids=lambda rules: rules.heading,
)
def test_every_example_has_one_solution(rules):
    assert count(rules.example()) == 1
