"""Small rules over a model's variables.

`name` says which rule of the genre a constraint states, so that a fault or a deduction can be worded.
`clue` is what switches it off; a constraint with no clue always holds.
"""

from collections.abc import Callable, Container, Hashable, Sequence
from functools import cache
from typing import Any, NamedTuple, TypeAlias

Clue: TypeAlias = Any
"""On a board, the cell that holds the clue. In a graph puzzle, the index of a hint."""
VISITED = "visited"
"""The name of the helpers that say whether a line meets their vertex, and of the rules that define them."""


class Count(NamedTuple):
    """Between `low` and `high` of the variables are on."""

    variables: tuple[int, ...]
    low: int
    high: int
    name: str
    clue: Clue | None = None

    def holds(self, on: Container[int]) -> bool:
        return self.low <= sum(variable in on for variable in self.variables) <= self.high


class Table(NamedTuple):
    """The variables, at most eight, form one of the patterns. Bit i of a pattern is variable i."""

    variables: tuple[int, ...]
    patterns: frozenset[int]
    name: str
    clue: Clue | None = None

    def holds(self, on: Container[int]) -> bool:
        return sum(1 << i for i, variable in enumerate(self.variables) if variable in on) in self.patterns


Constraint: TypeAlias = Count | Table


class Helper(NamedTuple):
    """A variable that is on exactly when its `meaning` holds of earlier variables, so it changes no count."""

    meaning: Table
    place: Hashable
    """Tells it from the other helpers whose meaning has the same name."""
    vertex: int
    """Where on the graph it lies."""


def obeying(
    test: Callable[..., object], variables: Sequence[int | None], name: str, clue: Clue | None = None
) -> Table:
    """The values pass a test, which must be a lasting function. A variable that is None counts as off."""
    if None not in variables and len(set(variables)) == len(variables):
        return tuple.__new__(Table, (tuple(variables), _passing_all(test, len(variables)), name, clue))
    members = tuple(dict.fromkeys([variable for variable in variables if variable is not None]))
    bits = tuple([0 if variable is None else 1 << members.index(variable) for variable in variables])
    return Table(members, _passing(test, bits), name, clue)


@cache
def _passing_all(test: Callable[..., object], width: int) -> frozenset[int]:
    return _passing(test, tuple(1 << place for place in range(width)))


@cache
def _passing(test: Callable[..., object], bits: tuple[int, ...]) -> frozenset[int]:
    patterns = range(1 << max(bits, default=0).bit_length())
    return frozenset(pattern for pattern in patterns if test(*(bool(pattern & bit) for bit in bits)))


def exactly(count: int, variables: tuple[int, ...], name: str, clue: Clue | None = None) -> Count:
    return tuple.__new__(Count, (variables, count, count, name, clue))  # twice as quick as Count(...)
