"""A family of sets, held as a zero-suppressed decision diagram."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import count
from math import gcd
from random import Random
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from linkwright.kernel.budget import Budget
from linkwright.kernel.diagrams import algebra, counts
from linkwright.model import family_dd

if TYPE_CHECKING:
    from linkwright.kernel.diagrams.algebra import Diagram

Variable: TypeAlias = Any
"""Any hashable name: an edge, a cell, a pair of cells."""
Members: TypeAlias = frozenset[Variable]

NO_SETS, EMPTY_SET = 0, 1


class Family:
    """An immutable set of sets of `variables`, which may be far too many to list. Threads may share it.

    >>> family = Family.of("abc", ["ab", "b", "c"])
    >>> family.including("b").count(), family.minimal().count()
    (2, 2)

    Methods that walk the whole diagram take a `budget`, and raise OutOfBudget when it ends.
    """

    def __init__(self, variables: Iterable[Variable], diagram: Diagram) -> None:
        """For the kernel's own diagrams. Other callers use `of` or `from_nodes`."""
        self.variables = tuple(variables)
        self.diagram = diagram
        self._count: int | None = None
        self._ranking: counts.Ranking | None = None
        for array in diagram[:3]:
            array.flags.writeable = False

    @classmethod
    def from_nodes(
        cls, variables: Iterable[Variable], level: ArrayLike, low: ArrayLike, high: ArrayLike, root: int
    ) -> Family:
        """Takes over a reduced diagram whose children come before their parents.

        Node 0 has no sets and node 1 the empty set alone; their level is the number of variables.
        """
        names = _distinct(variables)
        levels, lows, highs = (np.ascontiguousarray(array, np.int32) for array in (level, low, high))
        sound = (
            len(levels) == len(lows) == len(highs) > max(root, 1)
            and root >= 0
            and levels[NO_SETS] == levels[EMPTY_SET] == len(names)
            and levels.min() >= 0
            and highs[2:].all()
        )
        parents = np.arange(2, len(levels), dtype=np.int32)
        for children in (lows[2:], highs[2:]):
            sound = sound and (children >= 0).all() and (children < parents).all()
            sound = sound and (levels[children] > levels[2:]).all()
        if not sound:
            raise ValueError("the arrays are not a zero-suppressed diagram with children before parents")
        return cls(names, (levels, lows, highs, int(root)))

    @classmethod
    def of(
        cls, variables: Iterable[Variable], sets: Iterable[Iterable[Variable]], budget: Budget | None = None
    ) -> Family:
        names = _distinct(variables)
        blank = cls(names, algebra.listed(len(names), (), Budget()))
        chains = (blank._levels(members)[::-1] for members in sets)
        return blank._with(algebra.listed(len(names), chains, budget or Budget()))

    @classmethod
    def from_dd(
        cls, function: Any, variables: Iterable[Variable], name: Callable[[Variable], str] = str
    ) -> Family:
        """The sets that make a function of `dd.autoref` or `dd.cudd` true. `name` gives dd's names."""
        names = _distinct(variables)
        order, level, low, high, root = family_dd.from_function(function, names, name)
        return cls.from_nodes(order, level, low, high, root).reordered(names)

    def to_dd(self, bdd: Any, name: Callable[[Variable], str] = str) -> Any:
        """The function in a dd manager that is true for just these sets. It declares what is missing."""
        return family_dd.to_function(self.diagram, [name(variable) for variable in self.variables], bdd)

    @property
    def node_count(self) -> int:
        return len(self.diagram[0]) - 2

    def count(self, budget: Budget | None = None) -> int:
        if self._count is None:
            self._count = counts.Ranking(self.diagram, False, budget or Budget()).total
        return self._count

    def frequencies(self, budget: Budget | None = None) -> dict[Variable, int]:
        """How many of the sets hold each variable."""
        return dict(zip(self.variables, self._exactly(counts.frequencies, budget), strict=True))

    def sizes(self, budget: Budget | None = None) -> dict[int, int]:
        """How many sets there are of each size that occurs, smallest first."""
        return {size: sets for size, sets in enumerate(self._exactly(counts.sizes, budget)) if sets}

    def __bool__(self) -> bool:
        return self.diagram[3] != NO_SETS

    def __contains__(self, members: Iterable[Variable]) -> bool:
        level, low, high, node = self._views()
        for wanted in sorted({self._level_of.get(variable, -1) for variable in members}):
            while level[node] < wanted:
                node = low[node]
            if level[node] != wanted:
                return False
            node = high[node]
        while node > EMPTY_SET:
            node = low[node]
        return node == EMPTY_SET

    def __iter__(self) -> Iterator[Members]:
        level, low, high, root = self._views()
        members: list[Variable] = []
        forks: list[tuple[int, int]] = []
        node = root
        while True:
            while node > EMPTY_SET:
                forks.append((node, len(members)))
                node = low[node]
            if node == EMPTY_SET:
                yield frozenset(members)
            if not forks:
                return
            fork, taken = forks.pop()
            members[taken:] = [self.variables[level[fork]]]
            node = high[fork]

    def nth(self, index: int, budget: Budget | None = None) -> Members:
        """The set that iteration gives at this place, counting from 0."""
        if self._ranking is None:
            self._ranking = counts.Ranking(self.diagram, True, budget or Budget())
        if not 0 <= index < self._ranking.total:
            raise IndexError("the family has no set at that place")
        return frozenset(self.variables[level] for level in self._ranking.nth(index))

    def sample(self, rng: Random, budget: Budget | None = None) -> Members:
        """One set, each as likely as any other."""
        if not self:
            raise IndexError("cannot sample a family with no sets")
        return self.nth(rng.randrange(self.count(budget)), budget)

    def shuffled(self, rng: Random, budget: Budget | None = None) -> Iterator[Members]:
        """Every set once, lazily, in a uniformly random order."""
        swapped: dict[int, int] = {}
        for last in range(self.count(budget) - 1, -1, -1):
            pick = rng.randint(0, last)
            yield self.nth(swapped.get(pick, pick), budget)
            swapped[pick] = swapped.pop(last, last)

    def cheapest_first(
        self, weights: Mapping[Variable, float], budget: Budget | None = None
    ) -> Iterator[Members]:
        """Every set once, lazily, by rising total weight. A variable that is not given weighs nothing."""
        prices = self._prices(weights)
        cost, price = counts.least_costs(self.diagram, prices, budget or Budget()).data, prices.data
        level, low, high, root = self._views()
        newest_first = count(0, -1)
        # A waiting entry is a path not yet taken; its members are a linked list, shared with its siblings.
        waiting: list[tuple[float, int, int, Any]] = [(cost[root], 0, root, None)] if self else []
        while waiting:
            total, _, node, taken = heapq.heappop(waiting)
            while node > EMPTY_SET:
                without, within = cost[low[node]], cost[high[node]] + price[level[node]]
                ways = (low[node], taken), (high[node], (self.variables[level[node]], taken))
                (node, taken), (other, others) = ways if without <= within else ways[::-1]
                if other != NO_SETS:
                    extra = abs(without - within)
                    heapq.heappush(waiting, (total + extra, next(newest_first), other, others))
            members = []
            while taken:
                member, taken = taken
                members.append(member)
            yield frozenset(members)

    def cheapest(self, weights: Mapping[Variable, float], budget: Budget | None = None) -> Family:
        """All the sets of the least total weight."""
        prices, budget = self._prices(weights), budget or Budget()
        costs = counts.least_costs(self.diagram, prices, budget)
        return self._with(algebra.cheapest(self.diagram, prices, costs, budget))

    def including(self, variables: Iterable[Variable], budget: Budget | None = None) -> Family:
        """The sets that hold all of these."""
        return self.restricted(variables, (), budget)

    def excluding(self, variables: Iterable[Variable], budget: Budget | None = None) -> Family:
        """The sets that hold none of these."""
        return self.restricted((), variables, budget)

    def restricted(
        self, included: Iterable[Variable], excluded: Iterable[Variable], budget: Budget | None = None
    ) -> Family:
        """`including` and `excluding` in one pass."""
        wanted, unwanted = set(included), self._level_of.keys() & set(excluded)
        if not wanted <= self._level_of.keys():
            return Family.of(self.variables, ())
        if not wanted and not unwanted:
            return self
        levels = self._levels(wanted), self._levels(unwanted)
        return self._with(algebra.restricted(self.diagram, *levels, budget or Budget()))

    def sized(self, least: int = 0, most: int | None = None, budget: Budget | None = None) -> Family:
        """The sets with at least `least` and at most `most` members."""
        levels = len(self.variables)
        least, most = max(least, 0), levels if most is None else min(most, levels)
        if least > most:
            return Family.of(self.variables, ())
        if (least, most) == (0, levels):
            return self
        return self._with(algebra.sized(self.diagram, least, most, budget or Budget()))

    def tied(self, groups: Iterable[Iterable[Variable]], budget: Budget | None = None) -> Family:
        """The sets that hold all or none of each group. The groups must not overlap."""
        levels = [self._levels(group) for group in groups]
        _distinct(self.variables[level] for group in levels for level in group)
        return self._with(algebra.tied(self.diagram, levels, budget or Budget()))

    def satisfying(
        self, function: Any, names: Mapping[Variable, str], budget: Budget | None = None
    ) -> Family:
        """The sets that make a function of dd true. `names` gives dd's names; any other name is false."""
        support = function.support
        named = {variable: names[variable] for variable in self.variables if names.get(variable) in support}
        if absent := support.difference(named.values()):
            function = function.let(**dict.fromkeys(absent, False))
        condition = Family.from_dd(function, named, named.__getitem__)
        levels = self._levels(named)
        return self._with(algebra.satisfying(self.diagram, condition.diagram, levels, budget or Budget()))

    def minimal(self, budget: Budget | None = None, *, upward_closed: bool = False) -> Family:
        """The sets that contain no other.

        It is quicker with the promise `upward_closed`: any set stays in the family when it gains a variable
        that some other set has.
        """
        return self._with(algebra.minimal(self.diagram, upward_closed, budget or Budget()))

    def union(self, other: Family, budget: Budget | None = None) -> Family:
        return self._combined("|", other, budget)

    def intersection(self, other: Family, budget: Budget | None = None) -> Family:
        return self._combined("&", other, budget)

    def difference(self, other: Family, budget: Budget | None = None) -> Family:
        return self._combined("-", other, budget)

    __or__, __and__, __sub__ = union, intersection, difference

    def renamed(self, variables: Iterable[Variable]) -> Family:
        """The same diagram with a new name for each variable, in order."""
        names = _distinct(variables)
        if len(names) != len(self.variables):
            raise ValueError(f"{len(names)} names were given for {len(self.variables)} variables")
        return Family(names, self.diagram)

    def projected(self, kept_variables: Iterable[Variable], budget: Budget | None = None) -> Family:
        """Each set cut down to these variables, which keep their present order."""
        kept = set(kept_variables)
        return self.reordered([variable for variable in self.variables if variable in kept], budget)

    def reordered(self, variables: Iterable[Variable], budget: Budget | None = None) -> Family:
        """The sets over these variables in this order. New ones are in no set; missing ones are cut out."""
        names = _distinct(variables)
        if names == self.variables:
            return self
        place = {variable: level for level, variable in enumerate(names)}
        places = [place.get(variable, -1) for variable in self.variables]
        return Family(names, algebra.moved(self.diagram, places, len(names), budget or Budget()))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Family):
            return NotImplemented
        return self is other or (self.count() == other.count() and not self - other)

    def __hash__(self) -> int:
        return hash(self.count())

    def __reduce__(self) -> tuple[Any, ...]:
        return Family, (self.variables, self.diagram)

    def __repr__(self) -> str:
        return f"<Family: {len(self.variables)} variables, {self.node_count} nodes>"

    @cached_property
    def _level_of(self) -> dict[Variable, int]:
        return {variable: level for level, variable in enumerate(self.variables)}

    def _levels(self, variables: Iterable[Variable]) -> list[int]:
        level_of = self._level_of
        try:
            return sorted({level_of[variable] for variable in variables})
        except KeyError as missing:
            raise ValueError(f"{missing.args[0]!r} is not a variable of the family") from None

    def _views(self) -> tuple[Sequence[int], Sequence[int], Sequence[int], int]:
        level, low, high, root = self.diagram
        return level.data, low.data, high.data, root

    def _with(self, diagram: Diagram) -> Family:
        return Family(self.variables, diagram)

    def _combined(self, sign: str, other: Family, budget: Budget | None) -> Family:
        names = dict.fromkeys(self.variables + other.variables)
        first, second = self.reordered(names, budget), other.reordered(names, budget)
        return first._with(algebra.combined(sign, first.diagram, second.diagram, budget or Budget()))

    def _prices(self, weights: Mapping[Variable, float]) -> NDArray[np.float64]:
        prices = np.array([weights.get(variable, 0) for variable in self.variables], np.float64)
        if not np.abs(prices).sum() < 2**53:
            raise ValueError("the weights must add up to less than 2**53, or their order would not be exact")
        return prices

    def _exactly(
        self, tally: Callable[[Diagram, int, Budget], list[int]], budget: Budget | None
    ) -> list[int]:
        """Numbers up to the count, put together from their remainders (the Chinese remainder theorem)."""
        budget = budget or Budget()
        values, known, modulus = tally(self.diagram, 0, budget), 1 << 64, 1 << 32
        while known <= self.count(budget):
            modulus -= 1
            if gcd(known, modulus) == 1:
                inverse = pow(known, -1, modulus)
                pairs = zip(values, tally(self.diagram, modulus, budget), strict=True)
                values = [value + known * ((rest - value) * inverse % modulus) for value, rest in pairs]
                known *= modulus
        return values


def _distinct(variables: Iterable[Hashable]) -> tuple[Variable, ...]:
    names = tuple(variables)
    if len(set(names)) != len(names):
        raise ValueError("a variable is given twice")
    return names
