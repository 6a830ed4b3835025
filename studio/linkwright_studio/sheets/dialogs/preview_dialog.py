"""What the dialogs for sheets and pictures share: a preview, a check of the puzzles, and a way out."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QPushButton, QWidget

from linkwright import Budget
from linkwright.errors import LinkwrightError, OutOfBudget
from linkwright.model import Puzzle
from linkwright_studio.sheets.checking import Checked
from linkwright_studio.sheets.dialogs.preview import Preview
from linkwright_studio.shell import Job, Studio, Worker
from linkwright_studio.shell.checker import Checker
from linkwright_studio.shell.dialogs import ask, choose_target
from linkwright_studio.shell.widgets import Part, ProgressRow, button, column, frame, label, row, sentence

LONGEST_NAME = 80


class PreviewDialog(QDialog):
    def __init__(self, studio: Studio, title: str) -> None:
        super().__init__(studio.window)
        self.studio = studio
        self.preview, self.checker = Preview(studio.theme), Checker(studio, self)
        self.status = label("", "muted")
        self._writer = Worker(self)
        self._writer.busy_changed.connect(self.lock)
        self._lockable: list[QWidget] = []
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

    def checked(self, puzzle: Puzzle) -> Checked:
        """What is known so far. Any thread may ask."""
        found = self.studio.findings.of(puzzle)
        return Checked.of(puzzle, found.verdict, found.unfinished, found.solution, found.grade)

    def arrange(
        self,
        choices: QWidget,
        buttons: list[QPushButton],
        *under_preview: Part,
        workers: Sequence[Worker] = (),
    ) -> None:
        """The last button is the one that Enter presses."""
        self._lockable = [choices, *buttons]
        progress = map(ProgressRow, (self.checker.worker, *workers, self._writer))
        ways_out = row(button("Close", self.reject), None, *buttons)
        controls = column(choices, self.status, *progress, ways_out, spacing=12)
        controls.setStretch(0, 1)
        side = frame(controls)
        side.setFixedWidth(300)
        layout = row(side, column(self.preview, *under_preview), spacing=18)
        layout.setContentsMargins(18, 16, 16, 14)
        self.setLayout(layout)
        buttons[-1].setDefault(True)

    def lock(self, locked: bool) -> None:
        for widget in self._lockable:
            widget.setEnabled(not locked)

    def save_as(self, name: str, kind: str, write: Callable[[Path, Budget], str]) -> None:
        """Asks for a file, offering `name` with the suffix `kind`, and publishes to it."""
        stem = " ".join(name.split()).strip(".")[:LONGEST_NAME] or "Puzzle"
        choose_target(
            self.studio,
            f"Save {kind.upper()}",
            f"{kind.upper()} (*.{kind})",
            f"{stem}.{kind}",
            lambda path: self.publish(lambda job: write(path, job.budget)),
        )

    def publish(self, work: Callable[[Job], str]) -> None:
        """Closes with the news that the work returns, or stays open if it fails or is stopped."""
        self._writer.start(work, self._succeed, on_failed=self._fail)

    def _succeed(self, news: str) -> None:
        self.studio.notify(news)
        self.accept()

    def _fail(self, fault: Exception) -> None:
        if not isinstance(fault, LinkwrightError):
            raise fault
        if not isinstance(fault, OutOfBudget):
            ask(self.studio, "That did not work", sentence(str(fault)), {}, "OK")

    def done(self, result: int) -> None:
        for worker in self.findChildren(Worker):
            worker.cancel()
        super().done(result)
