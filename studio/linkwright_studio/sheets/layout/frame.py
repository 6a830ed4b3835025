"""A page's margins, and the least type and line that it may carry."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from linkwright.errors import LinkwrightError
from linkwright.model import Puzzle
from linkwright_studio.painting import smallest_text
from linkwright_studio.sheets.layout.text import Type
from linkwright_studio.sheets.options import Options
from linkwright_studio.sheets.paper import INCH, POINT, Paper

GUTTERS = ((150, 0.375), (300, 0.5), (500, 0.625), (700, 0.75))
"""The inches that binding takes from a book of up to so many pages."""
WIDEST_GUTTER = 0.875
BESIDE_GUTTER = 6.0
"""More room, since no one can draw in the curve of a page."""
PRESS_POINTS, PRESS_HAIRLINE = 7.02, 0.76 * POINT
"""What presses ask for, 7 pt and 0.75 pt, and a little for rounding."""
LEGIBLE_POINTS = 6.5
"""For the clues of a handout's small pictures."""
LARGE_POINTS, LARGE_ZOOM = 16.02, 1.6
LEAST_WIDTH, LEAST_HEIGHT = 52, 72
HEAD, FOOT = 9.0, 9.0

_smallest_text = lru_cache(maxsize=8192)(smallest_text)


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    def below(self, top: float) -> "Box":
        """The part from this height down."""
        return Box(self.x, top, self.width, self.bottom - top)


class PageTooSmall(LinkwrightError):
    pass


def gutter(pages: int) -> float:
    return INCH * next((inches for most, inches in GUTTERS if pages <= most), WIDEST_GUTTER)


@dataclass(frozen=True)
class Frame:
    """The page within its margins, whose corner is the origin of all that is laid out.

    Large print is laid out small and drawn `zoom` times as large. The page and its margins are true size.
    """

    page: Paper
    inner: float
    outer: float
    top: float
    bottom: float
    zoom: float
    least_points: float
    hairline: float

    @classmethod
    def of(cls, options: Options, pages: int = 0) -> "Frame":
        """For a book of so many pages. Raises PageTooSmall."""
        page = Paper(max(options.paper) / 2, min(options.paper)) if options.booklet else options.paper
        outer = inner = 15.0 if min(page) > 180 else 11.0
        top, bottom = outer - 2, outer - 3
        if options.book:
            inner = max(outer, gutter(0 if options.booklet else pages) + BESIDE_GUTTER)
            top, bottom = outer + 1, outer
        zoom = LARGE_ZOOM if options.large_print else 1.0
        points = LARGE_POINTS if options.large_print else PRESS_POINTS if options.book else 0
        hairline = PRESS_HAIRLINE if options.book or options.large_print else 0
        frame = cls(page, inner, outer, top, bottom, zoom, points / zoom, hairline / zoom)
        if frame.width < LEAST_WIDTH or frame.height < LEAST_HEIGHT:
            width = page.width + zoom * max(0, LEAST_WIDTH - frame.width)
            height = page.height + zoom * max(0, LEAST_HEIGHT - frame.height)
            raise PageTooSmall(
                f"a page of {page.measures} is too small{' for large print' * options.large_print}: "
                f"with its margins it needs {width + 0.5:.0f}x{height + 0.5:.0f}mm"
            )
        return frame

    @property
    def width(self) -> float:
        return (self.page.width - self.inner - self.outer) / self.zoom

    @property
    def height(self) -> float:
        return (self.page.height - self.top - self.bottom) / self.zoom

    @property
    def body(self) -> Box:
        """Between the running head and the page number."""
        return Box(0, HEAD, self.width, self.height - HEAD - FOOT)

    def left(self, index: int) -> float:
        """The left margin of a page. The first is a right-hand one."""
        return self.outer if index % 2 else self.inner

    def type(self, style: Type) -> Type:
        return style if style.points >= self.least_points else replace(style, points=self.least_points)

    def least_cell(self, puzzle: Puzzle, points: float = 0.0) -> float:
        """The smallest cell whose clues are in large enough type, and in no less than these points."""
        points = max(points, self.least_points)
        text = _smallest_text(puzzle) if points else None
        return points * POINT / text if text else 0.0
