"""Three searches for taut Numberlink solutions, which take ever longer turns.

A guess that the lines fill the board finds a well-made puzzle's solution at once. The row search is the
quickest to prove that there is no other. Clause learning suits loose drafts, and works on any graph.
Turns are counted in steps, not seconds, so that the solutions come in the same order on every machine.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from math import inf

from linkwright.kernel.budget import Budget
from linkwright.kernel.taut_rows import Crowded
from linkwright.kernel.taut_search import TautSearch, estimate_steps
from linkwright.model import Model
from linkwright.solving.routes import rerouted
from linkwright.solving.search import Lines, Search, TooManyConflicts
from linkwright.solving.taut import taut_search
from linkwright.solving.views import View, views_of

Pairs = tuple[tuple[int, int], ...]

FIRST_TURN, LONGEST_TURN = 1_000, 4_000_000
STEPS_IN_REACH = 300_000_000
"""A few minutes. A row search that looks shorter than this gets nearly all the time."""
MOST_MEMORY = 512 << 20


def solutions_in_turn(view: View, search: TautSearch, steps: int, budget: Budget) -> Iterator[Lines]:
    last_step = search.steps + steps
    while (masks := search.run(budget, last_step - search.steps)) is not None:
        yield view.lines(masks)


class Guess:
    """Looks for a first solution among those that leave few cells empty."""

    def __init__(self, views: list[View], budget: Budget) -> None:
        self.views, self.budget = list(views), budget
        self.spare_cells = 0
        self.searches: dict[View, TautSearch] = {}

    def turn(self, steps: int) -> Lines | None:
        for view in list(self.views):
            try:
                if view not in self.searches:
                    self.searches[view] = TautSearch(view.grid, self.budget.memory // 8, self.spare_cells)
                for lines in solutions_in_turn(view, self.searches[view], steps // 4, self.budget):
                    return lines
            except Crowded:
                self.views.remove(view)
                self.searches.pop(view, None)
                continue
            if self.searches[view].finished:
                self.spare_cells += 1 + self.spare_cells // 2
                self.searches.clear()
        return None


class RowProof:
    """Goes through all taut solutions from the side that looks quickest; if `skipping`, the first two."""

    def __init__(self, views: list[View], budget: Budget, skipping: bool) -> None:
        self.estimates, self.budget, self.skipping = dict.fromkeys(views, 0.0), budget, skipping
        self.current: tuple[View, TautSearch] | None = None
        self.sample = 1

    @property
    def finished(self) -> bool:
        return self.current is not None and self.current[1].finished

    def steps_left(self, view: View) -> float:
        done = self.current[1].steps if self.current and self.current[0] is view else 0
        return self.estimates[view] - 2 * done  # skipping saves about half

    @property
    def in_reach(self) -> bool:
        return min(self.estimates.values(), default=inf) < STEPS_IN_REACH

    def survey(self, steps: int) -> None:
        """Spends about a quarter of a turn on estimates, whenever that makes them much better."""
        sample = steps // sum(4 * len(view.grid) for view in self.estimates)
        if sample >= 4 * self.sample:
            self.sample = sample
            for view in list(self.estimates):
                del self.estimates[view]
                with suppress(Crowded):
                    self.estimates[view] = estimate_steps(view.grid, self.budget, min(sample, 3000))

    def turn(self, steps: int) -> Iterator[Lines]:
        if self.estimates:
            self.survey(steps)
        if not self.estimates:
            return
        view = min(self.estimates, key=self.steps_left)
        try:
            if self.current is None or self.current[0] is not view:
                memory = min(self.budget.memory // 2, MOST_MEMORY)
                self.current = view, TautSearch(view.grid, memory, skipping=self.skipping)
            self.budget.report("Looking for solutions", 0, 0)
            yield from solutions_in_turn(*self.current, steps, self.budget)
        except Crowded:
            del self.estimates[view]
            self.current = None


class Learning:
    def __init__(self, model: Model, pairs: Pairs, budget: Budget) -> None:
        self.model, self.pairs, self.budget = model, pairs, budget
        self.search: Search | None = None
        self.finished = False
        size = len(model.graph.vertices) * (len(pairs) + 8)
        self.steps_for_a_conflict = 1 + size // 50
        self.credit = -size  # setting it up is not free

    def turn(self, steps: int) -> Iterator[Lines]:
        self.credit += steps
        if self.credit <= 0:
            return
        search = self.search = self.search or taut_search(self.model, self.pairs)
        last_conflict = search.solver.conflicts + self.credit // self.steps_for_a_conflict
        self.credit = 0
        with suppress(TooManyConflicts):
            while not self.finished:
                lines = search.find(
                    self.budget, conflict_limit=max(0, last_conflict - search.solver.conflicts)
                )
                self.finished = lines is None
                if lines is not None:
                    search.exclude(lines)
                    yield lines


def taut_solutions(model: Model, pairs: Pairs, seen: set[Lines], budget: Budget) -> Iterator[Lines]:
    """They may repeat. The caller adds each to `seen`, with all that rerouting leads to from it."""
    views = views_of(model.graph, pairs)
    guess, learning = Guess(views, budget), Learning(model, pairs, budget)
    proof = RowProof(views, budget, skipping=True)
    for doubling in count():
        steps = min(FIRST_TURN << min(doubling, 30), LONGEST_TURN)
        budget.check()
        if not seen and (lines := guess.turn(steps)) is not None:
            yield lines
        yield from proof.turn(steps)
        if proof.skipping and len(seen) > 1:
            proof = RowProof(views, budget, skipping=False)
        if proof.finished:
            return
        yield from learning.turn(steps // 32 if seen and proof.in_reach else steps)
        if learning.finished:
            return


def each_linking(model: Model, pairs: Pairs, budget: Budget) -> Iterator[Lines]:
    seen: set[Lines] = set()
    for taut in taut_solutions(model, pairs, seen, budget):
        if taut in seen:
            continue
        seen.add(taut)
        yield taut
        reached = [taut]
        for lines in reached:
            for other in rerouted(model.graph, pairs, lines, budget):
                if other not in seen:
                    seen.add(other)
                    reached.append(other)
                    yield other
