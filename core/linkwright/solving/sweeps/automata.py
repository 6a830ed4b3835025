"""Constraints as small automata that read their variables in the order of the sweep."""

from collections.abc import Mapping
from functools import lru_cache

from linkwright.model import Constraint, Count

Automaton = tuple[tuple[int, ...], ...]
"""For each variable a table from 2 * code + value to the next code, or BROKEN. First and last is code 0."""
BROKEN = -1


@lru_cache(maxsize=4096)
def count_automaton(size: int, low: int, high: int) -> Automaton:
    tables = []
    codes = {(max(low, 0), min(high, size)): 0}
    for left in reversed(range(size)):
        onward: dict[tuple[int, int], int] = {}
        needs = (
            (max(least - value, 0), min(most - value, left)) for least, most in codes for value in (0, 1)
        )
        tables.append(
            tuple(BROKEN if need[0] > need[1] else onward.setdefault(need, len(onward)) for need in needs)
        )
        codes = onward
    return tuple(tables)


@lru_cache(maxsize=4096)
def table_automaton(size: int, patterns: frozenset[int]) -> Automaton:
    tables = []
    codes = {patterns: 0}
    for _ in range(size):
        onward: dict[frozenset[int], int] = {}
        rests = (
            frozenset(p >> 1 for p in allowed if p & 1 == value) for allowed in codes for value in (0, 1)
        )
        tables.append(tuple(onward.setdefault(rest, len(onward)) if rest else BROKEN for rest in rests))
        codes = onward
    return tuple(tables)


def automaton(
    rule: Constraint, rank: Mapping[int, int], known_on: frozenset[int]
) -> tuple[list[int], Automaton]:
    """The rule's variables that have a rank, in that order, and its automaton given the rest."""
    free = sorted((variable for variable in rule.variables if variable in rank), key=rank.__getitem__)
    if isinstance(rule, Count):
        drawn = sum(variable in known_on for variable in rule.variables if variable not in rank)
        return free, count_automaton(len(free), rule.low - drawn, rule.high - drawn)
    bit = {variable: 1 << i for i, variable in enumerate(rule.variables)}
    known = [variable for variable in rule.variables if variable not in rank]
    fitting = (p for p in rule.patterns if all(bool(p & bit[v]) == (v in known_on) for v in known))
    patterns = frozenset(sum(1 << i for i, v in enumerate(free) if p & bit[v]) for p in fitting)
    return free, table_automaton(len(free), patterns)
