"""Puts the parts in order, as a handout or as a book."""

from math import ceil
from typing import NamedTuple

from linkwright_studio.sheets.drawing.prose import main_heading
from linkwright_studio.sheets.drawing.rules_box import Rules, rules_box
from linkwright_studio.sheets.layout.flow import BLANK, Page, on_the_right
from linkwright_studio.sheets.layout.frame import Frame
from linkwright_studio.sheets.manuscript import Manuscript
from linkwright_studio.sheets.parts import front_matter
from linkwright_studio.sheets.parts.boards import answer_pages, puzzle_pages
from linkwright_studio.sheets.parts.front_matter import Entry
from linkwright_studio.sheets.parts.nudges import nudge_pages
from linkwright_studio.sheets.parts.sections import section_entry, section_pages


class Layout(NamedTuple):
    frame: Frame
    pages: list[Page]
    contents: list[Entry]


def laid_out(manuscript: Manuscript) -> Layout:
    """A book's gutter follows from its pages, and its pages from the gutter, so it may take a few rounds."""
    options = manuscript.options
    count = ceil(len(manuscript.given) / options.per_page)
    while True:
        layout = (_book if options.book else _handout)(manuscript, Frame.of(options, count))
        leaf = 4 if options.booklet else 2 if options.book else 1
        layout.pages.extend([BLANK] * (-len(layout.pages) % leaf))
        count = max(count, len(layout.pages))
        if Frame.of(options, count) == layout.frame:
            return layout


def _back_matter(manuscript: Manuscript, frame: Frame) -> dict[str, list[Page]]:
    parts = {
        "Nudges": nudge_pages(manuscript, frame) if manuscript.options.nudges else [],
        "Answers": answer_pages(manuscript, frame) if manuscript.options.answers else [],
    }
    return {title: pages for title, pages in parts.items() if pages}


def _handout(manuscript: Manuscript, frame: Frame) -> Layout:
    numbers, back = manuscript.numbers, _back_matter(manuscript, frame)
    aside = f"{len(numbers):,} puzzles" if len(numbers) > 1 else ""
    heading = main_heading(frame, manuscript.title, aside, "Puzzles")
    rules = [rules_box(Rules.of(each.puzzle), frame) for each in manuscript.given if manuscript.options.rules]
    pages = puzzle_pages(manuscript, frame, numbers, manuscript.title, heading, rules)
    contents = [Entry("Puzzles", "Puzzles", numbers), *(Entry(title, title) for title in back)]
    return Layout(frame, pages + [page for part in back.values() for page in part], contents)


def _book(manuscript: Manuscript, frame: Frame) -> Layout:
    parts: list[tuple[Entry, list[Page]]] = []
    if manuscript.options.introduction.strip():
        parts.append(
            (Entry("Introduction", "Introduction"), front_matter.introduction_pages(manuscript, frame))
        )
    parts += [(section_entry(manuscript, each), part) for each, part in section_pages(manuscript, frame)]
    parts += [(Entry(title, title), pages) for title, pages in _back_matter(manuscript, frame).items()]
    contents = [entry for entry, _ in parts]
    pages = front_matter.title_pages(manuscript, frame) + front_matter.imprint_pages(manuscript, frame)
    for part in front_matter.contents_pages(contents, frame), *(part for _, part in parts):
        on_the_right(pages, part)
    return Layout(frame, pages, contents)
