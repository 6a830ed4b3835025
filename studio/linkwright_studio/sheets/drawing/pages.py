"""Draws one page of a sheet. The painter's units are millimetres."""

from dataclasses import replace
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter

from linkwright.genres import GENRES
from linkwright.play import Level
from linkwright_studio.painting import LIGHT, PRINT, Scene, paint
from linkwright_studio.painting.pens import pen
from linkwright_studio.painting.viewport import MARGIN
from linkwright_studio.sheets.checking import Checked
from linkwright_studio.sheets.drawing.rules_box import draw_rules
from linkwright_studio.sheets.drawing.text import Type
from linkwright_studio.sheets.layout.pagination import ANSWERS, PUZZLES, Page, Place, frame
from linkwright_studio.sheets.sheet import Sheet

COLOUR = replace(LIGHT, grid="#a9b1bd")
GREY = "#444444"

BOLD, SEMIBOLD = QFont.Weight.Bold, QFont.Weight.DemiBold
MAIN_HEADING, RUNNING = Type(30, BOLD), Type(9, SEMIBOLD)
NAME, BYLINE, SMALL, PAGE_NUMBER = Type(10.5, BOLD), Type(8.5, italic=True), Type(8), Type(9.5, BOLD)
ANSWER_NAME, LEVEL = Type(8.5, SEMIBOLD), Type(7.5, SEMIBOLD)


def draw_page(painter: QPainter, sheet: Sheet, index: int) -> None:
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    _PagePainter(painter, sheet, sheet.pages[index]).draw(index + 1)


