"""A setter's way: lay out the clues or the regions first, and let Complete choose the clues."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from math import ceil
from random import Random
from typing import NamedTuple

from linkwright.boards import Cell
from linkwright.design.completion import NoFill, Wishes, complete
from linkwright.design.completion.layouts import FILLINGS
from linkwright.generating.layouts import Spacing, drawn_spacing, patterned_cells, spacing_of
from linkwright.generating.partitions import Partitioner
from linkwright.generating.request import GENERATIONS, Request, Style
from linkwright.generating.words import word_cells
from linkwright.genres import genre_named
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.vocabulary.filling import Method
from linkwright.vocabulary.generation import Clues, Layouts, PathCovering, Regions, draw

EFFORT = 2
"""Fruitless rounds of search, before another layout is tried."""
CELLS_FOR_A_TRY = 500
"""Few layouts suit a loop, so on a small board one try goes through several."""
EXACT_TRIES, GROWTH = 3, 1.04
"""The first tries that fail each allow this many times the clues."""
LOOSENING = 0.85
"""After that many layouts have failed, each lays out this much of the last one's share of the clues."""
LARGE, MOST_LAID_OUT = 250, 0.6
"""On more cells, a loop takes too long to settle round a whole layout."""
FAVOURED = (0.55, 0.7, 1)
"""The spread of the share of a puzzle's favourite kind of clue."""


class Order(NamedTuple):
    """What Complete is given."""

    draft: Puzzle
    wishes: Wishes


def _with_a_look(wishes: Wishes, method: Clues, free: float, rng: Random) -> Wishes:
    """`free` is the share of the points that the clues leave to the loop."""
    shares = {kind: draw(share, rng) for kind, share in method.shares.items()}
    for kind, chance in method.favourites.items():
        if rng.random() < chance:
            most = draw(FAVOURED, rng)
            if kind in shares:
                shares = {other: share * (1 - most) for other, share in shares.items()}
            shares[kind] = most
    return replace(
        wishes,
        shares=tuple(shares.items()),
        length=free * draw(method.length, rng) if method.length else None,
        turns=draw(method.turns, rng),
        alike=draw(method.alike, rng) if isinstance(method, Layouts) and method.alike else None,
    )


def filled(draft: Puzzle, wishes: Wishes, rng: Random, budget: Budget) -> Puzzle | None:
    with suppress(NoFill):
        return next(complete(draft, replace(wishes, effort=EFFORT), rng.getrandbits(32), budget)).puzzle
    budget.check()
    return None


class Filler:
    """The puzzle's look is drawn once, and kept from try to try, lest only the easiest looks succeed."""

    def __init__(self, request: Request, rng: Random, budget: Budget) -> None:
        self._request, self._rng, self._budget, self._failures = request, rng, budget, 0
        self._genre, generation = genre_named(request.genre), GENERATIONS[request.genre]
        self._method = method = generation.method
        self._wishes = Wishes(level=request.level, technique=request.technique or None)
        if theme := generation.themes.get(request.theme):
            self._wishes = replace(self._wishes, avoid=theme.avoid, only=theme.only)
        self._moves_loop = FILLINGS[request.genre].method is Method.MOVE_LOOP
        cells = max(100, len(request.blank.board.cells))
        self._layouts_for_a_try = max(1, self._moves_loop * CELLS_FOR_A_TRY // cells)
        self._patterned = request.style is Style.PATTERNED
        self._clues: int | None = None
        if self._patterned and not isinstance(method, PathCovering):
            density = draw(method.density, rng)
            self._clues = round(density * len(request.blank.board.cells))
            free = 1 - density * FILLINGS[request.genre].takes_cells
            if request.blank.board.square and not (theme or request.rules):
                self._wishes = _with_a_look(self._wishes, method, free, rng)
        if self._clues and isinstance(method, Layouts):
            self._spacing = drawn_spacing(request.blank.board, method, self._clues, rng)

    def candidates(self) -> Iterator[Puzzle]:
        for _ in range(self._layouts_for_a_try):
            if (order := self._order()) is None:
                break
            if puzzle := filled(order.draft, order.wishes, self._rng, self._budget):
                yield puzzle
                return
            if order.wishes.add or self._request.layout:
                break
        self._failures += 1
        if self._clues and self._failures <= EXACT_TRIES:
            self._clues = ceil(GROWTH * self._clues)

    def _order(self) -> Order | None:
        request, method, rng = self._request, self._method, self._rng
        adding = replace(self._wishes, add=True, symmetry=request.symmetry, clues=self._clues)
        if request.layout:
            return Order(self._with_slots(request.layout), self._wishes)
        if request.word:
            cells = word_cells(request.word, request.blank.board)
            return Order(self._with_slots(cells), replace(adding, area=self._clear_of(cells), clues=None))
        if isinstance(method, Regions):
            regions = Partitioner(request.blank.board, method, None, request.motions, rng, self._budget)
            if (partition := regions.fresh()) is None:
                return None
            divided = request.blank.with_borders(regions.borders(partition))
            return Order(divided, replace(adding, symmetry="none"))
        if not (self._clues and isinstance(method, Layouts)):
            return Order(request.blank, adding)
        share = draw(method.laid_out, rng) * LOOSENING ** max(0, self._failures + 1 - EXACT_TRIES)
        if len(request.blank.board.cells) > LARGE and self._moves_loop:
            share = min(share, MOST_LAID_OUT)
        rim, touching, cornering = self._spacing
        count, part = round(share * self._clues), Spacing(share * rim, share * touching, share**2 * cornering)
        cells = patterned_cells(request.blank.board, request.orbits, method, count, part, rng)
        if share == 1:
            return Order(self._with_slots(cells), self._wishes)
        given = spacing_of(request.blank.board, () if self._genre.slot else cells)
        rim, touching, cornering = (max(0, round(a - b)) for a, b in zip(self._spacing, given, strict=True))
        return Order(
            self._with_slots(cells), replace(adding, rim=rim, touching=touching, cornering=cornering)
        )

    def _with_slots(self, cells: frozenset[Cell]) -> Puzzle:
        """A genre with no slot has a single kind of clue."""
        blank = self._request.blank
        return blank.with_tokens(
            dict.fromkeys(cells, self._genre.slot or self._genre.click_cycle(blank.board)[0])
        )

    def _clear_of(self, cells: frozenset[Cell]) -> frozenset[Cell]:
        near = {(r + down, c + right) for r, c in cells for down in (-1, 0, 1) for right in (-1, 0, 1)}
        return frozenset(self._request.blank.board.cells) - near
