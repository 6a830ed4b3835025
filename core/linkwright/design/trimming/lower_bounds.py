"""Lower bounds on clue sets: by the kernel's branch and bound where it applies, else by integer programs."""

from collections.abc import Iterable
from contextlib import suppress
from math import inf

from linkwright.design.rivals import UNLIMITED, NoGoodSet, members
from linkwright.design.trimming.incumbent import Incumbent
from linkwright.design.trimming.integer_programs import Row, cheapest
from linkwright.design.trimming.local_search import Window
from linkwright.design.trimming.mask_filter import Cube
from linkwright.design.trimming.quotas import Quotas
from linkwright.kernel.search.hitting_set_bounds import Proof
from linkwright.solving.search import TooManyConflicts

FEW_NODES = 1000
QUOTA_EFFORT = 3
"""A proof takes several times the nodes of the one before. Quotas for it get this many times those."""


class Prover:
    """It needs few enough units for the kernel, and a filter with no formula and no least number of clues."""

    def __init__(self, incumbent: Incumbent) -> None:
        self._incumbent, self._last_nodes = incumbent, 0
        self._quotas = Quotas(len(incumbent.mask_filter.units), incumbent.rng, incumbent.budget)

    def settle_floor(self, stage: int) -> None:
        """Finds a good set at a stage's floor, or raises the floor by one."""
        incumbent = self._incumbent
        rivals, floor = incumbent.rivals, incumbent.floors[stage]
        window = Window(incumbent, incumbent.mask_filter.units, stage, floor)
        sets = window.to_hit(rivals.differences)
        self._quotas.gather(sets, QUOTA_EFFORT * (self._last_nodes - FEW_NODES))
        proof = Proof(window.costs, window.caps)
        proof.add(sets)
        proof.add_quotas(self._quotas.least)
        while (chosen := proof.advance(incumbent.budget)) is not None:
            kept = window.clues(chosen)
            if (missed := rivals.unhit(kept, incumbent.rng, incumbent.budget)) is None:
                incumbent.offer(kept)
                incumbent.trim(kept, incumbent.mask_filter.units)
                self._last_nodes = 0
                return
            proof.add([window.elements(missed)])
        self._last_nodes = proof.nodes
        incumbent.raise_floor(stage, floor + 1)


class Program:
    """The filter and the known difference sets as an integer program, with a variable for each unit."""

    def __init__(self, incumbent: Incumbent) -> None:
        self._incumbent, self._filter = incumbent, incumbent.mask_filter
        self._objections: set[Cube] = set()

    def fullest(self) -> int:
        """A good set that the filter admits."""
        if self._filter.admits(self._filter.allowed):
            return self._filter.allowed
        if (kept := self._good_set([-unit.bit_count() for unit in self._filter.units], [])) is None:
            raise NoGoodSet("no good set of clues passes the filters")
        return kept

    def least_within(self, kept: int) -> int | None:
        """The smallest good proper subset that the filter admits, if there is one."""
        everything = self._incumbent.rivals.everything
        fewer = [self._counting(everything, high=kept.bit_count() - 1), self._counting(~kept, high=0)]
        return self._good_set([unit.bit_count() for unit in self._filter.units], fewer)

    def challenge(self, stage: int, seconds: float, patience: int = UNLIMITED) -> bool:
        """Asks for a set that beats the best at one stage. Says whether the program ran to its end."""
        incumbent = self._incumbent
        limits, clues = incumbent.score(incumbent.best)[: stage + 1], incumbent.stages[stage]
        limits[stage] = incumbent.floors[0] if incumbent.is_over_cap(stage) else limits[stage] - 1
        caps = [self._counting(s, high=limit) for s, limit in zip(incumbent.stages, limits, strict=False)]
        costs = [(unit & clues).bit_count() for unit in self._filter.units]
        spent = (self._filter.fixed & clues).bit_count()

        def raise_floor(bound: float) -> None:
            incumbent.raise_floor(stage, int(max(0, min(bound + spent, limits[stage] + 1))))

        chosen, bound = cheapest(costs, self._rows() + caps, incumbent.budget, seconds, raise_floor)
        raise_floor(bound)
        if chosen is None:
            return bound == inf
        if self._admits(kept := self._set_of(chosen)):
            with suppress(TooManyConflicts):
                self._repair(kept, stage, patience)
        return sum(costs[index] for index in chosen) <= bound

    def _repair(self, kept: int, stage: int, patience: int) -> None:
        """Learns difference sets that the program's answer misses, adding a unit of each until it is good."""
        incumbent, mask_filter = self._incumbent, self._filter
        counted = incumbent.stages[: stage + 1]
        richer = kept | sum(unit for unit in mask_filter.units if not any(unit & clues for clues in counted))
        if mask_filter.admits(richer):
            kept = richer
        while (missed := incumbent.rivals.unhit(kept, incumbent.rng, incumbent.budget, patience)) is not None:
            kept |= mask_filter.units[incumbent.rng.choice(sorted(self._units_in(missed)))]
        incumbent.offer(kept)
        incumbent.trim(kept, mask_filter.units, patience)

    def _good_set(self, costs: list[int], rows: list[Row]) -> int | None:
        incumbent = self._incumbent
        while (chosen := cheapest(costs, self._rows() + rows, incumbent.budget).chosen) is not None:
            kept = self._set_of(chosen)
            if self._admits(kept) and incumbent.rivals.unhit(kept, incumbent.rng, incumbent.budget) is None:
                return kept
        return None

    def _admits(self, kept: int) -> bool:
        """A formula can stand for very many rows, so each is added when an answer first breaks it."""
        if (objection := self._filter.objection(kept)) is not None:
            self._objections.add(objection)
        return objection is None

    def _set_of(self, chosen: Iterable[int]) -> int:
        return self._filter.fixed + sum(self._filter.units[index] for index in chosen)

    def _counting(self, clues: int, low: float = -inf, high: float = inf) -> Row:
        sizes = {i: (unit & clues).bit_count() for i, unit in enumerate(self._filter.units) if unit & clues}
        spent = (self._filter.fixed & clues).bit_count()
        return Row(sizes, low - spent, high - spent)

    def _units_in(self, clues: int) -> frozenset[int]:
        unit_of = self._filter.unit_of
        return frozenset(unit_of[clue] for clue in members(clues) if clue in unit_of)

    def _rows(self) -> list[Row]:
        rivals, fixed = self._incumbent.rivals, self._filter.fixed
        unhit = {self._units_in(difference) for difference in rivals.differences if not difference & fixed}
        rows = [Row(dict.fromkeys(units, 1), low=1) for units in unhit]
        for held, lacked in self._objections:
            on, off = self._units_in(held), self._units_in(lacked)
            rows.append(Row(dict.fromkeys(on, -1) | dict.fromkeys(off, 1), low=1 - len(on)))
        return [*rows, self._counting(rivals.everything, low=self._filter.at_least)]
