"""The sheets dialog: choices on the left, and the pages as they will print on the right."""

from collections.abc import Callable, Hashable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QSlider

from linkwright import Budget
from linkwright.formats import write_file
from linkwright_studio.sheets.checking import CHECK_SECONDS
from linkwright_studio.sheets.diagrams import Nudges, nudges_for
from linkwright_studio.sheets.dialogs.choices import Choices
from linkwright_studio.sheets.dialogs.preview_dialog import PreviewDialog
from linkwright_studio.sheets.layout.frame import PageTooSmall
from linkwright_studio.sheets.output.pages import openings, page_image
from linkwright_studio.sheets.parts.front_matter import usual_subtitle
from linkwright_studio.sheets.sheet import Flaw, Sheet
from linkwright_studio.shell import Job, Studio, Worker, substance
from linkwright_studio.shell.dialogs import ask
from linkwright_studio.shell.widgets import action, button, counted, label, row, sentence, spoken, tooltip
from linkwright_studio.shell.worker import report_unless_stopped

MOST_NAMED, MOST_LISTED = 3, 30


def _summary(clauses: list[str], most: int = MOST_NAMED) -> str:
    if len(clauses) > most + 1:
        clauses = [*clauses[:most], f"there are {len(clauses) - most:,} more warnings"]
    return "\n".join(map(sentence, clauses))


