"""The dialog that starts a blank puzzle."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QComboBox, QLabel

from linkwright.genres import GENRES
from linkwright.model import Puzzle
from linkwright.solving import solve
from linkwright_studio.edit.fields import SizeFields, genre_box, offer_tilings
from linkwright_studio.files.examples import examples
from linkwright_studio.painting import Scene, image
from linkwright_studio.shell import Job, Studio, Worker
from linkwright_studio.shell.dialogs import Dialog
from linkwright_studio.shell.widgets import button, column, form, frame, label, row, spoken

PICTURE_SIDE = 200


class NewDialog(Dialog):
    """It starts from the genre and size of the current puzzle."""

    def __init__(self, studio: Studio, heading: str, then: Callable[[Puzzle], object]) -> None:
        super().__init__(studio.window, "New")
        self._studio, current = studio, studio.document.puzzle
        self._painter = Worker(self)
        self.genre, self.tiling, self.sides = genre_box(), QComboBox(), SizeFields()
        self.genre.setCurrentIndex(self.genre.findData(current.genre))
        offer_tilings(self.tiling, current.genre, current.tiling)
        self.sides.show_size(current.rows, current.cols)
        self._rules, self._picture = label("", "small"), spoken(QLabel(), "A solved example of the genre")
        self._rules.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._picture.setFixedSize(PICTURE_SIDE, PICTURE_SIDE)
        fields = column(
            form(("Genre", self.genre), ("Cells", self.tiling), ("Size", self.sides)), self._rules
        )
        fields.setStretch(1, 1)
        create = self.closing_button("Create", lambda: then(self._blank()))
        body = row(fields, frame(column(self._picture), "card", (8, 8)), spacing=18)
        self.genre.currentIndexChanged.connect(self._genre_changed)
        self.tiling.activated.connect(self._describe)
        self._describe()
        self.lay_out(heading, body, buttons=[button("Cancel", self.reject), create], width=590)
        self.genre.setFocus()

    def _blank(self) -> Puzzle:
        blank = Puzzle.blank(self.genre.currentData(), *self.sides.value(), tiling=self.tiling.currentData())
        return replace(blank, author=str(self._studio.settings.value("author", "")))

    def _genre_changed(self) -> None:
        offer_tilings(self.tiling, self.genre.currentData(), self.tiling.currentData())
        self._describe()

    def _describe(self) -> None:
        genre, tiling = self.genre.currentData(), self.tiling.currentData()
        self._rules.setText(GENRES[genre].rules_text(()))
        self.tiling.setEnabled(self.tiling.count() > 1)
        alike = (each for each in examples() if (each.genre, each.tiling) == (genre, tiling))
        blank = Puzzle.blank(genre, 5, 5, tiling=tiling)
        sample = GENRES[genre].example() if tiling == "square" else next(alike, blank)
        theme, ratio = self._studio.theme, self.devicePixelRatioF()

        def draw(job: Job) -> QImage:
            solution = None if sample is blank else solve(sample, job.budget).solution
            return image(Scene.solved(sample, solution or ()), theme, PICTURE_SIDE, PICTURE_SIDE, ratio)

        self._painter.start(draw, lambda picture: self._picture.setPixmap(QPixmap.fromImage(picture)))
