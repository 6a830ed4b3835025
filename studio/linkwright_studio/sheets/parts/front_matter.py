"""The title page, the imprint, the contents and the introduction."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor

from linkwright_studio.painting import extent
from linkwright_studio.sheets.drawing.prose import listed, main_heading, paragraph, paragraphs
from linkwright_studio.sheets.drawing.rules_box import Rules, solved_example
from linkwright_studio.sheets.drawing.surface import GREY, Surface
from linkwright_studio.sheets.layout.flow import Block, Page, flowed
from linkwright_studio.sheets.layout.frame import Box, Frame
from linkwright_studio.sheets.layout.text import BOLD, SEMIBOLD, Type
from linkwright_studio.sheets.manuscript import Manuscript

TITLE, SUBTITLE = Type(40, BOLD, leading=1.1), Type(14, italic=True, serif=True)
AUTHOR, IMPRINT = Type(16, SEMIBOLD), Type(8.5, serif=True, leading=1.4)
PART, SUBPART, SPAN = Type(12, BOLD), Type(10.5, serif=True), Type(9.5, italic=True, serif=True)
DROP = 16.0
"""How far down its page a part's heading stands."""
ORNAMENTS, ORNAMENT_CELL, ORNAMENT_GAP = 3, 6.0, 7.0
DOT_PITCH = 2.2


class Entry(NamedTuple):
    """A line of the contents, and a bookmark."""

    title: str
    anchor: Hashable
    numbers: range = range(0)
    within: Sequence["Entry"] = ()


def span(numbers: range) -> str:
    return f"Puzzles {numbers[0]}\N{EN DASH}{numbers[-1]}" if len(numbers) > 1 else f"Puzzle {numbers[0]}"


def usual_subtitle(manuscript: Manuscript) -> str:
    count, genres = len(manuscript.given), manuscript.genres
    puzzles = f"{count:,} puzzle{'s' * (count > 1)}"
    if len(genres) > 4:
        return f"{puzzles} of {len(genres)} kinds"
    return puzzles if genres == [manuscript.title] else f"{puzzles}: {listed(genres)}"


def title_pages(manuscript: Manuscript, frame: Frame) -> list[Page]:
    """The title is set as large as lets its longest word fit, and all of it take a third of the page."""
    style = replace(TITLE, points=TITLE.points * min(frame.width, 170) / 125)
    longest = max(map(style.width, manuscript.title.split()))
    style = replace(style, points=max(14, style.points * min(1, 0.98 * frame.width / max(longest, 1))))
    while (
        style.points > 14 and _height(paragraph(frame, manuscript.title, style, align=0.5)) > frame.height / 3
    ):
        style = replace(style, points=0.92 * style.points)
    subtitle = manuscript.options.subtitle.strip() or usual_subtitle(manuscript)
    words = [
        *paragraph(frame, manuscript.title, style, align=0.5),
        Block(1.1, lambda surface: surface.rule(0, 1.1, frame.width / 2 - 12, 24), 6),
        *paragraph(frame, subtitle, replace(SUBTITLE, points=SUBTITLE.points / frame.zoom), 6, align=0.5),
    ]
    author = paragraph(
        frame, manuscript.author, replace(AUTHOR, points=AUTHOR.points / frame.zoom), align=0.5
    )
    ornament, spare = _ornament(manuscript, frame), frame.body.bottom - _height(words + author)
    if ornament.height > 0.7 * spare:
        ornament = _space(0)
    spare = max(0, spare - ornament.height)
    blocks = [
        _space(0.3 * spare)._replace(anchor="Title"),
        *words,
        _space(0.25 * spare),
        ornament,
        _space(0.35 * spare),
        *author,
    ]
    return [page._replace(numbered=False) for page in flowed(blocks, frame, "")]


def _ornament(manuscript: Manuscript, frame: Frame) -> Block:
    """The answers of the examples, which spoil nothing."""
    kinds = {each.puzzle.genre: Rules(each.puzzle.genre, frozenset()) for each in manuscript.given}
    scenes = [solved_example(rules) for rules in list(kinds.values())[:ORNAMENTS]]
    sizes = [extent(scene.puzzle.board) for scene in scenes]
    cells = [max(ORNAMENT_CELL * frame.width / 150, frame.least_cell(scene.puzzle)) for scene in scenes]
    height = max(cell * size.height() for cell, size in zip(cells, sizes, strict=True))
    widths = [height * size.width() / size.height() for size in sizes]
    while sum(widths) + ORNAMENT_GAP * (len(widths) - 1) > frame.width:
        widths.pop()

    def draw(surface: Surface) -> None:
        left = (frame.width - sum(widths) - ORNAMENT_GAP * (len(widths) - 1)) / 2
        for scene, width in zip(scenes, widths, strict=False):
            surface.board(scene, Box(left, 0, width, height))
            left += width + ORNAMENT_GAP

    return Block(height, draw)


def imprint_pages(manuscript: Manuscript, frame: Frame) -> list[Page]:
    """At the foot of the title page's back."""
    lines = paragraphs(frame, manuscript.options.imprint.strip(), IMPRINT)
    above = _space(max(0, frame.body.bottom - _height(lines) - 0.01))._replace(anchor="Imprint")
    return [page._replace(numbered=False) for page in flowed([above, *lines], frame, "")]


def introduction_pages(manuscript: Manuscript, frame: Frame) -> list[Page]:
    heading = main_heading(frame, "Introduction", anchor="Introduction", drop=DROP)
    return flowed(
        [heading, *paragraphs(frame, manuscript.options.introduction.strip())], frame, "Introduction"
    )


def contents_pages(entries: Sequence[Entry], frame: Frame) -> list[Page]:
    blocks = [main_heading(frame, "Contents", anchor="Contents", drop=DROP)]
    for entry in entries:
        blocks.append(_line(entry, frame, PART, 0)._replace(space=3.2, keep=bool(entry.within)))
        blocks += (_line(each, frame, SUBPART, 5) for each in entry.within)
    return flowed(blocks, frame, "Contents")


def _line(entry: Entry, frame: Frame, style: Type, indent: float) -> Block:
    height, baseline = 1.5 * frame.type(style).size, frame.type(style).size

    def draw(surface: Surface) -> None:
        page = surface.page_of[entry.anchor]
        right = frame.width - surface.write(style, str(page + 1), frame.width, baseline, align=1) - 2
        left = indent + surface.write(style, entry.title, indent, baseline, room=right - indent) + 2.5
        if entry.numbers and left + surface.width(SPAN, span(entry.numbers)) < right:
            left += surface.write(SPAN, span(entry.numbers), left, baseline, GREY) + 1.5
        surface.painter.setPen(Qt.PenStyle.NoPen)
        surface.painter.setBrush(QColor(GREY))
        for step in range(int(left / DOT_PITCH) + 1, int(right / DOT_PITCH) + 1):
            surface.painter.drawEllipse(QPointF(step * DOT_PITCH, baseline - 0.2), 0.2, 0.2)
        surface.link(Box(0, 0, frame.width, height), page)

    return Block(height, draw)


def _space(height: float) -> Block:
    return Block(height, lambda _: None)


def _height(blocks: Sequence[Block]) -> float:
    return sum(block.space + block.height for block in blocks)
