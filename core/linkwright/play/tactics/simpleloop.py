"""Simple Loop: every open cell is visited."""

from collections.abc import Mapping
from typing import ClassVar

from linkwright.play.rulebook import Rulebook
from linkwright.play.tactics.base import Tactics
from linkwright.play.tactics.points import add_visit


class SimpleLoopTactics(Tactics):
    breaches: ClassVar[Mapping[str, str]] = {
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
