"""A setter's filter, restated over the bit masks that the clue search works with."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import Any, NamedTuple

from linkwright.boards import cell_name
from linkwright.design.filters import AnyPuzzle, Filter, clue_tokens, places
from linkwright.design.rivals import NoGoodSet, Rivals, members
from linkwright.genres import genre_named
from linkwright.model import Puzzle


class Cube(NamedTuple):
    """The clue sets that hold all of one mask and none of another."""

    held: int
    lacked: int


class Formula:
    """A function of dd over clues. `bits` is 0 for a name whose place can hold no clue.

    Its diagram is copied, since dd objects complain if the garbage collector frees them out of order.
    """

    def __init__(self, function: Any, bits: Mapping[str, int]) -> None:
        self.mentioned = sum(bits[name] for name in function.support)
        self._root, self._false = int(function), int(function.bdd.false)
        self._branches: dict[int, tuple[int, int, int]] = {}
        waiting = [function]
        for node in waiting:
            if node.var is not None and int(node) not in self._branches:
                low, high = (~node.low, ~node.high) if node.negated else (node.low, node.high)
                self._branches[int(node)] = bits[node.var], int(low), int(high)
                waiting += low, high

    def objection(self, kept: int) -> Cube | None:
        """If the set fails, a cube of failing sets that holds it."""
        node, asked = self._root, 0
        while node in self._branches:
            bit, low, high = self._branches[node]
            node, asked = high if kept & bit else low, asked | bit
        return Cube(asked & kept, asked & ~kept) if node == self._false else None


@dataclass(frozen=True)
class MaskFilter:
    """What a clue set must be, besides good: the `fixed` clues and some whole `units`."""

    fixed: int
    units: tuple[int, ...]
    """In the order in which they are best dropped."""
    at_least: int = 0
    at_most: int | None = None
    formula: Formula | None = None

    @property
    def allowed(self) -> int:
        return self.fixed + sum(self.units)

    @cached_property
    def unit_of(self) -> dict[int, int]:
        """The index of each clue's unit."""
        return {clue: index for index, unit in enumerate(self.units) for clue in members(unit)}

    def objection(self, kept: int) -> Cube | None:
        return None if self.formula is None else self.formula.objection(kept)

    def admits(self, kept: int) -> bool:
        """Leaves out `at_most`, which the search works its way down to."""
        return kept.bit_count() >= self.at_least and self.objection(kept) is None


def ranks_of(puzzle: AnyPuzzle, rivals: Rivals) -> list[int]:
    """The clues by kind, those that give most away first."""
    genre, tokens = genre_named(puzzle.genre), clue_tokens(puzzle)
    rank = {clue: genre.giveaway(tokens[clue]) for clue in rivals.clues}
    kinds = sorted(set(rank.values()), reverse=True)
    return [rivals.mask(clue for clue in rank if rank[clue] == kind) for kind in kinds]


def mask_filter_of(
    puzzle: AnyPuzzle, rivals: Rivals, wishes: Filter, ranks: Sequence[int], rng: Random
) -> MaskFilter:
    """Units of the first rank are dropped first, and otherwise at random."""
    allowed = set(rivals.clues) - wishes.excluded(puzzle)
    groups = [group for group in wishes.groups(puzzle) if allowed.issuperset(group)]
    if impossible := wishes.required.difference(*groups):
        clue = min(impossible)
        place = cell_name(clue) if isinstance(puzzle, Puzzle) else f"h{clue + 1}"
        cause = "a place that the symmetry ties to it" if clue in allowed else "it"
        raise NoGoodSet(f"{place} must hold a clue, but {cause} cannot")
    fixed = sum(rivals.mask(group) for group in groups if not wishes.required.isdisjoint(group))
    units = [rivals.mask(group) for group in groups if wishes.required.isdisjoint(group)]
    rng.shuffle(units)
    units.sort(key=lambda unit: [(unit & rank).bit_count() for rank in ranks], reverse=True)
    formula = None
    if (function := wishes.function(puzzle)) is not None:
        formula = Formula(function, {name: rivals.mask([clue]) for name, clue in places(puzzle).items()})
    return MaskFilter(fixed, tuple(units), wishes.least, wishes.most, formula)
