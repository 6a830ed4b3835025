"""Help's handbook: a genre's techniques by level, each with its sentence and its picture."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QPixmap
from PySide6.QtWidgets import QLabel, QListWidget, QListWidgetItem

from linkwright.play import Page, handbook
from linkwright_studio.edit.fields import genre_box
from linkwright_studio.handbook.pictures import technique_image
from linkwright_studio.painting import font
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.dialogs import Dialog
from linkwright_studio.shell.style import chrome
from linkwright_studio.shell.widgets import button, column, counted, frame, label, row, spoken

WIDTH, HEIGHT = 820, 620
PICTURE_WIDTH, PICTURE_HEIGHT = 470, 270
KEY = "Grey is known, amber is the reason, violet is supposed, and green follows."


class HandbookDialog(Dialog):
    def __init__(self, studio: Studio, technique: str = "") -> None:
        """It opens on the current puzzle's genre, and on the technique of this name if there is one."""
        super().__init__(studio.window, "Handbook")
        self._studio, self._wanted, self.worker = studio, technique, Worker(self)
        self.page: Page | None = None
        self._pages: dict[int, Page] = {}
        self.genre, self.list = spoken(genre_box(), "Genre"), spoken(QListWidget(), "Techniques")
        self.genre.setCurrentIndex(self.genre.findData(studio.document.puzzle.genre))
        self.list.setFixedWidth(250)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._title, self._level, self._sentence = label("", "title"), label("", "muted"), label()
        self._level.setWordWrap(False)
        self._picture, self._example = QLabel(), label("", "muted")
        self._picture.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._picture.setFixedHeight(PICTURE_HEIGHT)
        heading = row(self._title, self._level)
        heading.setStretch(0, 1)
        text = column(heading, self._sentence, self._picture, self._example, None, label(KEY, "small"))
        body = row(column(self.genre, self.list), frame(text, "card", (18, 14)), spacing=14)
        body.setStretch(1, 1)
        self.lay_out("Handbook of techniques", body, buttons=[button("Close", self.accept)], width=WIDTH)
        self.resize(WIDTH, HEIGHT)
        self.genre.currentIndexChanged.connect(self._load)
        self.list.currentRowChanged.connect(self._turn_to)
        self.list.setFocus()
        self._load()

    def _load(self) -> None:
        genre = self.genre.currentData()
        self.worker.start(lambda _: handbook(genre), self._list_pages)

    def _uses(self, page: Page) -> int:
        puzzle = self._studio.document.puzzle
        grade = self._studio.findings.of(puzzle).grade
        return grade.techniques.get(page.name, 0) if grade and puzzle.genre == page.puzzle.genre else 0

    def _list_pages(self, pages: tuple[Page, ...]) -> None:
        self._pages, level = {}, None
        self.list.clear()
        for page in pages:
            if level != (level := page.level):
                heading = QListWidgetItem(level.upper(), self.list)
                heading.setFlags(Qt.ItemFlag.NoItemFlags)
                heading.setFont(font(12, QFont.Weight.Bold))
                heading.setForeground(QColor(chrome(self._studio.theme)["secondary"]))
            self._pages[self.list.count()] = page
            self.list.addItem(f"  {page.title}")
        wanted = (place for place, page in self._pages.items() if page.name == self._wanted)
        self.list.setCurrentRow(next(wanted, 1))

    def _turn_to(self, place: int) -> None:
        if (page := self._pages.get(place)) is None:
            return
        self.page, self._wanted = page, page.name
        uses = self._uses(page)
        self._title.setText(page.title)
        self._level.setText(
            page.level.capitalize() + (f" \u00b7 {counted(uses, 'use')} in this puzzle" if uses else "")
        )
        self._sentence.setText(page.sentence)
        self._example.setText(f"Here: {page.step.text}")
        self._picture.setAccessibleName(page.step.text)
        picture = technique_image(
            page, self._studio.theme, PICTURE_WIDTH, PICTURE_HEIGHT, self.devicePixelRatioF()
        )
        self._picture.setPixmap(QPixmap.fromImage(picture))
