"""A solve as a person would do it, one easiest move after another, before any of it is put into words."""

from collections.abc import Iterator
from typing import NamedTuple

from linkwright.kernel.budget import Budget
from linkwright.kernel.notebook import Kind
from linkwright.play.rulebook import Rulebook, Rung
from linkwright.play.steps import Level
from linkwright.play.tactics import TACTICS

RUNG_EFFORTS = (0.1, 1.0, 1.0, 2.5, 4.0)
SEARCH_EFFORT = 80.0


class Inference(NamedTuple):
    """As the kernel tells it, in literals: twice a variable plus its value. A contradiction decides none."""

    kind: int
    subject: int
    decided: list[int]
    grounds: list[int]
    quiet: bool


class Move(NamedTuple):
    """One inference. That of a supposition has its `chain`; with none, it comes from the search."""

    inference: Inference
    level: Level
    effort: float
    chain: tuple[Inference, ...] = ()

    @property
    def is_searched(self) -> bool:
        return self.inference.kind == Kind.SUPPOSED and not self.chain


def _narrowness(others: int) -> float:
    """A move is harder to find when it is the only one of its kind."""
    return 1 + 1 / (1 + others)


class Reasoner:
    """Goes on from the marks in the book's deducer. A `truth` is some solution with those marks."""

    def __init__(self, book: Rulebook, truth: bytes, budget: Budget) -> None:
        self.book, self._truth, self._budget = book, truth, budget
        self._tactics = TACTICS[book.puzzle.genre]

    def moves(self, certain: frozenset[int] | None = None) -> Iterator[Move]:
        """Until nothing more follows, or up to a contradiction.

        Where reasoning is stuck, the search supplies one of the `certain` edges; by default, of them all.
        """
        while move := self._deduced() or self._supposed() or self._searched(certain):
            yield move
            if not move.inference.decided:
                return

    def _deduced(self) -> Move | None:
        self._budget.check()
        if (found := self.book.deducer.step()) is None:
            return None
        inference = Inference(*found[0])
        is_rule = inference.kind == Kind.RULE
        rung = self.book.arguments[inference.subject][1] if is_rule else self.book.rungs[Kind(inference.kind)]
        effort = 0.0 if inference.quiet else RUNG_EFFORTS[rung] * _narrowness(found[1])
        return Move(inference, self._tactics.level_of(rung), effort)

    def _supposed(self) -> Move | None:
        longest = self._tactics.reach[Level.EXPERT].longest
        if (found := self.book.deducer.shortest(longest, self._truth, self._budget)) is None:
            return None
        records, links, others = found
        chain = tuple(Inference(*record) for record in records)
        supposed = {literal for link in chain for literal in link.decided}
        grounds = sorted({literal for link in chain for literal in link.grounds} - supposed)
        effort = min(SEARCH_EFFORT, (3 + 1.5 * links) * _narrowness(others))
        level = self._tactics.level_of(Rung.WHOLE_BOARD, links)
        return Move(self._made(chain[0].subject ^ 1, grounds), level, effort, chain)

    def _searched(self, certain: frozenset[int] | None) -> Move | None:
        """Gives away the mark that leads furthest, so that the search is needed seldom."""
        deducer, truth = self.book.deducer, self._truth
        values = deducer.values()
        edges = range(deducer.edge_count) if certain is None else sorted(certain)
        literals = [2 * edge + truth[edge] for edge in edges if values[edge] < 0]

        def worth(literal: int) -> tuple[int, int]:
            self._budget.check()
            return deducer.consequences(literal), literal & 1

        return (
            Move(self._made(max(literals, key=worth), []), Level.EXPERT, SEARCH_EFFORT) if literals else None
        )

    def _made(self, literal: int, grounds: list[int]) -> Inference:
        self.book.deducer.give(literal)
        return Inference(Kind.SUPPOSED, literal, [literal], grounds, False)
