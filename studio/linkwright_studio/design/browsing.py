"""What the pages that browse a catalogue share: filters, counts and the gallery."""

from collections.abc import Callable

from linkwright import Budget
from linkwright.design import Catalogue
from linkwright.errors import OutOfBudget
from linkwright.model import Puzzle
from linkwright_studio.design.counts import Class, Counts, Tally
from linkwright_studio.design.filter_form import FilterForm
from linkwright_studio.design.gallery import Gallery
from linkwright_studio.design.page import Page
from linkwright_studio.design.sources import from_catalogue
from linkwright_studio.shell import Job, Studio, Worker


class BrowsingPage(Page):
    def __init__(self, studio: Studio, gallery: Gallery, census: Counts) -> None:
        super().__init__(studio)
        self.gallery, self.counter = gallery, Worker(self)
        self.filters, self.census = FilterForm(studio, census.noun), census
        self.census.hide()
        self.filters.changed.connect(self.follow_if_active)
        self.census.chosen.connect(self.browse)
        self.census.heat_changed.connect(self.changed)
        self.census.histogram.chosen.connect(self.filters.toggle_size)

    def caption(self, puzzle: Puzzle) -> str:
        raise NotImplementedError

    def found_none(self, catalogue: Catalogue[Puzzle]) -> None:
        raise NotImplementedError

    def put_away(self, advice: str) -> None:
        self.counter.cancel()
        self.census.clear()
        self.census.hide()
        self.gallery.show_supply(None, advice)

    def count(self, narrow: Callable[[Budget], Catalogue[Puzzle]]) -> None:
        """Counts each class of a catalogue, the chosen one first."""
        census = self.census
        classes = sorted(census.classes, key=lambda each: each != census.chosen_class)

        def work(job: Job) -> Catalogue[Puzzle]:
            job.count_off("Counting", 0, len(classes))
            catalogue = narrow(job.budget)
            for done, each in enumerate(classes if catalogue else ()):
                job.count_off("Counting", done, len(classes))
                job.publish((each, Tally.of(each.select(catalogue, job.budget), job.budget)))
            return catalogue

        def take(news: tuple[Class, Tally]) -> None:
            self.say("")
            census.show()
            census.take(*news)

        def finish(catalogue: Catalogue[Puzzle]) -> None:
            if not catalogue:
                self.put_away("No puzzle passes. Loosen the filters, or take some marks away.")
                self.found_none(catalogue)
                self.changed.emit()

        def fail(error: Exception) -> None:
            if isinstance(error, OutOfBudget) and not census.isHidden():
                census.fill_gaps("not counted")
                if census.tally is None:
                    self.gallery.show_supply(None, "These were not counted. Choose another row above.")
            else:
                self.put_away("Change the filters to see puzzles here.")
                self.say_why(error, "Check the filters")
            self.changed.emit()

        census.clear()
        self.gallery.await_supply("Counting…")
        self.counter.start(work, finish, take, fail)

    def browse(self) -> None:
        """Fills the gallery afresh."""
        gallery = self.gallery
        if (tally := self.census.tally) is None:
            gallery.show_supply(None, "Counting…" if self.counter.busy else "These were not counted.")
        else:
            supply = from_catalogue(tally.catalogue, tally.total, gallery.order, gallery.seed, self.caption)
            gallery.show_supply(supply)
        self.changed.emit()
