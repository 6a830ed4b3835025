"""Small parts of sentences, and the facts that a sentence is made from."""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeAlias

UNIQUE = "As the solution is unique,"
NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def _tally(marks: Mapping[int, int], edge_count: int) -> list[int]:
    """The crosses and the lines."""
    tally = [0, 0]
    for variable, on in marks.items():
        if variable < edge_count:
            tally[on] += 1
    return tally


class Facts:
    """The variables that a deduction decides and those it rests on. A contradiction decides none.

    After the edges come the shades, up to `mark_count`, and then helpers and other pencil notes.
    """

    def __init__(
        self, decided: Mapping[int, int], reasons: Mapping[int, int], edge_count: int, mark_count: int
    ) -> None:
        self.decided, self.reasons, self.broken = decided, reasons, not decided
        self.edge_count, self.mark_count = edge_count, mark_count
        self.crosses, self.lines = _tally(decided, edge_count)
        self.old_crosses, self.old_lines = _tally(reasons, edge_count)

    @property
    def shades(self) -> list[int]:
        """The values of the shades that it decides."""
        return [on for variable, on in self.decided.items() if self.edge_count <= variable < self.mark_count]

    @property
    def is_note(self) -> bool:
        """Whether it decides nothing that is marked on the board."""
        return bool(self.decided) and min(self.decided) >= self.mark_count

    def known(self, variables: Iterable[int]) -> list[int]:
        """The values of those among the variables that the deduction rests on."""
        return [self.reasons[variable] for variable in variables if variable in self.reasons]

    @property
    def outcome(self) -> str:
        """Such as "these two edges are crosses"."""
        lines, crosses = self.lines, self.crosses
        if not (lines or crosses):
            which = "this cell is" if len(self.shades) == 1 else "these cells are"
            return f"{which} shaded" if any(self.shades) else f"{which} not shaded"
        if lines and crosses:
            return f"these edges get {some(lines, 'line')} and {some(crosses, 'cross', 'crosses')}"
        if lines + crosses == 1:
            return f"this edge is a {'line' if lines else 'cross'}"
        return f"these {spelt(lines + crosses)} edges are {'lines' if lines else 'crosses'}"

    def conclude(self, premise: str) -> str:
        """A sentence from a premise that the marks either follow from or go against."""
        if self.is_note:
            return f"{premise}."
        return (
            f"{premise}, which goes against the marks around it."
            if self.broken
            else f"{premise}, so {self.outcome}."
        )


Say: TypeAlias = Callable[[Facts], tuple[str, str]]
"""Gives the name of the rule, and its sentence. A pencil note with an empty sentence goes untold."""


def spelt(number: int) -> str:
    return NUMBERS[number] if number < len(NUMBERS) else str(number)


def some(number: int, singular: str, plural: str = "") -> str:
    return f"a {singular}" if number == 1 else f"{spelt(number)} {plural or singular + 's'}"


def because(rule: str, premise: str) -> Say:
    return lambda facts: (rule, facts.conclude(premise))


def either(rule: str, sentence: str, contradiction: str) -> Say:
    return lambda facts: (rule, contradiction if facts.broken else sentence)
