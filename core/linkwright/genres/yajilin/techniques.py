"""Yajilin: arrows, and cells that are either shaded or on the loop."""

from collections.abc import Mapping
from functools import partial
from itertools import pairwise
from typing import ClassVar

from linkwright.boards import Cell
from linkwright.boards.board import step
from linkwright.vocabulary.genre import BLOCKED
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.levels import Level, Technique, Techniques
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.shading import SHADING, add_shading
from linkwright.vocabulary.techniques.shared import LOOP
from linkwright.vocabulary.techniques.wording import Facts, some


class YajilinTechniques(Techniques):
    handbook = (
        Technique(
            "arrow",
            "Count along an arrow",
            "An arrow that has its count shades no more; one with no cell to spare shades all the rest.",
            Level.EASY,
            Example("----- / ----- / 0e - - - - / ----- / -----"),
            "an arrow with the wrong count",
        ),
        Technique(
            "packed-arrow",
            "Packed arrow",
            "An arrow with just enough room for shaded cells that do not touch has every second cell shaded.",
            Level.EASY,
            Example("------ / ------ / - - 2e - - - / ------ / ------"),
            "an arrow with too little room",
        ),
        *SHADING,
        *LOOP,
    )
    faults: ClassVar[Mapping[str, str]] = {
        "arrow": "This arrow cannot point at the right number of shaded cells."
    }

    def write(self, book: Rulebook) -> None:
        shades = add_shading(book)
        for cell, token in book.puzzle.tokens().items():
            if token != BLOCKED:
                add_arrow(book, cell, int(token[:-1]), token[-1], shades)


def add_arrow(book: Rulebook, cell: Cell, count: int, way: str, shades: Mapping[Cell, int]) -> None:
    seen = [other for other in book.puzzle.board.ray(cell, way) if other in shades]
    variables = [shades[other] for other in seen]
    book.add_count(Argument(partial(say_arrow, count, False), (cell,)), variables, count, Rung.SINGLE)
    touching = {shades[second] for first, second in pairwise(seen) if step(first, way) == second}
    if count > 1 and touching:
        argument = Argument(partial(say_arrow, count, True), (cell,))
        book.add_count(argument, variables, count, Rung.PATTERN, touching)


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
