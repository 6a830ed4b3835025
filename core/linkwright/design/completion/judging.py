"""The last word on a filled draft, which belongs to the real solver and the real grader."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from linkwright.design.completion.layouts import Layout, Lines
from linkwright.design.completion.wishes import Fill
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Model, Puzzle
from linkwright.play import Grade, Level, grade, grade_within
from linkwright.play.rulebooks import TECHNIQUES, rulebook_for
from linkwright.solving.verdicts import each_drawing
from linkwright.vocabulary.techniques.rulebook import Rulebook

FIRST_BAR, LAST_BAR = 0.93, 0.6
"""Shares of the length that is wished for."""
RELENTING = 0.985


class Ruling(NamedTuple):
    fill: Fill | None = None
    trouble: Sequence[int] = ()
    """The edges that the level leaves open."""
    too_easy: bool = False
    book: Rulebook | None = None


class Worth:
    """How long a solution must be to be worth solving. The bar sinks while nothing clears it."""

    def __init__(self, layout: Layout) -> None:
        share = layout.filling.length if layout.wishes.length is None else layout.wishes.length
        self._liked, self._ends = share * len(layout.lattice.vertices), layout.lattice.ends
        self._longest, self._bar = 0, FIRST_BAR if layout.open_cells else 0

    def _points(self, lines: Lines) -> int:
        return len({vertex for edge in lines for vertex in self._ends[edge]})

    def could_reach(self, lines: Lines) -> None:
        """Takes note of a solution that was drawn out for length. The setter's clues may allow no more."""
        self._longest = max(self._longest, self._points(lines))

    @property
    def least(self) -> float:
        return self._bar * min(self._liked, self._longest or self._liked)

    def admits(self, lines: Lines) -> bool:
        return self._points(lines) >= self.least

    def relent(self, wholly: bool = False) -> None:
        self._bar = min(self._bar, LAST_BAR if wholly else max(LAST_BAR, RELENTING * self._bar))


class Judge:
    def __init__(self, layout: Layout, draft: Puzzle, budget: Budget) -> None:
        """The `draft` is the setter's own. To redo an area of it is to come up with something else."""
        self._layout, self._wishes, self._budget = layout, layout.wishes, budget
        self._seen = set() if layout.wishes.area is None else {draft.grid}
        self.worth = Worth(layout)
        self._reach = TECHNIQUES[draft.genre].reach_in(draft)

    def is_new(self, puzzle: Puzzle) -> bool:
        return puzzle.grid not in self._seen

    def rule(self, puzzle: Puzzle, lines: Lines) -> Ruling:
        """The puzzle must be unique, with these lines. No fill is handed out twice."""
        wanted, book = self._wishes.level, rulebook_for(puzzle, True, self._budget)
        if wanted is not None:
            if trouble := self._left_open(book, lines, wanted):
                return Ruling(trouble=trouble, book=book)
            if wanted.rank and not self._left_open(book, lines, list(Level)[wanted.rank - 1]):
                return Ruling(too_easy=True, book=book)
        if not self.is_new(puzzle):
            return Ruling(book=book)
        graded = grade_within(puzzle, book.lattice.named(lines), wanted or Level.EXPERT, self._budget)
        if graded is None or not self._suits(graded):
            return Ruling(too_easy=bool(graded and wanted and graded.level is not wanted), book=book)
        self._prove(book.model, lines)
        return Ruling(self._passed(puzzle, lines, graded.level), book=book)

    def rule_strictly(self, puzzle: Puzzle, lines: Lines) -> Fill | None:
        """It turns down nothing that meets the wishes, however hard, so a proof may rest on it."""
        if not self.is_new(puzzle):
            return None
        graded = grade(puzzle, self._budget)
        return self._passed(puzzle, lines, graded.level) if self._suits(graded) else None

    def _suits(self, graded: Grade) -> bool:
        level, technique = self._wishes.level, self._wishes.technique
        return level in (None, graded.level) and technique in (None, *graded.techniques)

    def _prove(self, model: Model, lines: Lines) -> None:
        if list(islice(each_drawing(model, self._budget), 2)) != [lines]:
            raise AssertionError("the solver and the deductions disagree about a fill")

    def _passed(self, puzzle: Puzzle, lines: Lines, level: Level) -> Fill:
        self._seen.add(puzzle.grid)
        added = frozenset(cell for cell in self._layout.open_cells if puzzle[cell] != EMPTY)
        return Fill(puzzle, self._layout.lattice.named(lines), level, added)

    def _left_open(self, book: Rulebook, lines: Lines, level: Level) -> list[int]:
        top_rung, longest = self._reach[level]
        book.restart(top_rung=top_rung)
        if book.deducer.finish(longest, book.truth(lines), (), self._budget):
            return []
        values, edges = book.deducer.values(), range(len(book.lattice.edges))
        return [edge for edge in edges if values[edge] < 0] or list(edges)
