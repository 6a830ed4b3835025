"""Checked puzzles and the setter's options, which together settle every page."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from linkwright.boards import board_of
from linkwright.genres import GENRES
from linkwright_studio.painting import extent
from linkwright_studio.sheets.checking import Checked, named
from linkwright_studio.sheets.drawing.rules_box import Rules
from linkwright_studio.sheets.drawing.text import lacking_letters
from linkwright_studio.sheets.layout.packing import Size
from linkwright_studio.sheets.layout.pagination import ANSWERS, PENCIL_CELL, PUZZLES, Page, paginate
from linkwright_studio.sheets.options import Options

ANSWERS_PER_PAGE = 30


@dataclass(frozen=True)
class Sheet:
    puzzles: Sequence[Checked]
    options: Options

    @cached_property
    def genres(self) -> list[str]:
        return list(dict.fromkeys(GENRES[each.puzzle.genre].title for each in self.puzzles))

    @property
    def title(self) -> str:
        return self.options.title.strip() or self.usual_title

    @property
    def usual_title(self) -> str:
        return self.genres[0] if len(self.genres) == 1 else "Loops and Links"

    @cached_property
    def pages(self) -> tuple[Page, ...]:
        puzzles, options = [each.puzzle for each in self.puzzles], self.options
        sizes = tuple(_size(puzzle.rows, puzzle.cols, puzzle.tiling) for puzzle in puzzles)
        rules = tuple(map(Rules.of, puzzles)) if options.rules else ()
        answers = paginate(sizes, (), options.paper, ANSWERS_PER_PAGE, ANSWERS) if options.answers else ()
        return paginate(sizes, rules, options.paper, options.per_page, PUZZLES) + answers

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


@cache
def _size(rows: int, cols: int, tiling: str) -> Size:
    size = extent(board_of(rows, cols, tiling))
    return size.width(), size.height()
