"""Makes new puzzles on all cores. Each joins the document as it comes, so stopping loses nothing."""

import re
import secrets
from collections import Counter
from contextlib import closing
from dataclasses import replace

from PySide6.QtCore import QAbstractListModel, QObject, QSize, Qt, QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QListView, QProgressBar, QStackedWidget

from linkwright.errors import LinkwrightError, OutOfBudget
from linkwright.generating import NotMade, generate_plan
from linkwright.model import Puzzle
from linkwright_studio.generate.plan import requests_of
from linkwright_studio.generate.plan_table import PlanTable
from linkwright_studio.generate.request_form import RequestForm
from linkwright_studio.shell import Job, Studio, Worker
from linkwright_studio.shell.dialogs import Dialog
from linkwright_studio.shell.thumbnails import Thumbnails
from linkwright_studio.shell.widgets import button, column, counted, frame, label, row, sentence, spoken
from linkwright_studio.steps.step_list import ROOT, Index

THUMBNAIL = 120
GATHER_MS = 120
"""Small puzzles come faster than the window should be redrawn."""
INVITATION = (
    "Choose what to make and press Generate.\nEvery puzzle is proved to have one solution.\n\n"
    "For a whole book, add a row for each genre and size."
)


class MadePuzzles(QAbstractListModel):
    def __init__(self, studio: Studio, parent: QObject) -> None:
        super().__init__(parent)
        self._studio = studio
        self.puzzles: list[Puzzle] = []
        self.thumbnails = Thumbnails(studio, THUMBNAIL)
        self._placeholder = QImage(THUMBNAIL, THUMBNAIL, QImage.Format.Format_ARGB32)
        self._placeholder.fill(Qt.GlobalColor.transparent)

    def extend(self, puzzles: list[Puzzle]) -> None:
        self.beginInsertRows(ROOT, len(self.puzzles), len(self.puzzles) + len(puzzles) - 1)
        self.puzzles += puzzles
        self.endInsertRows()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.puzzles)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> QImage | str | None:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.puzzles[index.row()].title
        if role != Qt.ItemDataRole.DecorationRole:
            return None
        ratio = self._studio.window.devicePixelRatioF()
        return self.thumbnails.of(index.row(), self.puzzles[index.row()], ratio) or self._placeholder


