"""What a setter asks of the cells that hold a clue or a number."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias, TypeVar

from linkwright.boards import cell_name
from linkwright.boards.motions import SYMMETRIES, orbits
from linkwright.design.formulas import parsed
from linkwright.errors import PuzzleError
from linkwright.genres import keeping, model_of
from linkwright.model import Clue, GraphPuzzle, Links, Puzzle

AnyPuzzle: TypeAlias = Puzzle | GraphPuzzle
Kind = TypeVar("Kind", Puzzle, GraphPuzzle)


def places(puzzle: AnyPuzzle) -> dict[str, Clue]:
    """Where a clue or number can stand, by the name that formulas use.

    That is r2c3 on a board. On a graph it is h1 for the first hint, or in Numberlink v1 for the first vertex.
    """
    if isinstance(puzzle, Puzzle):
        return {cell_name(cell): cell for cell in puzzle.board.cells}
    if isinstance(model_of(puzzle).topology, Links):
        return {f"v{number}": vertex for number, vertex in enumerate(puzzle.graph.vertices, 1)}
    return {f"h{index + 1}": index for index in range(len(puzzle.hints))}


def place_named(name: str, known: dict[str, Clue]) -> Clue:
    """Looks a name up in `places`, in either letter case."""
    if name.lower() not in known:
        names = list(known)
        hint = f"; the names run from {names[0]} to {names[-1]}" if names else ""
        raise PuzzleError(f"{name[:40]!r} names no place in this puzzle{hint}")
    return known[name.lower()]


def clue_tokens(puzzle: AnyPuzzle) -> dict[Clue, str]:
    """What each clue says."""
    if isinstance(puzzle, Puzzle):
        return puzzle.tokens()
    return {index: str(count) for index, (_, count) in enumerate(puzzle.hints)}


def with_clues(puzzle: Kind, clues: Collection[Clue]) -> Kind:
    """The puzzle with all its other clues switched off."""
    if isinstance(puzzle, GraphPuzzle):
        return replace(puzzle, hints=tuple(hint for i, hint in enumerate(puzzle.hints) if i in clues))
    return keeping(puzzle, clues)


@dataclass(frozen=True)
class Filter:
    """Conditions on a clue set, or on where the numbers of a Numberlink instance stand."""

    required: frozenset[Clue] = frozenset()
    barred: frozenset[Clue] = frozenset()
    least: int = 0
    most: int | None = None
    """`least` and `most` count clues, or the pairs of an instance."""
    avoided: frozenset[str] = frozenset()
    """Tokens that no clue may show. A number also stands for the arrows with that number."""
    symmetry: str = "none"
    formula: str = ""
    """A Boolean formula such as `r2c3 & ~r1c1`, in which a cell is true when it holds a clue."""

    def excluded(self, puzzle: AnyPuzzle) -> frozenset[Clue]:
        """The barred places, and those of a fully clued puzzle that show an avoided token."""
        tokens = clue_tokens(puzzle) if self.avoided else {}
        shown = (place for place, token in tokens.items() if self.avoided & {token, token.rstrip("nesw")})
        return self.barred.union(shown)

    def groups(self, puzzle: AnyPuzzle) -> Sequence[tuple[Clue, ...]]:
        """All the places, in groups that the symmetry fills or empties together."""
        if self.symmetry == "none":
            return [(place,) for place in places(puzzle).values()]
        if self.symmetry not in SYMMETRIES:
            raise PuzzleError(f"unknown symmetry {self.symmetry[:40]!r}; choose from {', '.join(SYMMETRIES)}")
        if isinstance(puzzle, GraphPuzzle):
            raise PuzzleError("a symmetry needs a board, and this puzzle is on a graph")
        if (groups := orbits(puzzle.board, self.symmetry)) is None:
            raise PuzzleError(f"this board has no {self.symmetry} symmetry")
        return groups

    def function(self, puzzle: AnyPuzzle) -> Any:
        """The formula as a function of `dd.autoref` over names from `places`; None if there is no formula."""
        if not self.formula.strip():
            return None
        known = places(puzzle)
        return parsed(self.formula, list(known), lambda name: place_named(name, known))
