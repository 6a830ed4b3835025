"""The search for a loop's fills: annealing, and when that falters, going through them all."""

from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from random import Random

from linkwright.boards import Cell
from linkwright.design.completion.annealing import Annealing
from linkwright.design.completion.choices import Choices
from linkwright.design.completion.judging import Judge
from linkwright.design.completion.layouts import Layout, Lines
from linkwright.design.completion.searching import FillSearch
from linkwright.design.completion.wishes import Fill
from linkwright.design.completion.witnesses import Witnesses
from linkwright.genres import model_of
from linkwright.kernel.budget import Budget
from linkwright.solving.search import TooManyConflicts
from linkwright.solving.verdicts import each_drawing

CONFLICTS = 5000
LISTING_WORK = 20_000
"""The more options there are, the less hope of going through them all, and the less is spent on it."""
MOST_IN_A_TURN = 100


class LoopSearch(FillSearch):
    def __init__(self, layout: Layout, judge: Judge, rng: Random, budget: Budget) -> None:
        super().__init__(layout, judge, rng, budget)
        self._choices = Choices(layout, budget)
        self._turns = 0
        # A region that is all blocks is spared its rules, which the choices cannot say.
        self.exact = not (layout.optional and layout.filling.takes_cells and layout.genre.has_regions)

    @cached_property
    def _annealing(self) -> Annealing:
        return Annealing(self._choices, self.judge, self.rng, self.budget)

    @cached_property
    def _witnesses(self) -> Witnesses:
        return Witnesses(self._choices, self.rng, self.budget)

    def round(self) -> Iterator[Fill]:
        if self.layout.open_cells:
            if fill := self._annealing.round():
                self._turns = 0
                yield fill
                return
            self.trouble = self.layout.cells_at(self._annealing.trouble) or self.trouble
        self._turns += 1
        try:
            yield from self._listed()
        except TooManyConflicts:
            return

    def _listed(self) -> Iterator[Fill]:
        """Two solutions of one fill rule out every other fill that they both suit."""
        witnesses, choices = self._witnesses, self._choices
        if not self.solvable:
            if witnesses.find(CONFLICTS * self._turns) is None:
                self._blame(*witnesses.blamed())
                return
            self.solvable = True
        if not (tries := min(self._turns, 10) * LISTING_WORK // (1 + len(choices.options)) ** 2):
            return
        witnesses.spell_out_all()
        for _ in range(min(tries, MOST_IN_A_TURN)):
            if (witness := witnesses.find(CONFLICTS * self._turns)) is None:
                self.finished = True
                return
            puzzle = choices.filled(witness.chosen)
            lines = Lines(variable for variable in witness.on if variable < len(self.layout.lattice.edges))
            rivals = [
                other for other in islice(each_drawing(model_of(puzzle), self.budget), 2) if other != lines
            ]
            if not (rivals and witnesses.separate(witness, rivals[0])):
                witnesses.exclude(witness.chosen)
            if rivals:
                self.trouble = self.trouble or self.layout.cells_at(lines ^ rivals[0])
            else:
                yield from self.offer(puzzle, lines)

    def _blame(self, cells: set[Cell], sketched: list[int]) -> None:
        self.finished, self.sketch_at_fault = True, bool(sketched)
        self.trouble = cells | self.layout.cells_at(sketched)
