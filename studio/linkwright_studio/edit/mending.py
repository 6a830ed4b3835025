"""Mend It: gives a draft a solution again by loosening few of its clues."""

import time
from contextlib import suppress
from random import Random

from PySide6.QtCore import QObject

from linkwright import Budget
from linkwright.boards import Cell
from linkwright.errors import OutOfBudget
from linkwright.genres import genre_named
from linkwright.model import EMPTY, Puzzle
from linkwright.solving import Verdict, conflict, solve
from linkwright_studio.edit import wording
from linkwright_studio.edit.symmetry import partners
from linkwright_studio.painting import has_pairs
from linkwright_studio.shell import Studio, Worker

TRIES, SECONDS = 12, 1.0
"""The best of so many tries, or of those begun in this time."""


def _group(puzzle: Puzzle, symmetry: str, cell: Cell) -> list[Cell]:
    """The clues that go together: a pair's ends, or the cells that the symmetry ties."""
    tokens = puzzle.tokens()
    if has_pairs(puzzle):
        return [other for other, token in tokens.items() if token == tokens[cell]]
    return [other for other in (cell, *partners(puzzle.board, symmetry, cell)) if other in tokens]


def _solvable(puzzle: Puzzle, budget: Budget) -> bool:
    verdict = solve(puzzle, budget).verdict
    budget.check()
    return verdict in (Verdict.UNIQUE, Verdict.MULTIPLE)


def _one_try(puzzle: Puzzle, symmetry: str, rng: Random, budget: Budget) -> dict[Cell, str] | None:
    """A clue becomes a slot, which keeps the pattern, and goes only if the slot conflicts too."""
    slot = None if has_pairs(puzzle) else genre_named(puzzle.genre).slot
    loose, groups = puzzle, []
    while not _solvable(loose, budget):
        if not (guilty := sorted(conflict(loose, budget))):
            return None
        cell = rng.choice([each for each in guilty if loose[each] != slot] or guilty)
        groups.append(_group(loose, symmetry, cell))
        loose = loose.with_tokens(dict.fromkeys(groups[-1], slot if slot and loose[cell] != slot else EMPTY))
    for group in groups[:-1]:
        if _solvable(restored := loose.with_tokens({cell: puzzle[cell] for cell in group}), budget):
            loose = restored
    return {cell: loose[cell] for group in groups for cell in group if loose[cell] != puzzle[cell]}


def loosening(puzzle: Puzzle, symmetry: str, budget: Budget) -> dict[Cell, str] | None:
    """Changes that leave a solution: few, but not surely the fewest. None if no clue is to blame."""
    rng, end = Random(0), time.monotonic() + SECONDS
    best = _one_try(puzzle, symmetry, rng, budget)
    with suppress(OutOfBudget):
        for _ in range(TRIES):
            if best is not None and (len(best) < 2 or time.monotonic() > end):
                break
            tried = _one_try(puzzle, symmetry, rng, budget)
            best = tried if tried is not None and (best is None or len(tried) < len(best)) else best
    return best


class Mender(QObject):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._studio, self._document, self.worker = studio, studio.document, Worker(self)
        self._document.puzzle_changed.connect(self.worker.cancel)

    def start(self) -> None:
        puzzle, symmetry = self._document.puzzle, self._document.setting.symmetry
        self.worker.start(lambda job: loosening(puzzle, symmetry, job.budget), self._apply)

    def _apply(self, changes: dict[Cell, str] | None) -> None:
        if changes:
            self._document.edit(self._document.puzzle.with_tokens(changes), "Mend")
        self._studio.notify(wording.mended(changes or {}))
