"""Arithmetic on marks. Where lines follow the sides of cells, `shaded` and `unshaded` mean in and out."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from linkwright.boards import Cell, Edge
from linkwright.play import Places, Position, Step

NOTHING = Position()


def marks_of(*steps: Step) -> Position:
    return NOTHING.after(*steps)


def without(marks: Position, other: Position) -> Position:
    return Position(
        marks.lines - other.lines,
        marks.crosses - other.crosses,
        marks.shaded - other.shaded,
        marks.unshaded - other.unshaded,
    )


def places_of(marks: Position) -> Places:
    return Places(cells=marks.shaded | marks.unshaded, edges=marks.lines | marks.crosses)


def with_edges(marks: Position, edges: Collection[Edge], *, line: bool, erase: bool = False) -> Position:
    """Lines or crosses, each taking the other's place."""
    own, other = (marks.lines, marks.crosses) if line else (marks.crosses, marks.lines)
    own, other = (own.difference(edges), other) if erase else (own.union(edges), other.difference(edges))
    return replace(marks, lines=own if line else other, crosses=other if line else own)


def with_cells(marks: Position, cells: Collection[Cell], *, shade: bool, erase: bool = False) -> Position:
    """Shaded or unshaded cells, each taking the other's place."""
    own, other = (marks.shaded, marks.unshaded) if shade else (marks.unshaded, marks.shaded)
    own, other = (own.difference(cells), other) if erase else (own.union(cells), other.difference(cells))
    return replace(marks, shaded=own if shade else other, unshaded=other if shade else own)


def line_through(lines: Iterable[Edge], point: Cell) -> set[Edge]:
    """All the lines that are joined to a point."""
    at: dict[Cell, list[Edge]] = {}
    for edge in lines:
        for end in edge:
            at.setdefault(end, []).append(edge)
    found: set[Edge] = set()
    reached = [point]
    for each in reached:
        for edge in at.pop(each, ()):
            found.add(edge)
            reached += edge
    return found