class SheetsDialog(PreviewDialog):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio, "Sheets")
        self.sheet: Sheet | None = None
        self.choices = Choices(studio)
        self._layout_worker, self._nudge_worker = Worker(self), Worker(self)
        self._nudges: dict[Hashable, Nudges | None] = {}
        self._wants_nudges = self.choices.options.nudges
        self._when_ready: Callable[[Sheet], None] | None = None
        self._turn_to = ""
        self._page = 0
        self._page_label = label()
        self._page_label.setWordWrap(False)
        self._page_label.setMinimumWidth(150)
        self._page_label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.slider = spoken(QSlider(Qt.Orientation.Horizontal), "Page")
        self._back = action(self, "Previous page", lambda: self.turn(-1), "PgUp")
        self._next = action(self, "Next page", lambda: self.turn(1), "PgDown")
        back, forward = studio.icon_button("back", self._back), studio.icon_button("next", self._next)
        buttons = [
            button("&Print…", self.send_to_printer, "Choose a printer"),
            button("&Save PDF…", self.save, "Save the pages as a PDF file", primary=True),
        ]
        turning = row(back, self._page_label, forward, self.slider, spacing=10)
        self.arrange(self.choices, buttons, turning, workers=[self._nudge_worker])
        self.resize(
            max(880, min(1240, studio.window.width() - 80)), max(560, min(900, studio.window.height() - 50))
        )
        self.choices.title.setFocus()
        self.choices.changed.connect(self._follow_choices)
        self.choices.puzzles_changed.connect(self._check)
        self.choices.part_edited.connect(partial(setattr, self, "_turn_to"))
        self.checker.advanced.connect(self._lay_out)
        self.checker.finished.connect(self._find_nudges)
        self.preview.scrolled.connect(self.turn)
        self.slider.valueChanged.connect(self._show_opening)
        self._check()

    @property
    def ready(self) -> bool:
        """Whether `sheet` is final for the present choices."""
        return not (self.checker.worker.busy or self._nudge_worker.busy or self._layout_worker.busy)

    def turn(self, openings: int) -> None:
        self.slider.setValue(self.slider.value() + openings)

    def save(self) -> None:
        self._once_checked(self._save)

    def send_to_printer(self) -> None:
        self._once_checked(self._print)

    def _check(self) -> None:
        self._nudge_worker.cancel()
        self.checker.start(self.choices.puzzles, CHECK_SECONDS)
        self._lay_out()

    def _follow_choices(self) -> None:
        wanted, self._wants_nudges = self._wants_nudges, self.choices.options.nudges
        if wanted != self._wants_nudges and not self.checker.worker.busy:
            self._find_nudges()
        else:
            self._lay_out()

    def _find_nudges(self, wanted: bool = True) -> None:
        puzzles, known = self.choices.puzzles, self._nudges

        def work(job: Job) -> None:
            for done, puzzle in enumerate(puzzles):
                job.count_off("finding the nudges", done, len(puzzles))
                if substance(puzzle) not in known and not self.checked(puzzle).doubt:
                    known[substance(puzzle)] = nudges_for(puzzle, job.budget.part(CHECK_SECONDS))

        def ended(outcome: Exception | None) -> None:
            self._lay_out()
            if outcome:
                report_unless_stopped(outcome)

        self._nudge_worker.cancel()
        if wanted and self._wants_nudges:
            self._nudge_worker.start(work, ended, on_failed=ended)
        self._lay_out()

    def _lay_out(self) -> None:
        puzzles, options = self.choices.puzzles, self.choices.options

        def work(_: Job) -> tuple[Sheet, list[str], list[Flaw]]:
            checked = [
                self.checked(each)._replace(nudges=self._nudges.get(substance(each))) for each in puzzles
            ]
            sheet = Sheet(checked, options)
            return sheet, sheet.doubts(), sheet.flaws()

        def failed(fault: Exception) -> None:
            self._refuse(str(fault))
            if not isinstance(fault, PageTooSmall):
                raise fault

        if self.choices.mistake:
            self._layout_worker.cancel()
            self._refuse(self.choices.mistake)
        else:
            self._layout_worker.start(work, lambda made: self._show(*made), on_failed=failed)

    def _refuse(self, clause: str) -> None:
        self.status.setText(sentence(clause))
        if self._when_ready:
            self._when_ready = None
            self.lock(False)
            ask(self.studio, "The pages cannot be laid out", sentence(clause), {}, "OK")

    def _show(self, sheet: Sheet, doubts: list[str], flaws: list[Flaw]) -> None:
        self.sheet = sheet
        self.choices.title.setPlaceholderText(sheet.manuscript.usual_title)
        self.choices.subtitle.setPlaceholderText(usual_subtitle(sheet.manuscript))
        page, self._turn_to = min(sheet.page_of.get(self._turn_to, self._page), len(sheet.pages) - 1), ""
        every = openings(sheet)
        with QSignalBlocker(self.slider):
            self.slider.setRange(0, len(every) - 1)
            self.slider.setValue(next(index for index, pages in enumerate(every) if page in pages))
        self._show_opening()
        sound = f"{'every' if len(sheet.puzzles) > 1 else 'the'} puzzle has exactly one solution"
        clauses = [*doubts, *(flaw.clause for flaw in flaws), *self.choices.faults] if self.ready else []
        self.status.setText(_summary(clauses if doubts or not self.ready else [sound, *clauses], 2))
        self.status.setToolTip(tooltip(_summary(clauses, MOST_LISTED)))
        if self.ready and (proceed := self._when_ready):
            self._when_ready = None
            self.lock(False)
            if warnings := doubts + [flaw.clause for flaw in flaws if flaw.spoils]:
                heading = "Solvers expect exactly one solution" if doubts else "This book will not print well"
                ask(self.studio, heading, _summary(warnings), {"Go On &Anyway": partial(proceed, sheet)})
            else:
                proceed(sheet)

    def _show_opening(self) -> None:
        if self.sheet is not None:
            at = self.slider.value()
            opening = openings(self.sheet)[at]
            numbers = [index + 1 for index in opening]
            self._page = numbers[-1] - 1
            self._back.setEnabled(at > 0)
            self._next.setEnabled(at < self.slider.maximum())
            pages = "\N{EN DASH}".join(f"{number:,}" for number in numbers)
            self._page_label.setText(f"Page{'s' * (len(numbers) > 1)} {pages} of {len(self.sheet.pages):,}")
            self.preview.present(partial(page_image, self.sheet, opening))

    def _once_checked(self, proceed: Callable[[Sheet], None]) -> None:
        self._when_ready = proceed
        self.lock(True)
        self._lay_out()

    def _save(self, sheet: Sheet) -> None:
        from linkwright_studio.sheets.output.pdf import pdf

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
