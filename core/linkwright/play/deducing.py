"""What a person at some level can deduce on a draft, quickly enough to follow every edit."""

from collections.abc import Sequence
from functools import cached_property

from linkwright.boards import Cell, Edge
from linkwright.errors import OutOfBudget
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.play.checking import values_in
from linkwright.play.describing import Describer
from linkwright.play.folding import ideas_in
from linkwright.play.moves import Move, Reasoner
from linkwright.play.rulebooks import TECHNIQUES, draft_rulebook
from linkwright.play.steps import Position, Step
from linkwright.vocabulary.techniques.levels import Level
from linkwright.vocabulary.techniques.rulebook import Rulebook


class Deductions:
    """The marks that follow from a draft's clues. Their reasons are put into words only when asked for."""

    def __init__(self, book: Rulebook, moves: Sequence[Move], finished: bool) -> None:
        self._book, self._describer = book, Describer(book)
        self._moves = [move for move in moves if move.inference.decided]
        self._last = moves[-1] if len(moves) > len(self._moves) else None
        self.marks: Position = self._describer.marks(
            literal for move in self._moves for literal in move.inference.decided
        )
        """Each is true in every solution that keeps the starting marks, which are not among them."""
        self.finished = finished
        """False if the budget ran out while there may have been more to deduce."""
        self.open_edges: int = book.deducer.values()[: book.deducer.edge_count].count(-1)
        """How many edges are left with no mark."""

    @cached_property
    def contradiction(self) -> Step | None:
        """Where the reasoning broke down, which proves that there is no solution."""
        return self._last and self._describer.step(self._last)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(idea.step(self._describer) for idea in ideas_in(self._book, self._moves))

    def reason(self, place: Edge | Cell) -> Step | None:
        """The deduction that marked this edge or cell, if one did."""
        move = self._moves_by_place.get(place)
        return move and self._describer.step(move)

    @cached_property
    def _moves_by_place(self) -> dict[Edge | Cell, Move]:
        book = self._book
        places = [*book.lattice.edges, *(book.lattice.vertices[v] for v in book.model.shadeable)]
        return {
            places[literal >> 1]: move
            for move in self._moves
            for literal in move.inference.decided
            if literal >> 1 < len(places)
        }


def deduce(
    puzzle: Puzzle,
    level: Level | str = Level.MEDIUM,
    budget: Budget | None = None,
    *,
    start: Position | None = None,
    unique: bool = False,
) -> Deductions:
    """It asks no solver, so the draft may have many solutions or none. Pass `unique` only if that is proved.

    If time runs out it gives the marks so far. It raises OutOfBudget when cancelled, or too soon for any.
    """
    budget, level = budget or Budget(), Level(level)
    book = draft_rulebook(puzzle, unique, budget)
    given = values_in(book.model, book.lattice, start or Position())
    book.restart(
        (2 * variable + on for variable, on in sorted(given.items())),
        TECHNIQUES[puzzle.genre].reach_in(puzzle)[level].top_rung,
    )
    moves: list[Move] = []
    try:
        for move in Reasoner(book, b"", budget).moves_up_to(level):
            moves.append(move)
    except OutOfBudget:
        if budget.cancelled:
            raise
        return Deductions(book, moves, finished=False)
    return Deductions(book, moves, finished=True)
