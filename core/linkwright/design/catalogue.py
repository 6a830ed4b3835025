"""Far more puzzles than could be listed, to count, narrow and page through."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from random import Random
from typing import ClassVar, Generic, Self

from linkwright.design.filters import Filter, Kind, places
from linkwright.errors import PuzzleError
from linkwright.kernel.budget import Budget
from linkwright.model import Clue
from linkwright.model.family import Family, Members, Variable

ORDERS = ("fewest", "hardest", "random")


@dataclass(frozen=True, eq=False)
class Catalogue(ABC, Generic[Kind]):
    """An immutable collection of puzzles on one board or graph. Threads may share it.

    Methods that walk the whole of it take a `budget`, and raise OutOfBudget when that ends.
    """

    _template: Kind
    _sets: Family
    _members_per_item: ClassVar[int] = 1
    """How many members of a set make one clue, or one pair."""

    @abstractmethod
    def _puzzle(self, members: Members) -> Kind: ...

    @abstractmethod
    def _variable(self, place: Clue) -> Variable:
        """The variable that says that this place is filled."""

    def _giveaways(self) -> Mapping[Variable, float]:
        """Weights under which the hardest puzzle is the lightest."""
        return self._unit_weights()

    @property
    def family(self) -> Family:
        """The puzzles as sets: of clues, or of pairs."""
        return self._sets

    def __bool__(self) -> bool:
        return bool(self._sets)

    def count(self, budget: Budget | None = None) -> int:
        return self._sets.count(budget)

    def sizes(self, budget: Budget | None = None) -> dict[int, int]:
        """How many puzzles have each number of clues, or of pairs, fewest first."""
        return {size // self._members_per_item: sets for size, sets in self._sets.sizes(budget).items()}

    def heat(self, budget: Budget | None = None) -> dict[Clue, int]:
        """For every place, how many of the puzzles fill it."""
        uses = self._sets.frequencies(budget)
        return {place: uses.get(self._variable(place), 0) for place in places(self._template).values()}

    def minimum(self, budget: Budget | None = None) -> Self:
        """The puzzles with the fewest clues, or pairs."""
        return self._with(self._sets.cheapest(self._unit_weights(), budget))

    def filtered(self, wishes: Filter, budget: Budget | None = None) -> Self:
        """The puzzles that pass. Raises PuzzleError for a symmetry or formula that does not fit the board."""
        template, variable, per_item = self._template, self._variable, self._members_per_item
        groups = [set(map(variable, group)) for group in wishes.groups(template) if len(group) > 1]
        function = wishes.function(template)
        possible = set(self._sets.variables).difference(map(variable, wishes.excluded(template)))
        required = set(map(variable, wishes.required))
        for group in groups:
            if not group <= possible:
                possible -= group
            if not group.isdisjoint(required):
                required |= group
        sets = self._sets.restricted(required, set(self._sets.variables) - possible, budget)
        if groups := [group for group in groups if group <= possible - required]:
            sets = sets.tied(groups, budget)
        if function is not None:
            names = {variable(place): name for name, place in places(template).items()}
            sets = sets.satisfying(function, names, budget)
        most = None if wishes.most is None else wishes.most * per_item
        return self._with(sets.sized(wishes.least * per_item, most, budget))

    def puzzles(self, order: str = "fewest", seed: int = 0, budget: Budget | None = None) -> Iterator[Kind]:
        """Every puzzle once, lazily, in one of ORDERS. The `seed` settles the random order."""
        if order not in ORDERS:
            raise PuzzleError(f"unknown order {order[:40]!r}; choose from {', '.join(ORDERS)}")
        if order == "random":
            return map(self._puzzle, self._sets.shuffled(Random(seed), budget))
        weights = self._unit_weights() if order == "fewest" else self._giveaways()
        return map(self._puzzle, self._sets.cheapest_first(weights, budget))

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._sets.node_count} nodes>"

    def _unit_weights(self) -> dict[Variable, float]:
        return dict.fromkeys(self._sets.variables, 1)

    def _with(self, sets: Family) -> Self:
        return self if sets is self._sets else replace(self, _sets=sets)
