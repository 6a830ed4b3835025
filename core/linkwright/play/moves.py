"""A solve as a person would do it, one easiest move after another, before any of it is put into words."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from linkwright.kernel.budget import Budget
from linkwright.kernel.deductions.trail import Kind
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.vocabulary.techniques.levels import Level, level_of
from linkwright.vocabulary.techniques.rulebook import Rulebook, Rung

RUNG_EFFORTS = (0.1, 1.0, 1.0, 2.5, 4.0, 5.0)
NOTABLE_EFFORT = RUNG_EFFORTS[Rung.PATTERN]
NOTE_EFFORT = 0.1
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
    silent: bool = False
    """Whether it only makes pencil notes."""
    about: Sequence[int] = ()
    """Triples of two paired edges and whether they differ."""


class Move(NamedTuple):
    """One inference. That of a supposition has its `chain`, from what is supposed to the contradiction."""

    inference: Inference
    level: Level = Level.EASY
    effort: float = 0.0
    chain: tuple["Move", ...] = ()
    notes: tuple["Move", ...] = ()
    """The silent moves that it rests on. Its level and effort take them in."""

    @property
    def is_searched(self) -> bool:
        return self.inference.kind == Kind.SUPPOSED and not self.chain

    @property
    def links(self) -> int:
        """The length of its chain, with those of any suppositions inside."""
        return sum(link.links + 1 for link in self.chain[1:])

    @property
    def reasons(self) -> list[int]:
        if not self.notes:
            return self.inference.reasons
        return [literal for move in (*self.notes, self) for literal in move.inference.reasons]


class Notepad:
    """Keeps silent moves until a step rests on them."""

    def __init__(self) -> None:
        self._sources: dict[int, tuple[int, Move]] = {}
        self._told: set[int] = set()
        self._count = 0

    def fold(self, move: Move) -> Move | None:
        """The move with its notes, or None if it is one itself. A note told before is only recalled."""
        if move.inference.silent:
            self._count += 1
            self._sources |= dict.fromkeys(move.inference.decided, (self._count, move))
            return None
        if not self._sources:
            return move
        notes: dict[int, Move] = {}
        wanted = [literal for literal in move.inference.reasons if literal in self._sources]
        level, effort = move.level, move.effort
        for literal in wanted:
            number, note = self._sources[literal]
            notes[number] = note
            if number not in self._told:
                self._told.add(number)
                wanted += (reason for reason in note.inference.reasons if reason in self._sources)
                level = max(level, note.level, key=lambda level: level.rank)
                effort = max(effort, note.effort) + NOTE_EFFORT * bool(note.effort)
        if not notes:
            return move
        return move._replace(level=level, effort=effort, notes=tuple(notes[n] for n in sorted(notes)))

    def folded(self, moves: Iterable[Move]) -> list[Move]:
        return list(filter(None, map(self.fold, moves)))


def leading_to(last: Move, earlier: Sequence[Move]) -> list[Move]:
    """Those of the earlier moves that the last one rests on."""
    needed, kept = set(last.reasons), []
    for move in reversed(earlier):
        if not needed.isdisjoint(move.inference.decided):
            needed.update(move.reasons)
            kept.append(move)
    return kept[::-1]


def runs_of_pairs(move: Move) -> list[list[Move]]:
    """Its notes, each alone but for those that only hand one pair of edges on to the next."""
    users = Counter(literal for each in (*move.notes, move) for literal in set(each.inference.reasons))
    runs: list[list[Move]] = []
    for note in move.notes:
        sources = [
            run
            for run in runs
            if run[-1].inference.kind == note.inference.kind == Kind.PAIRING
            and (pair := run[-1].inference.decided[0]) in note.inference.reasons
            and users[pair] == 1
        ]
        if len(sources) == 1:
            runs.remove(sources[0])
        runs.append([*sources[0], note] if len(sources) == 1 else [note])
    return runs


def _given(literal: int, reasons: Iterable[int] = ()) -> Inference:
    return Inference(Kind.SUPPOSED, literal, [literal], sorted(reasons), False)


def _links_in(chain: Sequence[Move]) -> int:
    return sum(link.links + (not link.inference.silent) for link in chain[1:])


def _narrowness(others: int) -> float:
    """A move is harder to find when it is the only one of its kind."""
    return 1 + 1 / (1 + others)


class Reasoner:
    """Goes on from the marks in the book's deducer. A `truth` is some solution with those marks, or empty."""

    def __init__(self, book: Rulebook, truth: bytes, budget: Budget) -> None:
        self._book, self._deducer, self._truth, self._budget = book, book.deducer, truth, budget
        self._reach = TECHNIQUES[book.puzzle.genre].reach_in(book.puzzle)
        self._rungs = [book.rungs.get(kind, Rung.SINGLE) for kind in Kind]
        self._levels = [level_of(self._reach, rung) for rung in Rung]
        self._notepad = Notepad()

    def moves(self, certain: Iterable[int] | None = None, level: Level = Level.EXPERT) -> Iterator[Move]:
        """Until nothing more follows with chains that the level allows, or up to a contradiction.

        Where reasoning is stuck, the search supplies one of the `certain` edges; by default, of them all.
        """
        edges = range(self._deducer.edge_count) if certain is None else sorted(certain)
        longest = self._reach[level].longest
        while move := self._deduced() or self._supposed(longest, self._truth) or self._unstuck(edges):
            if self._truth and not move.inference.decided:
                raise AssertionError("the reasoning has contradicted a known solution")
            if folded := self._notepad.fold(move):
                yield folded
            if not move.inference.decided:
                return

    def moves_up_to(self, level: Level) -> Iterator[Move]:
        """All that a level reaches. It is quick, as it takes the first supposition that the level allows."""
        reaches = [self._reach[lower].longest for lower in Level if lower.rank <= level.rank]
        for longest in sorted(set(reaches)):
            while move := self._deduced() or self._next_supposed(longest):
                if folded := self._notepad.fold(move):
                    yield folded
                if not move.inference.decided:
                    return

    def _next_supposed(self, longest: int) -> Move | None:
        records = self._deducer.next_failing(longest, self._budget) if longest else None
        return self._refuted([Move(Inference(*record)) for record in records], 0) if records else None

    def _deduced(self) -> Move | None:
        self._budget.check()
        if (found := self._deducer.step()) is None:
            return None
        inference = Inference._make(found[0])
        is_rule = inference.kind == Kind.RULE
        rung = self._book.entries[inference.subject][2] if is_rule else self._rungs[inference.kind]
        effort = 0.0 if inference.quiet else RUNG_EFFORTS[rung] * _narrowness(found[1])
        return Move(inference, self._levels[rung], effort)

    def _supposed(self, longest: int, truth: bytes) -> Move | None:
        if not longest or (found := self._deducer.shortest(longest, truth, self._budget)) is None:
            return None
        return self._refuted([Move(Inference(*record)) for record in found[0]], found[1])

    def _refuted(self, chain: Sequence[Move], others: int) -> Move:
        """Marks the opposite of what the chain supposes."""
        supposed = {literal for link in chain for literal in link.inference.decided}
        reasons = {literal for link in chain for literal in link.inference.reasons} - supposed
        move = Move(_given(chain[0].inference.subject ^ 1, reasons), chain=tuple(Notepad().folded(chain)))
        self._deducer.give(move.inference.subject)
        nested = any(link.chain for link in chain)
        return move._replace(
            level=Level.EXPERT if nested else level_of(self._reach, Rung.WHOLE_BOARD, move.links),
            effort=min(SEARCH_EFFORT, (3 + 1.5 * move.links) * _narrowness(others)),
        )

    def _unstuck(self, edges: Iterable[int]) -> Move | None:
        """A supposition with others inside it, or else a mark from the search."""
        values, count = self._deducer.values(), self._deducer.mark_count
        if not (literals := [2 * edge + self._truth[edge] for edge in edges if values[edge] < 0]):
            return None
        marks = [2 * variable + value for variable, value in enumerate(values[:count]) if value >= 0]
        likely = sorted((literal ^ 1 for literal in literals), key=self._impact, reverse=True)[:NESTED_TRIES]
        chains = list(
            islice(filter(None, (self._nested(marks, literal) for literal in likely)), NESTED_CHOICES)
        )
        self._book.restart(marks)
        if chains:
            return self._refuted(min(chains, key=_links_in), len(chains) - 1)
        self._deducer.give(literal := max(literals, key=self._impact))  # so the search is seldom needed
        return Move(_given(literal), Level.EXPERT, SEARCH_EFFORT)

    def _impact(self, literal: int) -> tuple[int, int]:
        self._budget.check()
        return self._deducer.consequences(literal), literal & 1

    def _nested(self, marks: list[int], literal: int) -> list[Move] | None:
        """The chain by which a supposition fails with the help of short ones inside it."""
        inner = self._reach[Level.HARD].longest + INNER_SLACK
        self._book.restart([*marks, literal])
        if not self._deducer.collapses(inner, self._budget):
            return None
        self._book.restart([*marks, literal])
        moves: list[Move] = []
        while move := self._deduced() or self._supposed(inner, b""):
            if not move.inference.decided:
                chain = [Move(_given(literal)), *leading_to(move, moves), move]
                return chain if _links_in(chain) <= LONGEST_NESTED else None
            moves.append(move)
        return None
