"""What all the solutions of a draft have in common. It is found by search, so it works on huge drafts."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from random import Random

from linkwright.boards import Edge
from linkwright.errors import OutOfBudget
from linkwright.genres import Problem, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Model
from linkwright.solving.search import Lines, Search, TooManyConflicts, is_off, is_on
from linkwright.solving.verdicts import each_drawing

FEW = 32
"""So many solutions are cheaper to list than to reason about."""
CONFLICTS_FOR_A_GUESS = 300


@dataclass(frozen=True)
class Agreement:
    """Edges proved to be in every solution, in none, and in some but not all."""

    lines: frozenset[Edge]
    crosses: frozenset[Edge]
    doubtful: frozenset[Edge]
    complete: bool = True
    """False if time ran out, so that some edges are in none of the three."""


class Backbone:
    """Sorts the edges into `known` and `doubtful`, starting from some solutions."""

    def __init__(self, model: Model, solutions: list[Lines]) -> None:
        self.model, self.first = model, solutions[0]
        self.known: dict[int, bool] = {}
        self.doubtful: set[int] = set()
        self.open = set(range(len(model.graph.edges)))
        for lines in solutions:
            self.see(lines)

    def see(self, lines: Lines) -> None:
        self.doubtful |= lines ^ self.first
        self.open -= lines ^ self.first

    def settle(self, edges: Iterable[int]) -> None:
        settled = {edge: edge in self.first for edge in edges}
        self.known.update(settled)
        self.open.difference_update(settled)

    def flipped(self, edge: int) -> int:
        return is_off(edge) if edge in self.first else is_on(edge)

    def finish(self, budget: Budget) -> None:
        """Asks for solutions that flip several open edges at once, more of them while that goes well."""
        search, rng, at_once = Search(self.model, budget=budget), Random(0), 1
        self.settle(self.open.intersection(search.probe(budget) or ()))
        total = len(self.open)
        while self.open:
            budget.report("Comparing the solutions", total - len(self.open), total)
            chosen = set(rng.sample(sorted(self.open), min(at_once, len(self.open))))
            if not chosen:  # any flip will do
                search.solver.add_clause(map(self.flipped, self.open))
            try:
                limit = CONFLICTS_FOR_A_GUESS if chosen else -1
                lines = search.find(
                    budget, on=chosen - self.first, off=chosen & self.first, conflict_limit=limit
                )
            except TooManyConflicts:
                at_once = len(chosen) // 2
                continue
            if lines is not None:
                self.see(lines)
            elif len(chosen) <= 1:
                self.settle(chosen or self.open)
            at_once = len(chosen) // 2 if lines is None else len(chosen) + 1 + len(chosen) // 4


def agreement(problem: Problem, budget: Budget | None = None) -> Agreement | None:
    """None if there is no solution. Raises OutOfBudget if cancelled, or if time ends before any is found."""
    model, budget = model_of(problem, budget), budget or Budget()
    found: list[Lines] = []
    listed_all = False
    try:
        for lines in islice(each_drawing(model, budget), FEW):
            found.append(lines)  # one at a time, so that they outlive a timeout
        listed_all = len(found) < FEW
    except OutOfBudget:
        if not found:
            raise
    if not found:
        return None
    backbone = Backbone(model, found)
    if listed_all:
        backbone.settle(backbone.open)
    else:
        with suppress(OutOfBudget):
            backbone.finish(budget)
    if budget.cancelled:
        raise OutOfBudget("cancelled")
    named, known = model.graph.named, backbone.known.keys()
    return Agreement(
        named(known & backbone.first),
        named(known - backbone.first),
        named(backbone.doubtful),
        not backbone.open,
    )
