"""Headings and paragraphs, as blocks."""

from collections.abc import Hashable, Sequence
from functools import partial

from linkwright_studio.sheets.drawing.surface import GREY, Surface
from linkwright_studio.sheets.layout.flow import Block
from linkwright_studio.sheets.layout.frame import Frame
from linkwright_studio.sheets.layout.text import BOLD, SEMIBOLD, Type, wrapped

MAIN_HEADING, ASIDE, SUBHEADING = Type(30, BOLD), Type(9, SEMIBOLD), Type(12.5, BOLD)
PROSE = Type(10.5, serif=True, leading=1.42)
ROOMY = 150
"""A frame this tall can spare some of its height above a heading."""
LONGEST_LINE = 135


def main_heading(
    frame: Frame, title: str, aside: str = "", anchor: Hashable = None, drop: float = 0
) -> Block:
    """Opens a part, at the very top of its page."""
    baseline = 9 + drop * (frame.height > ROOMY)
    style = Type(MAIN_HEADING.points / frame.zoom, BOLD)

    def draw(surface: Surface) -> None:
        room = max(frame.width / 2, frame.width - style.width(title) - 6)
        used = surface.write(ASIDE, aside, frame.width, baseline, GREY, room=room, align=1)
        surface.write(style, title, 0, baseline, room=frame.width - (used and used + 4))
        surface.rule(baseline + 3.4, 1.1)

    return Block(baseline + 9, draw, anchor=anchor)


def subheading(frame: Frame, text: str, space: float = 7.0) -> list[Block]:
    lines = paragraph(frame, text, SUBHEADING, space)
    return [*(line._replace(keep=True) for line in lines), Block(1.2, lambda _: None, keep=True)]


def paragraph(
    frame: Frame, text: str, style: Type = PROSE, space: float = 0.0, *, align: float = 0.0, colour: str = ""
) -> list[Block]:
    """A block for each line. Neither the first nor the last is left alone on a page."""
    style = frame.type(style)
    lines = _even(text, style, frame.width) if align else wrapped(text, style, min(frame.width, LONGEST_LINE))

    def draw(line: str, surface: Surface) -> None:
        surface.write(style, line, align * frame.width, style.size, colour, align=align)

    return [
        Block(
            style.line_height,
            partial(draw, line),
            0 if index else space,
            keep=index in (0, len(lines) - 2) and len(lines) > 1,
        )
        for index, line in enumerate(lines)
    ]


def _even(text: str, style: Type, width: float) -> tuple[str, ...]:
    """As few lines as can be, of lengths as near each other as the words allow."""
    lines = wrapped(text, style, width)
    longest_word = max(map(style.width, text.split()), default=0)
    while len(lines) > 1 and (width := 0.96 * width) > longest_word:
        if len(narrower := wrapped(text, style, width)) > len(lines):
            break
        lines = narrower
    return lines


def paragraphs(frame: Frame, text: str, style: Type = PROSE) -> list[Block]:
    """The author's own text, with its line breaks, and some space for each empty line."""
    blocks: list[Block] = []
    space = 0.0
    for line in text.splitlines():
        blocks += paragraph(frame, line, style, space)
        space = 0 if line.strip() else 0.6 * frame.type(style).line_height
    return blocks


def write_lines(surface: Surface, style: Type, lines: Sequence[str], x: float, top: float) -> None:
    style = surface.frame.type(style)
    for index, line in enumerate(lines):
        surface.write(style, line, x, top + 0.85 * style.size + index * style.line_height)


def curled(text: str) -> str:
    """For our own sentences. The author's stay as typed."""
    return text.replace("'", "\N{RIGHT SINGLE QUOTATION MARK}")


def listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))
