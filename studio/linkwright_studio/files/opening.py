"""Brings puzzles in: from files, the clipboard, a drop or the examples."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QMimeData, QObject
from PySide6.QtWidgets import QApplication, QGridLayout

from linkwright.formats import OPENED_SUFFIXES, AmbiguousGenre, Entry
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright_studio.files.importing import Imported, Source, gather
from linkwright_studio.files.saving import Saver
from linkwright_studio.shell import Studio, Worker
from linkwright_studio.shell.dialogs import QUESTION_WIDTH, Dialog, choose_files
from linkwright_studio.shell.widgets import button, counted, label, sentence

KINDS = f"Puzzles ({' '.join(f'*{suffix}' for suffix in OPENED_SUFFIXES)});;All files (*)"
GENRES_ABREAST = 3


def sources_in(data: QMimeData | None) -> list[Source]:
    """The files that were copied or dragged, or else the text."""
    if data is None:
        return []
    if files := [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]:
        return [*files]
    text = data.text() or "\n".join(url.toString() for url in data.urls())
    return [text] if text.strip() else []


class Opener(QObject):
    def __init__(self, studio: Studio, saver: Saver) -> None:
        super().__init__(studio)
        self._studio, self._document, self._saver = studio, studio.document, saver
        self.worker = Worker(self)

    def choose_and_open(self) -> None:
        choose_files(self._studio, "Open", KINDS, lambda paths: self.open(paths[0]))

    def choose_and_add(self) -> None:
        choose_files(self._studio, "Add Puzzles from Files", KINDS, self.add, many=True)

    def open(self, path: Path) -> None:
        """The file takes the place of the open document."""
        self._read([path], partial(self._replace, path))

    def add(self, sources: Sequence[Source]) -> None:
        self._read(sources, self._append)

    def paste(self) -> None:
        if sources := sources_in(QApplication.clipboard().mimeData()):
            self.add(sources)
        else:
            self._studio.notify("There is nothing to paste. Copy a link, a game ID or a grid first.")

    def drop(self, sources: Sequence[Source]) -> None:
        """A saved document opens. Anything else joins the collection."""
        self._read(
            sources,
            lambda imported: (
                self._replace(imported.document, imported) if imported.document else self._append(imported)
            ),
        )

    def show_examples(self, puzzles: Sequence[Puzzle]) -> None:
        if self._document.disposable:
            self._document.reset([Entry(puzzle) for puzzle in puzzles], sample=True)
        else:
            self._document.add(puzzles, "Add Example", select=True)

    def _read(
        self, sources: Sequence[Source], place: Callable[[Imported], None], genre: str | None = None
    ) -> None:
        def finish(imported: Imported) -> None:
            if imported.doubt is not None and genre is None:
                self._ask_genre(imported.doubt, partial(self._read, sources, place))
            elif imported.entries:
                place(imported)
            else:
                self._studio.notify(
                    _remarks(imported.faults + imported.warnings) or "There is no puzzle in this document.",
                    "error",
                )

        self.worker.start(lambda job: gather(sources, genre, job.budget), finish)

    def _ask_genre(self, doubt: AmbiguousGenre, then: Callable[[str], None]) -> None:
        """No genre is the default, so that Enter alone cannot guess."""
        dialog = Dialog(self._studio.window, "Choose the Genre")
        choices = [
            dialog.closing_button(genre_named(name).title, partial(then, name)) for name in doubt.genres
        ]
        why = label(_as_written(str(doubt).removesuffix(": name the genre")), "muted")
        grid = QGridLayout()
        for place, each in enumerate(choices):
            grid.addWidget(each, *divmod(place, GENRES_ABREAST))
        cancel = button("Cancel", dialog.reject)
        dialog.lay_out("Which genre is this?", why, grid, buttons=[cancel], width=QUESTION_WIDTH)
        for each in choices:
            each.setAutoDefault(True)
        cancel.setFocus()
        dialog.open()

    def _replace(self, path: Path, imported: Imported) -> None:
        def swap() -> None:
            entries, book, fingerprint = imported.stored or (imported.entries, None, "")
            self._document.reset(
                entries, imported.document, book=book, fingerprint=fingerprint, name=path.stem
            )
            self._saver.recent.remember(path)
            self._report(imported, "")

        if path == self._document.path and self._document.modified:
            self._saver.confirm_revert(swap)  # saving first would make what was read out of date
        else:
            self._saver.when_safe(swap)

    def _append(self, imported: Imported) -> None:
        if self._document.disposable:
            book = None if imported.stored is None else imported.stored.book
            self._document.reset(imported.entries, book=book, unsaved=True)
            self._report(imported, "")
        else:
            self._document.add(imported.entries, "Add Puzzles", select=True)
            self._report(imported, f"Added {counted(len(imported.entries), 'puzzle')} to the collection.")

    def _report(self, imported: Imported, news: str) -> None:
        if faults := imported.faults:
            tally = f"Read {counted(len(imported.entries), 'puzzle')}; {len(faults):,} could not be read."
            self._studio.notify(f"{tally}\n{_remarks(faults + imported.warnings)}", "warning")
        elif imported.warnings:
            self._studio.notify(_remarks(imported.warnings), "warning")
        elif news:
            self._studio.notify(news)


def _as_written(message: str) -> str:
    """A message that starts with a file's name keeps its case."""
    return f"{message}." if "." in message.partition(": ")[0] else sentence(message)


def _remarks(messages: list[str]) -> str:
    return "\n".join(map(_as_written, dict.fromkeys(messages)))
