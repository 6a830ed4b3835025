"""Tries a change by solving the puzzle that it makes, where it does more than add rules: an end, a block."""

from collections.abc import Iterator
from math import dist

from linkwright.boards import Cell
from linkwright.design.candidate_clues.candidate import Candidate
from linkwright.errors import OutOfBudget, Unfinished
from linkwright.genres import model_of
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Puzzle
from linkwright.solving import Answer, Verdict, solve
from linkwright.solving.parity import parity_fault

MOST_PAIRS = 5000
"""Over a whole board, about so many pairs of blocks are tried in the hope of one that makes it unique."""


class SeparateSearches:
    def __init__(self, puzzle: Puzzle, linked: bool, every_partner: bool) -> None:
        self._puzzle, self._linked, self._every_partner = puzzle, linked, every_partner
        self._answers: dict[tuple[str, frozenset[Cell]], Answer] = {}

    def candidates(self, cell: Cell, token: str, budget: Budget, seconds: float) -> list[Candidate]:
        """Each search may take `seconds`."""
        found: list[Candidate] = []
        enough = MOST_PAIRS // len(self._puzzle.board.cells)
        for tried, partner in enumerate(self._partners(cell, token, budget)):
            budget.check()
            answer = self._answer(token, {cell, partner or cell}, budget.part(seconds))
            if answer.verdict != Verdict.NONE:
                found.append(Candidate(token, answer.verdict, answer.solution, partner))
            if found and not self._every_partner:
                best = min(found, key=lambda c: (c.verdict != Verdict.UNIQUE, c.verdict == Verdict.UNKNOWN))
                found = [best]
                if best.verdict == Verdict.UNIQUE or (best.verdict == Verdict.MULTIPLE and tried >= enough):
                    break
        return found

    def _answer(self, token: str, cells: set[Cell], budget: Budget) -> Answer:
        changed = frozenset(cell for cell in cells if self._puzzle[cell] != token)
        key = token if changed else "", changed
        if key not in self._answers or self._answers[key].verdict == Verdict.UNKNOWN:
            try:
                answer = solve(self._puzzle.with_tokens(dict.fromkeys(changed, token)), budget)
                if answer.verdict == Verdict.UNKNOWN and budget.seconds_left:  # more time would not help
                    raise OutOfBudget("memory")
            except Unfinished:
                answer = Answer(Verdict.NONE)
            self._answers[key] = Answer(answer.verdict, answer.solutions[:1])
        return self._answers[key]

    def _partners(self, cell: Cell, token: str, budget: Budget) -> Iterator[Cell | None]:
        """The cells that may change along with this one, nearest first. None stands for no partner."""
        puzzle = self._puzzle

        def unbalanced(*cells: Cell) -> bool:
            return bool(parity_fault(model_of(puzzle.with_tokens(dict.fromkeys(cells, token)), budget)))

        alike = (other for other in puzzle.board.cells if other != cell and puzzle[other] == puzzle[cell])
        if self._linked:
            yield next(alike, None) if token == EMPTY else None
        elif puzzle[cell] != EMPTY or not unbalanced(cell):
            yield None
        else:
            near = sorted(alike, key=lambda other: dist(cell, other))
            samples = {sum(other) % 2: other for other in near}
            colours = {colour for colour, other in samples.items() if not unbalanced(cell, other)}
            yield from (other for other in near if sum(other) % 2 in colours)
