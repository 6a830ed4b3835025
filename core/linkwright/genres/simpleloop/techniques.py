"""Simple Loop: every open cell is visited."""

from collections.abc import Mapping
from typing import ClassVar

from linkwright.vocabulary.techniques.levels import Level, Reach, Techniques, reaches
from linkwright.vocabulary.techniques.points import add_visit
from linkwright.vocabulary.techniques.rulebook import Rulebook


class SimpleLoopTechniques(Techniques):
    # A supposition soon runs into a cell that must be visited, so long chains are rare.
    reach: ClassVar[Mapping[Level, Reach]] = reaches(0, 2, 3, 60)
    faults: ClassVar[Mapping[str, str]] = {
        "visit": "The loop can no longer pass through this cell.",
        "blocked": "The loop may not enter a black cell.",
    }

    def write(self, book: Rulebook) -> None:
        blocks = book.puzzle.tokens()
        for cell in book.lattice.vertices:
            if cell in blocks:
                book.walls.update(book.lattice.edges_at(cell))
            else:
                add_visit(book, cell)


TECHNIQUES = SimpleLoopTechniques()
