"""Filling a Moon or Sun. The regions stay as they are, and the marks are read off the loop."""

from collections.abc import Iterator

from linkwright.boards import Cell
from linkwright.genres.moonsun.rules import MOON, SUN, alternates
from linkwright.model import EMPTY, Constraint, Count, Puzzle
from linkwright.model.constraints import obeying
from linkwright.vocabulary.filling import Filling, OpenBuilder
from linkwright.vocabulary.genre import Genre
from linkwright.vocabulary.modelling import both, is_even, is_odd


class MoonSunFilling(Filling):
    def state(self, genre: Genre, puzzle: Puzzle, rules: OpenBuilder) -> None:
        """The rules compare a region's marks with its first. Here each answers to the region's kind alone."""
        sunny = {}
        for region in puzzle.region_cells:
            rules.pass_through(region, 1, "once-through")
            kind, met = rules.variable("sunny", region[0], region[0]), []
            for cell in region:
                sunny[cell], visited = kind, rules.visited(cell)
                if (present := rules.presence(cell)) is not None:
                    met.append(rules.helper("met", cell, cell, both, visited, present))
                elif puzzle[cell] != EMPTY:
                    met.append(visited)
            rules.add(Count(tuple(met), 1, max(1, len(met)), "some-mark"))
        for p, q in puzzle.partings:
            rules.add(obeying(alternates, (rules.lattice.edge_index[p, q], sunny[p], sunny[q]), "alternate"))

    def clue_rules(
        self, genre: Genre, puzzle: Puzzle, cell: Cell, token: str, rules: OpenBuilder
    ) -> Iterator[Constraint]:
        if token in (MOON, SUN):
            first = puzzle.region_of(cell)[0]
            pair = rules.visited(cell), rules.variable("sunny", first, first)
            yield obeying(is_even if token == SUN else is_odd, pair, "one-kind", cell)


FILLING = MoonSunFilling(shares={MOON: 0.5, SUN: 0.5}, length=0.6, density=0.6)
