"""Better clue sets by local search, which also gathers the difference sets that a proof needs."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from time import monotonic

from linkwright.design.rivals import UNLIMITED, members
from linkwright.design.trimming.incumbent import PATIENCE, Incumbent
from linkwright.kernel.search.hitting_sets import Cover
from linkwright.solving.search import TooManyConflicts

WINDOW_SIZES = (12, 20, 32, 48)
WINDOW_STEPS = 1_000


class Window:
    """A few units that may change while the rest of the best set stays. The kernel calls them elements."""

    def __init__(self, incumbent: Incumbent, units: Sequence[int], stage: int, limit: int) -> None:
        """Asks for sets that are no worse than the best at the earlier stages, and have `limit` at this."""
        self._units, self._inside = units, sum(units)
        self._outside = incumbent.best & ~self._inside
        self._element = {clue: 1 << index for index, unit in enumerate(units) for clue in members(unit)}
        stages, limits = incumbent.stages[: stage + 1], [*incumbent.score(incumbent.best)[:stage], limit]
        self.costs = [[(unit & clues).bit_count() for unit in units] for clues in stages]
        spent = ((self._outside & clues).bit_count() for clues in stages)
        self.caps = [most - used for most, used in zip(limits, spent, strict=True)]

    def elements(self, clues: int) -> int:
        return sum({self._element[clue] for clue in members(clues & self._inside)})

    def to_hit(self, differences: Iterable[int]) -> set[int]:
        return {self.elements(difference) for difference in differences if not difference & self._outside}

    def clues(self, elements: int) -> int:
        return self._outside + sum(self._units[index] for index in members(elements))


class LocalSearch:
    def __init__(self, incumbent: Incumbent) -> None:
        self._incumbent = incumbent
        mask_filter = incumbent.mask_filter
        tied = mask_filter.formula.mentioned if mask_filter.formula else 0
        self.movable = [unit for unit in mask_filter.units if not unit & tied]
        """Units that a formula names are left to the integer program."""
        self._size = 0

    def descend(self, units: Sequence[int], stage: int, steps: int, patience: int = UNLIMITED) -> bool:
        """Improves one stage by changing only these units. Says whether it did."""
        incumbent, improved = self._incumbent, False
        while (kept := self._better(units, stage, steps, patience)) is not None and incumbent.offer(kept):
            incumbent.trim(kept, units, patience)
            improved = True
        return improved

    def _better(self, units: Sequence[int], stage: int, steps: int, patience: int) -> int | None:
        incumbent, rivals = self._incumbent, self._incumbent.rivals
        limit = incumbent.score(incumbent.best)[stage] - 1
        if limit < incumbent.floors[stage] or not units:
            return None
        window = Window(incumbent, units, stage, limit)
        cover = Cover(
            window.costs, window.caps, window.elements(incumbent.best), incumbent.rng.getrandbits(64)
        )
        cover.add(window.to_hit(rivals.differences))
        while (chosen := cover.walk(steps, incumbent.budget)) is not None:
            kept = window.clues(chosen)
            try:
                missed = rivals.unhit(kept, incumbent.rng, incumbent.budget, patience)
            except TooManyConflicts:
                return None
            if missed is None:
                return kept
            cover.add([window.elements(missed)])
        return None

    def roam(self, seconds: float) -> None:
        """Improves one window after another for a while, with larger ones once small ones give nothing."""
        incumbent, until, idle = self._incumbent, monotonic() + seconds, 0
        while monotonic() < until and (first := incumbent.open_stage()) is not None:
            incumbent.budget.check()
            units, stages = self._near_a_unit(WINDOW_SIZES[self._size]), range(first, len(incumbent.stages))
            improved = [self.descend(units, stage, WINDOW_STEPS, PATIENCE) for stage in stages]
            idle = 0 if any(improved) else idle + 1
            if idle > len(self.movable) // WINDOW_SIZES[self._size]:
                self._size, idle = (self._size + 1) % len(WINDOW_SIZES), 0
                if self._size == 0:
                    return

    @cached_property
    def _units_at(self) -> dict[int, list[int]]:
        """The movable units, each clue filed under one vertex that it speaks of."""
        rivals, mask_filter = self._incumbent.rivals, self._incumbent.mask_filter
        model = rivals.model
        vertices = [*(u for u, _ in model.graph.ends), *model.shadeable, *(h.vertex for h in model.helpers)]
        homes = {r.clue: vertices[r.variables[0]] for r in model.constraints if r.variables}
        found: dict[int, list[int]] = {}
        for unit in self.movable:
            for clue in rivals.named(unit):
                found.setdefault(homes.get(clue, 0), []).append(mask_filter.unit_of[next(members(unit))])
        return found

    def _near_a_unit(self, size: int) -> list[int]:
        """The units nearest to a random one."""
        graph, near = self._incumbent.rivals.model.graph, dict[int, None]()
        queue = self._incumbent.rng.sample(list(self._units_at), min(1, len(self._units_at)))
        seen = set(queue)
        for vertex in queue:
            near.update(dict.fromkeys(self._units_at.get(vertex, ())))
            if len(near) >= size:
                break
            fresh = {graph.across(edge, vertex) for edge in graph.incident[vertex]} - seen
            seen |= fresh
            queue += fresh
        return [self._incumbent.mask_filter.units[index] for index in sorted(list(near)[:size])]
