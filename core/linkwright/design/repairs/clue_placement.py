"""Where to put clues in a genre whose clues take their cells out of play."""

from collections.abc import Iterator
from contextlib import suppress
from random import Random

from linkwright.boards import Cell
from linkwright.boards.motions import Motion
from linkwright.design.drawn_solution import solves
from linkwright.design.rivals import NotFound
from linkwright.genres import BLOCKED, genre_named, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Puzzle, Solution
from linkwright.solving.search import Search, TooManyConflicts
from linkwright.vocabulary.drawings import visited_cells

PATIENCE = 1_000
"""The conflicts spent on leading the loop round one cell before another cell is tried."""
MOST_CELLS_TRIED = 40
FRESH_STARTS = 5


class _Placement:
    def __init__(self, draft: Puzzle, solution: Solution, budget: Budget, rng: Random) -> None:
        self._draft, self._genre, self._budget, self._rng = draft, genre_named(draft.genre), budget, rng
        self.solution = solution
        self.full = self._genre.clued(draft, solution)
        self._settled = {cell for cell, token in draft.tokens().items() if token != BLOCKED}
        """The clues that may not be turned."""

    def _near(self, puzzle: Puzzle) -> Search:
        search = Search(model_of(puzzle, self._budget), budget=self._budget)
        search.prefer(search.model.graph.numbered(self.solution))
        return search

    def rival(self) -> Solution | None:
        search = self._near(self.full)
        search.exclude(search.model.graph.numbered(self.solution))
        lines = search.find(self._budget)
        return None if lines is None else search.model.graph.named(lines)

    def _changes(self, rival: Solution) -> Iterator[tuple[Cell, Puzzle]]:
        """Each way to turn a clue or take an unused cell, in line with a cell that only one loop visits."""
        visited, genre = visited_cells(self.solution), self._genre
        differing = visited ^ visited_cells(rival)
        rows, cols = {r for r, _ in differing}, {c for _, c in differing}
        unused = set(self.full.board.cells) - visited - self._settled
        in_line = [(r, c) for r, c in sorted(unused) if r in rows or c in cols]
        for cell in sorted(in_line, key=lambda cell: (self.full[cell] == EMPTY, cell not in differing)):
            self._budget.check()
            if self.full[cell] != EMPTY or solves(self.solution, self._blocked(cell), self._budget):
                token = genre.clued(self.full.with_tokens({cell: BLOCKED}), self.solution)[cell]
                for degrees in range(0, 360, self.full.board.tiling.turn_degrees):
                    turned = self.full.with_tokens({cell: genre.moved_token(token, Motion(degrees))})
                    yield cell, genre.clued(turned, self.solution)

    def _blocked(self, cell: Cell) -> Puzzle:
        """The draft without the cells taken so far, and without one more."""
        taken = [other for other in self.full.tokens() if self._draft[other] == EMPTY]
        return self._draft.with_tokens(dict.fromkeys([*taken, cell], BLOCKED))

    def rule_out(self, rival: Solution) -> bool:
        """Changes one clue and keeps the solution, if that can be done."""
        for cell, full in self._changes(rival):
            if not solves(rival, full, self._budget):
                self.full = full
                self._settled.add(cell)
                return True
        return False

    def reroute(self, rival: Solution) -> bool:
        """Takes a cell at or beside the rival's detour, and moves the solution as little as it can."""
        detour = sorted(visited_cells(rival ^ self.solution))
        beside = sorted({other for cell in detour for other in self.full.board.neighbours(cell)} - {*detour})
        self._rng.shuffle(detour)
        self._rng.shuffle(beside)
        for cell in [cell for cell in detour + beside if self.full[cell] == EMPTY][:MOST_CELLS_TRIED]:
            search = self._near(self._blocked(cell))
            with suppress(TooManyConflicts):
                if (lines := search.find(self._budget, conflict_limit=PATIENCE)) is not None:
                    self.solution = search.model.graph.named(lines)
                    self.full = self._genre.clued(self.full.with_tokens({cell: BLOCKED}), self.solution)
                    return True
        return False


def with_clues_placed(
    draft: Puzzle, solution: Solution, budget: Budget, *, may_reroute: bool
) -> tuple[Puzzle, Solution]:
    """A unique puzzle with a clue in every blocked cell, and its solution."""
    rng = Random(0)
    for _ in range(FRESH_STARTS if may_reroute else 1):
        placement = _Placement(draft, solution, budget, rng)
        while (rival := placement.rival()) is not None:
            budget.report("Placing clues")
            if not (placement.rule_out(rival) or (may_reroute and placement.reroute(rival))):
                break
        else:
            return placement.full, placement.solution
    raise NotFound("no clue was found that rules out another solution", None if may_reroute else rival)
