"""Detour: one loop through every cell; a number counts its turns in that region."""

from collections.abc import Container, Mapping
from typing import ClassVar

from linkwright.boards import Cell
from linkwright.model import Puzzle, Solution
from linkwright.vocabulary.drawings import leaves
from linkwright.vocabulary.modelling import ModelBuilder
from linkwright.vocabulary.regions import NumberedRegions


class Detour(NumberedRegions):
    name, title = "detour", "Detour"
    least = 0
    examples: ClassVar[Mapping[str, str]] = {
        "": "- - 3 - / - - - - / - - 5 - / - - - - | 1122 / 1122 / 1133 / 3333",
    }

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Draw a single loop that passes once through the centre of every cell. "
            "A number tells how many times the loop turns in its region."
        )

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        rules.visit_all()

    def counted(self, cell: Cell, rules: ModelBuilder) -> int:
        return rules.turns(cell)

    def counts(self, loop: Solution, cell: Cell) -> bool:
        return leaves(loop, cell, "e") != leaves(loop, cell, "w")


RULES = Detour()
