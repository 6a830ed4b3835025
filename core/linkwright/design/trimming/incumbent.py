"""The state of a search for the best clue set: the best set so far, and the bounds proved under it."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from random import Random
from time import monotonic

from linkwright.design.rivals import UNLIMITED, NoGoodSet, Rivals, members
from linkwright.design.trimming.mask_filter import MaskFilter
from linkwright.kernel.budget import Budget
from linkwright.solving.search import TooManyConflicts

PATIENCE = 500
"""The conflicts that a hurried search spends on one clue set before it passes the set over."""
OFFER_SECONDS = 0.1
"""On a large board, telling of each clue dropped would cost more than dropping it."""


class Incumbent:
    """Sets are ranked by how many clues they have of each of the `stages`, the first stage first.

    Where the filter caps the clues, stage 0 is to get under the cap. `best` is always a good set.
    """

    def __init__(
        self,
        rivals: Rivals,
        mask_filter: MaskFilter,
        ranks: Sequence[int],
        budget: Budget,
        on_change: Callable[["Incumbent"], object],
    ) -> None:
        self.rivals, self.mask_filter, self.budget, self._on_change = rivals, mask_filter, budget, on_change
        self.ranks, self.rng = ranks, Random(0)
        self.best = mask_filter.allowed
        self._started = False
        self._capped = mask_filter.at_most is not None
        self.stages = [rivals.everything] * self._capped + list(ranks)
        self.floors = [mask_filter.at_most or 0] * self._capped + [
            (mask_filter.fixed & r).bit_count() for r in ranks
        ]
        self._least = max(mask_filter.at_least, mask_filter.fixed.bit_count())

    @property
    def acceptable(self) -> bool:
        """Whether `best` passes the filter."""
        return self._started and not self.is_over_cap(self.open_stage())

    @property
    def lower_bound(self) -> int:
        """The best possible set has at least this many clues."""
        return max(self._least, sum(self.floors[self._capped :]))

    def is_over_cap(self, stage: int | None) -> bool:
        return self._capped and stage == 0

    def score(self, kept: int) -> list[int]:
        counts = [(kept & stage).bit_count() for stage in self.stages]
        if self._capped:
            counts[0] = max(counts[0], self.floors[0])
        return counts

    def open_stage(self) -> int | None:
        """The first stage at which `best` is not proved the best."""
        return next((s for s, count in enumerate(self.score(self.best)) if count > self.floors[s]), None)

    def start(self, kept: int) -> None:
        self.best, self._started = kept, True
        self._on_change(self)

    def offer(self, kept: int) -> bool:
        """Takes a good set if it is no worse than the best; says whether it is better."""
        new, old = self.score(kept), self.score(self.best)
        if new > old or kept == self.best or not self.mask_filter.admits(kept):
            return False
        self.start(kept)
        return new < old

    def raise_floor(self, stage: int, floor: int) -> None:
        """No set that ties with the best at the earlier stages has fewer than `floor` at this one."""
        if floor > self.floors[stage]:
            if self.is_over_cap(stage):
                raise NoGoodSet(f"no good set that passes the filters has {self.floors[0]} clues or fewer")
            self.floors[stage] = floor
            self._on_change(self)

    def pack(self) -> None:
        """A quick bound: difference sets that share no unit need a unit each."""
        used, least = self.mask_filter.fixed, self.mask_filter.fixed.bit_count()
        for difference in sorted(self.rivals.differences, key=int.bit_count):
            if not difference & used:
                units = {
                    self.mask_filter.units[self.mask_filter.unit_of[clue]] for clue in members(difference)
                }
                used, least = used + sum(units), least + min(map(int.bit_count, units))
        self._least = max(self._least, least)
        for stage, clues in enumerate(self.stages):
            if clues == self.rivals.everything:
                self.raise_floor(stage, self._least)
        self._on_change(self)

    def trim(self, kept: int, units: Iterable[int], patience: int = UNLIMITED) -> None:
        """Drops each of these units from a good set in turn, if it can be spared, and offers what is left."""
        due = monotonic() + OFFER_SECONDS
        for unit in units:
            if kept & unit and self.mask_filter.admits(kept & ~unit):
                with suppress(TooManyConflicts):
                    if self.rivals.is_good(kept & ~unit, self.budget, patience):
                        kept &= ~unit
            if monotonic() > due:
                self.offer(kept)
                due = monotonic() + OFFER_SECONDS
        self.offer(kept)
