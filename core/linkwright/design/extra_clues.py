"""More clues for a draft of a loop puzzle."""

from collections.abc import Iterator

from linkwright.boards import Cell
from linkwright.boards.motions import Motion
from linkwright.design.drawing import fully_clued, solves
from linkwright.design.filters import Filter
from linkwright.design.proposal import Listener, Proposal, beyond_proof
from linkwright.design.rivals import NoGoodSet
from linkwright.design.trimming import Goal, minimize
from linkwright.genres import BLOCKED, genre_named, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Puzzle, Solution
from linkwright.solving import each_solution


def extra_clues(
    draft: Puzzle, solution: Solution, budget: Budget, on_better: Listener[Puzzle]
) -> Proposal[Puzzle]:
    given = frozenset(model_of(draft).clues)
    takes_cells = genre_named(draft.genre).switched_off == BLOCKED
    full = _with_room_for_clues(draft, solution, budget) if takes_cells else fully_clued(draft, solution)

    def added(whole: Proposal[Puzzle]) -> Proposal[Puzzle]:
        cells = whole.puzzle.tokens() if takes_cells else whole.chosen
        puzzle = draft.with_tokens({cell: whole.puzzle[cell] for cell in cells})
        changed = frozenset(cell for cell, token in puzzle.tokens().items() if token != draft[cell])
        found = Proposal(puzzle, solution, changed, whole.lower_bound - len(given), whole.proved)
        # Where clues take cells, other cells or other arrows might have done with fewer.
        return beyond_proof(found, changed) if takes_cells else found

    tell = None if on_better is None else lambda whole: on_better(added(whole))
    return added(
        minimize(full, Goal.MINIMUM, budget, solution=solution, wishes=Filter(given), on_better=tell)
    )


def _with_room_for_clues(draft: Puzzle, solution: Solution, budget: Budget) -> Puzzle:
    """A unique puzzle with a clue in every blocked cell. Each rival turns a clue, or takes an unused cell."""
    genre, full = genre_named(draft.genre), fully_clued(draft, solution)
    visited = {cell for edge in solution for cell in edge}
    blocked = [cell for cell, token in draft.tokens().items() if token == BLOCKED]
    unused = [cell for cell in draft.board.cells if cell not in visited and draft[cell] == EMPTY]
    choices = blocked + [cell for cell in unused if solves(solution, draft.with_tokens({cell: BLOCKED}))]

    def changes() -> Iterator[tuple[Cell, Puzzle]]:
        for cell in choices:
            budget.check()
            token = genre.clued(full.with_tokens({cell: BLOCKED}), solution)[cell]
            for degrees in range(0, 360, draft.board.tiling.turn_degrees):
                turned = full.with_tokens({cell: genre.moved_token(token, Motion(degrees))})
                yield cell, genre.clued(turned, solution)

    while rival := next((other for other in each_solution(full, budget) if other != solution), None):
        if (change := next((each for each in changes() if not solves(rival, each[1])), None)) is None:
            raise NoGoodSet("no clue was found that rules out another solution", rival)
        cell, full = change
        choices.remove(cell)
    return full
