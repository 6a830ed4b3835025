"""Koburin: numbers, and cells that are either shaded or on the loop."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from itertools import pairwise
from typing import ClassVar

from linkwright.boards import STEPS
from linkwright.boards.board import step
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.levels import Level, Technique, Techniques
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.shading import SHADING, add_shading
from linkwright.vocabulary.techniques.shared import LOOP
from linkwright.vocabulary.techniques.tables import where
from linkwright.vocabulary.techniques.wording import Facts
from linkwright.vocabulary.tokens import BLOCKED


class KoburinTechniques(Techniques):
    handbook = (
        Technique(
            "number",
            "Count the neighbours",
            "A number that has its shaded cells has no more; one with no cell to spare shades all the rest.",
            Level.EASY,
            Example("----- / ----- / --1-- / ----- / -----", shaded="12"),
            "a number with the wrong count",
        ),
        Technique(
            "number-corner",
            "Corner of a number",
            "If a number needs one of the two cells beside a corner, the cell at that corner is on the loop.",
            Level.MEDIUM,
            Example("------- / ------- / ------- / ---3--- / ------- / ------- / -------"),
            "a number with the wrong count",
        ),
        *SHADING,
        *LOOP,
    )
    faults: ClassVar[Mapping[str, str]] = {
        "number": "This number cannot have the right number of shaded cells beside it."
    }

    def write(self, book: Rulebook) -> None:
        shades = add_shading(book)
        for cell, token in book.puzzle.tokens().items():
            if token == BLOCKED:
                continue
            count, beside = int(token), [shades.get(step(cell, way)) for way in STEPS]
            book.add(Argument(partial(say_number, count), (cell,)), where(numbering(count), *beside))
            for turn, (one, other) in enumerate(pairwise("neswn")) if count else ():
                if (corner := step(step(cell, one), other)) in shades:
                    table = where(
                        cornering(count), shades[corner], *beside[turn:], *beside[:turn], deciding=slice(1)
                    )
                    book.add(Argument(partial(say_corner, count), (cell,), (corner,)), table, Rung.COMBINED)


@cache
def numbering(count: int) -> Callable[..., bool]:
    return lambda *beside: sum(beside) == count


@cache
def cornering(count: int) -> Callable[..., bool]:
    """The corner's shade, and then the number's neighbours, first the two at that corner."""
    return lambda corner, *beside: sum(beside) == count and not (corner and any(beside[:2]))


def say_number(count: int, facts: Facts) -> tuple[str, str]:
    if facts.broken:
        too_many = sum(facts.reasons.values()) > count
        return "number", f"This {count} has too {'many' if too_many else 'few'} shaded cells beside it."
    if not count:
        return "number", "No cell beside this 0 is shaded."
    return "number", facts.conclude(
        f"This {count} has {'no cell to spare' if any(facts.shades) else 'its count'}"
    )


def say_corner(count: int, facts: Facts) -> tuple[str, str]:
    return "number-corner", facts.conclude(f"This {count} shades one of the two cells beside this corner")


TECHNIQUES = KoburinTechniques()
