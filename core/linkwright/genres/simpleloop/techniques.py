"""Simple Loop: every open cell is visited."""

from collections.abc import Mapping
from typing import ClassVar

from linkwright.vocabulary.techniques.levels import Level, Reach, Techniques, reaches
from linkwright.vocabulary.techniques.points import add_points
from linkwright.vocabulary.techniques.rulebook import Rulebook
from linkwright.vocabulary.techniques.shared import LOOP, TWO_WAYS


class SimpleLoopTechniques(Techniques):
    handbook = (TWO_WAYS, *LOOP)
    # A supposition soon runs into a cell that must be visited, so long chains are rare.
    reach: ClassVar[Mapping[Level, Reach]] = reaches(0, 2, 4, 60)

    def write(self, book: Rulebook) -> None:
        blocks = book.puzzle.tokens()
        book.walls.update(*map(book.lattice.edges_at, blocks))
        add_points(book, visited=True, but=blocks)


TECHNIQUES = SimpleLoopTechniques()
