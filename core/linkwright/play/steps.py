"""The values that play and reasoning hand to their callers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from linkwright.boards import Cell, Edge, Point
from linkwright.vocabulary.techniques.levels import Level


@dataclass(frozen=True)
class Places:
    """What to light on the board. `points` are the dots of a genre whose lines follow the sides of cells."""

    cells: frozenset[Cell] = frozenset()
    points: frozenset[Point] = frozenset()
    edges: frozenset[Edge] = frozenset()

    def __or__(self, other: "Places") -> "Places":
        return Places(self.cells | other.cells, self.points | other.points, self.edges | other.edges)


@dataclass(frozen=True)
class Position:
    """A player's marks. `shaded` and `unshaded` count only in a genre whose rules shade cells."""

    lines: frozenset[Edge] = frozenset()
    crosses: frozenset[Edge] = frozenset()
    shaded: frozenset[Cell] = frozenset()
    unshaded: frozenset[Cell] = frozenset()

    def includes(self, other: "Position") -> bool:
        edges = other.lines <= self.lines and other.crosses <= self.crosses
        return edges and other.shaded <= self.shaded and other.unshaded <= self.unshaded

    def after(self, *steps: "Step") -> "Position":
        return Position(
            self.lines.union(*(step.lines for step in steps)),
            self.crosses.union(*(step.crosses for step in steps)),
            self.shaded.union(*(step.shaded for step in steps)),
            self.unshaded.union(*(step.unshaded for step in steps)),
        )


@dataclass(frozen=True)
class Step:
    """One deduction: the marks it decides, and the `reasons` that they rest on."""

    rule: str
    text: str
    level: Level = Level.EASY
    effort: float = 0.0
    lines: frozenset[Edge] = frozenset()
    crosses: frozenset[Edge] = frozenset()
    shaded: frozenset[Cell] = frozenset()
    unshaded: frozenset[Cell] = frozenset()
    reasons: Places = Places()
    chain: tuple["Step", ...] = ()
    """For "suppose": the supposition, what would follow from it, and last the contradiction."""
    notes: tuple["Step", ...] = ()
    """Smaller steps that lead up to this one and are told with it. Its marks include theirs."""
    follow_ups: tuple["Step", ...] = ()
    """Routine steps that come of this one and are told after it. Its marks include theirs too."""
    heading: str = ""

    @property
    def title(self) -> str:
        """The idea's name for people."""
        return self.heading or self.rule.replace("-", " ").capitalize()

    def told_after(self, notes: Sequence["Step"]) -> "Step":
        """This step with some smaller ones as its notes."""
        marks = Position().after(*notes, self)
        return replace(self, notes=(*notes, *self.notes), **vars(marks))

    def told_before(self, follow_ups: Sequence["Step"]) -> "Step":
        """This step with some routine ones that come of it."""
        marks = Position().after(self, *follow_ups)
        return replace(self, follow_ups=(*self.follow_ups, *follow_ups), **vars(marks))
