"""Loops through chosen cells of a board, all asked of one incremental search."""

from collections.abc import Collection
from contextlib import suppress

from linkwright.boards import Board, Cell
from linkwright.kernel.budget import Budget
from linkwright.model import Model, OneLoop
from linkwright.solving.search import Lines, Search, TooManyConflicts

PATIENCE = 200
"""The conflicts spent on mending a loop after a small change."""


class Tours:
    def __init__(self, board: Board, budget: Budget) -> None:
        self._graph, self._budget = board.centres, budget
        self._search = search = Search(Model(self._graph, OneLoop()), budget=budget)
        self._visits = {cell: search.first_visit + index for index, cell in enumerate(self._graph.vertices)}

    def cells(self, lines: Lines) -> set[Cell]:
        return {cell for edge in self._graph.named(lines) for cell in edge}

    def _find(self, through: Collection[Cell], within: Collection[Cell], patience: int) -> Lines | None:
        on = [visit for cell, visit in self._visits.items() if cell in through]
        off = [visit for cell, visit in self._visits.items() if cell not in within]
        return self._search.find(self._budget, on=on, off=off, conflict_limit=patience)

    def rival(self, lines: Lines) -> Lines | None:
        """Another loop through just the same cells. The given one is never found again."""
        self._search.prefer(lines)
        self._search.exclude(lines)
        cells = self.cells(lines)
        return self._find(cells, cells, -1)

    def mended(self, through: Collection[Cell], within: Collection[Cell]) -> Lines | None:
        """A loop near the last one, if one is soon found."""
        with suppress(TooManyConflicts):
            return self._find(through, within, PATIENCE)
        return None

    def long_loop(self, within: Collection[Cell]) -> Lines:
        """A loop that takes in one cell after another while it can. Empty if these cells hold none."""
        best, left = Lines(), set(within)
        while len(left) > len(best):
            lines = self._find([start := min(left)], within, -1) or Lines()
            visited = self.cells(lines)
            for cell in sorted(left) if lines else ():
                if cell not in visited:
                    self._search.prefer(lines)
                    lines = self.mended({cell, *visited}, within) or lines
                    visited = self.cells(lines)
            left -= {start, *visited}
            best = max(best, lines, key=len)
        return best
