"""A puzzle or an answer in its place: the caption, the board, and the foot that says where to look."""

from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from linkwright.genres import GENRES
from linkwright.play import Level
from linkwright_studio.painting import Scene, extent, mixed
from linkwright_studio.painting.pens import pen
from linkwright_studio.painting.viewport import MARGIN
from linkwright_studio.sheets.checking import Checked
from linkwright_studio.sheets.drawing.qr_codes import draw_code
from linkwright_studio.sheets.drawing.surface import GREY, PALE_GRID, Surface
from linkwright_studio.sheets.layout.flow import Place
from linkwright_studio.sheets.layout.frame import Box
from linkwright_studio.sheets.layout.pagination import ANSWERS, PUZZLES
from linkwright_studio.sheets.layout.text import BOLD, SEMIBOLD, Type
from linkwright_studio.sheets.manuscript import Manuscript

NAME, BYLINE, SMALL = Type(10.5, BOLD), Type(8.5, italic=True), Type(8)
ANSWER_NAME, LEVEL = Type(8.5, SEMIBOLD), Type(7.5, SEMIBOLD)
BADGE, SMALL_BADGE = 7.4, 4.6


def badge(
    surface: Surface, number: int, left: float, side: float, link: tuple[str, int] | None = None
) -> float:
    """The number, white on a dark square. Returns where its caption starts."""
    figures = surface.frame.type(Type(side * 1.85, BOLD))
    box = Box(left, 0, max(side, figures.width(str(number)) + 0.35 * side), side)
    surface.painter.setPen(Qt.PenStyle.NoPen)
    surface.painter.setBrush(QColor(surface.theme.accent))
    surface.painter.drawRoundedRect(QRectF(*box), side / 8, side / 8)
    middle, baseline = left + box.width / 2, (side + 0.64 * figures.size) / 2
    surface.write(figures, str(number), middle, baseline, surface.theme.paper, align=0.5, link=link)
    return box.right + side * 0.28


@dataclass
class PlacePainter:
    surface: Surface
    manuscript: Manuscript
    names_genre: bool
    """Whether nothing else on the page tells a puzzle's genre."""

    def draw(self, place: Place, as_answer: bool) -> None:
        surface, checked = self.surface, self.manuscript.puzzle(place.number)
        x, y, width, height = place.box
        with surface.at(x, y + height if place.turned else y):
            if place.turned:
                surface.painter.rotate(-90)
                width = height
            size, top = extent(checked.puzzle.board), (ANSWERS if as_answer else PUZZLES).caption_height
            board = Box(0, top, width, place.cell * size.height())
            left, right = (MARGIN - 0.05) * place.cell, width - (MARGIN - 0.05) * place.cell
            scene, theme = Scene(checked.puzzle), surface.theme
            if as_answer:
                self._answer_caption(place.number, checked, left, right)
                scene = scene if checked.solution is None else Scene.solved(checked.puzzle, checked.solution)
                if surface.frame.hairline:  # the grid cannot shrink with the board, so it pales
                    theme = replace(theme, grid=mixed(theme.paper, theme.ink, PALE_GRID))
            else:
                self._caption(place.number, checked, left, right)
                self._foot(place, Box(left, board.bottom, right - left, 0))
            surface.board(scene, board, theme)

    def _caption(self, number: int, checked: Checked, left: float, right: float) -> None:
        surface, puzzle, genre = self.surface, checked.puzzle, GENRES[checked.puzzle.genre]
        left = badge(surface, number, left, BADGE)
        if checked.level and self.manuscript.options.difficulty:
            right = self._level(Level(checked.level), right) - 2
        name = self.manuscript.name(number)
        notes = [genre.title] if self.names_genre and name != genre.title else []
        notes += [genre.optional_rules[rule] for rule in sorted(puzzle.rules)]
        if puzzle.author.strip() not in ("", self.manuscript.author):
            notes.append(f"by {puzzle.author}")
        surface.write(NAME, name, left, 3.0 if notes else 4.9, room=right - left)
        surface.write(BYLINE, " \N{MIDDLE DOT} ".join(notes), left, 6.8, GREY, room=right - left)

    def _level(self, level: Level, right: float) -> float:
        """One to four dots above the level's name. Returns where they start."""
        painter, theme, radius, step = self.surface.painter, self.surface.theme, 0.85, 2.4
        painter.setPen(pen(theme.accent, self.surface.line_width(0.2)))
        for rank in range(len(Level)):
            painter.setBrush(QColor(theme.accent if rank <= level.rank else theme.paper))
            painter.drawEllipse(QPointF(right - radius - step * (len(Level) - 1 - rank), 1.9), radius, radius)
        return right - max(
            step * len(Level), self.surface.write(LEVEL, level.capitalize(), right, 6.8, align=1)
        )

    def _foot(self, place: Place, area: Box) -> None:
        """Where the nudges and the answer are: side by side, or beside a code one above the other."""
        surface, number = self.surface, place.number
        side, gap = self.manuscript.code_side, self.manuscript.code_gap
        if link := self.manuscript.links.get(number):
            beside = place.box.width + gap, area.y - MARGIN * place.cell - side
            corner = beside if place.code_beside else (area.right - side, area.y + gap)
            draw_code(surface, link, Box(*corner, side, side))
        side *= not place.code_beside
        if not self.manuscript.options.book:
            return
        pages = {part: surface.page_of.get((part, number)) for part in ("nudge", "answer")}
        notes = {part: f"{part.capitalize()} on page {page + 1}" for part, page in pages.items() if page}
        room = area.width - side - gap if side else (area.width - 3) / max(1, len(notes))
        if any(surface.width(SMALL, note) > room for note in notes.values()):
            notes = {part: note.replace("on page", "p.") for part, note in notes.items()}
        for index, (part, note) in enumerate(notes.items()):
            align = int(not side and index + 1 == len(notes))
            baseline = area.y + 3.4 + (4.4 * index + 0.6 if side else 0)
            x = area.x + align * area.width
            surface.write(SMALL, note, x, baseline, GREY, room=room, align=align, link=(part, number))

    def _answer_caption(self, number: int, checked: Checked, left: float, right: float) -> None:
        left = badge(self.surface, number, left, SMALL_BADGE, ("puzzle", number))
        name = checked.doubt.removeprefix("has ").removeprefix("is ").capitalize()
        name = name or self.manuscript.name(number)
        self.surface.write(ANSWER_NAME, name, left, 3.3, room=right - left)
