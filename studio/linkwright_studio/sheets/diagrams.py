"""One deduction as a small picture shows it, and the two of a solve that make a puzzle's nudges."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from linkwright import Budget
from linkwright.boards import Cell, Point
from linkwright.genres import genre_named, lattice_of
from linkwright.model import Puzzle
from linkwright.play import Level, Places, Position, Step, explain, focus
from linkwright.vocabulary import Block

OPENING = 8
"""The steps among which a start is looked for."""
MOST_LIT = 6
"""More reasons than this would only darken a small picture."""
ABOUT_AREAS = ("parity", "cut-off")
"""The rules that speak of an area, and give only its border as their reasons."""


class Diagram(NamedTuple):
    puzzle: Puzzle
    known: Position
    step: Step
    cell: Cell
    """Where it happens."""
    area: frozenset[Point] = frozenset()
    """The points of the area that its sentence speaks of, if any."""

    @classmethod
    def of(cls, puzzle: Puzzle, known: Position, step: Step) -> "Diagram":
        """What leads up to the step counts as known, and what comes of it is left to the reader."""
        known, own = known.after(*step.notes), _own(step)
        cell, none = focus(puzzle, own), frozenset[Cell]()
        if genre_named(puzzle.genre).on_corners:  # where these marks are notes of inside and outside
            known, own = replace(known, shaded=none, unshaded=none), replace(own, shaded=none, unshaded=none)
        cells, points = (
            each if len(each) <= MOST_LIT else none for each in (own.reasons.cells, own.reasons.points)
        )
        crosses = frozenset(edge for edge in own.crosses if own.shaded.isdisjoint(edge))
        lit = Places() if (area := _area(puzzle, own)) else Places(cells | {cell}, points)
        return cls(puzzle, known, replace(own, crosses=crosses, reasons=lit), cell, area)


class Nudges(NamedTuple):
    start: Diagram
    hardest: Diagram | None
    """None where the first step is all there is."""


def nudges_for(puzzle: Puzzle, budget: Budget) -> Nudges | None:
    """None unless the whole solve is known. Raises OutOfBudget only when cancelled."""
    solve = explain(puzzle, budget)
    if not (solve.complete and (steps := solve.steps)):
        return None
    # A cross is no start to speak of, so the first line is better, if a few easy steps reach it.
    opening = takewhile(lambda step: step.level is Level.EASY, steps[:OPENING])
    start = next((index for index, step in enumerate(opening) if _draws(step)), 0)

    def hardness(index: int) -> tuple[int, float, float]:
        return steps[index].level.rank, steps[index].effort, -abs(index - len(steps) / 2)

    hardest = max(range(start + 1, len(steps)), key=hardness, default=None)
    return Nudges(_nudge(puzzle, steps, start), None if hardest is None else _nudge(puzzle, steps, hardest))


def _own(step: Step) -> Step:
    others = Position().after(*step.notes, *step.follow_ups)
    marks = {name: getattr(step, name) - theirs for name, theirs in vars(others).items()}
    return replace(step, notes=(), follow_ups=(), **marks)


def _area(puzzle: Puzzle, step: Step) -> frozenset[Point]:
    """The smaller of the parts that the step's border divides the board into."""
    if step.rule not in ABOUT_AREAS or step.chain:
        return frozenset()
    genre, decided = genre_named(puzzle.genre), step.lines | step.crosses
    border = step.reasons.edges | decided if step.rule == "parity" else step.reasons.edges
    closed = {
        cell
        for cell, token in puzzle.tokens().items()
        if genre.clues_take_cells or isinstance(genre.glyph(token), Block)
    }
    near: dict[Point, list[Point]] = defaultdict(list)
    for p, q in set(lattice_of(puzzle).edges) - border:
        if closed.isdisjoint((p, q)):
            near[p].append(q)
            near[q].append(p)

    def part(start: Point) -> frozenset[Point]:
        found, fringe = {start}, {start}
        while fringe := {q for p in fringe for q in near[p]} - found:
            found |= fringe
        return frozenset(found)

    parts = [part(point) for point in min(decided, default=()) if point not in closed]
    divided = step.rule != "parity" or len(set(parts)) == 2
    return min(parts, key=len) if parts and divided else frozenset()


def _draws(step: Step) -> bool:
    return bool(_own(step).lines or _own(step).shaded)


def _nudge(puzzle: Puzzle, steps: Sequence[Step], index: int) -> Diagram:
    """Of the marks made so far it shows only those at the step's own places, and so spoils no others."""
    whole, before = steps[index], Position().after(*steps[:index])
    if whole.chain:  # it would not fit the picture, and to follow it is the solver's pleasure
        whole = replace(whole, chain=(), reasons=Places())
    step = _own(whole)
    points = step.reasons.points.union(*step.lines, *step.crosses)
    cells = step.reasons.cells | step.shaded | step.unshaded
    on_corners = genre_named(puzzle.genre).on_corners
    points = points.union(*map(puzzle.board.tiling.corners, cells)) if on_corners else points | cells
    near = step.reasons.edges.union(
        edge for edge in before.lines | before.crosses if points.intersection(edge)
    )
    cells = points.union(*near)
    known = Position(
        before.lines & near, before.crosses & near, before.shaded & cells, before.unshaded & cells
    )
    return Diagram.of(puzzle, known, whole)
