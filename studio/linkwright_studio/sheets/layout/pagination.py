"""Which boards go on which page."""

from bisect import bisect_left
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from linkwright_studio.sheets.layout.flow import Block, Page, Place
from linkwright_studio.sheets.layout.frame import Box
from linkwright_studio.sheets.layout.packing import Packing, Size, arranged, largest_cell

PENCIL_CELL = 5.0
"""As on squared paper. Anything smaller earns a warning."""
PUZZLES = Packing(PENCIL_CELL, 15, caption_height=9.5, caption_width=52, gap=11, row_gap=4.5, spread=True)
ANSWERS = Packing(3.4, 4.8, caption_height=6, caption_width=30, gap=4, row_gap=5, spread=False)
ANSWERS_PER_PAGE = 30
TURN_BELOW = 1.5
"""A lone board is worth turning if its cells are less than this many times the least."""
UNDER_RULES = 3.0


@dataclass
class Pagination:
    packing: Packing
    per_page: int
    body: Box
    sizes: tuple[Size, ...]
    first_number: int = 1
    heading: Block | None = None
    """At the very top of the first page."""
    rules: Sequence[Block] = ()
    """Those of each puzzle, if any. Each kind stands above its first puzzle."""
    code_beside: tuple[Packing, float] | None = None
    """The packing without QR codes in the feet, and the room that they then need to the right of boards."""
    _start: int = field(default=0, init=False)
    """The first board that has no place yet."""
    _told: set[Hashable] = field(default_factory=set, init=False)

    def pages(self, head: str) -> Iterator[Page]:
        blank = Page(((self.heading, 0.0),)) if self.heading else Page(head=head)
        while self._start < len(self.sizes):
            yield (page := self._with_codes_beside(blank) or self._fullest(blank, self.packing))
            self._told.update(block.anchor for block, _ in page.blocks)
            self._start, blank = self._start + len(page.places), Page(head=head)

    def _with_codes_beside(self, blank: Page) -> Page | None:
        """Where boards stand one above the other with room to spare, their codes need take no height."""
        if self.code_beside is None:
            return None
        packing, room = self.code_beside
        places = (page := self._fullest(blank, packing)).places
        stacked = all(upper.box.bottom <= lower.box.y for upper, lower in pairwise(places))
        if stacked and all(
            not turned and box.right + room <= self.body.right and box.height >= packing.around + room
            for _, box, _, turned, _ in places
        ):
            return page._replace(places=tuple(place._replace(code_beside=True) for place in places))
        return None

    def _fullest(self, blank: Page, packing: Packing) -> Page:
        start, per_page = self._start, self.per_page

        def too_many(count: int) -> bool:
            _, area = self._headed(blank, count)
            return largest_cell(packing, self.sizes[start : start + count], area) < packing.least_cell

        most = min(per_page, len(self.sizes) - start)
        count = 1 + bisect_left(range(2, most + 1), True, key=too_many)
        page, area = self._headed(blank, count)
        sizes = self.sizes[start : start + count]
        if start and count == most < per_page and len(set(sizes)) == 1:
            sizes = self._as_before(packing, sizes, area)
        if len(sizes) == 1 and largest_cell(packing, sizes, area) < TURN_BELOW * packing.least_cell:
            return self._alone(packing, page, area)
        spots = enumerate(arranged(packing, sizes, area)[:count], self.first_number + start)
        *places, last = (Place(number, *spot) for number, spot in spots)
        if packing.spread and all(place.box.bottom <= last.box.y for place in places):  # alone in its row
            last = last._replace(box=last.box._replace(x=area.x + (area.width - last.box.width) / 2))
        return page._replace(places=(*places, last))

    def _as_before(self, packing: Packing, sizes: tuple[Size, ...], area: Box) -> tuple[Size, ...]:
        """A full page of such boards, so that the last page matches those before it."""
        fuller = (sizes[:1] * count for count in range(self.per_page, len(sizes), -1))
        return next(
            (each for each in fuller if largest_cell(packing, each, area) >= packing.least_cell), sizes
        )

    def _headed(self, page: Page, count: int) -> tuple[Page, Box]:
        """The page with the rules that these puzzles bring, and the room that is left for them."""
        blocks = list(page.blocks)
        top = blocks[0][0].height if blocks else self.body.y
        for anchor, rules in {each.anchor: each for each in self.rules[self._start :][:count]}.items():
            if anchor not in self._told:
                blocks.append((rules, top))
                top += rules.height + UNDER_RULES
        top += UNDER_RULES * (len(blocks) > len(page.blocks))
        return page._replace(blocks=tuple(blocks)), self.body.below(top)

    def _alone(self, packing: Packing, page: Page, area: Box) -> Page:
        """A large board gets the page, or the next one if what stands above leaves it too little."""
        size = self.sizes[self._start]
        least = packing.least_cell * size.scale
        if page.blocks and area.height < packing.around + 2 * least:
            return page
        place = self._largest(packing, size, area)
        if page.blocks and place.cell < least - 1e-6 <= self._largest(packing, size, self.body).cell:
            return page
        return page._replace(places=(place,))

    def _largest(self, packing: Packing, size: Size, area: Box) -> Place:
        """Turned, if that gives it clearly larger cells or the least that it needs."""
        number = self.first_number + self._start
        upright = largest_cell(packing, (size,), area)
        sideways = largest_cell(packing, (size,), Box(0, 0, area.height, area.width))
        gains = sideways >= 1.1 * upright or upright < packing.least_cell <= sideways
        if not gains or area.height < packing.caption_width:
            return Place(number, *arranged(packing, (size,), area)[0])
        width = packing.around + sideways * size.height
        height = max(packing.caption_width, sideways * size.width)
        box = Box(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
        return Place(number, box, sideways * size.scale, turned=True)
