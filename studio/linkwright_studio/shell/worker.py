"""Runs jobs off the UI thread. The latest request wins, and a stale result is dropped."""

import sys
import threading
import time
from collections.abc import Callable
from functools import cache
from queue import SimpleQueue
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal, Slot
from shiboken6 import isValid

from linkwright import Budget
from linkwright.errors import LinkwrightError, OutOfBudget

Result = TypeVar("Result")

REPORT_INTERVAL = 0.08

_running: dict["Job", threading.Event] = {}
_tasks: SimpleQueue[Callable[[], None]] = SimpleQueue()
_idle_threads = threading.Semaphore(0)


def _serve() -> None:
    while True:
        _tasks.get()()
        _idle_threads.release()


def _run_on_a_thread(task: Callable[[], None]) -> None:
    """Threads are kept, since starting one makes the caller wait. None of them holds up exit."""
    _tasks.put(task)
    if not _idle_threads.acquire(blocking=False):
        threading.Thread(target=_serve, daemon=True).start()


class _Dispatcher(QObject):
    """Carries calls to the UI thread. It outlives every worker, so a late job has somewhere to report."""

    sent = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.sent.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @Slot(object)
    def _deliver(self, call: Callable[[], None]) -> None:
        call()


_dispatcher = cache(_Dispatcher)


class Job:
    """What the work sees: its budget, and a way to show results before it ends."""

    def __init__(self, worker: "Worker", on_partial: Callable[[Any], object] | None, seconds: float | None):
        self.budget = Budget(seconds, on_progress=self._report)
        self._worker, self._on_partial = worker, on_partial
        self._dispatcher = _dispatcher()
        self._stage, self._next_report = "", 0.0
        self._counting = False

    def count_off(self, stage: str, done: int, total: int) -> None:
        """Reports one step of many, or raises OutOfBudget. The steps' own stages are then not shown."""
        self.budget.check()
        self._counting = True
        self._show(stage, done, total)

    def publish(self, value: object) -> None:
        if self._on_partial is not None:
            self.send(self._on_partial, value)

    def send(self, callback: Callable[..., object], *arguments: object) -> None:
        def deliver() -> None:
            if isValid(self._worker) and self._worker.job is self:
                callback(*arguments)

        self._dispatcher.sent.emit(deliver)

    def _report(self, stage: str, done: int, total: int) -> None:
        if not self._counting:
            self._show(stage, done, total)

    def _show(self, stage: str, done: int, total: int) -> None:
        now = time.monotonic()
        if stage != self._stage or now >= self._next_report:
            self._stage, self._next_report = stage, now + REPORT_INTERVAL
            self.send(lambda: self._worker.progressed.emit(stage, done, total))


class Worker(QObject):
    """One lane of work. Its jobs never overlap, so they may share state such as an iterator."""

    busy_changed = Signal(bool)
    progressed = Signal(str, object, object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.job: Job | None = None
        self._turn = threading.Lock()

    @property
    def busy(self) -> bool:
        return self.job is not None

    def start(
        self,
        work: Callable[[Job], Result],
        on_done: Callable[[Result], object],
        on_partial: Callable[[Any], object] | None = None,
        on_failed: Callable[[Exception], object] | None = None,
        seconds: float | None = None,
    ) -> None:
        """Cancels the job before. Callbacks run on the UI thread, and only while this is the latest job."""
        job = Job(self, on_partial, seconds)
        self._replace(job)

        def finish(callback: Callable[[Any], object], value: object) -> None:
            self._replace(None)
            callback(value)

        def run() -> None:
            try:
                with self._turn:
                    if self.job is job:
                        job.send(finish, on_done, work(job))
            except Exception as error:
                failure = OutOfBudget("memory") if isinstance(error, MemoryError) else error
                # Without its traceback, an error keeps none of the search's memory alive.
                expected = isinstance(failure, LinkwrightError)
                job.send(
                    finish,
                    on_failed or report_unless_stopped,
                    failure.with_traceback(None) if expected else failure,
                )
            finally:
                _running.pop(job).set()

        _running[job] = threading.Event()
        _run_on_a_thread(run)

    def stop(self) -> None:
        """Ends the job's budget. What it returns or raises is still delivered."""
        if self.job is not None:
            self.job.budget.cancel()

    def cancel(self) -> None:
        """Ends the job and drops its result."""
        self._replace(None)

    def _replace(self, job: Job | None) -> None:
        before, self.job = self.job, job
        if before is not None:
            before.budget.cancel()
        if (before is None) != (job is None):
            self.busy_changed.emit(job is not None)


def report_unless_stopped(error: Exception) -> None:
    if not isinstance(error, OutOfBudget):
        sys.excepthook(type(error), error, error.__traceback__)


def any_job_runs() -> bool:
    return bool(_running)


def stop_all_jobs(patience: float = 3.0) -> None:
    """Cancels every job and waits for it, so that none is running when Python shuts down."""
    deadline = time.monotonic() + patience
    running = _running.copy()
    for job in running:
        job.budget.cancel()
    for ended in running.values():
        ended.wait(max(0.0, deadline - time.monotonic()))
