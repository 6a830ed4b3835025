"""What holds at one point of the lattice, in any genre: a line that comes in goes out again."""

from collections.abc import Container
from functools import lru_cache, partial

from linkwright.boards import Lattice, Point
from linkwright.vocabulary.techniques.rulebook import Argument, Entry, Rulebook, Rung
from linkwright.vocabulary.techniques.tables import Table, counting
from linkwright.vocabulary.techniques.wording import Facts


def passage(lattice: Lattice, point: Point) -> Table:
    """A line may pass through the point or leave it alone."""
    return counting(lattice.edges_at(point), 0, 2)


def add_points(book: Rulebook, visited: bool = False, but: Container[Point] = (), noun: str = "cell") -> None:
    """Every point but these, which a line may pass through, or must if they are all to be `visited`."""
    entries = _entries(book.lattice, visited, noun)
    book.extend([entry for point, entry in entries.items() if point not in but])


def add_visit(book: Rulebook, point: Point) -> None:
    """A cell that a line must pass through."""
    book.extend([_entries(book.lattice, True, "cell")[point]])


@lru_cache(maxsize=16)
def _entries(lattice: Lattice, visited: bool, noun: str) -> dict[Point, Entry]:
    say, counts = partial(say_visit if visited else say_passage, noun), (2,) if visited else (0, 2)
    return {
        point: (Argument(say, (), (point,)), counting(edges, *counts), Rung.SINGLE, True)
        for point, edges in zip(lattice.vertices, lattice.incident, strict=True)
    }


def say_passage(noun: str, facts: Facts) -> tuple[str, str]:
    if facts.broken and facts.old_lines > 2:
        return "no-branching", f"Three lines meet at this {noun}, and lines never branch."
    if facts.broken:
        return "dead-end", f"The line at this {noun} has no way to go on."
    if facts.lines:
        return "one-way-on", f"The line at this {noun} has only one way to go on."
    if facts.old_lines:
        return "no-branching", f"The line already passes through this {noun}, so {facts.outcome}."
    return "dead-end", f"A line into this {noun} would have no way out, so {facts.outcome}."


def say_visit(noun: str, facts: Facts) -> tuple[str, str]:
    if facts.old_lines or facts.crosses:
        return say_passage(noun, facts)
    if facts.broken:
        return "two-ways", f"This {noun} must be visited, but it has no way both in and out."
    return "two-ways", f"This {noun} must be visited and has only two ways left, so the line takes both."
