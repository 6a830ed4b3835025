"""More pairs for a Numberlink draft."""

from collections import Counter
from dataclasses import replace
from itertools import count, pairwise

from linkwright.boards import Board, Cell, Edge
from linkwright.design.proposal import Listener, Proposal, beyond_proof
from linkwright.design.repairs.splits import fewest_splits
from linkwright.design.rivals import NoGoodSet, NotFound
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle, Solution

LONGEST_NEW_LINE = 20
"""In cells. Long spirals would need fewer pairs, but are slow to prove unique."""


def extra_pairs(
    draft: Puzzle, solution: Solution, budget: Budget, on_better: Listener[Puzzle]
) -> Proposal[Puzzle]:
    """Splits, and where no split can stop a detour through empty cells, new lines in those cells."""
    board, lines, ends = draft.board, solution, set[Edge]()

    def added(found: Proposal[Puzzle]) -> Proposal[Puzzle]:
        found = replace(found, puzzle=_numbered_like(draft, found.puzzle))
        return beyond_proof(found, found.chosen | ends) if ends else found

    tell = None if on_better is None else lambda found: on_better(added(found))
    while True:
        try:
            return added(fewest_splits(draft, lines, budget, tell))
        except NoGoodSet as fault:
            crossed = sorted(set[Cell]().union(*fault.rival or ()).difference(*lines))
            if path := _line_across(board, lines, crossed):
                while path:
                    budget.check()
                    lines |= board.centres.named(board.centres.numbered(pairwise(path)))
                    ends.add((path[0], path[-1]))
                    path = _line_across(board, lines, _open_ground(board, lines))
            elif turn := _turn_into(board, lines, crossed):
                empty, bend, rest = turn
                lines ^= board.centres.named(board.centres.numbered([(empty, bend), (bend, rest)]))
                ends.add((empty, rest))
            else:
                raise NotFound(str(fault), fault.rival) from None


def _open_ground(board: Board, lines: Solution) -> list[Cell]:
    """Empty cells with several empty neighbours. Filling them one rival at a time would take too long."""
    empty = set(board.cells).difference(*lines)
    return [cell for cell in sorted(empty) if len(empty.intersection(board.neighbours(cell))) > 1]


def _turn_into(board: Board, lines: Solution, crossed: list[Cell]) -> tuple[Cell, Cell, Cell] | None:
    """For a lone empty cell: a neighbour whose line can end there, and where the rest then starts."""
    degrees = Counter(cell for edge in lines for cell in edge)
    turns = (
        (empty, bend, rest)
        for empty in crossed
        for bend in board.neighbours(empty)
        for rest in board.neighbours(bend)
        if degrees[rest] == 2 and not lines.isdisjoint([(bend, rest), (rest, bend)])
    )
    return next(turns, None)


def _line_across(board: Board, lines: Solution, crossed: list[Cell]) -> list[Cell]:
    """A long path of empty cells that never runs beside itself and holds a crossed one, if there is one."""
    empty = set(board.cells).difference(*lines)
    path = next(([p, q] for p in crossed for q in board.neighbours(p) if q in empty), [])
    for _ in ("one end", "the other"):
        behind = set(path[:-1])
        while 0 < len(path) < LONGEST_NEW_LINE and (
            onward := [
                cell
                for cell in board.neighbours(path[-1])
                if cell in empty and behind.isdisjoint([cell, *board.neighbours(cell)])
            ]
        ):
            behind.add(path[-1])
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
