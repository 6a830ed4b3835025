"""Sends puzzles out as links and text, and says what a format would lose."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication, QComboBox, QPlainTextEdit

from linkwright.formats import FORMATS, Written, write, write_file
from linkwright.model import Puzzle
from linkwright_studio.shell import Job, Studio, Worker
from linkwright_studio.shell.dialogs import Dialog, choose_target
from linkwright_studio.shell.widgets import (
    ProgressRow,
    button,
    column,
    counted,
    form,
    frame,
    label,
    sentence,
    spoken,
)

LINK_FORMATS = ("puzzlink", "tatham")
"""Copy Link takes the first that can hold the puzzle."""
PREVIEW_CHARACTERS = 3000
REFUSALS_SHOWN = 3


def copy_link(studio: Studio, worker: Worker) -> None:
    puzzle = studio.document.puzzle
    bare = replace(puzzle, title="", author="", id="", notes="", extra=())
    worker.start(
        lambda _: [write([bare], name) for name in LINK_FORMATS], partial(_take_link, studio, puzzle)
    )


def _take_link(studio: Studio, puzzle: Puzzle, links: list[Written]) -> None:
    for name, written in zip(LINK_FORMATS, links, strict=True):
        if text := written.text:
            QApplication.clipboard().setText(text.strip())
            news = (
                "The puzz.link link"
                if name == "puzzlink"
                else "puzz.link has no such board, so a Loopy game ID"
            )
            losses = "".join(f" {sentence(loss)}" for loss in written.losses)
            unnamed = (
                " It holds no title, author or notes."
                if puzzle.title or puzzle.author or puzzle.notes
                else ""
            )
            studio.notify(f"{news} is on the clipboard.{losses}{unnamed}", "warning" if losses else "info")
            return
    cause = links[0].refusals[0].rpartition(": ")[2]
    studio.notify(f"No link can hold this puzzle: {cause}. File \u203a Export has other formats.", "error")


def copy_puzzles(studio: Studio, worker: Worker) -> None:
    """As JSON Lines, which lose nothing, for pasting into another document."""
    puzzles = studio.selected_puzzles()

    def finish(written: Written) -> None:
        QApplication.clipboard().setText(written.text)
        studio.notify(f"Copied {counted(len(puzzles), 'puzzle')}.")

    worker.start(lambda _: write(puzzles, "jsonl"), finish)


def _reported(puzzles: Sequence[Puzzle], job: Job) -> Iterator[Puzzle]:
    for done, puzzle in enumerate(puzzles):
        job.count_off("writing", done, len(puzzles))
        yield puzzle


class ExportDialog(Dialog):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio.window, "Export")
        self._studio, document = studio, studio.document
        self._worker, self._writer = Worker(self), Worker(self)
        self._text = ""
        self._scopes = {"This puzzle": [document.puzzle]}
        if 1 < len(selected := studio.selected_puzzles()) < len(document.items):
            self._scopes[f"The {len(selected):,} selected"] = selected
        if len(document.items) > 1:
            self._scopes[f"All {len(document.items):,}"] = document.puzzles
        self.scope, self.format = QComboBox(), QComboBox()
        self.scope.addItems(list(self._scopes))
        self.scope.setCurrentIndex(int(len(selected) > 1))
        for name, each in FORMATS.items():
            self.format.addItem(each.title, name)
        self.format.setCurrentIndex(max(0, self.format.findData(studio.settings.value("export"))))
        self.preview = spoken(QPlainTextEdit(readOnly=True, tabChangesFocus=True), "Preview")
        self.preview.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.losses = label()
        self._notice = frame(column(self.losses), "banner", (12, 8))
        self._copy, self._save = button("&Copy", self._copy_text), button("&Save\u2026", self._choose_file)
        self.lay_out(
            "Export puzzles",
            form(("Format", self.format), ("Puzzles", self.scope)),
            self.preview,
            self._notice,
            ProgressRow(self._worker),
            buttons=[button("Cancel", self.reject), self._copy, self._save],
            width=560,
        )
        self.resize(560, 470)
        self.format.setFocus()
        self.format.currentIndexChanged.connect(self._write)
        self.scope.currentIndexChanged.connect(self._write)
        self.finished.connect(self._worker.cancel)
        self._write()

    def _write(self) -> None:
        puzzles, name = self._scopes[self.scope.currentText()], self.format.currentData()
        self._studio.settings.setValue("export", name)
        self._show("", "Working\u2026", "info")
        self._worker.start(
            lambda job: write(_reported(puzzles, job), name, job.budget),
            self._written,
            on_failed=lambda error: self._show("", f"Nothing was written: {error}.", "warning"),
        )

    def _written(self, written: Written) -> None:
        remarks = list(map(sentence, written.refusals[:REFUSALS_SHOWN]))
        if len(written.refusals) > REFUSALS_SHOWN:
            remarks.append(f"In all, {len(written.refusals):,} puzzles are left out.")
        remarks += map(sentence, written.losses)
        kind = "error" if written.refusals else "warning" if written.losses else "info"
        self._show(written.text, "\n".join(remarks) or "This format keeps the whole puzzle.", kind)

    def _show(self, text: str, remark: str, kind: str) -> None:
        self._text = text
        self.preview.setPlainText(text[:PREVIEW_CHARACTERS] + "\u2026" * (len(text) > PREVIEW_CHARACTERS))
        self._remark(remark, kind)
        self._copy.setEnabled(bool(text))
        self._save.setEnabled(bool(text))

    def _remark(self, text: str, kind: str) -> None:
        self.losses.setText(text)
        self._notice.setProperty("kind", kind)
        self.style().polish(self._notice)

    def _copy_text(self) -> None:
        QApplication.clipboard().setText(self._text.rstrip("\n"))
        self._studio.notify("The export is on the clipboard.")
        self.accept()

    def _choose_file(self) -> None:
        chosen, text = FORMATS[self.format.currentData()], self._text

        def save(path: Path) -> None:
            def saved(_: None) -> None:
                self._studio.notify(f"Exported {path.name}.")
                self.accept()

            def failed(error: Exception) -> None:
                self._remark(f"{error}.", "error")

            self._writer.start(lambda _: write_file(path, text), saved, on_failed=failed)

        name = self._studio.document.name + chosen.suffix
        choose_target(self._studio, "Export", f"{chosen.title} (*{chosen.suffix})", name, save)
