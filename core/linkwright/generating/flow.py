"""The shape of a solve: a way in, progress that flows on, several steps of its level, and a short ending."""

from collections.abc import Sequence
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from linkwright.boards import Point
from linkwright.play import Level, Step
from linkwright.play.moves import NOTABLE_EFFORT

NEAR = 3
"""A solver looks for the next move within so many rows and columns of the last ones."""
LEAST_OPENING, MOST_JUMPS, MOST_ENDING = 0.04, 0.4, 0.25
PEAKS_FOR_A_SIDE = 0.3
"""Steps of the level, for each cell along a side of the board."""


class Flow(NamedTuple):
    opening: float
    """The share of all marks that easy steps make at the start."""
    jumps: float
    """The share of the later harder steps that lie far from all that was marked since the one before."""
    peaks: int
    """The steps of the puzzle's own level that take some thought."""
    ending: float
    """The share of the lines that are drawn after the last step that takes any."""

    def flaws(self, cells: int) -> float:
        """0 for a well shaped solve. Each of the four adds up to 1."""
        return (
            max(0, 1 - self.opening / LEAST_OPENING)
            + max(0, self.jumps - MOST_JUMPS) / (1 - MOST_JUMPS)
            + max(0, 1 - self.peaks / max(1, round(PEAKS_FOR_A_SIDE * sqrt(cells))))
            + max(0, self.ending - MOST_ENDING) / (1 - MOST_ENDING)
        )


def flow_of(steps: Sequence[Step], level: Level) -> Flow:
    marks = [step.lines | step.crosses for step in steps]
    harder = [number for number, step in enumerate(steps) if step.level is not Level.EASY]
    notable = [number for number, step in enumerate(steps) if step.effort >= NOTABLE_EFFORT]
    points = [{point for edge in edges for point in edge} for edges in marks]
    jumps = [
        not _near(points[number], set().union(*points[before:number])) for before, number in pairwise(harder)
    ]
    lines = [len(step.lines) for step in steps]
    return Flow(
        opening=sum(map(len, marks[: min(harder, default=None)])) / sum(map(len, marks)),
        jumps=sum(jumps) / max(1, len(jumps)),
        peaks=sum(steps[number].level is level for number in notable),
        ending=sum(lines[max(notable, default=-1) + 1 :]) / sum(lines),
    )


def _near(some: set[Point], others: set[Point]) -> bool:
    return any(abs(p[0] - q[0]) <= NEAR >= abs(p[1] - q[1]) for p in some for q in others)
