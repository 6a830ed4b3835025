"""Regions for the part of a draft that the setter has left undivided."""

from collections.abc import Iterator
from dataclasses import replace
from random import Random

from linkwright.generating.partitions import LARGEST, Partitioner
from linkwright.generating.request import GENERATIONS
from linkwright.genres import genre_named
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, REMOVED, Puzzle
from linkwright.vocabulary.generation import Regions

TRIES = 2000


def divisions(draft: Puzzle, seed: int = 0, budget: Budget | None = None) -> Iterator[Puzzle]:
    """The draft with its largest region tiled at random, again and again. They need have no solution.

    There are none unless that region is far larger than is usual, and has no number of its own.
    """
    method, rng = GENERATIONS[draft.genre].method, Random(seed)
    rest = max(map(set, draft.region_cells), key=len, default=set())
    numbered = genre_named(draft.genre).numbers_regions and any(draft[cell].isdigit() for cell in rest)
    if not isinstance(method, Regions) or len(rest) <= 1.5 * LARGEST or numbered:
        return
    board = draft.with_tokens({cell: EMPTY if cell in rest else REMOVED for cell in draft.board.cells}).board
    any_number = replace(method, alternating=False)  # the regions that are kept count too
    for _ in range(TRIES):
        tiler = Partitioner(board, any_number, None, (), rng, budget or Budget())
        if (partition := tiler.fresh()) is not None:
            yield draft.with_borders([*draft.partings, *tiler.borders(partition)])
