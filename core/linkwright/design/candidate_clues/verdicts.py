"""The verdict that a draft would have with each token in each cell, easy questions first."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain

from linkwright.boards import Cell, cell_name
from linkwright.design.candidate_clues.candidate import Candidate
from linkwright.design.candidate_clues.separate_searches import SeparateSearches
from linkwright.design.candidate_clues.shared_search import SharedSearch
from linkwright.errors import OutOfBudget, PuzzleError, Unfinished
from linkwright.genres import genre_named, validate
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Links, Puzzle
from linkwright.solving import Verdict

FIRST_SECONDS, SLOWER = 0.2, 8
"""A search that takes longer waits until the others are done, and then gets so many times as long."""
FREE_CELLS_AT_ONCE, CLUES_AT_ONCE = 120, 12
"""In one search. The rest of the clues are fixed there, and settle most of the board in advance."""


def tokens_for(puzzle: Puzzle, cell: Cell) -> list[str]:
    """The clues that there is room for, and the ways to take the cell's own clue away."""
    genre = genre_named(puzzle.genre)
    plain = (token for token in (genre.switched_off, EMPTY) if token != puzzle[cell])
    return list(dict.fromkeys(chain(genre.tokens_at(puzzle, cell), plain)))


def only_adds_rules(puzzle: Puzzle, token: str) -> bool:
    genre = genre_named(puzzle.genre)
    return genre.clues_only_add_rules and not (token == EMPTY and genre.clues_take_cells)


class Trials:
    def __init__(self, puzzle: Puzzle, cells: Sequence[Cell], every_partner: bool) -> None:
        self._puzzle, self._genre = puzzle, genre_named(puzzle.genre)
        self._found: dict[Cell, dict[str, list[Candidate]]] = {cell: {} for cell in cells}
        """For the cells that are not yet done."""
        try:
            linked = isinstance(self._genre.topology(puzzle), Links)
        except Unfinished as fault:  # a single change can only finish a draft with one loose end
            if len(fault.cells) != 1:
                raise
            linked = True
        self._separate = SeparateSearches(puzzle, linked, every_partner)

    def run(self, budget: Budget) -> Iterator[tuple[Cell, tuple[Candidate, ...]]]:
        seconds, total = FIRST_SECONDS, len(self._found)
        try:
            while self._found:
                for group in list(self._groups()):
                    budget.report("Trying clues", total - len(self._found), total)
                    yield from self._try({cell: self._open_tokens(cell) for cell in group}, budget, seconds)
                seconds *= SLOWER
        except OutOfBudget:
            if budget.cancelled:
                raise OutOfBudget("cancelled") from None
            yield from map(self._finish, list(self._found))

    def _groups(self) -> Iterator[list[Cell]]:
        """Cells that can share a search."""
        puzzle, off = self._puzzle, self._genre.switched_off
        free = [cell for cell in self._found if puzzle[cell] == off]
        clued = [cell for cell in self._found if puzzle[cell] not in (off, EMPTY)]
        to_take = [cell for cell in self._found if puzzle[cell] == EMPTY != off]
        for cells, size in ((free, FREE_CELLS_AT_ONCE), (clued, CLUES_AT_ONCE), (to_take, 1)):
            yield from (cells[start : start + size] for start in range(0, len(cells), size))

    def _open_tokens(self, cell: Cell) -> list[str]:
        found = self._found[cell]
        return [token for token in tokens_for(self._puzzle, cell) if not is_settled(found.get(token))]

    def _try(
        self, tokens: Mapping[Cell, Sequence[str]], budget: Budget, seconds: float
    ) -> Iterator[tuple[Cell, tuple[Candidate, ...]]]:
        puzzle = self._puzzle
        shared = {cell: [t for t in some if only_adds_rules(puzzle, t)] for cell, some in tokens.items()}
        search = SharedSearch(puzzle, shared, budget) if any(shared.values()) else None
        for cell, some in tokens.items():
            found = self._found[cell]
            for token in some:
                budget.check()
                if search is not None and token in shared[cell]:
                    found[token] = search.candidates(cell, token, budget, seconds)
                else:
                    found[token] = self._separate.candidates(cell, token, budget, seconds)
            if all(map(is_settled, found.values())):
                yield self._finish(cell)

    def _finish(self, cell: Cell) -> tuple[Cell, tuple[Candidate, ...]]:
        found = self._found.pop(cell)
        each = (
            found[t] if t in found else [Candidate(t, Verdict.UNKNOWN)]
            for t in tokens_for(self._puzzle, cell)
        )
        return cell, tuple(chain.from_iterable(each))


def is_settled(found: list[Candidate] | None) -> bool:
    return found is not None and all(candidate.verdict != Verdict.UNKNOWN for candidate in found)


def checked_cells(puzzle: Puzzle, cells: Iterable[Cell] | None) -> list[Cell]:
    if not isinstance(puzzle, Puzzle):
        raise PuzzleError("a puzzle on a graph has no cells to put a clue in")
    validate(puzzle)
    chosen = list(puzzle.board.cells if cells is None else cells)
    if strangers := [cell for cell in chosen if cell not in puzzle.board]:
        raise PuzzleError(f"the board has no cell {cell_name(strangers[0])}")
    return chosen


def candidates(
    puzzle: Puzzle, cells: Iterable[Cell] | None = None, budget: Budget | None = None
) -> Iterator[tuple[Cell, tuple[Candidate, ...]]]:
    """Each of the cells, all by default, with the tokens that leave a solution there, as it is settled.

    A cell that holds a clue gets what could replace it, so on a draft with no solution these are the changes
    that mend it. Where blocks must come in pairs, each cell gets the best partner that was tried.
    When time or memory ends, the other cells follow with UNKNOWN verdicts. Cancelling raises OutOfBudget.
    """
    return Trials(puzzle, checked_cells(puzzle, cells), every_partner=False).run(budget or Budget())
