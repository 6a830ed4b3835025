"""Country Road: one loop passes once through each region; a number counts the cells that it visits there."""

from collections.abc import Container, Mapping
from typing import ClassVar

from linkwright.boards import STEPS, Cell
from linkwright.model import Puzzle, Solution
from linkwright.vocabulary.drawings import leaves
from linkwright.vocabulary.modelling import ModelBuilder, counts
from linkwright.vocabulary.regions import NumberedRegions


class CountryRoad(NumberedRegions):
    name, title = "countryroad", "Country Road"
    least = 1
    examples: ClassVar[Mapping[str, str]] = {
        "": "5 - - - / 2 - - - / - - - - / - - - - | 1112 / 3112 / 3332 / 4442",
    }

    def rules_text(self, rules: Container[str]) -> str:
        return (
            "Draw a single loop through the centres of cells that passes through each region exactly once. "
            "A number tells how many cells of its region the loop visits. "
            "Of two neighbouring cells in different regions, it visits at least one."
        )

    def state(self, puzzle: Puzzle, rules: ModelBuilder) -> None:
        for region in puzzle.region_cells:
            rules.pass_through(region, 1, "once-through")
        pairs = [(rules.visited(p), rules.visited(q)) for p, q in puzzle.partings]
        rules.extend(counts(pairs, 1, 2, "across-border"))

    def counted(self, cell: Cell, rules: ModelBuilder) -> int:
        return rules.visited(cell)

    def counts(self, loop: Solution, cell: Cell) -> bool:
        return any(leaves(loop, cell, way) for way in STEPS)


RULES = CountryRoad()
