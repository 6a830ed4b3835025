"""The sheets dialog: choices on the left, and the pages as they will print on the right."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt

from linkwright import Budget
from linkwright.formats import write_file
from linkwright_studio.sheets.dialogs.choices import Choices
from linkwright_studio.sheets.dialogs.preview_dialog import PreviewDialog
from linkwright_studio.sheets.output import page_image, pdf
from linkwright_studio.sheets.sheet import Sheet
from linkwright_studio.shell import Job, Studio, Worker
from linkwright_studio.shell.dialogs import ask
from linkwright_studio.shell.widgets import action, button, counted, label, row, sentence

MOST_NAMED = 3


def _summary(clauses: list[str]) -> str:
    if len(clauses) > MOST_NAMED + 1:
        clauses = [*clauses[:MOST_NAMED], f"there are {len(clauses) - MOST_NAMED:,} more warnings"]
    return "\n".join(map(sentence, clauses))


class SheetsDialog(PreviewDialog):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio, "Sheets")
        self.sheet: Sheet | None = None
        self.page = 0
        self.choices = Choices(studio)
        self._layout_worker = Worker(self)
        self._when_ready: Callable[[Sheet], None] | None = None
        self._page_label = label()
        self._page_label.setWordWrap(False)
        self._page_label.setMinimumWidth(110)
        self._page_label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._back = action(self, "Previous page", lambda: self.turn(-1), "PgUp")
        self._next = action(self, "Next page", lambda: self.turn(1), "PgDown")
        back, forward = studio.icon_button("back", self._back), studio.icon_button("next", self._next)
        buttons = [
            button("&Print…", self.send_to_printer, "Choose a printer"),
            button("&Save PDF…", self.save, "Save the sheet as a PDF file", primary=True),
        ]
        self.arrange(self.choices, buttons, row(None, back, self._page_label, forward, None))
        self.resize(880, max(560, min(900, studio.window.height() - 50)))
        self.choices.title.setFocus()
        self.choices.changed.connect(self._lay_out)
        self.choices.puzzles_changed.connect(self._check)
        self.checker.advanced.connect(self._lay_out)
        self.checker.finished.connect(self._lay_out)
        self.preview.scrolled.connect(self.turn)
        self._check()

    @property
    def ready(self) -> bool:
        """Whether `sheet` is final for the present choices."""
        return not (self.checker.worker.busy or self._layout_worker.busy)

    def turn(self, pages: int) -> None:
        if self.sheet is not None:
            last = len(self.sheet.pages) - 1
            self.page = max(0, min(last, self.page + pages))
            self._back.setEnabled(self.page > 0)
            self._next.setEnabled(self.page < last)
            self._page_label.setText(f"Page {self.page + 1:,} of {last + 1:,}")
            self.preview.present(partial(page_image, self.sheet, self.page))

    def save(self) -> None:
        self._once_checked(self._save)

    def send_to_printer(self) -> None:
        self._once_checked(self._print)

    def _check(self) -> None:
        self.checker.start(self.choices.puzzles, graded=True)
        self._lay_out()

    def _lay_out(self) -> None:
        puzzles, options, known = self.choices.puzzles, self.choices.options, self.checker.of

        def work(_: Job) -> tuple[Sheet, list[str], list[str]]:
            sheet = Sheet([known(puzzle) for puzzle in puzzles], options)
            return sheet, sheet.doubts(), sheet.flaws()

        self._layout_worker.start(work, lambda made: self._show(*made))

    def _show(self, sheet: Sheet, doubts: list[str], flaws: list[str]) -> None:
        self.sheet = sheet
        self.choices.title.setPlaceholderText(sheet.usual_title)
        self.turn(0)
        sound = f"{'every' if len(sheet.puzzles) > 1 else 'the'} puzzle has exactly one solution"
        self.status.setText(_summary([*(doubts or [sound]), *flaws] if self.ready else flaws))
        if self.ready and (proceed := self._when_ready):
            self._when_ready = None
            self.lock(False)
            if doubts:
                self._warn(doubts, partial(proceed, sheet))
            else:
                proceed(sheet)

    def _once_checked(self, proceed: Callable[[Sheet], None]) -> None:
        self._when_ready = proceed
        self.lock(True)
        self._lay_out()

    def _warn(self, doubts: list[str], proceed: Callable[[], None]) -> None:
        ask(self.studio, "Solvers expect exactly one solution", _summary(doubts), {"Go On &Anyway": proceed})

    def _save(self, sheet: Sheet) -> None:
        def write(path: Path, budget: Budget) -> str:
            write_file(path, pdf(sheet, budget))
            return f"Saved {counted(len(sheet.pages), 'page')} as {path.name}."

        self.save_as(sheet.title, "pdf", write)

    def _print(self, sheet: Sheet) -> None:
        from linkwright_studio.sheets.dialogs.printer import ask_printer, print_sheet

        ask_printer(
            self, sheet, lambda printer: self.publish(lambda job: print_sheet(printer, sheet, job.budget))
        )


def show_sheets_dialog(studio: Studio) -> SheetsDialog:
    dialog = SheetsDialog(studio)
    dialog.open()
    return dialog


def print_sheets(studio: Studio) -> SheetsDialog:
    """Goes straight on to the system's dialog. Cancelling that leaves the sheet's choices open."""
    dialog = show_sheets_dialog(studio)
    dialog.send_to_printer()
    return dialog