class _PagePainter:
    def __init__(self, painter: QPainter, sheet: Sheet, page: Page) -> None:
        self.painter, self.sheet, self.page, self.frame = painter, sheet, page, frame(sheet.options.paper)
        self.genres = {GENRES[sheet.puzzles[place.number - 1].puzzle.genre].title for place in page.places}
        self.theme = COLOUR if sheet.options.colour else PRINT

    def draw(self, number: int) -> None:
        page = self.page
        self._head(page)
        for rules, box in page.rules:
            draw_rules(self.painter, rules, box, self.theme)
        for place in page.places:
            self._place(place, page.answers)
        for left, right in pairwise(place.box for place in page.places):
            if left.y == right.y and not page.answers:  # or two fields of dots would run together
                line = QRectF((left.right + right.x) / 2, left.y, 0.15, max(left.height, right.height))
                self.painter.fillRect(line, QColor(self.theme.grid))
        self._foot(page, number)

    def _genre_is_open(self) -> bool:
        """Whether nothing else on the page tells a puzzle's genre."""
        return len(self.genres) > 1 or (
            self.page.opens and not self.page.rules and len(self.sheet.genres) > 1
        )

    def _rule(self, y: float, thickness: float) -> None:
        self.painter.fillRect(QRectF(self.frame.x, y, self.frame.width, thickness), QColor(self.theme.accent))

    def _head(self, page: Page) -> None:
        painter, frame, ink = self.painter, self.frame, self.theme.ink
        title = "Answers" if page.answers else self.sheet.title
        if page.opens:
            baseline, total = frame.y + 9, len(self.sheet.puzzles)
            aside = self.sheet.title if page.answers else f"{total:,} puzzles" if total > 1 else ""
            used = RUNNING.write(painter, aside, frame.right, baseline, GREY, room=frame.width / 2, anchor=1)
            MAIN_HEADING.write(painter, title, frame.x, baseline, ink, room=frame.width - used - 6)
            self._rule(baseline + 3.4, 1.1)
        else:
            genre = "".join(self.genres - {title}) if len(self.genres) == 1 else ""
            used = RUNNING.write(painter, genre, frame.right, frame.y + 2.5, GREY, anchor=1)
            RUNNING.write(painter, title, frame.x, frame.y + 2.5, ink, room=frame.width - used - 6)
            self._rule(frame.y + 4.2, 0.4)

    def _foot(self, page: Page, number: int) -> None:
        painter, frame, answers = self.painter, self.frame, self.sheet.answer_pages
        self._rule(frame.bottom - 5, 0.15)
        PAGE_NUMBER.write(painter, str(number), frame.right, frame.bottom - 0.8, self.theme.ink, anchor=1)
        if answers and page.places and not page.answers:
            first, last = answers[page.places[0].number], answers[page.places[-1].number]
            where = f"page {first}" if first == last else f"pages {first} to {last}"
            note = f"Answer{'s' * (len(page.places) > 1)} on {where}"
            SMALL.write(painter, note, frame.x, frame.bottom - 0.8, GREY)

    def _place(self, place: Place, as_answer: bool) -> None:
        painter, checked = self.painter, self.sheet.puzzles[place.number - 1]
        x, y, width, height = place.box
        painter.save()
        painter.translate(x, y + height if place.turned else y)
        if place.turned:
            painter.rotate(-90)
            width, height = height, width
        top, inset = (ANSWERS if as_answer else PUZZLES).caption_height, (MARGIN - 0.05) * place.cell
        caption = self._answer_caption if as_answer else self._caption
        caption(place.number, checked, inset, width - inset)
        scene = Scene(checked.puzzle)
        if as_answer and checked.solution is not None:
            scene = Scene.solved(checked.puzzle, checked.solution)
        paint(painter, QRectF(0, top, width, height - top), scene, self.theme)
        painter.restore()

    def _badge(self, number: int, left: float, side: float) -> float:
        """The number, white on a dark square. Returns where its caption starts."""
        figures = Type(side * 1.85, BOLD)
        box = QRectF(left, 0, max(side, figures.width(str(number)) + 0.35 * side), side)
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(QColor(self.theme.accent))
        self.painter.drawRoundedRect(box, side / 8, side / 8)
        baseline = (side + 0.64 * figures.size) / 2
        figures.write(self.painter, str(number), box.center().x(), baseline, self.theme.paper, anchor=0.5)
        return box.right() + side * 0.28

    def _caption(self, number: int, checked: Checked, left: float, right: float) -> None:
        puzzle, genre = checked.puzzle, GENRES[checked.puzzle.genre]
        left = self._badge(number, left, 7.4)
        if checked.level and self.sheet.options.difficulty:
            right = self._level(checked.level, right) - 2
        name = puzzle.title.strip() or genre.title
        notes = [genre.title] if self._genre_is_open() and name != genre.title else []
        notes += [genre.optional_rules[rule] for rule in sorted(puzzle.rules)]
        notes += [f"by {puzzle.author}"] if puzzle.author.strip() else []
        NAME.write(self.painter, name, left, 3.0 if notes else 4.9, self.theme.ink, room=right - left)
        BYLINE.write(self.painter, " \N{MIDDLE DOT} ".join(notes), left, 6.8, GREY, room=right - left)

    def _level(self, level: str, right: float) -> float:
        """One to four dots above the level's name. Returns where they start."""
        painter, radius, step = self.painter, 0.85, 2.4
        painter.setPen(pen(self.theme.accent, 0.2))
        for rank in range(len(Level)):
            painter.setBrush(QColor(self.theme.accent if rank <= Level(level).rank else self.theme.paper))
            painter.drawEllipse(QPointF(right - radius - step * (len(Level) - 1 - rank), 1.9), radius, radius)
        LEVEL.write(painter, level.capitalize(), right, 6.8, self.theme.ink, anchor=1)
        return right - step * len(Level)

    def _answer_caption(self, number: int, checked: Checked, left: float, right: float) -> None:
        left = self._badge(number, left, 4.6)
        name = checked.doubt.removeprefix("has ").removeprefix("is ").capitalize()
        name = name or checked.puzzle.title.strip() or GENRES[checked.puzzle.genre].title
        ANSWER_NAME.write(self.painter, name, left, 3.3, self.theme.ink, room=right - left)
