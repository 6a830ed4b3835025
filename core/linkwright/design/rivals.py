"""The rivals of a wanted solution, and the clues that rule each of them out.

A set of clues is good when it holds a clue from every rival's difference set. Sets of clues are bit masks
over `Rivals.clues`.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations, compress
from random import Random

from linkwright.errors import LinkwrightError
from linkwright.kernel.budget import Budget
from linkwright.model import Clue, Constraint, Model, Solution
from linkwright.solving.search import Search, is_off, is_on

UNLIMITED = -1
MOST_SPELT_OUT = 8
"""The ways to satisfy a clue are listed if it has no more variables than this."""
MOST_SUSPECTS = 12


class NoGoodSet(LinkwrightError):
    """No allowed clues single out the solution. `rival` is a solution that they all fit, if there is one."""

    def __init__(self, message: str, rival: Solution | None = None) -> None:
        super().__init__(message)
        self.rival = rival


class NotFound(NoGoodSet):
    """A search by rule of thumb gave up, so there may yet be a way."""


def members(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


class Rivals:
    """Asks one incremental search about many clue sets, and remembers the difference sets that it met.

    Where a `patience` is given, the search raises TooManyConflicts after that many conflicts.
    """

    def __init__(self, model: Model, lines: frozenset[int], budget: Budget | None = None) -> None:
        self.model, self.lines, self.clues = model, lines, model.clues
        self.everything = (1 << len(self.clues)) - 1
        self.allowed = self.everything
        """Difference sets leave out any other clue."""
        self.differences: dict[int, None] = {}
        """A set that keeps its order."""
        self._index = {clue: index for index, clue in enumerate(self.clues)}
        self._on = model.completed(lines)
        self._rules: list[list[Constraint]] = [[] for _ in self.clues]
        self._clues_reading: list[set[int]] = [set() for _ in range(model.variable_count)]
        for rule in model.constraints:
            if rule.clue is not None:
                self._rules[self._index[rule.clue]].append(rule)
                for variable in rule.variables:
                    self._clues_reading[variable].add(self._index[rule.clue])
        self._good: int | None = None
        self._breaking: dict[int, int] = {}
        self._search = Search(model, switchable=True, budget=budget)
        self._search.exclude(lines)
        self._search.prefer(lines)

    def mask(self, clues: Iterable[Clue]) -> int:
        return sum(1 << self._index[clue] for clue in set(clues) if clue in self._index)

    def named(self, mask: int) -> list[Clue]:
        return list(compress(self.clues, map("1".__eq__, bin(mask)[:1:-1])))

    def trust(self, kept: int) -> None:
        """Takes note of a set that is known to be good."""
        self._good = kept

    def find(self, kept: int, budget: Budget, patience: int = UNLIMITED) -> frozenset[int] | None:
        """The lines of another solution that fits these clues.

        A rival must break a clue that the last good set has and this one lacks. Saying so keeps the search
        near those clues, which on a large board saves solving all the rest again.
        """
        clues = self.named(kept)
        if self._good is None or (self._good & ~kept).bit_count() > MOST_SUSPECTS:
            rival = self._search.find(budget, clues=clues, conflict_limit=patience)
            if rival is None:
                self._good = self.mask(self._search.needed_clues())
            return rival
        for suspect in members(self._good & ~kept):
            broken = [self._broken(suspect)]
            if rival := self._search.find(budget, clues=clues, on=broken, conflict_limit=patience):
                return rival
        self._good = kept
        return None

    def _broken(self, clue: int) -> int:
        """A variable that can be on only in drawings that differ from the wanted one at this clue."""
        if clue not in self._breaking:
            solver, rules = self._search.solver, self._rules[clue]
            self._breaking[clue] = switch = solver.add_variables(1)
            read = sorted({variable for rule in rules for variable in rule.variables})
            fitting = [self._on]
            if len(read) <= MOST_SPELT_OUT:
                patterns = (frozenset(on) for size in range(len(read) + 1) for on in combinations(read, size))
                fitting = [on for on in patterns if all(rule.holds(on) for rule in rules)]
            for on in fitting:
                solver.add_clause([is_off(switch), *(is_off(v) if v in on else is_on(v) for v in read)])
        return self._breaking[clue]

    def difference(self, rival: frozenset[int]) -> int:
        on = self.model.completed(rival)
        touched = {clue for variable in on ^ self._on for clue in self._clues_reading[variable]}
        broken = (clue for clue in touched if not all(rule.holds(on) for rule in self._rules[clue]))
        return sum(1 << clue for clue in broken) & self.allowed

    def unhit(self, kept: int, rng: Random, budget: Budget, patience: int = UNLIMITED) -> int | None:
        """A minimal difference set that these clues miss, or None if they are good."""
        if (rival := self.find(kept, budget, patience)) is None:
            return None
        difference = self.difference(rival)
        trials = [1 << clue for clue in members(difference)]
        rng.shuffle(trials)
        for bit in trials:
            if difference & bit:
                clues = self.named(self.allowed & ~difference | bit)
                if rival := self._search.find(budget, clues=clues):
                    difference = self.difference(rival)
        self.differences[difference] = None
        return difference

    def is_good(self, kept: int, budget: Budget, patience: int = UNLIMITED) -> bool:
        if any(not difference & kept for difference in self.differences):
            return False
        if (rival := self.find(kept, budget, patience)) is not None:
            self.differences[self.difference(rival)] = None
        return rival is None
