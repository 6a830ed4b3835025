"""A solve as a person would do it, one easiest move after another, before any of it is put into words."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from linkwright.kernel.budget import Budget
from linkwright.kernel.deductions.trail import Kind
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.vocabulary.techniques.levels import Level
from linkwright.vocabulary.techniques.rulebook import Rulebook, Rung

RUNG_EFFORTS = (0.1, 1.0, 1.0, 2.5, 4.0)
NOTABLE_EFFORT = RUNG_EFFORTS[Rung.PATTERN]
SEARCH_EFFORT = 80.0
NESTED_TRIES, NESTED_CHOICES = 40, 6
"""Suppositions within a supposition are tried for so many marks, or until so many have worked."""
INNER_SLACK = 3
LONGEST_NESTED = 100


class Inference(NamedTuple):
    """As the kernel tells it, in literals: twice a variable plus its value. A contradiction decides none."""

    kind: int
    subject: int
    decided: list[int]
    reasons: list[int]
    quiet: bool


class Move(NamedTuple):
    """One inference. That of a supposition has its `chain`, from what is supposed to the contradiction."""

    inference: Inference
    level: Level = Level.EASY
    effort: float = 0.0
    chain: tuple["Move", ...] = ()

    @property
    def is_searched(self) -> bool:
        return self.inference.kind == Kind.SUPPOSED and not self.chain

    @property
    def links(self) -> int:
        """The length of its chain, with those of any suppositions inside. What is quiet does not count."""
        return sum(link.links + (not link.inference.quiet) for link in self.chain[1:])


def leading_to(last: Move, earlier: Sequence[Move]) -> list[Move]:
    """Those of the earlier moves that the last one rests on."""
    needed, kept = set(last.inference.reasons), []
    for move in reversed(earlier):
        if not needed.isdisjoint(move.inference.decided):
            needed.update(move.inference.reasons)
            kept.append(move)
    return kept[::-1]


def _given(literal: int, reasons: Iterable[int] = ()) -> Inference:
    return Inference(Kind.SUPPOSED, literal, [literal], sorted(reasons), False)


def _narrowness(others: int) -> float:
    """A move is harder to find when it is the only one of its kind."""
    return 1 + 1 / (1 + others)


class Reasoner:
    """Goes on from the marks in the book's deducer. A `truth` is some solution with those marks, or empty."""

    def __init__(self, book: Rulebook, truth: bytes, budget: Budget) -> None:
        self._book, self._deducer, self._truth, self._budget = book, book.deducer, truth, budget
        self._techniques = TECHNIQUES[book.puzzle.genre]
        self._longest = self._techniques.reach[Level.EXPERT].longest

    def moves(self, certain: Iterable[int] | None = None) -> Iterator[Move]:
        """Until nothing more follows, or up to a contradiction.

        Where reasoning is stuck, the search supplies one of the `certain` edges; by default, of them all.
        """
        edges = range(self._deducer.edge_count) if certain is None else sorted(certain)
        while move := self._deduced() or self._supposed(self._longest, self._truth) or self._unstuck(edges):
            if self._truth and not move.inference.decided:
                raise AssertionError("the reasoning has contradicted a known solution")
            yield move
            if not move.inference.decided:
                return

    def _deduced(self) -> Move | None:
        self._budget.check()
        if (found := self._deducer.step()) is None:
            return None
        inference, book = Inference(*found[0]), self._book
        is_rule = inference.kind == Kind.RULE
        rung = book.arguments[inference.subject][1] if is_rule else book.rungs[Kind(inference.kind)]
        effort = 0.0 if inference.quiet else RUNG_EFFORTS[rung] * _narrowness(found[1])
        return Move(inference, self._techniques.level_of(rung), effort)

    def _supposed(self, longest: int, truth: bytes) -> Move | None:
        if (found := self._deducer.shortest(longest, truth, self._budget)) is None:
            return None
        return self._refuted([Move(Inference(*record)) for record in found[0]], found[1])

    def _refuted(self, chain: Sequence[Move], others: int) -> Move:
        """Marks the opposite of what the chain supposes."""
        supposed = {literal for link in chain for literal in link.inference.decided}
        reasons = {literal for link in chain for literal in link.inference.reasons} - supposed
        move = Move(_given(chain[0].inference.subject ^ 1, reasons), chain=tuple(chain))
        self._deducer.give(move.inference.subject)
        nested = any(link.chain for link in chain)
        return move._replace(
            level=Level.EXPERT if nested else self._techniques.level_of(Rung.WHOLE_BOARD, move.links),
            effort=min(SEARCH_EFFORT, (3 + 1.5 * move.links) * _narrowness(others)),
        )

    def _unstuck(self, edges: Iterable[int]) -> Move | None:
        """A supposition with others inside it, or else a mark from the search."""
        values = self._deducer.values()
        if not (literals := [2 * edge + self._truth[edge] for edge in edges if values[edge] < 0]):
            return None
        marks = [2 * variable + value for variable, value in enumerate(values) if value >= 0]
        likely = sorted((literal ^ 1 for literal in literals), key=self._impact, reverse=True)[:NESTED_TRIES]
        chains = list(
            islice(filter(None, (self._nested(marks, literal) for literal in likely)), NESTED_CHOICES)
        )
        self._book.restart(marks)
        if chains:
            return self._refuted(min(chains, key=lambda move: move.links).chain, len(chains) - 1)
        self._deducer.give(literal := max(literals, key=self._impact))  # so the search is seldom needed
        return Move(_given(literal), Level.EXPERT, SEARCH_EFFORT)

    def _impact(self, literal: int) -> tuple[int, int]:
        self._budget.check()
        return self._deducer.consequences(literal), literal & 1

    def _nested(self, marks: list[int], literal: int) -> Move | None:
        """The chain by which a supposition fails with the help of short ones inside it."""
        inner = self._techniques.reach[Level.HARD].longest + INNER_SLACK
        self._book.restart([*marks, literal])
        if not self._deducer.collapses(inner, self._budget):
            return None
        self._book.restart([*marks, literal])
        moves: list[Move] = []
        while move := self._deduced() or self._supposed(inner, b""):
            if not move.inference.decided:
                found = Move(
                    _given(literal ^ 1), chain=(Move(_given(literal)), *leading_to(move, moves), move)
                )
                return found if found.links <= LONGEST_NESTED else None
            moves.append(move)
        return None
