"""Small rules over a model's variables.

`name` says which rule of the genre a constraint states, so that a fault or a deduction can be worded.
`clue` is what switches it off; a constraint with no clue always holds.
"""

from collections.abc import Container
from typing import Any, NamedTuple, TypeAlias

Clue: TypeAlias = Any
"""On a board, the cell that holds the clue. In a graph puzzle, the index of a hint."""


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


def exactly(count: int, variables: tuple[int, ...], name: str, clue: Clue | None = None) -> Count:
    return Count(variables, count, count, name, clue)
