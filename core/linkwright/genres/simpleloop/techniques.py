"""Simple Loop: every open cell is visited."""

from collections.abc import Mapping
from typing import ClassVar

from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.levels import Level, Reach, Techniques, reaches
from linkwright.vocabulary.techniques.points import add_points
from linkwright.vocabulary.techniques.rulebook import Rulebook
from linkwright.vocabulary.techniques.shared import CLOSING_WAY, LOOP, TWO_WAYS, revised

BLANK = "------ / ------ / ------ / ------"


class SimpleLoopTechniques(Techniques):
    handbook = (TWO_WAYS, *revised(LOOP, CLOSING_WAY._replace(example=Example(BLANK, "02-12-13 20-30"))))
    # A supposition soon runs into a cell that must be visited, so long chains are rare.
    reach: ClassVar[Mapping[Level, Reach]] = reaches(0, 0, 3, 60)

    def write(self, book: Rulebook) -> None:
        blocks = book.puzzle.tokens()
        book.walls.update(*map(book.lattice.edges_at, blocks))
        add_points(book, visited=True, but=blocks)


TECHNIQUES = SimpleLoopTechniques()
