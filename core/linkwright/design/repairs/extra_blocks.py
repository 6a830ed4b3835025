"""The blocks that make a draft unique, where the loop visits every other cell.

A block changes the solution, so there are no clues to choose among. Blocks go in two at a time, one on each
chessboard colour, first in a hurry and then wherever they settle most of the board. After that a few are
taken out at a time, and the gap is refilled.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import combinations, product
from math import comb
from random import Random
from typing import NamedTuple

from linkwright.boards import Cell
from linkwright.design.proposal import Listener, Proposal
from linkwright.design.repairs.tours import Tours
from linkwright.design.rivals import NoGoodSet, NotFound
from linkwright.errors import OutOfBudget
from linkwright.genres import BLOCKED, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Puzzle
from linkwright.solving.search import Search, TooManyConflicts

PATIENCE = 3_000
"""The conflicts spent on one placing before it is passed over."""
LUCKY_TRIES = 10
HURRIED_TRIES = 20
FRUITLESS_ROUNDS = 40
MOST_TRIED_IN_FULL = 2_000
"""If fewer blocks can be placed in no more ways than this, all are tried, which proves the fewest."""

Blocks = frozenset[Cell]


class _Trial(NamedTuple):
    """Blocks that leave a solution, and the cells where the line is still in doubt."""

    blocks: Blocks
    lines: frozenset[int]
    doubtful: list[Cell]


def _by_distance(spot: Cell, cells: Iterable[Cell]) -> list[Cell]:
    return sorted(cells, key=lambda cell: (abs(cell[0] - spot[0]) + abs(cell[1] - spot[1]), cell))


class _Blocking:
    def __init__(self, draft: Puzzle, budget: Budget) -> None:
        self.draft, self._budget, self._rng = draft, budget, Random(0)
        self._open = [cell for cell in draft.board.cells if draft[cell] == EMPTY]
        colours = ([cell for cell in self._open if sum(cell) % 2 == colour] for colour in (0, 1))
        self._minority, self._majority = sorted(colours, key=len)
        self.surplus = len(self._majority) - len(self._minority)

    def blocked(self, blocks: Blocks) -> Puzzle:
        return self.draft.with_tokens(dict.fromkeys(blocks, BLOCKED))

    def trial(self, blocks: Blocks, patience: int = PATIENCE) -> _Trial | None:
        self._budget.check()
        model = model_of(self.blocked(blocks), self._budget)
        search, edges = Search(model, budget=self._budget), model.graph.edges
        with suppress(TooManyConflicts):
            settled = search.probe(self._budget)
            if settled is None or (lines := search.find(self._budget, conflict_limit=patience)) is None:
                return None
            search.exclude(lines)
            if search.find(self._budget, conflict_limit=patience) is None:
                return _Trial(blocks, lines, [])
            doubtful = {cell for index, edge in enumerate(edges) if index not in settled for cell in edge}
            return _Trial(blocks, lines, sorted(doubtful))
        return None

    def placings(self, count: int) -> Iterator[Blocks]:
        few = (count - self.surplus) // 2
        both = product(combinations(self._minority, few), combinations(self._majority, count - few))
        return (frozenset(some + others) for some, others in both)

    def placing_count(self, count: int) -> int:
        few = (count - self.surplus) // 2
        return comb(len(self._minority), few) * comb(len(self._majority), count - few)

    def solvable(self) -> _Trial:
        """Blocks that leave any solution at all, starting with the cells that no loop can reach."""
        board, usable = self.draft.board, set(self._open)
        while dead := {cell for cell in usable if len(usable.intersection(board.neighbours(cell))) < 2}:
            usable -= dead
        colours = ([cell for cell in sorted(usable) if sum(cell) % 2 == colour] for colour in (0, 1))
        fewer, more = sorted(colours, key=len)
        for _ in range(LUCKY_TRIES if len(more) > len(fewer) else 1):
            chosen = self._rng.sample(more, len(more) - len(fewer))
            if trial := self.trial(frozenset(self._open).difference(usable).union(chosen)):
                return trial
        tours = Tours(board, self._budget)
        if not (lines := tours.long_loop(usable)):
            raise NoGoodSet("the free cells have no room for a loop")
        blocks = frozenset(self._open).difference(tours.cells(lines))
        return self.trial(blocks) or _Trial(blocks, lines, sorted(tours.cells(lines)))

    def hurried(self, start: _Trial) -> _Trial | None:
        """Blocks cells on the detour of one rival after another. It is quick, but not thrifty."""
        tours, free, seen = Tours(self.draft.board, self._budget), frozenset(self._open), set()
        blocks, lines = start.blocks, start.lines
        for _ in self._open:
            self._budget.report("Placing blocks")
            if (rival := tours.rival(lines)) is None:
                return _Trial(blocks, lines, [])
            seen.add(blocks)  # it must not come again, since the search has lost one of its loops
            for other in self._changes(blocks, sorted(tours.cells(rival ^ lines))):
                if other not in seen and (mended := tours.mended(cells := free - other, cells)):
                    blocks, lines = other, mended
                    break
            else:
                break
        return None

    def _changes(self, blocks: Blocks, detour: list[Cell]) -> Iterator[Blocks]:
        """Two more blocks on the detour. Where none fit, a block near by moves onto it."""
        for attempt in range(HURRIED_TRIES):
            yield blocks | self._pair(detour, close=attempt % 2 == 0)
        for _ in range(2 * HURRIED_TRIES):
            spot = self._rng.choice(detour)
            alike = _by_distance(spot, (cell for cell in blocks if (sum(cell) + sum(spot)) % 2 == 0))
            yield blocks ^ {spot, self._rng.choice(alike[:4])} if alike else blocks

    def settled(self, trial: _Trial, most: int, choices: int) -> _Trial | None:
        """Adds pairs, each the best of some choices, until one solution is left or `most` is reached."""
        while trial.doubtful:
            self._budget.report("Placing blocks")
            if len(trial.blocks) + 2 > most:
                return None
            options: list[_Trial] = []
            for attempt in range(10 * choices + 20):
                if len(options) < choices and (
                    option := self.trial(trial.blocks | self._pair(trial.doubtful, close=attempt % 4 == 3))
                ):
                    options.append(option)
            if not options:
                return None
            trial = min(options, key=lambda option: len(option.doubtful))
        return trial

    def _pair(self, cells: list[Cell], *, close: bool) -> Blocks:
        """One cell of each colour. Two that are close more often leave a solution, but settle less."""
        first = self._rng.choice(cells)
        others = _by_distance(first, (cell for cell in cells if (sum(cell) + sum(first)) % 2))
        return frozenset({first, self._rng.choice(others[: 4 if close else None])})

    def loosened(self, best: _Trial) -> _Trial | None:
        """Takes out up to three blocks of each colour, around one of them."""
        r, c = self._rng.choice(sorted(best.blocks))
        near = sorted(
            best.blocks, key=lambda cell: abs(cell[0] - r) + abs(cell[1] - c) + 4 * self._rng.random()
        )
        pairs = list(zip(*([cell for cell in near if sum(cell) % 2 == k] for k in (0, 1)), strict=False))
        return self.trial(best.blocks.difference(*pairs[: self._rng.randint(1, 3)]))


def fewest_blocks(
    draft: Puzzle, budget: Budget | None = None, on_better: Listener[Puzzle] = None
) -> Proposal[Puzzle]:
    """Few extra blocks that leave exactly one loop. They are `proved` the fewest only on small boards.

    When the budget ends it gives the best so far, or raises OutOfBudget if there is none yet.
    """
    blocking = _Blocking(draft, budget or Budget())
    cell_count, floor = len(draft.board.cells), blocking.surplus
    proposal = None

    def announce(best: _Trial) -> Proposal[Puzzle]:
        solution = draft.board.centres.named(best.lines)
        news = Proposal(
            blocking.blocked(best.blocks), solution, best.blocks, floor, floor == len(best.blocks)
        )
        if on_better is not None and news != proposal:
            on_better(news)
        return news

    try:
        for _ in range(FRUITLESS_ROUNDS):
            if best := blocking.hurried(start := blocking.solvable()):
                break
        else:
            raise NotFound("no blocks were found that leave just one loop")
        proposal, fruitless = announce(best), 0
        if thrifty := blocking.settled(start, len(best.blocks), max(1, 1000 // cell_count)):
            proposal = announce(best := min(best, thrifty, key=lambda trial: len(trial.blocks)))
        while fruitless < FRUITLESS_ROUNDS and floor < len(best.blocks):
            fruitless += 1
            if blocking.placing_count(floor) <= MOST_TRIED_IN_FULL:
                trials = (blocking.trial(blocks, patience=-1) for blocks in blocking.placings(floor))
                if fewest := next((trial for trial in trials if trial and not trial.doubtful), None):
                    best = fewest
                else:
                    floor += 2
            elif (loose := blocking.loosened(best)) and (
                other := blocking.settled(loose, len(best.blocks), 8)
            ):
                fruitless *= len(other.blocks) == len(best.blocks)
                best = other
            proposal = announce(best)
    except OutOfBudget:
        if proposal is None:
            raise
    return proposal
