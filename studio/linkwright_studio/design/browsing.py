"""What the pages that browse a catalogue share: filters, counts and the gallery."""

from collections.abc import Callable

from linkwright import Budget
from linkwright.design import Catalogue
from linkwright.errors import OutOfBudget
from linkwright.model import Puzzle
from linkwright_studio.design.counts import Counts, Subset, Tally
from linkwright_studio.design.filter_form import FilterForm
from linkwright_studio.design.page import Page
from linkwright_studio.gallery import Gallery, from_catalogue
from linkwright_studio.shell import Job, Studio, Worker


class BrowsingPage(Page):
    def __init__(self, studio: Studio, gallery: Gallery, counts: Counts) -> None:
        super().__init__(studio)
        self.gallery, self.counter = gallery, Worker(self)
        self.filters, self.counts = FilterForm(studio, counts.noun), counts
        self.counts.hide()
        self.filters.changed.connect(self.follow_if_active)
        self.counts.chosen.connect(self.browse)
        self.counts.heat_changed.connect(self.changed)
        self.counts.histogram.chosen.connect(self.filters.toggle_size)

    def caption(self, puzzle: Puzzle) -> str:
        raise NotImplementedError

    def found_none(self, catalogue: Catalogue[Puzzle]) -> None:
        raise NotImplementedError

    def put_away(self, advice: str) -> None:
        self.counter.cancel()
        self.counts.clear()
        self.counts.hide()
        self.gallery.show_source(None, advice)

    def count(self, narrow: Callable[[Budget], Catalogue[Puzzle]]) -> None:
        """Counts each subset of a catalogue, the chosen one first."""
        counts = self.counts
        subsets = sorted(counts.subsets, key=lambda each: each != counts.chosen_subset)

        def work(job: Job) -> Catalogue[Puzzle]:
            job.count_off("Counting", 0, len(subsets))
            catalogue = narrow(job.budget)
            for done, each in enumerate(subsets if catalogue else ()):
                job.count_off("Counting", done, len(subsets))
                job.publish((each, Tally.of(each.select(catalogue, job.budget), job.budget)))
            return catalogue

        def take(news: tuple[Subset, Tally]) -> None:
            self.say("")
            counts.show()
            counts.take(*news)

        def finish(catalogue: Catalogue[Puzzle]) -> None:
            if not catalogue:
                self.put_away("No puzzle passes. Loosen the filters, or take some marks away.")
                self.found_none(catalogue)
                self.changed.emit()

        def fail(error: Exception) -> None:
            if isinstance(error, OutOfBudget) and not counts.isHidden():
                counts.fill_gaps("not counted")
                if counts.tally is None:
                    self.gallery.show_source(None, "These were not counted. Choose another row above.")
            else:
                self.put_away("Change the filters to see puzzles here.")
                self.say_why(error, "Check the filters")
            self.changed.emit()

        counts.clear()
        self.gallery.await_source("Counting…")
        self.counter.start(work, finish, take, fail)

    def browse(self) -> None:
        gallery = self.gallery
        if (tally := self.counts.tally) is None:
            gallery.show_source(None, "Counting…" if self.counter.busy else "These were not counted.")
        else:
            source = from_catalogue(tally.catalogue, tally.total, gallery.order, gallery.seed, self.caption)
            gallery.show_source(source)
        self.changed.emit()
