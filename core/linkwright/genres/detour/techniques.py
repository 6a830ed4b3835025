"""Detour: which cells turn, and which go straight."""

from collections.abc import Mapping
from functools import partial
from typing import ClassVar

from linkwright.boards import Cell
from linkwright.boards.board import step
from linkwright.model import Count
from linkwright.vocabulary.modelling import is_even, is_odd
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.levels import WITH_HELPERS, Level, Technique, Techniques
from linkwright.vocabulary.techniques.points import add_points, say_visit
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.shared import LOOP, TWO_WAYS
from linkwright.vocabulary.techniques.tables import where
from linkwright.vocabulary.techniques.wording import Facts

WIDEST = 6
"""The most edges in one table."""


class DetourTechniques(Techniques):
    handbook = (
        Technique(
            "region-number",
            "Count the turns",
            "A region with all its turns goes straight elsewhere; one with no cell to spare turns in all.",
            Level.EASY,
            Example("1--- / ---- / ---- / ---- | aabb / abbb / bbbb / bbbb"),
            "a region with the wrong number of turns",
        ),
        Technique(
            "turn-or-straight",
            "Turn or straight",
            "Opposite sides of a cell are alike where the loop goes straight, and unlike where it turns.",
            Level.EASY,
            Example("---- / -1-- / ---- / ---- | aaaa / abaa / aaaa / aaaa", "10-11"),
            "a turn too many or too few",
            routine=True,
        ),
        Technique(
            "turn-parity",
            "Odd or even turns",
            "A region has an odd number of turns if an odd number of lines cross its border on one axis.",
            Level.MEDIUM,
            Example("------ / -2---- / ------ / ------ | aaaaaa / abbbaa / aaaaaa / aaaaaa", "10-11"),
            "a region with the wrong number of turns",
        ),
        TWO_WAYS,
        *LOOP,
    )
    reach = WITH_HELPERS
    faults: ClassVar[Mapping[str, str]] = {
        "region-number": "The loop cannot turn the right number of times in this region."
    }

    def write(self, book: Rulebook) -> None:
        puzzle = book.puzzle
        add_points(book, visited=True)
        for cell in puzzle.board.cells:
            if (turn := book.model.helper_index.get(("turns", cell))) is not None:
                table = where(turns_if_noted, turn, *(puzzle.board.link(cell, way) for way in "nesw"))
                book.add(Argument(partial(say_turn, turn), (), (cell,)), table)
        for rule in book.model.constraints:
            if rule.name == "region-number" and isinstance(rule, Count) and rule.clue is not None:
                book.add_constraint(rule, partial(say_number, rule.low), cells=puzzle.region_of(rule.clue))
                add_parity(book, rule.clue, rule.low)


def add_parity(book: Rulebook, clue: Cell, count: int) -> None:
    """Each turn changes whether the line runs along a row, so only the ends of a region's rows matter."""
    region, link = book.puzzle.region_of(clue), book.puzzle.board.link
    argument = Argument(partial(say_parity, count), (clue,), cells=region)
    for axis in ("ew", "ns"):
        exits = (link(cell, way) for cell in region for way in axis if step(cell, way) not in region)
        waiting = [edge for edge in exits if edge is not None]
        while len(waiting) > WIDEST:  # a note stands for the parity of some edges
            note = book.add_notes(1)
            book.add(argument, where(is_even, note, *waiting[: WIDEST - 1]), Rung.COMBINED)
            waiting = [*waiting[WIDEST - 1 :], note]
        book.add(argument, where(is_odd if count % 2 else is_even, *waiting), Rung.COMBINED)


def say_parity(count: int, facts: Facts) -> tuple[str, str]:
    parity = "odd" if count % 2 else "even"
    premise = f"For this {count}, an {parity} number of lines must cross its border in this direction"
    return "turn-parity", "" if facts.is_note else facts.conclude(premise)


def turns_if_noted(turns: bool, north: bool, east: bool, south: bool, west: bool) -> bool:
    return north + east + south + west == 2 and turns == (north != south)


def say_turn(turn: int, facts: Facts) -> tuple[str, str]:
    if turn not in facts.reasons:
        if facts.is_note:
            return "turn-or-straight", ""
        return say_visit("cell", facts)
    if facts.broken:
        return "turn-or-straight", f"The loop cannot {'turn' if facts.reasons[turn] else 'go straight'} here."
    return "turn-or-straight", facts.conclude(
        f"The loop {'turns' if facts.reasons[turn] else 'goes straight'} here"
    )


def say_number(count: int, facts: Facts) -> tuple[str, str]:
    if facts.broken:
        too_many = sum(facts.reasons.values()) > count
        return "region-number", f"This {count} has too {'many' if too_many else 'few'} turns."
    if any(facts.decided.values()):
        return "region-number", f"This {count} has no cell to spare, so the loop turns in all that are left."
    if not count:
        return "region-number", "The loop goes straight through every cell of this 0."
    return (
        "region-number",
        f"This {count} has its turns, so the loop goes straight in the rest of the region.",
    )


TECHNIQUES = DetourTechniques()
