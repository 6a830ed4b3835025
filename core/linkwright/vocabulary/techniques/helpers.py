"""What the model's helper variables say of the lines, and the lines of them."""

from linkwright.model.constraints import VISITED
from linkwright.vocabulary.techniques.points import say_passage, say_visit
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.tables import where
from linkwright.vocabulary.techniques.wording import Facts


def add_visited(book: Rulebook) -> None:
    """Ties each `visited` helper to its cell's edges. Its techniques are shared.TWO_WAYS and LEFT_OUT."""
    for (name, cell), variable in book.model.helper_index.items():
        if name == VISITED and isinstance(cell, tuple):
            table = where(has_two_if_visited, variable, *book.lattice.edges_at(cell))
            book.add(Argument(say_visited, (), (cell,)), table, quiet=True)


def has_two_if_visited(visited: bool, *lines: bool) -> bool:
    return sum(lines) == 2 * visited


def say_visited(facts: Facts) -> tuple[str, str]:
    known = [on for variable, on in facts.reasons.items() if variable >= facts.mark_count]
    if facts.is_note:
        return "left-out", "" if facts.old_lines else "The loop has no way through this cell."
    if not known:
        return say_passage("cell", facts)
    if known[0]:
        return say_visit("cell", facts)
    if facts.broken:
        return "left-out", "A line runs into this cell, which the loop has to leave out."
    return "left-out", facts.conclude("The loop leaves this cell out")


def add_sides(book: Rulebook, rung: Rung) -> None:
    """Carries inside and outside from one corner of a cell to the next. Its technique is shared.SIDES."""
    book.add_constraints("inside", say_sides, rung)


def say_sides(facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return "sides", "Counting the lines in between, this spot is both inside the loop and outside."
    premise = "Inside and outside swap at each line"
    if facts.is_note:
        return "sides", f"{premise}."
    if facts.lines:
        return "sides", f"{premise}. Just one side of this edge is inside, so it is a line."
    return "sides", f"{premise}. The two sides of this edge are alike, so it is a cross."
