"""What a search for a better puzzle has to show."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeAlias

from linkwright.design.filters import Kind
from linkwright.model import Puzzle, Solution


@dataclass(frozen=True)
class Proposal(Generic[Kind]):
    """A puzzle proved to have `solution` and no other.

    `chosen` is what the search picked: the clues it kept or added, the blocks it added, or for each
    new pair the edge that it cut or the ends of its new line.
    The best choice has at least `lower_bound` of them, and `proved` says that this one meets the goal.
    """

    puzzle: Kind
    solution: Solution
    chosen: frozenset[Any]
    lower_bound: int
    proved: bool


Listener: TypeAlias = Callable[[Proposal[Kind]], object] | None
"""Hears of each better puzzle and each higher bound, in the thread that searches."""


def beyond_proof(found: Proposal[Puzzle], chosen: frozenset[Any]) -> Proposal[Puzzle]:
    """For a change that was partly chosen by rule of thumb: all that is known is that some was needed."""
    least = min(1, len(chosen)) if found.proved else 0
    return replace(found, chosen=chosen, lower_bound=least, proved=least == len(chosen))