class GenerateDialog(Dialog):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio.window, "Generate Puzzles")
        self._studio = studio
        self.worker, self._checker = Worker(self), Worker(self)
        self.made = MadePuzzles(studio, self)
        self._arrived: list[tuple[int, Puzzle]] = []
        self._batch = object()
        """Makes one undo step of a whole batch."""
        self._added = Counter[int]()
        """For each row of the plan."""
        self._seed = 0
        self._closing = False
        self._gather = QTimer(self, singleShot=True, interval=GATHER_MS)
        self._gather.timeout.connect(self._add_arrived)
        self.form = RequestForm(studio.document.puzzle, studio.settings)
        self.status = label("", "muted")
        self.bar = QProgressBar(textVisible=False)
        self._start = button("Generate", self._generate, primary=True)
        self._start.setDefault(True)
        self._start.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # a click must commit a size being typed
        self._stop = button("Stop", self.worker.stop, "Stop, and keep the puzzles made so far")
        self.plan = PlanTable(self.form)
        tip = "Plan another genre, size or level, to be made in the same run"
        self._add_row = button("Add a Row", self._lengthen_plan, tip)
        self._add_row.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._remove_row = button("Remove Row", self.plan.remove_row, "Take the selected row out of the plan")
        self.form.setFixedWidth(310)
        planning = row(self._add_row, self._remove_row, None)
        body = row(column(self.form, None), column(self.plan, planning, self._make_gallery()), spacing=18)
        foot = row(
            column(self.status, self.bar, spacing=4), button("Close", self.reject), self._stop, self._start
        )
        foot.setStretch(0, 1)
        layout = column(body, foot, spacing=14)
        layout.setContentsMargins(18, 18, 18, 14)
        self.setLayout(layout)
        self.resize(920, 560)
        self.plan.changed.connect(self._check_request)
        self.plan.show_made()
        self.worker.busy_changed.connect(self._set_busy)
        self._set_busy(False)
        self._check_request()
        self.form.genre.setFocus()

    def _make_gallery(self) -> QStackedWidget:
        invitation = label(INVITATION, "muted")
        invitation.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._view = view = spoken(QListView(), "New puzzles")
        view.setViewMode(QListView.ViewMode.IconMode)
        view.setResizeMode(QListView.ResizeMode.Adjust)
        view.setMovement(QListView.Movement.Static)
        view.setSelectionMode(QListView.SelectionMode.NoSelection)
        view.setUniformItemSizes(True)
        view.setIconSize(QSize(THUMBNAIL, THUMBNAIL))
        view.setGridSize(QSize(THUMBNAIL + 16, THUMBNAIL + 44))
        view.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        view.setModel(self.made)
        self.made.thumbnails.ready.connect(view.viewport().update)
        self._gallery = QStackedWidget()
        self._gallery.addWidget(frame(column(invitation), "card", (20, 20)))
        self._gallery.addWidget(view)
        return self._gallery

    def _lengthen_plan(self) -> None:
        self.plan.add_row()
        self.form.genre.setFocus()

    def _check_request(self) -> None:
        rows = list(self.plan.rows)
        total = sum(each.number for each in rows)
        self._remove_row.setVisible(len(rows) > 1)
        self._start.setText(f"Generate {total:,}" if len(rows) > 1 else "Generate")
        self._checker.start(lambda _: requests_of(rows), lambda _: self._object(""), on_failed=self._object)

    def _object(self, fault: object) -> None:
        self.status.setText(sentence(str(fault)))
        self._start.setEnabled(not fault)

    def _generate(self) -> None:
        if self.worker.busy:
            return
        self._checker.cancel()
        form = self.form
        form.remember()
        rows, patience = list(self.plan.rows), form.patience.value()
        seed = int(form.seed.text()) if form.seed.text() else secrets.randbelow(10**6)
        self._batch, self._added, self._seed = object(), Counter(), seed

        def work(job: Job) -> None:
            requests = requests_of(rows)
            plan = [(request, number) for _, request, number in requests]
            try:
                with closing(generate_plan(plan, seed, job.budget, seconds_each=patience)) as made:
                    for place, (part, puzzle) in enumerate(made, 1):
                        job.publish((requests[part][0], replace(puzzle, title=f"No. {seed}-{place}")))
            except NotMade as failure:  # its rows are the requests, and not the rows that are on show
                causes = (re.sub(r"^row \d+: ", "", line) for line in str(failure).splitlines())
                raise NotMade(" ".join(map(sentence, causes))) from None

        self.worker.start(work, self._finish, self._arrive, self._finish)
        self._show_progress()

    def _arrive(self, news: tuple[int, Puzzle]) -> None:
        self._arrived.append(news)
        if not self._gather.isActive():
            self._gather.start()

    def _add_arrived(self) -> None:
        arrived, self._arrived, document = self._arrived, [], self._studio.document
        if not arrived:
            return
        puzzles = [puzzle for _, puzzle in arrived]
        document.add(
            puzzles, "Generate Puzzles", self._batch, select=not self._added, instead=document.vacant
        )
        self._added.update(index for index, _ in arrived)
        self.made.extend(puzzles)
        self._gallery.setCurrentWidget(self._view)
        self._view.scrollToBottom()
        self._show_progress()

    def _show_progress(self) -> None:
        added, wanted = self._added.total(), sum(each.number for each in self.plan.rows)
        self.status.setText(f"Made {added:,} of {wanted:,}\u2026")
        self.bar.setRange(0, wanted if added else 0)
        self.bar.setValue(added)
        self.plan.show_made(self._added)

    def _finish(self, error: Exception | None) -> None:
        self._add_arrived()
        outcome = f"Added {counted(self._added.total(), 'puzzle')} to the collection, from seed {self._seed}."
        if not self._added:
            outcome = "No puzzle was made."
        if isinstance(error, OutOfBudget) and error.cause == "cancelled":
            outcome = f"Stopped. {outcome}"
        elif isinstance(error, LinkwrightError):
            outcome = f"{sentence(str(error))} {outcome}"
        self.status.setText(outcome)
        if self._closing:
            self.reject()
        if error is not None and not isinstance(error, LinkwrightError):
            raise error

    def _set_busy(self, busy: bool) -> None:
        for each in (self.form, self.plan, self._add_row, self._remove_row):
            each.setDisabled(busy)
        self.bar.setVisible(busy)
        shown, hidden = (self._stop, self._start) if busy else (self._start, self._stop)
        shown.show()
        shown.setFocus()
        hidden.hide()

    def reject(self) -> None:
        """Closing waits for the batch to stop, so that a puzzle on its way is not dropped."""
        self._closing = True
        if self.worker.busy:
            self.worker.stop()
            return
        if self.made.puzzles:
            self._studio.notify(f"Added {counted(len(self.made.puzzles), 'new puzzle')} to the collection.")
        super().reject()


def show_generate_dialog(studio: Studio) -> None:
    GenerateDialog(studio).open()
