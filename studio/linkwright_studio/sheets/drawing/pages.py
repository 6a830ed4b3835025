"""Draws one page: its running head, what lies on it, and its number."""

from itertools import pairwise

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from linkwright.genres import GENRES
from linkwright_studio.painting import PRINT
from linkwright_studio.sheets.drawing.places import SMALL, PlacePainter
from linkwright_studio.sheets.drawing.prose import ASIDE
from linkwright_studio.sheets.drawing.rules_box import Rules
from linkwright_studio.sheets.drawing.surface import COLOUR, GREY, Surface
from linkwright_studio.sheets.layout.text import BOLD, Type
from linkwright_studio.sheets.sheet import Sheet

PAGE_NUMBER, RUNNING = Type(9.5, BOLD), Type(8.5, italic=True, serif=True)


def draw_page(painter: QPainter, sheet: Sheet, index: int) -> list[tuple[QRectF, int | str]]:
    """The painter's origin is the corner of the page. Returns the page's links."""
    frame = sheet.frame
    surface = Surface(painter, frame, COLOUR if sheet.options.colour else PRINT, sheet.page_of)
    with surface.at(frame.left(index), frame.top):
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
        painter.scale(frame.zoom, frame.zoom)
        _PagePainter(surface, sheet, index).draw()
    return surface.links


class _PagePainter:
    def __init__(self, surface: Surface, sheet: Sheet, index: int) -> None:
        self.surface, self.sheet, self.index, self.page = surface, sheet, index, sheet.pages[index]
        self.manuscript, self.width = sheet.manuscript, sheet.frame.width
        self.genres = {self.manuscript.puzzle(place.number).puzzle.genre for place in self.page.places}
        self.outer = 0 if sheet.facing and index % 2 else 1
        """The side away from the binding: 0 for the left, and 1 for the right."""

    def draw(self) -> None:
        surface, page = self.surface, self.page
        if page.head:
            (self._book_head if self.sheet.options.book else self._sheet_head)()
        for block, top in page.blocks:
            with surface.at(0, top):
                block.draw(surface)
        places = PlacePainter(surface, self.manuscript, self._genre_is_open())
        for place in page.places:
            places.draw(place, page.answers)
        for left, right in pairwise(place.box for place in page.places):
            if right.y < left.bottom and not page.answers:  # or two fields of dots would run together
                top, width = min(left.y, right.y), surface.line_width(0.15)
                line = QRectF(
                    (left.right + right.x - width) / 2, top, width, max(left.bottom, right.bottom) - top
                )
                surface.painter.fillRect(line, QColor(surface.theme.grid))
        if page.numbered:
            self._foot()

    def _genre_is_open(self) -> bool:
        if len(self.genres) > 1 or len(self.manuscript.genres) == 1:
            return len(self.genres) > 1
        if self.sheet.options.book:
            return self.sheet.options.sections != "genre"
        return not (self.page.head or any(isinstance(block.anchor, Rules) for block, _ in self.page.blocks))

    def _sheet_head(self) -> None:
        titles = {GENRES[genre].title for genre in self.genres} - {self.page.head}
        genre = "".join(titles) if len(self.genres) == 1 else ""
        used = self.surface.write(ASIDE, genre, self.width, 2.5, GREY, align=1)
        self.surface.write(ASIDE, self.page.head, 0, 2.5, room=self.width - used - 6)
        self.surface.rule(4.2, 0.4)

    def _book_head(self) -> None:
        """The book's title on the left-hand page, and the part's on the right."""
        text = self.page.head if self.outer else self.manuscript.title
        numbers = self.page.looked_up()
        ends = "\N{EN DASH}".join(map(str, sorted({*numbers[:1], *numbers[-1:]})))
        aside = ends if self.outer or not ends else f"{self.page.head} {ends}"
        used = self.surface.write(
            RUNNING, aside, (1 - self.outer) * self.width, 2.5, GREY, align=1 - self.outer
        )
        room = self.width - used - 6
        self.surface.write(RUNNING, text, self.outer * self.width, 2.5, room=room, align=self.outer)
        self.surface.rule(4.2, 0.15)

    def _foot(self) -> None:
        surface, places, outer = self.surface, self.page.places, self.outer
        baseline = self.sheet.frame.height - 0.8
        surface.write(PAGE_NUMBER, str(self.index + 1), outer * self.width, baseline, align=outer)
        if self.sheet.options.book:
            return
        surface.rule(self.sheet.frame.height - 5, 0.15)
        if self.sheet.options.answers and places and not self.page.answers:
            first, last = (surface.page_of["answer", places[end].number] + 1 for end in (0, -1))
            where = f"page {first}" if first == last else f"pages {first} to {last}"
            note, link = f"Answer{'s' * (len(places) > 1)} on {where}", ("answer", places[0].number)
            surface.write(SMALL, note, (1 - outer) * self.width, baseline, GREY, align=1 - outer, link=link)
