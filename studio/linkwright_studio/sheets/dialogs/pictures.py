"""The current puzzle as a picture, in a file or on the clipboard."""

from pathlib import Path

from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QCheckBox, QSpinBox

from linkwright import Budget
from linkwright.formats import write_file
from linkwright.genres import GENRES
from linkwright_studio.sheets.dialogs.preview_dialog import PreviewDialog
from linkwright_studio.sheets.options import CELL_PIXELS, CELL_PIXELS_RANGE
from linkwright_studio.sheets.pictures import Picture
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.widgets import Segments, button, form, section

KINDS = ("png", "svg")


class PictureDialog(PreviewDialog):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio, "Export Picture")
        self.puzzle = studio.document.puzzle
        self.subject = Segments(["Puzzle", "Answer"], ["The clues alone", "The clues and the solution"])
        self.kind = Segments(["PNG", "SVG"], ["Pixels, for the web and for chat", "Lines, sharp at any size"])
        self.cell = QSpinBox(suffix=" pixels", singleStep=4)
        self.cell.setRange(*CELL_PIXELS_RANGE)
        self.cell.setValue(CELL_PIXELS)
        self.colour = QCheckBox("C&olour")
        self._buttons = [
            button("&Copy", self.copy, "Put the picture on the clipboard"),
            button("&Save…", self.save, "Save the picture as a file", primary=True),
        ]
        fields = form(("Show", self.subject), ("Format", self.kind), ("Cell", self.cell), ("", self.colour))
        self.arrange(section("Picture", fields, None), self._buttons)
        self.resize(790, 470)
        for signal in (
            self.subject.chosen,
            self.cell.valueChanged,
            self.colour.toggled,
            self.checker.finished,
        ):
            signal.connect(self._refresh)
        self.checker.start([self.puzzle])
        self._refresh()

    def _picture(self) -> Picture:
        solution = self.checked(self.puzzle).solution if self.subject.index else None
        return Picture(self.puzzle, solution, self.cell.value(), colour=self.colour.isChecked())

    def _refresh(self) -> None:
        checked, picture = self.checked(self.puzzle), self._picture()
        lines = [f"{picture.size.width():,} \N{MULTIPLICATION SIGN} {picture.size.height():,} pixels."]
        if checked.doubt and not self.checker.worker.busy:
            lines.append(f"This puzzle {checked.doubt}.")
        self.status.setText("\n".join(lines))
        for each in self._buttons:
            each.setEnabled(not self.subject.index or checked.solution is not None)
        self.preview.present(picture.image)

    def copy(self) -> None:
        _copy(self.studio, self._picture())
        self.accept()

    def save(self) -> None:
        kind, picture = KINDS[self.kind.index], self._picture()
        name = self.puzzle.title or GENRES[self.puzzle.genre].title

        def write(path: Path, _: Budget) -> str:
            write_file(path, picture.encoded(kind))
            return f"Saved {path.name}."

        self.save_as(f"{name} answer" if self.subject.index else name, kind, write)


def _copy(studio: Studio, picture: Picture) -> None:
    worker = Worker(studio)

    def deliver(image: QImage) -> None:
        QGuiApplication.clipboard().setImage(image)
        studio.notify("Copied the picture.")
        worker.deleteLater()

    worker.start(lambda _: picture.image(), deliver)


def export_picture(studio: Studio) -> PictureDialog:
    dialog = PictureDialog(studio)
    dialog.open()
    return dialog


def copy_picture(studio: Studio) -> None:
    _copy(studio, Picture(studio.document.puzzle, None, CELL_PIXELS, colour=False))
