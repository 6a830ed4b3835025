"""What a setter asks of Complete, and what comes back."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from linkwright.boards import SYMMETRIES, Cell, Edge
from linkwright.errors import LinkwrightError, PuzzleError
from linkwright.model import Puzzle, Solution
from linkwright.play import Level
from linkwright.solving import Verdict
from linkwright.vocabulary.tokens import parts_of

WAYS = {"n": "north", "e": "east", "s": "south", "w": "west"}


def kinds_of(token: str) -> tuple[str, ...]:
    """The token, then its number, its sign and its way: `b3s` is also of the kinds 3, b and south."""
    sign, number, way = parts_of(token)
    return tuple(
        dict.fromkeys(filter(None, (token, "" if number is None else str(number), sign, WAYS.get(way))))
    )


@dataclass(frozen=True, kw_only=True)
class Wishes:
    """All are kept to the letter, but for the aims: those from `shares` to `rim`."""

    level: Level | None = None
    technique: str | None = None
    """The name of a technique that the puzzle must need."""
    add: bool = False
    """Whether clues may go in empty cells too."""
    symmetry: str = "none"
    """With `add`, that of the cells with clues."""
    avoid: frozenset[str] = frozenset()
    """Kinds that no new clue may be. A kind is a token or a part of one, such as `0`, `b` or `north`."""
    only: frozenset[str] = frozenset()
    """If there are any, each new clue is one of these kinds."""
    lines: frozenset[Edge] = frozenset()
    crosses: frozenset[Edge] = frozenset()
    area: frozenset[Cell] | None = None
    """The clues here are chosen afresh, and none is added elsewhere."""
    shares: tuple[tuple[str, float], ...] = ()
    """Kinds, each with its share of the new clues. Ways are shared out apart from the other kinds."""
    length: float | None = None
    """The share of the lattice's points that the solution visits."""
    turns: float | None = None
    """The share of those points at which it turns."""
    clues: int | None = None
    """With `add`, how many clues the puzzle has in all. The default is few."""
    touching: int | None = None
    """With `add`, how many pairs of clues are side by side, not counting two given ones."""
    cornering: int | None = None
    """The same, for pairs corner to corner."""
    alike: float | None = None
    """The least share of the pairs side by side that are of one kind."""
    rim: int | None = None
    """With `add`, how many of the new clues stand on the rim."""
    effort: int | None = None
    """Gives up after so many rounds of search in a row with nothing to show, whatever the clock says."""

    def __post_init__(self) -> None:
        if self.level is not None and self.level not in tuple(Level):
            raise PuzzleError(f"unknown level {self.level!r}; the levels are {', '.join(Level)}")
        if self.symmetry not in SYMMETRIES:
            raise PuzzleError(
                f"unknown symmetry {self.symmetry!r}; the symmetries are {', '.join(SYMMETRIES)}"
            )
        shares = tuple(self.shares.items() if isinstance(self.shares, Mapping) else self.shares)
        others = ("the length", self.length), ("turns", self.turns), ("like pairs", self.alike)
        for name, share in (*shares, *others):
            if share is not None and not 0 <= share <= 1:
                raise PuzzleError(f"the share of {name} must be from 0 to 1, not {share}")
        vars(self).update(
            {name: frozenset(vars(self)[name]) for name in ("avoid", "only", "lines", "crosses")},
            level=self.level and Level(self.level),
            area=None if self.area is None else frozenset(self.area),
            shares=shares,
        )

    def allows(self, token: str) -> bool:
        if not (self.avoid or self.only):
            return True
        kinds = kinds_of(token)
        return self.avoid.isdisjoint(kinds) and not (self.only and self.only.isdisjoint(kinds))


@dataclass(frozen=True)
class Fill:
    """A puzzle that the solver has proved unique, with the level that `grade` gives it."""

    puzzle: Puzzle
    solution: Solution
    level: Level
    added: frozenset[Cell]
    """The cells whose clues Complete chose."""


class NoFill(LinkwrightError):
    """There is no puzzle to give. The `verdict` is NONE if it is proved that there is none, else UNKNOWN."""

    def __init__(
        self,
        message: str,
        verdict: Verdict = Verdict.NONE,
        cells: Iterable[Cell] = (),
        slots: Iterable[Cell] = (),
    ) -> None:
        super().__init__(message)
        self.verdict = verdict
        self.cells = frozenset(cells)
        """Where the trouble lies."""
        self.slots = frozenset(slots)
        """Empty cells where more slots would help."""
