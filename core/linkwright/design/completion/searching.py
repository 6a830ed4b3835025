"""What every search for fills has: it goes in rounds, and keeps track of why it has found nothing."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from random import Random

from linkwright.boards import Cell
from linkwright.design.completion.judging import Judge
from linkwright.design.completion.layouts import Layout, Lines
from linkwright.design.completion.wishes import Fill
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle


class FillSearch(ABC):
    def __init__(self, layout: Layout, judge: Judge, rng: Random, budget: Budget) -> None:
        self.layout, self.judge, self.rng, self.budget = layout, judge, rng, budget
        self.finished = False
        """Whether it has been through every fill that it can make."""
        self.exact = True
        """Whether those are all the fills that there are."""
        self.solvable = False
        """Whether some fill is known to have a solution."""
        self.fault = ""
        """A plain reason why there is no fill, where there is one."""
        self.sketch_at_fault = False
        self.trouble: set[Cell] = set()
        self.too_short: list[tuple[Puzzle, Lines]] = []

    @abstractmethod
    def round(self) -> Iterator[Fill]:
        """A bounded amount of work, counted in steps so that a seed repeats."""

    def offer(self, puzzle: Puzzle, lines: Lines) -> Iterator[Fill]:
        """Passes on a unique puzzle that will not come up again, if it meets the wishes."""
        if not self.judge.worth.admits(lines):
            self.too_short.append((puzzle, lines))
        elif fill := self.judge.rule_strictly(puzzle, lines):
            yield fill

    def second_thoughts(self) -> Iterator[Fill]:
        """The puzzles that were too short, and are long enough now that the bar has sunk."""
        if self.finished:
            self.judge.worth.relent(wholly=True)
        held, self.too_short = self.too_short, []
        for puzzle, lines in sorted(held, key=lambda found: -len(found[1])):
            yield from self.offer(puzzle, lines)
