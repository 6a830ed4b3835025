"""A code that opens a puzzle on puzz.link."""

from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from PySide6.QtGui import QColor, QPainterPath

from linkwright.formats import write
from linkwright.model import Puzzle
from linkwright_studio.sheets.drawing.surface import Surface
from linkwright_studio.sheets.layout.frame import Box

MODULE = 0.42
"""The least width of a code's squares, which a phone still reads from rough paper."""
QUIET = 4
"""Empty modules around a code."""
LONGEST_LINK = 520
"""What a code of 77 modules a side holds."""


@lru_cache(maxsize=4096)
def link_to(puzzle: Puzzle) -> str:
    """Empty unless a link holds the very same puzzle and is short enough."""
    written = write([replace(puzzle, title="", author="", notes="", extra=())], "puzzlink")
    link = written.text.strip()
    return "" if written.losses or len(link) > LONGEST_LINK else link


@lru_cache(maxsize=16)
def _modules(link: str) -> tuple[bytearray, ...]:
    import segno

    return tuple(segno.make_qr(link, error="L", mode="byte").matrix)


def side_for(link: str) -> float:
    return MODULE * len(_modules(link))


def draw_code(surface: Surface, link: str, box: Box) -> None:
    modules, path = _modules(link), QPainterPath()  # one path, or seams would show
    for y, row in enumerate(modules):
        x = 0
        for dark, run in groupby(row):
            length = len(list(run))
            if dark:
                path.addRect(x, y, length, 1)
            x += length
    surface.link(box, link)
    with surface.at(box.x, box.y):
        surface.painter.scale(box.width / len(modules), box.height / len(modules))
        surface.painter.fillPath(path, QColor("#000000"))
