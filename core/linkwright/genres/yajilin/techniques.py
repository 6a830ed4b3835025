"""Yajilin: arrows, and cells that are either shaded or on the loop."""

from collections.abc import Mapping
from functools import partial
from itertools import pairwise
from typing import ClassVar

from linkwright.boards import STEPS, Cell
from linkwright.boards.board import step
from linkwright.genres.yajilin.rules import shaded_or_visited
from linkwright.vocabulary.genre import BLOCKED
from linkwright.vocabulary.techniques.levels import Techniques
from linkwright.vocabulary.techniques.points import say_passage
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.tables import allowing, where
from linkwright.vocabulary.techniques.wording import Facts, either, some

say_apart = either(
    "shades-apart",
    "Shaded cells never share a side, so the neighbours of this one are on the loop.",
    "Two shaded cells share a side here.",
)


class YajilinTechniques(Techniques):
    faults: ClassVar[Mapping[str, str]] = {
        "shaded-or-visited": "This cell must be either shaded or on the loop.",
        "shades-apart": "Shaded cells may not share a side.",
        "blocked": "The loop may not enter a clue's cell.",
        "arrow": "This arrow cannot point at the right number of shaded cells.",
    }

    def write(self, book: Rulebook) -> None:
        lattice = book.lattice
        shades = {
            lattice.vertices[v]: shade for shade, v in enumerate(book.model.shadeable, len(lattice.edges))
        }
        for cell in shades:
            add_cell(book, cell, shades)
        for cell, token in book.puzzle.tokens().items():
            book.walls.update(lattice.edges_at(cell))
            if token != BLOCKED:
                add_arrow(book, cell, int(token[:-1]), token[-1], shades)


def add_cell(book: Rulebook, cell: Cell, shades: Mapping[Cell, int]) -> None:
    link, edges = book.puzzle.board.link, book.lattice.edges_at(cell)
    table = allowing((*edges, shades[cell]), shaded_or_visited(len(edges)))
    book.add(Argument(partial(say_cell, shades[cell]), (), (cell,)), table, quiet=True)
    beside = {way: shades[other] for way in STEPS if (other := step(cell, way)) in shades}
    table = where(stands_alone, shades[cell], *beside.values(), deciding=slice(1, None))
    book.add(Argument(say_apart, (), (cell,)), table)
    ways = (link(cell, way) for way in beside)
    table = where(leaves_two_ways, *beside.values(), *ways, deciding=slice(len(beside)))
    book.add(Argument(say_stranded, (), (cell,)), table, Rung.PATTERN)


def add_arrow(book: Rulebook, cell: Cell, count: int, way: str, shades: Mapping[Cell, int]) -> None:
    seen = [other for other in book.puzzle.board.ray(cell, way) if other in shades]
    variables = [shades[other] for other in seen]
    book.add_count(Argument(partial(say_arrow, count, False), (cell,)), variables, count, Rung.SINGLE)
    touching = {shades[second] for first, second in pairwise(seen) if step(first, way) == second}
    if count > 1 and touching:
        argument = Argument(partial(say_arrow, count, True), (cell,))
        book.add_count(argument, variables, count, Rung.PATTERN, touching)


def stands_alone(shaded: bool, *neighbours: bool) -> bool:
    return not (shaded and any(neighbours))


def leaves_two_ways(*marks: bool) -> bool:
    """The shade of each neighbour, then the edge to each."""
    shades, ways = marks[: len(marks) // 2], marks[len(marks) // 2 :]
    return all(sum(ways) - way >= 2 for shade, way in zip(shades, ways, strict=True) if shade)


def say_cell(shade: int, facts: Facts) -> tuple[str, str]:
    if facts.reasons.get(shade) == 1:
        if facts.broken:
            return "shaded-cell", "A line runs into this shaded cell."
        return "shaded-cell", f"The loop stays out of this shaded cell, so {facts.outcome}."
    if facts.decided.get(shade) == 1:
        return "no-way-through", "The loop has no way through this cell, so it is shaded."
    if facts.old_lines > 0 and (facts.broken or facts.lines or facts.crosses):
        return say_passage("cell", facts)
    if facts.broken:
        return "two-ways", "This cell is not shaded, but the loop has no way through it."
    if facts.lines:
        return "two-ways", "This cell is not shaded and has only two ways left, so the loop takes both."
    if facts.crosses:
        return say_passage("cell", facts)
    return "on-the-loop", "The loop visits this cell, so it is not shaded."


def say_stranded(facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return (
            "stranded-neighbour",
            "This cell beside a shaded one must be on the loop, but has no way through.",
        )
    which = "this neighbour is" if len(facts.decided) == 1 else "these neighbours are"
    return "stranded-neighbour", (
        f"Shading next to this cell would put it on the loop with no way through, so {which} not shaded."
    )


def say_arrow(count: int, spaced: bool, facts: Facts) -> tuple[str, str]:
    wanted = some(count, "shaded cell")
    if facts.broken:
        too_many = sum(facts.reasons.values()) > count
        return (
            "arrow",
            f"This {count} {'points at too many shaded cells' if too_many else f'has no room for {wanted}'}.",
        )
    if not any(facts.decided.values()):
        if not count:
            return "arrow", "No cell that this 0 points at is shaded."
        return "arrow", f"This {count} already points at {wanted}, so the others in its line are on the loop."
    if spaced:
        return "packed-arrow", f"This {count} has just enough room for {wanted} that do not touch."
    rest = "this one is" if len(facts.decided) == 1 else "these are all"
    return "arrow", f"This {count} has just enough cells left to point at, so {rest} shaded."


TECHNIQUES = YajilinTechniques()
