"""What holds at one point of the lattice, in any genre: a line that comes in goes out again."""

from functools import partial

from linkwright.boards import Lattice, Point
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook
from linkwright.vocabulary.techniques.tables import Table, counting
from linkwright.vocabulary.techniques.wording import Facts


def passage(lattice: Lattice, point: Point) -> Table:
    """A line may pass through the point or leave it alone."""
    return counting(lattice.edges_at(point), 0, 2)


def add_passage(book: Rulebook, point: Point, noun: str) -> None:
    book.add(Argument(partial(say_passage, noun), (), (point,)), passage(book.lattice, point), quiet=True)


def add_visit(book: Rulebook, point: Point) -> None:
    """A cell that a line must pass through."""
    book.add(Argument(say_visit, (), (point,)), counting(book.lattice.edges_at(point), 2), quiet=True)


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


def say_visit(facts: Facts) -> tuple[str, str]:
    if facts.old_lines or facts.crosses:
        return say_passage("cell", facts)
    if facts.broken:
        return "two-ways", "This cell must be visited, but it has no way both in and out."
    return "two-ways", "This cell must be visited and has only two ways left, so the line takes both."
