"""The pages of puzzles, and those of answers."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from math import ceil

from linkwright.model import Puzzle
from linkwright_studio.painting import extent
from linkwright_studio.sheets.drawing.prose import main_heading
from linkwright_studio.sheets.layout.flow import Block, Page
from linkwright_studio.sheets.layout.frame import Frame
from linkwright_studio.sheets.layout.packing import Packing, Size
from linkwright_studio.sheets.layout.pagination import ANSWERS, ANSWERS_PER_PAGE, PUZZLES, Pagination
from linkwright_studio.sheets.manuscript import Manuscript

WIDE = 140
WHERE_TO_LOOK = 4.4
"""The height of the line under a book's puzzle."""


def puzzle_pages(
    manuscript: Manuscript,
    frame: Frame,
    numbers: range,
    head: str,
    heading: Block | None = None,
    rules: Sequence[Block] = (),
) -> list[Page]:
    options = manuscript.options
    refers = options.book and (options.answers or options.nudges)
    plain = replace(PUZZLES, foot_height=WHERE_TO_LOOK * refers, row_gap=PUZZLES.row_gap + 2.5 * options.book)
    code = manuscript.code_side + manuscript.code_gap
    packing, beside = (
        replace(plain, foot_height=max(plain.foot_height, code)),
        (plain, code) if code else None,
    )
    sizes = _sizes(manuscript, frame, numbers, packing)
    pagination = Pagination(packing, options.per_page, frame.body, sizes, numbers[0], heading, rules, beside)
    return list(pagination.pages(head))


def answer_pages(manuscript: Manuscript, frame: Frame) -> list[Page]:
    heading = main_heading(frame, "Answers", "" if manuscript.options.book else manuscript.title, "Answers")
    sizes = _sizes(manuscript, frame, manuscript.numbers, ANSWERS)
    packing = replace(ANSWERS, gap=ANSWERS.gap + 2) if frame.width > WIDE else ANSWERS

    def paginated(per_page: int) -> list[Page]:
        return list(Pagination(packing, per_page, frame.body, sizes, heading=heading).pages("Answers"))

    pages = paginated(ANSWERS_PER_PAGE)
    if 1 < len(pages) <= 3:  # shared out evenly, so that the last of a few pages is not nearly empty
        pages = min(paginated(ceil(len(sizes) / len(pages))), pages, key=len)
    return [page._replace(answers=bool(page.places)) for page in pages]


def _sizes(manuscript: Manuscript, frame: Frame, numbers: range, packing: Packing) -> tuple[Size, ...]:
    puzzles = (manuscript.puzzle(number).puzzle for number in numbers)
    return tuple(packing.size(*_extent(puzzle), frame.least_cell(puzzle)) for puzzle in puzzles)


@lru_cache(maxsize=8192)
def _extent(puzzle: Puzzle) -> tuple[float, float]:
    size = extent(puzzle.board)
    return size.width(), size.height()
