"""Which puzzles go on which page, and where. Lengths are in millimetres."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from linkwright.genres import GENRES
from linkwright_studio.painting import extent
from linkwright_studio.sheets.checking import Checked, named
from linkwright_studio.sheets.lettering import lacking_letters
from linkwright_studio.sheets.options import Options
from linkwright_studio.sheets.packing import Box, Packing, Size
from linkwright_studio.sheets.rules import Rules, rules_height

PENCIL_CELL = 5.0
"""As on squared paper. Anything smaller earns a warning."""
PUZZLES = Packing(
    least_cell=PENCIL_CELL, most_cell=15, caption_height=9.5, caption_width=52, gap=11, row_gap=4.5
)
ANSWERS = Packing(least_cell=3.4, most_cell=4.8, caption_height=6, caption_width=30, gap=6, row_gap=6)
ANSWERS_PER_PAGE = 30
TURN_BELOW = 1.5
"""A lone board is worth turning if its cells are less than this many times the least."""
MASTHEAD, RUNNING_HEAD, FOOT, UNDER_RULES = 18.0, 9.0, 9.0, 3.0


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


@dataclass(frozen=True)
class Sheet:
    puzzles: Sequence[Checked]
    options: Options

    @cached_property
    def genres(self) -> list[str]:
        return list(dict.fromkeys(GENRES[each.puzzle.genre].title for each in self.puzzles))

    @property
    def title(self) -> str:
        return self.options.title.strip() or (self.genres[0] if len(self.genres) == 1 else "Loops and Links")

    @property
    def frame(self) -> Box:
        """The page within its margins."""
        width, height = self.options.paper
        margin = 15 if min(width, height) > 180 else 11
        return Box(margin, margin - 2, width - 2 * margin, height - 2 * margin + 5)

    @cached_property
    def pages(self) -> list[Page]:
        answers = self._flow(ANSWERS, ANSWERS_PER_PAGE) if self.options.answers else ()
        return [*self._flow(PUZZLES, self.options.per_page), *answers]

    @cached_property
    def answer_pages(self) -> dict[int, int]:
        """The number of the page that holds each puzzle's answer."""
        pages = enumerate(self.pages, 1)
        return {place.number: number for number, page in pages if page.answers for place in page.places}

    def doubts(self) -> list[str]:
        """A clause for each puzzle that is not proved unique."""
        return [
            f"{named(n, each.puzzle)} {each.doubt}" for n, each in enumerate(self.puzzles, 1) if each.doubt
        ]

    def flaws(self) -> list[str]:
        """A clause for each thing that will not print well."""
        flaws = [
            f"{named(number, self.puzzles[number - 1].puzzle)} has cells of only {cell:.1f} mm on this paper"
            for page in self.pages
            for number, _, cell, _ in page.places
            if not page.answers and round(cell, 1) < PENCIL_CELL
        ]
        names = self.title + "".join(each.puzzle.title + each.puzzle.author for each in self.puzzles)
        if letters := lacking_letters("".join(set(names))):
            flaws.append(f"no font on this machine has the letters {letters[:12]}")
        return flaws

    @cached_property
    def _sizes(self) -> list[Size]:
        sizes = (extent(each.puzzle.board) for each in self.puzzles)
        return [(size.width(), size.height()) for size in sizes]

    def _flow(self, packing: Packing, per_page: int) -> Iterator[Page]:
        start, opens = 0, True
        told: set[Rules] = set()
        while start < len(self.puzzles):
            page = self._fullest(packing, per_page, start, Page((), (), packing is ANSWERS, opens), told)
            yield page
            told.update(rules for rules, _ in page.rules)
            start, opens = start + len(page.places), False

    def _fullest(self, packing: Packing, per_page: int, start: int, blank: Page, told: set[Rules]) -> Page:
        def too_many(count: int) -> bool:
            _, area = self._headed(blank, start, count, told)
            return packing.best(self._sizes[start : start + count], area)[0] < packing.least_cell

        most = min(per_page, len(self.puzzles) - start)
        count = 1 + bisect_left(range(2, most + 1), True, key=too_many)
        page, area = self._headed(blank, start, count, told)
        sizes = self._sizes[start : start + count]
        cell, rows = packing.best(sizes, area)
        if count == 1 and cell < TURN_BELOW * packing.least_cell:
            place = _alone(packing, start + 1, sizes[0], area)
            if page.rules and place.cell < PENCIL_CELL:
                later = self._headed(blank._replace(opens=False), start, 0, told)[1]
                if _alone(packing, start + 1, sizes[0], later).cell >= PENCIL_CELL:
                    return page
            return page._replace(places=(place,))
        if start and count == most < per_page and len(set(sizes)) == 1 and not page.answers:
            full, full_rows = packing.best(sizes[:1] * per_page, area)
            if full >= packing.least_cell:  # so that the last page matches those before it
                cell, rows = full, full_rows
        boxes = islice(packing.boxes(rows, cell, area, spread=not page.answers), count)
        return page._replace(places=tuple(Place(number, *box) for number, box in enumerate(boxes, start + 1)))

    def _headed(self, page: Page, start: int, count: int, told: set[Rules]) -> tuple[Page, Box]:
        """The page with the rules that these puzzles bring, and the room that is left for them."""
        area = self.frame.below(MASTHEAD if page.opens else RUNNING_HEAD)
        area = area._replace(height=area.height - FOOT)
        bands = []
        if self.options.rules and not page.answers:
            for rules in dict.fromkeys(Rules.of(each.puzzle) for each in self.puzzles[start : start + count]):
                if rules not in told:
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
