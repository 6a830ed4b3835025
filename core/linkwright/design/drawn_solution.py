"""A setter's drawing of a solution, and where it is not yet one."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from linkwright.boards import Point
from linkwright.genres import FILL, MANY_LOOPS, genre_named, lattice_of, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Links, Puzzle, Solution, Topology


@dataclass(frozen=True)
class Flaw:
    """What keeps a drawing from being a solution, and the points and lines at fault."""

    code: str
    message: str
    points: frozenset[Point] = frozenset()
    lines: Solution = frozenset()


def topology_of(puzzle: Puzzle) -> Topology:
    return genre_named(puzzle.genre).topology(Puzzle(puzzle.genre, [EMPTY], rules=puzzle.rules))


def _places(count: int) -> str:
    return "one place" if count == 1 else f"{count} places"


def flaw_in(puzzle: Puzzle, drawing: Solution) -> Flaw | None:
    """None if these lines can be the solution of some puzzle on this board. Its clues are ignored."""
    lattice, links = lattice_of(puzzle), isinstance(topology_of(puzzle), Links)
    if not drawing:
        return Flaw("empty", "Nothing is drawn yet.")
    degrees = Counter(point for edge in drawing for point in edge)
    if forks := frozenset(point for point, degree in degrees.items() if degree > 2):
        return Flaw("branch", f"Lines touch or branch in {_places(len(forks))}.", forks)
    ends = frozenset(point for point, degree in degrees.items() if degree == 1)
    pieces = [{lattice.vertices[v] for v in piece} for piece in lattice.components(lattice.numbered(drawing))]

    def lines_of(some: Iterable[set[Point]]) -> Solution:
        points = {point for piece in some for point in piece}
        return frozenset(edge for edge in drawing if edge[0] in points)

    if links:
        if rings := lines_of(piece for piece in pieces if ends.isdisjoint(piece)):
            return Flaw("ring", "A line closes on itself, so it has no ends to number.", lines=rings)
        if FILL in puzzle.rules and (unused := frozenset(lattice.vertices).difference(degrees)):
            return Flaw("unused", f"Every cell must be used; {len(unused)} still empty.", unused)
    elif ends:
        return Flaw("loose-end", f"The line stops short in {_places(len(ends))}.", ends)
    elif len(pieces) > 1 and MANY_LOOPS not in puzzle.rules:
        message = f"There are {len(pieces)} separate loops. Join them into one."
        return Flaw("many-loops", message, lines=lines_of(sorted(pieces, key=len)[:-1]))
    return _broken_rule(puzzle, drawing) if puzzle.rules or genre_named(puzzle.genre).has_regions else None


def _broken_rule(puzzle: Puzzle, drawing: Solution) -> Flaw | None:
    """What regions or optional rules ask of the lines, whatever the clues."""
    full = genre_named(puzzle.genre).clued(puzzle.cleared(), drawing)
    if solves(drawing, full):
        return None
    from linkwright.play import Position, check

    crosses = frozenset(lattice_of(full).edges) - drawing
    fault = check(full, Position(drawing, crosses)).faults[0]
    return Flaw(
        fault.code, fault.text, fault.places.cells | fault.places.points, fault.places.edges & drawing
    )


def fully_clued(puzzle: Puzzle, drawing: Solution, budget: Budget | None = None) -> Puzzle:
    """The board with every clue that a flawless drawing allows.

    Where the drawing solves the puzzle, the cells that its setter took out of play stay as they are.
    """
    genre = genre_named(puzzle.genre)
    if isinstance(topology_of(puzzle), Links):
        return genre.clued(puzzle, drawing)
    model = model_of(puzzle, budget)
    fits = model.keeping(()).accepts(model.graph.numbered(drawing))
    return genre.clued(puzzle if fits else puzzle.cleared(), drawing)


def solves(drawing: Solution, puzzle: Puzzle, budget: Budget | None = None) -> bool:
    model = model_of(puzzle, budget)
    return model.accepts(model.graph.numbered(drawing))
