"""Every good Numberlink instance of a board or graph: it has one solution, and that uses every cell."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from linkwright.boards import Graph, Vertex
from linkwright.boards.motions import symmetries
from linkwright.design.catalogue import Catalogue
from linkwright.design.filters import AnyPuzzle, Filter, Kind
from linkwright.design.instances.size_limits import (
    LARGE_MEMORY,
    MOST_VERTICES,
    fits_the_kernel,
    pairs_in_reach,
)
from linkwright.design.instances.vertex_order import narrow_route
from linkwright.errors import PuzzleError
from linkwright.genres import genre_named, validate
from linkwright.kernel.budget import Budget
from linkwright.kernel.diagrams import instances
from linkwright.kernel.diagrams.frontier_shapes import Shapes
from linkwright.kernel.diagrams.symmetry_classes import representatives
from linkwright.model import Clue, GraphPuzzle, Puzzle
from linkwright.model.family import Family, Members, Variable

MOST_TO_COMPARE = 50_000_000
"""Instances are compared with their mirror images one at a time."""
FEWEST_WORTH_OFFERING = 3
SOME_BOARDS = "Boards up to 6x6, 5x8 or 4x13 can be done whole, 6x8 with up to 4 pairs, and 7x8 with up to 3."


class TooLarge(PuzzleError):
    """The job is beyond reach, and was not begun. The message says what is feasible."""

    max_pairs = 0
    """The cap on pairs that would bring it within reach, if there is one."""


@dataclass(frozen=True, eq=False, repr=False)
class Instances(Catalogue[Kind]):
    """Good Numberlink puzzles, numbered in reading order. See `good_instances`.

    Beside each pair `(p, q)` a set holds `(p,)` and `(q,)`, so filters on cells are plain set operations.
    """

    _closed: bool = True
    """Whether the catalogue holds every rotation and mirror image of each of its puzzles."""
    _members_per_item: ClassVar[int] = 3

    @property
    def family(self) -> Family:
        return self._sets.projected(variable for variable in self._sets.variables if len(variable) == 2)

    def filtered(self, wishes: Filter, budget: Budget | None = None) -> Self:
        by_size_alone = wishes == Filter(least=wishes.least, most=wishes.most)
        return replace(super().filtered(wishes, budget), _closed=self._closed and by_size_alone)

    def one_per_symmetry(self, budget: Budget | None = None) -> Self:
        """Just one of the puzzles here that are rotations or mirror images of each other."""
        if isinstance(self._template, GraphPuzzle):
            raise PuzzleError("a symmetry needs a board, and this puzzle is on a graph")
        budget, variables = budget or Budget(), self._sets.variables
        level_of = {frozenset(variable): level for level, variable in enumerate(variables)}
        maps = dict.fromkeys(
            tuple(level_of[frozenset(map(images.__getitem__, variable))] for variable in variables)
            for images in symmetries(self._template.board)
        )
        if len(maps) < 2:
            return self
        if self.count(budget) > MOST_TO_COMPARE:
            raise TooLarge(
                f"Mirror images can be set aside among up to {MOST_TO_COMPARE:,} puzzles. "
                "Allow fewer pairs, or narrow them with a filter first."
            )
        kept = representatives(self._sets.diagram, list(maps), self._closed, budget)
        return replace(self, _sets=Family(variables, kept), _closed=False)

    def _puzzle(self, members: Members) -> Kind:
        blank, place = self._template, _graph_of(self._template).vertex_index
        pairs = sorted((pair for pair in members if len(pair) == 2), key=lambda pair: place[pair[0]])
        if isinstance(blank, GraphPuzzle):
            return replace(blank, pairs=tuple(pairs))
        return blank.with_tokens({cell: str(label) for label, pair in enumerate(pairs, 1) for cell in pair})

    def _variable(self, place: Clue) -> Variable:
        return (place,)


def good_instances(
    blank: Kind, max_pairs: int | None = None, budget: Budget | None = None, *, force: bool = False
) -> Instances[Kind]:
    """The good instances on the board or graph of a Numberlink, whose own numbers are ignored.

    Raises TooLarge at once for a job that is not expected to end, unless `force` says to try anyway.
    """
    if max_pairs is not None and max_pairs < 0:
        raise PuzzleError(f"the number of pairs cannot be {max_pairs}")
    budget, size = budget or Budget(), _size(blank)
    pairs = size // 2 if max_pairs is None else min(max_pairs, size // 2)
    blank = replace(blank, pairs=()) if isinstance(blank, GraphPuzzle) else blank.cleared()
    if pairs == 0:
        return Instances(blank, Family.of((), ()))
    if size > MOST_VERTICES:
        raise _refusal(blank, 0)
    graph = _graph_of(blank)
    route = narrow_route(graph)
    if not fits_the_kernel(route) or (pairs > pairs_in_reach(route, budget.memory) and not force):
        raise _refusal(blank, pairs_in_reach(route), pairs <= pairs_in_reach(route, LARGE_MEMORY))
    shapes = Shapes(list(route.steps()), route.slot_count, pairs, budget)
    return Instances(blank, Family(_variables(graph, route.order), instances.good_instances(shapes, budget)))


def _size(blank: AnyPuzzle) -> int:
    if blank.genre != "numberlink":
        raise PuzzleError(f"only Numberlink has instances, and this is {genre_named(blank.genre).title}")
    if isinstance(blank, GraphPuzzle):
        return len(blank.graph.vertices)
    validate(blank)
    return len(blank.board.cells)


def _graph_of(blank: AnyPuzzle) -> Graph:
    return blank.board.centres if isinstance(blank, Puzzle) else blank.graph


def _variables(graph: Graph, order: Sequence[int]) -> list[tuple[Vertex, ...]]:
    """In the order of the kernel's levels."""
    names, variables = graph.vertices, list[tuple[Vertex, ...]]()
    for place, v in enumerate(order):
        variables += [(names[v],), *((names[min(u, v)], names[max(u, v)]) for u in order[:place])]
    return variables


def _refusal(blank: AnyPuzzle, reach: int, with_more_memory: bool = False) -> TooLarge:
    name = f"This {blank.rows}x{blank.cols} board" if isinstance(blank, Puzzle) else "This graph"
    if reach < FEWEST_WORTH_OFFERING:
        return TooLarge(f"{name} is too large to go through all its puzzles. {SOME_BOARDS}")
    refusal = TooLarge(
        f"{name} has too many puzzles to go through. Those with up to {reach} pairs can be done."
        + f" All of them take a few minutes and a memory limit of {LARGE_MEMORY >> 30}G." * with_more_memory
    )
    refusal.max_pairs = reach
    return refusal
