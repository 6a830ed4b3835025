"""The puzzles that the gallery has fetched so far, and their grades."""

from collections.abc import Hashable
from contextlib import suppress
from itertools import islice

from PySide6.QtCore import QObject, Signal

from linkwright.errors import LinkwrightError, OutOfBudget
from linkwright.play import grade
from linkwright_studio.gallery.sources import Offer, Source
from linkwright_studio.shell import Job, Worker, substance
from linkwright_studio.shell.findings import Finding

GRADING_SECONDS = 10


class FetchedPuzzles(QObject):
    changed = Signal()
    failed = Signal(object)
    """The library's error that ended a fetch, such as OutOfBudget after Stop."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.fetcher, self.grader = Worker(self), Worker(self)
        self.leader: Offer | None = None
        """The best that a running search has found. It stands before the rest."""
        self.source: Source | None = None
        self.exhausted = True
        self._fetched: list[Offer] = []
        self._grades: dict[Hashable, Finding] = {}

    @property
    def offers(self) -> list[Offer]:
        if self.leader is None:
            return self._fetched
        return [self.leader, *(offer for offer in self._fetched if offer.puzzle != self.leader.puzzle)]

    def start_over(self, source: Source | None) -> None:
        self.fetcher.cancel()
        self.grader.cancel()
        self.source, self.exhausted, self.leader = source, source is None, None
        self._fetched, self._grades = [], {}

    def grade_of(self, offer: Offer) -> Finding | None:
        """One with no score says that grading was given up."""
        return self._grades.get(substance(offer.puzzle))

    def fetch(self, wanted: int) -> None:
        """Goes on until there are this many offers, unless they run out or the setter stops it."""
        source, start = self.source, len(self._fetched)
        if source is None or self.exhausted or self.fetcher.busy or len(self.offers) >= wanted:
            return
        number = max(wanted - len(self.offers), source.batch, start // 2 if source.batch > 1 else 0)

        def work(job: Job) -> None:
            job.count_off("Finding puzzles", 0, number)
            for done, offer in enumerate(islice(source.fetch(start, job.budget), number), 1):
                job.publish(offer)
                job.count_off("Finding puzzles", done, number)

        def add(offer: Offer) -> None:
            self._fetched.append(offer)
            self.changed.emit()

        def finish(error: Exception | None) -> None:
            self.exhausted = len(self._fetched) < start + number or len(self._fetched) == source.total
            self.changed.emit()
            if isinstance(error, LinkwrightError):
                self.failed.emit(error)
            elif error is not None:
                raise error

        self.fetcher.start(work, finish, add, finish)

    def grade(self, offers: list[Offer]) -> None:
        waiting = [offer.puzzle for offer in offers if self.grade_of(offer) is None]
        if self.grader.busy or not waiting:
            return

        def work(job: Job) -> None:
            for done, puzzle in enumerate(waiting):
                job.count_off("Grading", done, len(waiting))
                with suppress(OutOfBudget):
                    found = grade(puzzle, job.budget.part(GRADING_SECONDS))
                    job.publish((substance(puzzle), Finding(grade=found)))

        def keep(news: tuple[Hashable, Finding]) -> None:
            self._grades.update([news])
            self.changed.emit()

        def finish(error: Exception | None) -> None:
            for puzzle in waiting:
                self._grades.setdefault(substance(puzzle), Finding())
            self.changed.emit()
            if error is not None and not isinstance(error, LinkwrightError):
                raise error

        self.grader.start(work, finish, keep, finish)
