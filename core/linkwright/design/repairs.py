"""The least change that makes an ambiguous draft unique: extra clues, split lines or blocks."""

from collections.abc import Iterator
from dataclasses import replace
from enum import StrEnum
from functools import cache

from linkwright.boards import OUTSIDE, Cell
from linkwright.design.blocks import fewest_blocks
from linkwright.design.drawing import fully_clued, topology_of
from linkwright.design.filters import Filter
from linkwright.design.proposal import Listener, Proposal
from linkwright.design.rivals import NoGoodSet
from linkwright.design.splits import fewest_splits
from linkwright.design.trimming import Goal, minimize
from linkwright.errors import PuzzleError
from linkwright.genres import BLOCKED, genre_named, lattice_of, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Links, Puzzle, Solution
from linkwright.solving import each_solution


class Remedy(StrEnum):
    CLUES = "clue"
    SPLITS = "split"
    BLOCKS = "block"


@cache
def remedy_for(genre: str) -> Remedy:
    """Told from the genre's model of a small board, so that a new genre needs nothing here."""
    blank = Puzzle.blank(genre, 5, 5)
    if isinstance(topology_of(blank), Links):
        return Remedy.SPLITS
    lattice = lattice_of(blank)
    rim = lattice.named(edge for edge, faces in enumerate(lattice.edge_faces) if OUTSIDE in faces)
    return Remedy.CLUES if model_of(fully_clued(blank, rim)).clues else Remedy.BLOCKS


def repair(
    draft: Puzzle,
    solution: Solution | None = None,
    budget: Budget | None = None,
    on_better: Listener[Puzzle] = None,
) -> Proposal[Puzzle]:
    """Makes `solution`, by default the first one found, the only one. Blocks bring a solution of their own.

    When the budget ends it gives the best so far, or raises OutOfBudget if there is none yet.
    Raises NoGoodSet if nothing helps.
    """
    budget, remedy = budget or Budget(), remedy_for(draft.genre)
    if remedy is Remedy.BLOCKS:
        return fewest_blocks(draft, budget, on_better)
    if solution is None and (solution := next(each_solution(draft, budget), None)) is None:
        raise PuzzleError("the draft has no solution, and adding to it cannot give it one")
    if not _solves(solution, draft):
        raise PuzzleError("the lines are not a solution of the draft")
    if remedy is Remedy.SPLITS:
        return fewest_splits(draft, solution, budget, on_better)
    return _extra_clues(draft, solution, budget, on_better)


def _solves(solution: Solution, puzzle: Puzzle) -> bool:
    model = model_of(puzzle)
    return model.accepts(model.graph.numbered(solution))


def _extra_clues(
    draft: Puzzle, solution: Solution, budget: Budget, on_better: Listener[Puzzle]
) -> Proposal[Puzzle]:
    given = frozenset(model_of(draft).clues)
    takes_cells = genre_named(draft.genre).switched_off == BLOCKED
    roomy = _with_room_for_clues(draft, solution, budget) if takes_cells else draft

    def added(whole: Proposal[Puzzle]) -> Proposal[Puzzle]:
        puzzle = roomy.with_tokens({cell: whole.puzzle[cell] for cell in whole.chosen})
        changed = frozenset(cell for cell, token in puzzle.tokens().items() if token != draft[cell])
        found = Proposal(puzzle, solution, changed, whole.lower_bound - len(given), whole.proved)
        # Where clues take cells, other cells or other arrows might have done with fewer.
        least = min(1, len(changed)) if whole.proved else 0
        return replace(found, lower_bound=least, proved=least == len(changed)) if takes_cells else found

    tell = None if on_better is None else lambda whole: on_better(added(whole))
    full = fully_clued(roomy, solution)
    return added(
        minimize(full, Goal.MINIMUM, budget, solution=solution, wishes=Filter(given), on_better=tell)
    )


def _with_room_for_clues(draft: Puzzle, solution: Solution, budget: Budget) -> Puzzle:
    """Blocks cells that the solution leaves unused, until clues in all the blocked cells would do."""

    def blocked(cells: list[Cell]) -> Puzzle:
        return draft.with_tokens(dict.fromkeys(cells, BLOCKED))

    def rivals(cells: list[Cell]) -> Iterator[Solution]:
        full = fully_clued(blocked(cells), solution)
        return (other for other in each_solution(full, budget) if other != solution)

    visited = {cell for edge in solution for cell in edge}
    unused = [cell for cell in draft.board.cells if cell not in visited and draft[cell] == EMPTY]
    spare, taken = [cell for cell in unused if _solves(solution, blocked([cell]))], list[Cell]()
    while (rival := next(rivals(taken), None)) is not None:
        if not spare:
            raise NoGoodSet("another solution fits every clue that can be added", rival)
        crossed = {cell for edge in rival for cell in edge}
        taken.append(cell := max(spare, key=crossed.__contains__))
        spare.remove(cell)
    for cell in taken[::-1]:
        if next(rivals(fewer := [other for other in taken if other != cell]), None) is None:
            taken = fewer
    return blocked(taken)
