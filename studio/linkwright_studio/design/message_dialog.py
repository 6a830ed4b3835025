"""Makes a puzzle whose solution spells a word or draws a picture."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QColor, QImage, QPixmap
from PySide6.QtWidgets import QCheckBox, QPlainTextEdit

from linkwright.design import Bitmap, lettering, mended, secret_puzzle
from linkwright.errors import LinkwrightError, OutOfBudget
from linkwright.model import Puzzle
from linkwright_studio.painting import Scene, image
from linkwright_studio.shell import Job, Studio, Worker
from linkwright_studio.shell.dialogs import Dialog, choose_files
from linkwright_studio.shell.images import read_bitmap
from linkwright_studio.shell.widgets import ProgressRow, button, counted, label, row, sentence, spoken

WIDTH, PREVIEW_HEIGHT = 600, 230
PICTURE_KINDS = "Pictures (*.png *.bmp *.gif *.jpg *.jpeg *.pbm *.pgm *.xbm *.txt);;All files (*)"
ADVICE = "Type a word, or import a small black-and-white picture. Only the solution will show it."


class MessageDialog(Dialog):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio.window, "Secret Message")
        self._studio = studio
        self._previewer, self._maker = Worker(self), Worker(self)
        self._file: Path | None = None
        self._bitmap: Bitmap | None = None
        self.text = spoken(QPlainTextEdit(), "Message")
        self.text.setPlaceholderText("HELLO")
        self.text.setTabChangesFocus(True)
        self.text.setFixedHeight(58)
        self.invert = QCheckBox("Swap black and white")
        self.preview, self.note = label(), label(ADVICE, "muted")
        self.preview.setFixedSize(WIDTH - 44, PREVIEW_HEIGHT)
        self.note.setMinimumHeight(38)
        self.make = button("Make Puzzle", self._make, "Add the puzzle to the collection")
        importing = button("Import a Picture…", self._choose_file)
        parts = self.text, row(importing, self.invert, None, spacing=12), self.preview, self.note
        buttons = [button("Cancel", self.reject), self.make]
        self.lay_out("Secret message", *parts, ProgressRow(self._maker), buttons=buttons, width=WIDTH)
        self.text.textChanged.connect(lambda: self._use(None))
        self.invert.toggled.connect(lambda: self._use(self._file))
        self.finished.connect(self._previewer.cancel)
        self.finished.connect(self._maker.cancel)
        self._use(None)
        self.text.setFocus()

    def _choose_file(self) -> None:
        choose_files(self._studio, "Import a Picture", PICTURE_KINDS, lambda paths: self._use(paths[0]))

    def _use(self, file: Path | None) -> None:
        self._maker.cancel()
        self._file, text, invert = file, self.text.toPlainText(), self.invert.isChecked()
        self.invert.setEnabled(file is not None)
        self.make.setEnabled(False)
        theme, size, ratio = self._studio.theme, self.preview.size(), self.devicePixelRatioF()

        def work(job: Job) -> tuple[Bitmap, int, QImage]:
            bitmap = lettering(text) if file is None else read_bitmap(str(file), invert)
            whole = mended(bitmap)
            tints = dict.fromkeys(whole.ink - bitmap.ink, theme.doubt)
            scene = Scene(
                Puzzle.blank("slitherlink", whole.rows, whole.cols), whole.outline, inside=whole.ink
            )
            return (
                whole,
                len(tints),
                image(replace(scene, tints=tints), theme, size.width(), size.height(), ratio),
            )

        if file is None and not text.strip():
            self._previewer.cancel()
            self._explain(ADVICE)
        else:
            self._previewer.start(work, lambda made: self._show(*made), on_failed=self._fail)

    def _show(self, bitmap: Bitmap, mends: int, picture: QImage) -> None:
        self._bitmap = bitmap
        self.preview.setPixmap(QPixmap.fromImage(picture))
        mending = f" No loop can touch at a corner, so {counted(mends, 'amber cell')} will be inked as well."
        self.note.setText(
            f"A Slitherlink of {bitmap.rows}x{bitmap.cols} with many loops.{mending * bool(mends)}"
        )
        self.make.setEnabled(True)

    def _explain(self, text: str) -> None:
        paper = QPixmap(self.preview.size())
        paper.fill(QColor(self._studio.theme.paper))
        self.preview.setPixmap(paper)
        self.note.setText(text)

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, LinkwrightError):
            raise error
        self._explain(sentence(str(error)))

    def _make(self) -> None:
        if (bitmap := self._bitmap) is not None:
            self.make.setEnabled(False)
            self._maker.start(
                lambda job: secret_puzzle(bitmap, job.budget), self._add, on_failed=self._give_up
            )

    def _give_up(self, error: Exception) -> None:
        if isinstance(error, OutOfBudget):
            self.make.setEnabled(True)
        else:
            self._fail(error)

    def _add(self, puzzle: Puzzle) -> None:
        self._studio.document.add([replace(puzzle, title="Secret message")], "Secret Message", select=True)
        self._studio.show_mode("Edit")
        self.accept()
