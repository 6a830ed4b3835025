"""A part of a board, to copy, move, turn and paste."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from linkwright.boards import Board, Cell, Edge
from linkwright.boards.motions import Motion, moved_cells
from linkwright.model import EMPTY, Puzzle
from linkwright.vocabulary.tokens import moved_token


class Area(NamedTuple):
    tokens: Mapping[Cell, str]
    """Every cell of the area, the empty ones too."""
    borders: frozenset[Edge] = frozenset()
    """Those within it and around it."""

    @classmethod
    def of(cls, puzzle: Puzzle, cells: Collection[Cell]) -> "Area":
        tokens = {cell: puzzle[cell] for cell in sorted(cells) if cell in puzzle.board}
        return cls(tokens, frozenset((p, q) for p, q in puzzle.borders if p in tokens or q in tokens))

    @property
    def corner(self) -> Cell:
        """The top left of the rectangle around it."""
        return min(r for r, _ in self.tokens), min(c for _, c in self.tokens)

    def shifted(self, down: int, right: int) -> "Area":
        return self._landed({(r, c): (r + down, c + right) for r, c in self._cells()}, Motion())

    def moved(self, board: Board, motion: Motion) -> "Area":
        """Turned or mirrored where it lies."""
        image = self._landed(moved_cells(board, motion, self._cells()), motion)
        period = 1 if board.square else 2  # other tilings repeat every second row and column
        down, right = (
            (old - new) // period * period for old, new in zip(self.corner, image.corner, strict=True)
        )
        return image.shifted(down, right)

    def overhang(self, board: Board) -> list[Cell]:
        """The clues that `pasted` would lose, as they lie off the board."""
        return [cell for cell, token in self.tokens.items() if token != EMPTY and cell not in board]

    def _cells(self) -> list[Cell]:
        return list(dict.fromkeys([*self.tokens, *(cell for border in self.borders for cell in border)]))

    def _landed(self, landing: Mapping[Cell, Cell], motion: Motion) -> "Area":
        tokens = {landing[cell]: moved_token(token, motion) for cell, token in self.tokens.items()}
        return Area(tokens, frozenset((landing[p], landing[q]) for p, q in self.borders))


def pasted(puzzle: Puzzle, area: Area) -> Puzzle:
    """The area takes the place of all that its cells held. Borders around it are added to those there."""
    board = puzzle.board
    puzzle = puzzle.with_tokens({cell: token for cell, token in area.tokens.items() if cell in board})
    if not (puzzle.regions or area.borders):
        return puzzle
    kept = ((p, q) for p, q in puzzle.borders if p not in area.tokens or q not in area.tokens)
    return puzzle.with_borders([*kept, *area.borders])


def erased(puzzle: Puzzle, cells: Collection[Cell]) -> Puzzle:
    """Without the clues in these cells, or the borders between them."""
    return pasted(puzzle, Area(dict.fromkeys(cells, EMPTY)))
