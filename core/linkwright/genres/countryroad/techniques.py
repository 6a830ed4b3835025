"""Country Road: one pass through each region, its number, and the cells along its border."""

from collections.abc import Mapping
from functools import partial
from typing import ClassVar

from linkwright.model.constraints import VISITED
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.helpers import add_visited
from linkwright.vocabulary.techniques.levels import Level, Technique, Techniques
from linkwright.vocabulary.techniques.points import add_points
from linkwright.vocabulary.techniques.regions import (
    INNER_LINES,
    ONCE,
    add_inner_lines,
    add_passes,
    add_single_crossings,
)
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.shared import LEFT_OUT, LOOP, TWO_WAYS
from linkwright.vocabulary.techniques.tables import where
from linkwright.vocabulary.techniques.wording import Facts, either


class CountryRoadTechniques(Techniques):
    handbook = (
        Technique(
            "region-number",
            "Count the cells",
            "A region that has its number of visited cells gets no more; one with none to spare gets all.",
            Level.EASY,
            Example("4--- / ---- / ---- / ---- | aabb / aabb / ccdd / ccdd"),
            "a region with the wrong number of cells",
        ),
        Technique(
            "across-border",
            "Across the border",
            "Where the loop leaves a cell out, it visits the neighbours in other regions.",
            Level.EASY,
            Example("---- / ---- / ---- / ---- | abbb / ccbb / ccdd / ccdd", crosses="11-10 11-12 11-21"),
            "two cells left out across a border",
        ),
        Technique(
            "border-corridor",
            "Both sides of a corridor",
            "If a cell has only two ways and one crosses a border, the cell over there is visited.",
            Level.EASY,
            Example("---- / ---- / ---- / ---- | abbb / aabb / ccdd / ccdd"),
            "two cells left out across a border",
        ),
        INNER_LINES._replace(example=Example("---- / -1-- / ---- / ---- | aabb / aabb / ccdd / ccdd")),
        *ONCE,
        TWO_WAYS._replace(example=Example("4--- / ---- / ---- / ---- | aabb / aabb / ccdd / ccdd")),
        LEFT_OUT._replace(example=Example("2--- / ---- / ---- / ---- | aabb / aabb / ccdd / ccdd", "01-11")),
        *LOOP,
    )
    faults: ClassVar[Mapping[str, str]] = {
        "once-through": "The loop must pass through this region exactly once.",
        "across-border": "The loop must visit one of these two cells, as a border lies between them.",
        "region-number": "The loop cannot visit the right number of cells in this region.",
    }

    def write(self, book: Rulebook) -> None:
        puzzle, helpers = book.puzzle, book.model.helper_index
        add_visited(book)
        add_points(
            book, but={cell for cell in puzzle.board.cells if (VISITED, cell) in book.model.helper_index}
        )
        book.add_constraints("across-border", say_across)
        numbers = {rule.clue: rule for rule in book.model.constraints if rule.name == "region-number"}
        for region in puzzle.region_cells:
            counts = {cell: int(puzzle[cell]) for cell in region if cell in numbers}
            add_passes(book, region, 1, [cell for cell, count in counts.items() if count > 1])
            for cell, count in counts.items():
                book.add_constraint(numbers[cell], partial(say_number, count), cells=region)
                add_inner_lines(book, region, count, 1, cell)
        add_single_crossings(book)
        for border in puzzle.partings:
            for here, there in (border, border[::-1]):
                ways = [e for e in book.lattice.edges_at(there) if e != book.lattice.edge_index[border]]
                table = where(is_passable_without, helpers[VISITED, here], *ways, deciding=slice(1))
                book.add(Argument(say_corridor, (), border), table, Rung.PATTERN)


def is_passable_without(visited: bool, *other_ways: bool) -> bool:
    return visited or sum(other_ways) == 2


say_across = either(
    "across-border",
    "One of these two cells is left out, so the one across the border is visited.",
    "Both of these cells are left out, though a border lies between them.",
)
say_corridor = either(
    "border-corridor",
    "Leaving out one of these two cells would leave the other no way through, so it is visited.",
    "Leaving out one of these two cells leaves the other no way through.",
)


def say_number(count: int, facts: Facts) -> tuple[str, str]:
    if facts.broken:
        too_many = sum(facts.reasons.values()) > count
        return "region-number", f"This {count} has too {'many' if too_many else 'few'} visited cells."
    if any(facts.decided.values()):
        return "region-number", f"This {count} has no cell to spare, so the loop visits all that are left."
    return "region-number", f"This {count} has all the cells that it counts, so the rest are left out."


TECHNIQUES = CountryRoadTechniques()
