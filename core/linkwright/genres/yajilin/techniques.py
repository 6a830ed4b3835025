"""Yajilin: arrows, and cells that are either shaded or on the loop."""

from collections.abc import Mapping
from functools import partial
from itertools import combinations, pairwise
from typing import ClassVar, NamedTuple

from linkwright.boards import Cell
from linkwright.vocabulary.genre import BLOCKED
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.levels import Level, Technique, Techniques
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.shading import SHADING, add_shading
from linkwright.vocabulary.techniques.shared import LOOP
from linkwright.vocabulary.techniques.wording import Facts, some, spelt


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
        Technique(
            "one-of-two",
            "One of two",
            "When one of two neighbours has to be shaded, no line joins them.",
            Level.EASY,
            Example("------ / ------ / - - - 1e - - / ------ / ------"),
            "an arrow with too little room",
        ),
        Technique(
            "two-arrows",
            "Arrows in line",
            "When one arrow sees all that another does, the difference of their numbers lies in the rest.",
            Level.MEDIUM,
            Example("------ / ------ / 1e - - 1e - - / ------ / ------"),
            "an arrow with the wrong count",
        ),
        *SHADING,
        *LOOP,
    )
    faults: ClassVar[Mapping[str, str]] = {
        "arrow": "This arrow cannot point at the right number of shaded cells."
    }

    def write(self, book: Rulebook) -> None:
        shades = add_shading(book)
        arrows = [
            arrow_at(book, cell, token, shades)
            for cell, token in book.puzzle.tokens().items()
            if token != BLOCKED
        ]
        for arrow in arrows:
            add_count(book, arrow, shades)
        lined_up: dict[tuple[str, int], list[Arrow]] = {}
        for arrow in sorted(arrows, key=lambda arrow: len(arrow.seen)):
            if arrow.seen:
                lined_up.setdefault(arrow.line, []).append(arrow)
        for line in lined_up.values():
            for short, long in combinations(line, 2):
                if set(short.seen) < set(long.seen):
                    rest = [cell for cell in long.seen if cell not in short.seen]
                    add_count(
                        book,
                        Arrow(long.clues + short.clues, long.number - short.number, rest, long.line),
                        shades,
                    )


class Arrow(NamedTuple):
    """One arrow, or the difference of two."""

    clues: tuple[Cell, ...]
    number: int
    seen: list[Cell]
    line: tuple[str, int]
    """Its row or its column."""


def arrow_at(book: Rulebook, cell: Cell, token: str, shades: Mapping[Cell, int]) -> Arrow:
    seen = [other for other in book.puzzle.board.ray(cell, token[-1]) if other in shades]
    return Arrow(
        (cell,), int(token[:-1]), seen, ("row", cell[0]) if token[-1] in "ew" else ("column", cell[1])
    )


def add_count(book: Rulebook, arrow: Arrow, shades: Mapping[Cell, int]) -> None:
    variables, between, alone = (
        [shades[cell] for cell in arrow.seen],
        book.lattice.edge_index,
        len(arrow.clues) == 1,
    )
    touching = {shades[q]: between[p, q] for p, q in pairwise(arrow.seen) if (p, q) in between}
    if alone:
        book.add_count(
            Argument(partial(say_arrow, arrow.number), arrow.clues), variables, arrow.number, Rung.SINGLE
        )
    if not alone or (arrow.number and touching):
        argument = Argument(partial(say_packed if alone else say_two_arrows, arrow.number), arrow.clues)
        book.add_count(argument, variables, arrow.number, Rung.PATTERN if alone else Rung.COMBINED, touching)


def say_arrow(count: int, facts: Facts) -> tuple[str, str]:
    wanted = some(count, "shaded cell")
    if facts.broken:
        too_many = sum(facts.reasons.values()) > count
        trouble = "points at too many shaded cells" if too_many else f"has no room for {wanted}"
        return "arrow", f"This {count} {trouble}."
    if not any(facts.shades):
        if not count:
            return "arrow", "No cell that this 0 points at is shaded."
        return "arrow", f"This {count} already points at {wanted}, so the others in its line are on the loop."
    rest = "this one is" if len(facts.decided) == 1 else "these are all"
    return "arrow", f"This {count} has just enough cells left to point at, so {rest} shaded."


def say_packed(count: int, facts: Facts) -> tuple[str, str]:
    if any(facts.shades):
        room = f"{some(count, 'shaded cell')} that do not touch" if count > 1 else "its shaded cell"
        return "packed-arrow", f"This {count} has just enough room for {room}."
    if facts.crosses:
        which = "these two cells" if facts.crosses == 1 else "each of these pairs of cells"
        return "one-of-two", f"This {count} needs one of {which} shaded, so no line joins them."
    return say_arrow(count, facts)


def say_two_arrows(count: int, facts: Facts) -> tuple[str, str]:
    shaded = f"{spelt(count)} {'is' if count == 1 else 'are'}" if count > 0 else "none is"
    premise = f"Of the cells that just one of these two arrows points at, {shaded} shaded"
    if count < 0:
        return "two-arrows", "One of these arrows sees all that the other does, but counts less."
    if facts.crosses and not facts.shades:
        return "two-arrows", f"{premise}. That takes one of these two cells, so no line joins them."
    return "two-arrows", facts.conclude(premise)


TECHNIQUES = YajilinTechniques()
