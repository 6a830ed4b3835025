"""Four searches for lines that join pairs, which take ever longer turns.

A guess that taut lines fill the board finds a well-made puzzle's solution at once, and negotiated routing
finds one for a loose draft. Trying all taut lines is the quickest proof that there is no other. Clause
learning proves that on any graph, and soon sees a local clash.
Turns are counted in steps, not seconds, so that the solutions come in the same order on every machine.
"""

from collections.abc import Iterator
from contextlib import suppress
from math import inf, sqrt

from linkwright.kernel.budget import Budget
from linkwright.kernel.search.negotiated_routing import NegotiatedRouter
from linkwright.kernel.search.taut_paths import TautSearch
from linkwright.model import Model
from linkwright.solving.links.routes import path_edges, rerouted
from linkwright.solving.links.taut import taut_search
from linkwright.solving.links.views import View, views_of
from linkwright.solving.search import Lines, Search, TooManyConflicts

Pairs = tuple[tuple[int, int], ...]

FIRST_TURN, LONGEST_TURN = 1_000, 1_000_000
STEPS_IN_REACH = 200_000_000
"""A few minutes. A proof that looks shorter than this gets nearly all the time."""
FIRST_SAMPLE, LARGEST_SAMPLE = 4, 1024
DOUBT = 40
"""Over the square root of a sample's size: the factor by which the estimates before it may mislead."""


class Guess:
    """Looks for a first solution among those that leave few cells empty."""

    def __init__(self, views: list[View]) -> None:
        self.views, self.spare_cells = views, 0
        self.searches: dict[View, TautSearch] = {}

    def turn(self, steps: int, budget: Budget) -> Lines | None:
        for view in self.views:
            if view not in self.searches:
                self.searches[view] = TautSearch(view.grid, self.spare_cells)
            for lines in view.solutions(self.searches[view], steps // len(self.views), budget):
                return lines
            if self.searches[view].finished:
                self.spare_cells += 1 + self.spare_cells // 2
                self.searches.clear()
        return None


class Proof:
    """Goes through all taut solutions, from the side that looks quickest."""

    def __init__(self, views: list[View]) -> None:
        self.estimates = dict.fromkeys(views, 0.0)
        self.searches: dict[View, TautSearch] = {}
        self.sample = FIRST_SAMPLE
        self.cell_count = sum(map(len, views[0].grid)) if views else 0

    @property
    def finished(self) -> bool:
        return any(search.finished for search in self.searches.values())

    @property
    def in_reach(self) -> bool:
        return min(self.estimates.values(), default=inf) < STEPS_IN_REACH

    def steps_left(self, view: View) -> float:
        """A search that has outrun its estimate is taken to be two thirds done."""
        done = self.searches[view].steps if view in self.searches else 0
        return max(self.estimates[view] - done, done / 2)

    def survey(self, steps: int, budget: Budget) -> None:
        """Estimates the close views anew from a larger sample, when a turn is long enough to pay for that."""
        least = min(map(self.steps_left, self.estimates))
        most = least * (1 + DOUBT / sqrt(self.sample))
        close = [view for view, known in self.estimates.items() if not known or self.steps_left(view) <= most]
        cost = self.sample * self.cell_count * len(close)
        if self.sample > LARGEST_SAMPLE or len(close) == 1 or steps < cost // 2:
            return
        if self.sample > FIRST_SAMPLE and least / sqrt(self.sample) < cost:  # more than a better view saves
            return
        for view in close:
            trial = TautSearch(view.grid, sample=self.sample)
            while trial.run(budget, 8 * steps - trial.steps) is not None:
                pass
            self.estimates[view] = trial.estimate
        self.sample *= 4

    def turn(self, steps: int, budget: Budget) -> Iterator[Lines]:
        if not self.estimates:
            return
        self.survey(steps, budget)
        view = min(self.estimates, key=self.steps_left)
        if view not in self.searches:
            self.searches[view] = TautSearch(view.grid)
        done = self.searches[view].steps
        budget.report(
            "Looking for solutions", done, round(done + self.steps_left(view)) if self.in_reach else 0
        )
        yield from view.solutions(self.searches[view], steps, budget)


class Learning:
    def __init__(self, model: Model, pairs: Pairs) -> None:
        self.model, self.pairs = model, pairs
        self.search: Search | None = None
        self.finished = False
        size = len(model.graph.vertices) * (len(pairs) + 8)
        self.steps_for_a_conflict = 1 + size // 50
        self.credit = -size  # setting it up is not free

    def turn(self, steps: int, budget: Budget) -> Iterator[Lines]:
        self.credit += steps
        if self.credit <= 0:
            return
        self.search = self.search or taut_search(self.model, self.pairs, budget)
        conflicts, self.credit = self.credit // self.steps_for_a_conflict, 0
        with suppress(TooManyConflicts):
            yield from self.search.each(budget, conflicts)
            self.finished = True


def seeds(
    model: Model, pairs: Pairs, seen: set[Lines], budget: Budget, last_turn: float = inf
) -> Iterator[Lines]:
    """Every taut solution, and perhaps others and repeats. The caller keeps `seen` up to date.

    Raises TooManyConflicts rather than take a turn of over `last_turn` steps.
    """
    views = views_of(model.graph, pairs)
    guess, proof, learning = Guess(views), Proof(views), Learning(model, pairs)
    router = NegotiatedRouter(model.graph.ends, len(model.graph.vertices), pairs)
    steps = FIRST_TURN
    while True:
        budget.check()
        if not seen and (lines := guess.turn(steps, budget)) is not None:
            yield lines
        if not seen and (paths := router.run(budget, steps)):
            yield Lines().union(*(path_edges(model.graph, path) for path in paths))
        yield from proof.turn(steps, budget)
        if proof.finished:
            return
        yield from learning.turn(steps // 32 if seen and proof.in_reach else steps, budget)
        if learning.finished:
            return
        if 2 * steps > last_turn:
            raise TooManyConflicts
        steps = min(2 * steps, LONGEST_TURN)


def each_linking(model: Model, pairs: Pairs, budget: Budget) -> Iterator[Lines]:
    seen: set[Lines] = set()
    done: set[Lines] = set()
    for seed in seeds(model, pairs, seen, budget):
        if seed in seen:
            continue
        seen.add(seed)
        yield seed
        reached = [seed]
        for lines in reached:
            for other in rerouted(model.graph, pairs, lines, done, budget):
                if other not in seen:
                    seen.add(other)
                    reached.append(other)
                    yield other
