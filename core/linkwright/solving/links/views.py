"""A square board of pairs seen from each of its sides. One of them is often far quicker to search."""

from collections.abc import Iterator

from linkwright.boards import Cell, Graph, Lattice
from linkwright.kernel.budget import Budget
from linkwright.kernel.search.taut_paths import TautSearch
from linkwright.solving.search import Lines

REMOVED = -1


class View:
    def __init__(self, lattice: Graph, labels: dict[Cell, int], cells: list[list[Cell]]) -> None:
        self.lattice, self.cells = lattice, cells
        self.grid = [[labels.get(cell, REMOVED) for cell in row] for row in cells]

    def solutions(self, search: TautSearch, steps: int, budget: Budget) -> Iterator[Lines]:
        """What a search of this view finds in its next steps."""
        last_step, cells = search.steps + steps, self.cells
        while (edges := search.run(budget, last_step - search.steps)) is not None:
            yield self.lattice.numbered((cells[y][x], cells[y + down][x + 1 - down]) for y, x, down in edges)


def views_of(graph: Graph, pairs: tuple[tuple[int, int], ...]) -> list[View]:
    """The narrow ones first. Other boards have none."""
    if not (isinstance(graph, Lattice) and graph.square and pairs):
        return []
    labels = dict.fromkeys(graph.vertices, 0)
    labels.update((graph.vertices[end], label) for label, pair in enumerate(pairs, 1) for end in pair)
    rows, cols = (range(min(axis), max(axis) + 1) for axis in zip(*graph.vertices, strict=True))
    upright, sideways = [[(r, c) for c in cols] for r in rows], [[(r, c) for r in rows] for c in cols]
    ways = sorted((upright, upright[::-1], sideways, sideways[::-1]), key=lambda cells: len(cells[0]))
    return [View(graph, labels, cells) for cells in ways]
