"""Regions for a loop that is already drawn, changed until they leave no other loop."""

from collections.abc import Iterator, Sequence
from random import Random

from linkwright.generating.judging import Draft
from linkwright.generating.local_search import LocalSearch
from linkwright.generating.loops import Winder
from linkwright.generating.partitions import Partition, Partitioner
from linkwright.generating.request import Request, Style
from linkwright.genres import genre_named
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Puzzle, Solution
from linkwright.vocabulary.generation import Regions, draw

SPARE_MARKS = 0.15
"""This share of the cells is marked beyond the clues that are wanted, and thinned out later."""


class RegionSearch(LocalSearch[Partition]):
    def __init__(
        self, request: Request, method: Regions, loop: Solution, rng: Random, budget: Budget
    ) -> None:
        super().__init__(request.level, rng, budget)
        board = request.blank.board
        self._request, self._method, self._loop, self._lattice = request, method, loop, board.centres
        self._genre, self._visited = genre_named(request.genre), {cell for edge in loop for cell in edge}
        self._regions = Partitioner(board, method, loop, request.motions, rng, budget)
        self._density, self._spare = draw(method.density, rng), SPARE_MARKS
        self.patience = 25 if method.alternating else 100
        self._orbits = [(cell,) for cell in board.cells] if self._genre.numbers_regions else request.orbits
        self._orbits = rng.sample(self._orbits, len(self._orbits))
        self._rank = {cell: rank for rank, orbit in enumerate(self._orbits) for cell in orbit}

    def candidates(self, any_level: bool = False) -> Iterator[Puzzle]:
        """One try. Where the regions are nearly all the clues, they alone must set the level."""
        if self._method.blocks and not any_level:
            yield from self.hardened()
        elif found := self.solvable():
            patterned = self._request.style is Style.PATTERNED
            puzzle = found[1].thinned(
                self._orbits, self.rng, patterned * round(self._density * len(self._rank))
            )
            if any_level or found[1].hardness() > 0:
                yield puzzle

    def fresh(self) -> Partition | None:
        return self._regions.fresh()

    def varied(self, state: Partition, trouble: Sequence[int]) -> Partition | None:
        edge = self.rng.choice(trouble or range(len(self._lattice.edges)))
        return self._regions.varied(state, self._lattice.edges[edge][: self.rng.randint(1, 2)])

    def eased(self, state: Partition, trouble: Sequence[int]) -> Partition | None:
        """The same regions with more marks."""
        self._spare += SPARE_MARKS
        return state if self._method.alternating and self._density + self._spare < 1 + SPARE_MARKS else None

    def draft(self, state: Partition) -> Draft | None:
        divided = self._request.blank.with_borders(self._regions.borders(state))
        if self._genre.numbers_regions and not self._is_symmetric(divided):
            return None  # a gap off the loop has joined one side only
        puzzle = self._genre.clued(divided, self._loop)
        return Draft(
            self._marked(puzzle) if self._method.alternating else puzzle, self._lattice.numbered(self._loop)
        )

    def _is_symmetric(self, divided: Puzzle) -> bool:
        borders = set(map(frozenset, divided.borders))
        motions = self._request.motions
        return all(frozenset({images[p], images[q]}) in borders for images in motions for p, q in borders)

    def _marked(self, puzzle: Puzzle) -> Puzzle:
        """Keeps the marks in the same chance cells each time, and one on the loop in every region."""
        rank = self._rank
        kept = set(range(round((self._density + self._spare) * len(self._orbits))))
        kept.update(
            min((rank[cell] for cell in region if cell in self._visited), default=0)
            for region in puzzle.region_cells
        )
        return puzzle.with_tokens({cell: EMPTY for cell in rank if rank[cell] not in kept})


def round_a_new_loop(request: Request, method: Regions, rng: Random, budget: Budget) -> Iterator[Puzzle]:
    """One try."""
    winder = Winder(request, rng, budget)
    if lines := winder.evened(winder.wind(1), draw(method.length, rng), 1 if method.blocks else 0.3):
        yield from RegionSearch(request, method, winder.lattice.named(lines), rng, budget).candidates()
