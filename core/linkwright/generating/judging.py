"""How far the reasoning of a level gets on a draft."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import chain
from random import Random
from typing import NamedTuple

from linkwright.boards import Cell
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Clue, Puzzle
from linkwright.play import Level
from linkwright.play.rulebooks import TECHNIQUES, rulebook_for
from linkwright.solving.links.searches import seeds
from linkwright.solving.search import Search, TooManyConflicts
from linkwright.vocabulary.techniques.rulebook import Rung

EXPERT_STRETCH = 2
"""An expert puzzle's chains are at most this many times a hard one's, so that a person can follow them."""
SHORT_CHAIN = 3
"""A longer chain in a loop may gain a link when the moves come in another order, so one is held back."""
FEW_CONFLICTS = 100
LAST_TURN = 400
"""Steps for each cell. A linking whose proof needs a longer turn of the searches is passed over."""


class Draft(NamedTuple):
    puzzle: Puzzle
    lines: frozenset[int]
    """A solution, which is meant to be the only one."""


class Judge:
    """It takes deductions in any order, so it is quick but does not have the last word."""

    def __init__(self, draft: Draft, level: Level, budget: Budget) -> None:
        self.book = rulebook_for(draft.puzzle, unique=True, budget=budget)
        self._truth, self._budget = self.book.truth(draft.lines), budget
        self._lines = draft.lines
        reach = TECHNIQUES[draft.puzzle.genre].reach_in(draft.puzzle)
        self._top_rung = reach[level].top_rung
        self._longest = min(reach[level].longest, EXPERT_STRETCH * reach[Level.HARD].longest)
        if self._longest > SHORT_CHAIN and not self.book.pairs:
            self._longest -= 1
        self._below = reach[list(Level)[level.rank - 1]] if level.rank else None

    def finishes(self, goal: Sequence[int] = ()) -> bool:
        """Whether the level decides all the edges of the goal; by default, every edge."""
        self.book.restart(top_rung=self._top_rung)
        return self._goes_on(self._longest, goal)

    def _goes_on(self, longest: int, goal: Sequence[int] = ()) -> bool:
        self._budget.check()
        return self.book.deducer.finish(longest, self._truth, goal, self._budget)

    @cached_property
    def watched(self) -> dict[Clue, list[int]]:
        """The variables that each clue speaks of."""
        watched: dict[Clue, list[int]] = {}
        for rule in self.book.model.constraints:
            watched.setdefault(rule.clue, []).extend(rule.variables)
        return watched

    @cached_property
    def _kept(self) -> set[Clue]:
        return set(self.book.model.clues)

    @cached_property
    def _rivals(self) -> Search:
        search = Search(self.book.model, switchable=True, budget=self._budget)
        search.exclude(self._lines)
        search.prefer(self._lines)
        return search

    def _has_rival(self, clues: set[Clue]) -> bool:
        """False if none is soon found."""
        try:
            return (
                self._rivals.find(self._budget, clues=sorted(clues), conflict_limit=FEW_CONFLICTS) is not None
            )
        except TooManyConflicts:
            return False

    def drops(self, clues: Sequence[Clue]) -> bool:
        """Switches the clues off, if the level can finish without them as it could with them.

        Once all that they speak of is decided, the rest follows as before.
        """
        if self._longest and self._has_rival(self._kept.difference(clues)):
            return False  # far sooner seen than that every supposition fails
        for clue in clues:
            self.book.deducer.switch(clue, False)
        goal = [variable for clue in clues for variable in self.watched[clue]]
        # A goal holds edges only, and an arrow speaks of cells.
        if self.finishes(goal if max(goal, default=0) < len(self.book.lattice.edges) else ()):
            self._kept.difference_update(clues)
            return True
        for clue in clues:
            self.book.deducer.switch(clue, True)
        return False

    def trouble(self) -> list[int]:
        """The edges that the level leaves open, or at which a second solution differs."""
        edges = range(len(self.book.lattice.edges))
        if not self.finishes():
            values = self.book.deducer.values()
            return [edge for edge in edges if values[edge] < 0] or list(edges)
        if not self.book.shortcuts_barred:
            return []
        steps = LAST_TURN * len(self.book.lattice.vertices)  # the reasoning took uniqueness on trust
        try:
            found = seeds(self.book.model, self.book.pairs, {self._lines}, self._budget, steps)
            return next((sorted(rival ^ self._lines) for rival in found if rival != self._lines), [])
        except TooManyConflicts:
            return list(edges)

    @contextmanager
    def _without_suppositions(self) -> Iterator[None]:
        reach, self._top_rung, self._longest = (self._top_rung, self._longest), Rung.COMBINED, 0
        try:
            yield
        finally:
            self._top_rung, self._longest = reach

    def thinned(self, groups: Sequence[Sequence[Cell]], rng: Random, enough: int = 0) -> Puzzle:
        """The puzzle without each group of clues, in a random order, that the level can do without.

        It stops at `enough` clues, unless the level below could still finish.
        """
        clued = [group for group in groups if all(cell in self.watched for cell in group)]
        rng.shuffle(clued)
        dropped, spare = list[Cell](), len(self.book.puzzle.tokens()) - enough
        if self._longest and not enough:  # most clues can go without a supposition, which is far quicker
            with self._without_suppositions():
                gone = set(filter(self.drops, map(tuple, clued))) if self.finishes() else set()
            dropped += chain(*gone)
            clued = [group for group in clued if tuple(group) not in gone]
        for group in clued:
            if self.drops(group):
                dropped += group
                if len(dropped) >= spare and self.hardness() > 0:
                    break
        return self.book.puzzle.with_tokens(dict.fromkeys(dropped, EMPTY))

    def hardness(self) -> int:
        """How many edges the level below leaves open. If none: minus the links that it has to spare."""
        if self._below is None:
            return 1
        self.book.restart(top_rung=self._below.top_rung)
        most = self._below.longest
        for longest in sorted({0, most // 2, 3 * most // 4, most}):
            if self._goes_on(longest):
                return longest - most
        return self.book.deducer.values()[: len(self.book.lattice.edges)].count(-1)
