"""Double Back: two passes through each region."""

from collections.abc import Mapping
from typing import ClassVar

from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.levels import Techniques
from linkwright.vocabulary.techniques.points import add_points
from linkwright.vocabulary.techniques.regions import (
    DOORS,
    EXITS,
    INNER_LINES,
    add_inner_lines,
    add_passes,
)
from linkwright.vocabulary.techniques.rulebook import Rulebook
from linkwright.vocabulary.techniques.shared import LOOP, TWO_WAYS

HALVES = "---- / ---- / ---- / ---- | aabb / aabb / aabb / aabb"


class DoubleBackTechniques(Techniques):
    handbook = (
        EXITS._replace(example=Example(HALVES)),
        INNER_LINES._replace(example=Example("---- / ---- / ---- / ---- | aaaa / abba / aaaa / aaaa")),
        DOORS._replace(
            example=Example(
                "------ / ------ / ------ / ------ / ------ / ------ | "
                "aaaaaa / aabaaa / abbbba / aaabaa / aaaaaa / aaaaaa"
            )
        ),
        TWO_WAYS._replace(example=Example(HALVES)),
        *LOOP,
    )
    faults: ClassVar[Mapping[str, str]] = {
        "twice-through": "The loop must pass through this region exactly twice."
    }

    def write(self, book: Rulebook) -> None:
        blocks = book.puzzle.tokens()
        book.walls.update(*map(book.lattice.edges_at, blocks))
        add_points(book, visited=True, but=blocks)
        for region in book.puzzle.region_cells:
            if free := tuple(cell for cell in region if cell not in blocks):
                add_passes(book, free, 2, visits_all=True)
                add_inner_lines(book, free, len(free), 2)


TECHNIQUES = DoubleBackTechniques()
