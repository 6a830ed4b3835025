"""Which puzzles go on which page, and where. Lengths are in millimetres."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from linkwright_studio.sheets.drawing.rules_box import Rules, rules_height
from linkwright_studio.sheets.layout.packing import Box, Packing, Size
from linkwright_studio.sheets.options import Paper

PENCIL_CELL = 5.0
"""As on squared paper. Anything smaller earns a warning."""
PUZZLES = Packing(
    least_cell=PENCIL_CELL, most_cell=15, caption_height=9.5, caption_width=52, gap=11, row_gap=4.5
)
ANSWERS = Packing(least_cell=3.4, most_cell=4.8, caption_height=6, caption_width=30, gap=6, row_gap=6)
TURN_BELOW = 1.5
"""A lone board is worth turning if its cells are less than this many times the least."""
MAIN_HEADING, RUNNING_HEAD, FOOT, UNDER_RULES = 18.0, 9.0, 9.0, 3.0


class Place(NamedTuple):
    number: int
    box: Box
    """For the caption and the board, as they lie on the page."""
    cell: float
    turned: bool = False


class Page(NamedTuple):
    places: tuple[Place, ...]
    rules: tuple[tuple[Rules, Box], ...] = ()
    answers: bool = False
    opens: bool = False
    """Whether it is the first of the puzzles or of the answers, and so has the large heading."""


def frame(paper: Paper) -> Box:
    """The page within its margins."""
    margin = 15 if min(paper) > 180 else 11
    return Box(margin, margin - 2, paper.width - 2 * margin, paper.height - 2 * margin + 5)


@lru_cache(maxsize=8)  # a new title or verdict moves nothing
def paginate(
    sizes: tuple[Size, ...], rules: tuple[Rules, ...], paper: Paper, per_page: int, packing: Packing
) -> tuple[Page, ...]:
    """`rules` has those of each puzzle, or is empty if none are to be printed."""
    return tuple(_Flow(sizes, rules, frame(paper), per_page, packing).pages())


@dataclass
class _Flow:
    sizes: tuple[Size, ...]
    rules: tuple[Rules, ...]
    frame: Box
    per_page: int
    packing: Packing
    start: int = 0
    """The first puzzle that has no place yet."""
    told: set[Rules] = field(default_factory=set)

    def pages(self) -> Iterator[Page]:
        opens = True
        while self.start < len(self.sizes):
            yield (page := self._fullest(Page((), (), self.packing is ANSWERS, opens)))
            self.told.update(rules for rules, _ in page.rules)
            self.start, opens = self.start + len(page.places), False

    def _fullest(self, blank: Page) -> Page:
        packing, start, per_page = self.packing, self.start, self.per_page

        def too_many(count: int) -> bool:
            _, area = self._headed(blank, count)
            return packing.best(self.sizes[start : start + count], area)[0] < packing.least_cell

        most = min(per_page, len(self.sizes) - start)
        count = 1 + bisect_left(range(2, most + 1), True, key=too_many)
        page, area = self._headed(blank, count)
        sizes = self.sizes[start : start + count]
        cell, rows = packing.best(sizes, area)
        if count == 1 and cell < TURN_BELOW * packing.least_cell:
            place = _alone(packing, start + 1, sizes[0], area)
            if page.rules and place.cell < PENCIL_CELL:
                later = self._headed(blank._replace(opens=False), 0)[1]
                if _alone(packing, start + 1, sizes[0], later).cell >= PENCIL_CELL:
                    return page
            return page._replace(places=(place,))
        if start and count == most < per_page and len(set(sizes)) == 1 and not page.answers:
            full, full_rows = packing.best(sizes[:1] * per_page, area)
            if full >= packing.least_cell:  # so that the last page matches those before it
                cell, rows = full, full_rows
        boxes = islice(packing.boxes(rows, cell, area, spread=not page.answers), count)
        return page._replace(places=tuple(Place(number, *box) for number, box in enumerate(boxes, start + 1)))

    def _headed(self, page: Page, count: int) -> tuple[Page, Box]:
        """The page with the rules that these puzzles bring, and the room that is left for them."""
        area = self.frame.below(MAIN_HEADING if page.opens else RUNNING_HEAD)
        area = area._replace(height=area.height - FOOT)
        bands = []
        for rules in dict.fromkeys(self.rules[self.start : self.start + count]):
            if rules not in self.told:
                bands.append((rules, area._replace(height=rules_height(rules, area.width))))
                area = area.below(bands[-1][1].height + UNDER_RULES)
        return page._replace(rules=tuple(bands)), area.below(UNDER_RULES) if bands else area


def _alone(packing: Packing, number: int, size: Size, area: Box) -> Place:
    """A large board on a page of its own, turned if that gives it clearly larger cells."""
    upright, rows = packing.best([size], area)
    sideways = packing.best([size], Box(0, 0, area.height, area.width))[0]
    if sideways < 1.1 * upright:
        return Place(number, *next(packing.boxes(rows, upright, area, spread=True)))
    width, height = packing.caption_height + sideways * size[1], sideways * size[0]
    box = Box(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
    return Place(number, box, sideways, turned=True)
