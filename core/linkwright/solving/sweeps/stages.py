"""Cuts a count's steps into stages, in each of which about half of the frontier rests."""

from bisect import bisect_right
from collections.abc import Container, Iterator, Mapping, Sequence
from math import log2
from typing import NamedTuple

STAYS, LAST_EDGE_NEXT, LEAVES = range(3)
"""As in kernel/sweeps/step.pxd."""
FATES = (LEAVES, LAST_EDGE_NEXT, STAYS)
"""A vertex's fate, by how many of its edges are still to come."""
RESTING_SHARE = 0.42
"""Of the frontier's weight. Some slots are busy in two stages running, so a half cannot be had."""
BUSY_SHARE = 0.6
"""Of the frontier's greatest weight."""
TALLY_WEIGHT = 0.3
"""What a bit of a constraint's code adds to the states, where a vertex adds 1. Its edges imply much of it."""
MOST_STEPS = 400
"""Keeps a stage's growth within the range of a float."""


class Step(NamedTuple):
    ends: Sequence[tuple[int, int, int]]
    """For an edge, the slot, entry and fate of each end."""
    may_be_off: bool
    tallies: Sequence[tuple[int, Sequence[int]]]
    """The slot and table of each constraint that reads the variable."""


class Wait(NamedTuple):
    """What is ahead of a slot."""

    until: int
    last: int
    weight: float


def waits_after(steps: Sequence[Step]) -> list[dict[int, Wait | None]]:
    """For each step, the slots that it touches. None where it leaves one as good as free."""
    ahead: dict[int, Wait] = {}
    waits: list[dict[int, Wait | None]] = []
    for at in reversed(range(len(steps))):
        here: dict[int, Wait | None] = {}
        for slot, _, fate in steps[at].ends:
            here[slot] = wait = None if fate == LEAVES else ahead[slot]
            ahead[slot] = Wait(at, wait.last if wait else at, 1)
        for slot, table in steps[at].tallies:
            here[slot] = ahead[slot] if max(table) > 0 else None
            ahead[slot] = Wait(at, at, TALLY_WEIGHT * log2(max(len(table) // 2, 1)))
        waits.append(here)
    return waits[::-1]


def frontier_weights(waits: Sequence[Mapping[int, Wait | None]]) -> list[float]:
    """Before each step, and after the last."""
    weight_of: dict[int, float] = {}
    totals = [0.0]
    for here in waits:
        total = totals[-1]
        for slot, wait in here.items():
            total -= weight_of.get(slot, 0)
            weight_of[slot] = wait.weight if wait else 0
            total += weight_of[slot]
        totals.append(total)
    return totals


def rest_until(frontier: Mapping[int, Wait], rested: Container[int], soonest: int, wanted: float) -> int:
    """The step that first needs one of the slots that should rest, which are those that wait longest.

    Rather than pass over a vertex that has just rested, it takes fewer: with a gap in the resting half,
    paths could lead out of it in many more ways.
    """
    weight, until = 0.0, soonest
    for slot in sorted(frontier, key=frontier.__getitem__, reverse=True):
        wait = frontier[slot]
        if weight >= wanted or wait.until < soonest:
            break
        if slot not in rested:
            weight, until = weight + wait.weight, wait.until
        elif wait.weight == 1 and weight > wanted / 2:
            break
    return until


def stages(steps: Sequence[Step]) -> Iterator[tuple[int, int, list[int]]]:
    """Where each stage starts and stops, and the slots that rest in the next, in order along the frontier."""
    waits = waits_after(steps)
    weights = frontier_weights(waits)
    most_busy = BUSY_SHARE * max(weights) + 1
    # The states are fewest just after a vertex has left.
    stops = [at for at, step in enumerate(steps[:-1], 1) if any(fate == LEAVES for *_, fate in step.ends)]
    stops = sorted({*stops, *range(len(steps), 0, -MOST_STEPS)})
    frontier: dict[int, Wait] = {}
    resting: list[int] = []
    start = place = 0
    while start < len(steps):
        stop = stops[place]
        for here in waits[start:stop]:
            for slot, wait in here.items():
                if wait:
                    frontier[slot] = wait
                else:
                    frontier.pop(slot, None)
        place += 1
        if place < len(stops):
            until = rest_until(frontier, resting, stops[place], RESTING_SHARE * weights[stop])
            until = stops[bisect_right(stops, until) - 1]
            resting = [slot for slot in frontier.keys() - resting if frontier[slot].until >= until]
            busiest = max(most_busy + sum(frontier[slot].weight for slot in resting), weights[stop] + 1)
            while stops[place] < until and stops[place + 1] - stop <= MOST_STEPS:
                if weights[stops[place + 1]] > busiest:
                    break
                place += 1
        else:
            resting = []
        yield start, stop, sorted(resting, key=lambda slot: frontier[slot].last)
        start = stop
