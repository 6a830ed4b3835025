"""The least change that makes an ambiguous draft unique: extra clues, pairs or blocks."""

from collections.abc import Iterator
from dataclasses import replace
from enum import StrEnum
from functools import cache
from itertools import count, pairwise
from typing import Any

from linkwright.boards import OUTSIDE, Board, Cell, Edge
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
    PAIRS = "pair"
    BLOCKS = "block"


@cache
def remedy_for(genre: str) -> Remedy:
    """Told from the genre's model of a small board, so that a new genre needs nothing here."""
    blank = Puzzle.blank(genre, 5, 5)
    if isinstance(topology_of(blank), Links):
        return Remedy.PAIRS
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
    if remedy is Remedy.PAIRS:
        return _extra_pairs(draft, solution, budget, on_better)
    return _extra_clues(draft, solution, budget, on_better)


def _solves(solution: Solution, puzzle: Puzzle) -> bool:
    model = model_of(puzzle)
    return model.accepts(model.graph.numbered(solution))


def _beyond_proof(found: Proposal[Puzzle], chosen: frozenset[Any]) -> Proposal[Puzzle]:
    """For a change that was partly chosen by rule of thumb: all that is known is that some was needed."""
    least = min(1, len(chosen)) if found.proved else 0
    return replace(found, chosen=chosen, lower_bound=least, proved=least == len(chosen))


def _extra_pairs(
    draft: Puzzle, solution: Solution, budget: Budget, on_better: Listener[Puzzle]
) -> Proposal[Puzzle]:
    """Splits, and where no split can stop a detour through empty cells, new lines in those cells."""
    lines, ends = solution, set[Edge]()

    def added(found: Proposal[Puzzle]) -> Proposal[Puzzle]:
        found = replace(found, puzzle=_numbered_like(draft, found.puzzle))
        return _beyond_proof(found, found.chosen | ends) if ends else found

    tell = None if on_better is None else lambda found: on_better(added(found))
    while True:
        try:
            return added(fewest_splits(draft, lines, budget, tell))
        except NoGoodSet as fault:
            if not (path := _line_across(draft.board, lines, fault.rival or frozenset())):
                raise
        lines |= draft.board.centres.named(draft.board.centres.numbered(pairwise(path)))
        ends.add((path[0], path[-1]))


def _line_across(board: Board, lines: Solution, rival: Solution) -> list[Cell]:
    """A long path of empty cells that never runs beside itself and is in the rival's way, if there is one."""
    empty = set(board.cells).difference(*lines)
    crossed = sorted(empty & {cell for edge in rival for cell in edge})
    path = next(([p, q] for p in crossed for q in board.neighbours(p) if q in empty), [])
    for _ in ("one end", "the other"):
        while path and (
            onward := [
                cell
                for cell in board.neighbours(path[-1])
                if cell in empty and set(path[:-1]).isdisjoint([cell, *board.neighbours(cell)])
            ]
        ):
            path.append(onward[0])
        path.reverse()
    return path


def _numbered_like(draft: Puzzle, puzzle: Puzzle) -> Puzzle:
    """Pairs that keep an end of the draft's keep its number, and the others get free ones."""
    names: dict[str, str] = {}
    for cell, label in draft.tokens().items():
        if label not in names.values():
            names.setdefault(puzzle[cell], label)
    free = (label for label in map(str, count(1)) if label not in names.values())
    for label in puzzle.tokens().values():
        if label not in names:
            names[label] = next(free)
    return puzzle.with_tokens({cell: names[label] for cell, label in puzzle.tokens().items()})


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
        return _beyond_proof(found, changed) if takes_cells else found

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
