"""Regions for a loop that is already drawn, changed until they leave no other loop."""

from collections.abc import Iterator, Mapping, Sequence
from random import Random

from linkwright.boards import Cell
from linkwright.generating.judging import Draft
from linkwright.generating.local_search import LocalSearch
from linkwright.generating.loops import Winder
from linkwright.generating.partitions import Partition, Partitioner
from linkwright.generating.request import Request
from linkwright.genres import genre_named
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle, Solution
from linkwright.play import Level
from linkwright.vocabulary.generation import Regions, draw


class RegionSearch(LocalSearch[Partition]):
    patience = 100

    def __init__(
        self,
        blank: Puzzle,
        method: Regions,
        loop: Solution,
        motions: Sequence[Mapping[Cell, Cell]],
        level: Level,
        rng: Random,
        budget: Budget,
    ) -> None:
        super().__init__(level, rng, budget)
        self._blank, self.loop, self._lattice = blank, loop, blank.board.centres
        self._regions = Partitioner(blank.board, method, loop, motions, rng, budget)

    def fresh(self) -> Partition | None:
        return self._regions.fresh()

    def varied(self, state: Partition, trouble: Sequence[int]) -> Partition | None:
        edge = self.rng.choice(trouble or range(len(self._lattice.edges)))
        return self._regions.varied(state, self._lattice.edges[edge][: self.rng.randint(1, 2)])

    def draft(self, state: Partition) -> Draft:
        divided = self._blank.with_borders(self._regions.borders(state))
        return Draft(genre_named(divided.genre).clued(divided, self.loop), self._lattice.numbered(self.loop))

    def solvable_regions(self) -> Puzzle | None:
        """Regions with no clues yet, which the level can finish if it is given them all."""
        found = self.solvable()
        return found[1].book.puzzle.cleared() if found else None


def search_round_a_loop(
    request: Request, method: Regions, rng: Random, budget: Budget
) -> RegionSearch | None:
    """With a new random loop, if this try finds one."""
    winder = Winder(request, rng, budget)
    loop = winder.lattice.named(winder.evened(winder.wind(1), draw(method.length, rng)))
    return (
        RegionSearch(request.blank, method, loop, request.motions, request.level, rng, budget)
        if loop
        else None
    )


def fitted_regions(request: Request, method: Regions, rng: Random, budget: Budget) -> Iterator[Puzzle]:
    """One try, in a genre whose regions are nearly all its clues, so that they alone must set the level."""
    if search := search_round_a_loop(request, method, rng, budget):
        yield from search.hardened()
