"""Makes new puzzles on all cores. Each joins the document as it comes, so stopping loses nothing."""

import secrets
from dataclasses import replace

from PySide6.QtCore import QAbstractListModel, QObject, QSize, Qt, QTimer
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QListView, QProgressBar, QStackedWidget

from linkwright.errors import LinkwrightError, OutOfBudget
from linkwright.generating import generate_batch
from linkwright.model import Puzzle
from linkwright_studio.generate.request_form import RequestForm
from linkwright_studio.painting import Scene, image
from linkwright_studio.shell import Job, Studio, Worker
from linkwright_studio.shell.dialogs import Dialog
from linkwright_studio.shell.widgets import button, column, counted, frame, label, row, sentence, spoken
from linkwright_studio.steps.step_list import ROOT, Index

THUMBNAIL = 136
GATHER_MS = 120
"""Small puzzles come faster than the window should be redrawn."""
INVITATION = "Choose what to make and press Generate.\nEvery puzzle is proved to have one solution."


class Thumbnails(QAbstractListModel):
    def __init__(self, studio: Studio, parent: QObject) -> None:
        super().__init__(parent)
        self._studio = studio
        self.puzzles: list[Puzzle] = []
        self._pictures: dict[int, QPixmap] = {}

    def extend(self, puzzles: list[Puzzle]) -> None:
        self.beginInsertRows(ROOT, len(self.puzzles), len(self.puzzles) + len(puzzles) - 1)
        self.puzzles += puzzles
        self.endInsertRows()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.puzzles)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> QPixmap | str | None:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.puzzles[index.row()].title
        if role != Qt.ItemDataRole.DecorationRole:
            return None
        if (place := index.row()) not in self._pictures:
            ratio = self._studio.window.devicePixelRatioF()
            picture = image(Scene(self.puzzles[place]), self._studio.theme, THUMBNAIL, THUMBNAIL, ratio)
            self._pictures[place] = QPixmap.fromImage(picture)
        return self._pictures[place]


class GenerateDialog(Dialog):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio.window, "Generate Puzzles")
        self._studio = studio
        self.worker, self._checker = Worker(self), Worker(self)
        self.made = Thumbnails(studio, self)
        self._arrived: list[Puzzle] = []
        self._batch = object()
        """Makes one undo step of a whole batch."""
        self._added = self._wanted = self._seed = 0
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
        self.form.setFixedWidth(290)
        body = row(column(self.form, None), self._make_gallery(), spacing=18)
        foot = row(
            column(self.status, self.bar, spacing=4), button("Close", self.reject), self._stop, self._start
        )
        foot.setStretch(0, 1)
        layout = column(body, foot, spacing=14)
        layout.setContentsMargins(18, 18, 18, 14)
        self.setLayout(layout)
        self.resize(850, 470)
        self.form.changed.connect(self._check_request)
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
        view.setGridSize(QSize(THUMBNAIL + 28, THUMBNAIL + 44))
        view.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        view.setModel(self.made)
        self._gallery = QStackedWidget()
        self._gallery.addWidget(frame(column(invitation), "card", (20, 20)))
        self._gallery.addWidget(view)
        return self._gallery

    def _check_request(self) -> None:
        request = self.form.request()
        self._checker.start(lambda _: request(), lambda _: self._object(""), on_failed=self._object)

    def _object(self, fault: object) -> None:
        self.status.setText(sentence(str(fault)))
        self._start.setEnabled(not fault)

    def _generate(self) -> None:
        if self.worker.busy:
            return
        self._checker.cancel()
        form = self.form
        form.remember()
        request, number, patience = form.request(), form.number.value(), form.patience.value()
        seed = int(form.seed.text()) if form.seed.text() else secrets.randbelow(10**6)
        self._batch, self._added, self._wanted, self._seed = object(), 0, number, seed

        def work(job: Job) -> None:
            batch = generate_batch(request(), number, seed, job.budget, seconds_each=patience)
            for place, puzzle in enumerate(batch, 1):
                job.publish(replace(puzzle, title=f"No. {seed}-{place}"))

        self.worker.start(work, self._finish, self._arrive, self._finish)
        self._show_progress()

    def _arrive(self, puzzle: Puzzle) -> None:
        self._arrived.append(puzzle)
        if not self._gather.isActive():
            self._gather.start()

    def _add_arrived(self) -> None:
        arrived, self._arrived = self._arrived, []
        if not arrived:
            return
        self._studio.document.add(arrived, "Generate Puzzles", self._batch, select=not self._added)
        self._added += len(arrived)
        self.made.extend(arrived)
        self._gallery.setCurrentWidget(self._view)
        self._view.scrollToBottom()
        self._show_progress()

    def _show_progress(self) -> None:
        self.status.setText(f"Made {self._added:,} of {self._wanted:,}\u2026")
        self.bar.setRange(0, self._wanted if self._added else 0)
        self.bar.setValue(self._added)

    def _finish(self, error: Exception | None) -> None:
        self._add_arrived()
        outcome = f"Added {counted(self._added, 'puzzle')} to the collection, from seed {self._seed}."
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
        self.form.setDisabled(busy)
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
