"""The kernel's patterns for small rules. Each is worked out once and shared."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from linkwright.kernel.deductions.patterns import Pattern


class Table(NamedTuple):
    variables: tuple[int, ...]
    pattern: Pattern


def counting(variables: tuple[int, ...], *counts: int) -> Table:
    """The number of variables that are on is one of the counts."""
    return Table(variables, _counting(len(variables), counts))


def fixed(on: tuple[int, ...] = (), off: tuple[int, ...] = ()) -> Table:
    return Table(on + off, _allowing(len(on + off), frozenset({(1 << len(on)) - 1})))


def allowing(variables: tuple[int, ...], masks: frozenset[int]) -> Table:
    return Table(variables, _allowing(len(variables), masks))


def where(holds: Callable[..., object], *variables: int | None, deciding: slice = slice(None)) -> Table:
    """The values pass a test, which must be a lasting function. A variable that is None counts as off.

    Only the variables in the slice `deciding` are ever decided by it.
    """
    present = tuple([variable is not None for variable in variables])
    pattern = _where(holds, present, range(len(variables))[deciding])
    return Table(tuple([variable for variable in variables if variable is not None]), pattern)


def together(*parts: Table) -> Table:
    """What follows from several rules at once, and from none of them alone."""
    members = tuple(dict.fromkeys([variable for part in parts for variable in part.variables]))
    placed = tuple([(tuple(map(members.index, variables)), pattern) for variables, pattern in parts])
    return Table(members, _together(len(members), placed))


@cache
def _allowing(size: int, masks: frozenset[int], premises: int = 0) -> Pattern:
    return Pattern(size, masks, premises=premises)


@cache
def _counting(size: int, counts: tuple[int, ...]) -> Pattern:
    return _allowing(size, frozenset(mask for mask in range(1 << size) if mask.bit_count() in counts))


@cache
def _where(holds: Callable[..., object], present: tuple[bool, ...], deciding: range) -> Pattern:
    places = [place for place, here in enumerate(present) if here]
    bits = {place: 1 << i for i, place in enumerate(places)}
    masks = frozenset(
        mask
        for mask in range(1 << len(places))
        if holds(*(bool(mask & bits.get(place, 0)) for place in range(len(present))))
    )
    return _allowing(len(places), masks, sum(bits[place] for place in places if place not in deciding))


@cache
def _together(size: int, parts: tuple[tuple[tuple[int, ...], Pattern], ...]) -> Pattern:
    return Pattern(size, parts=parts)
