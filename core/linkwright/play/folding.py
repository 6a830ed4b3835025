"""One idea is one step: the routine moves that come of it are told with it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from linkwright.boards import Cell
from linkwright.kernel.deductions.trail import Kind
from linkwright.play.describing import Describer
from linkwright.play.moves import NOTABLE_EFFORT, Move
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.play.steps import Step
from linkwright.vocabulary.techniques.levels import Level
from linkwright.vocabulary.techniques.rulebook import Rulebook


class Idea(NamedTuple):
    moves: list[Move]
    """The move that has the idea, and then its follow-ups."""
    rules: list[str]

    @property
    def effort(self) -> float:
        return round(sum(move.effort for move in self.moves), 2)

    def step(self, describer: Describer) -> Step:
        first, *rest = map(describer.step, self.moves)
        if not rest:
            return first
        level = max((move.level for move in self.moves), key=lambda level: level.rank)
        return replace(first.told_before(rest), effort=self.effort, level=level)


def ideas_in(book: Rulebook, moves: Iterable[Move]) -> list[Idea]:
    folder = _Folder(book)
    for move in moves:
        folder.add(move)
    return folder.ideas


class _Folder:
    def __init__(self, book: Rulebook) -> None:
        self._book, self._describer = book, Describer(book)
        self._named = TECHNIQUES[book.puzzle.genre].named
        self.ideas: list[Idea] = []
        self._sources: defaultdict[int, int] = defaultdict(lambda: -1)
        """For each literal, the idea that decides it."""
        self._latest: dict[str, int] = {}
        """For each rule, the last idea that it leads."""
        self._supposed = 0
        """The last supposition. Its chain would not have known of a move that was put before it."""

    def add(self, move: Move) -> None:
        rule = self._describer.rule(move)
        home = self._home_of(move, rule) if self.ideas and not move.chain else -1
        if home < 0:
            home = self._latest[rule] = len(self.ideas)
            self.ideas.append(Idea([], []))
            self._supposed = home if move.chain else self._supposed
        self.ideas[home].moves.append(move)
        self.ideas[home].rules.append(rule)
        for told in (*move.notes, move):
            for literal in told.inference.decided:
                if self._sources[literal] < 0:
                    self._sources[literal] = home

    def _home_of(self, move: Move, rule: str) -> int:
        """The idea that a move is told with, or -1 if it has one of its own."""
        if (technique := self._named.get(rule)) is None:
            return -1
        last = len(self.ideas) - 1
        ready = max(map(self._sources.__getitem__, move.reasons), default=-1)
        if technique.repeats and ready == last and rule in self.ideas[last].rules:
            return last
        for note in move.notes:
            if self._sources[note.inference.decided[0]] < 0 and self._describer.say(note.inference)[1]:
                if not self._is_echo(note):
                    return -1  # as a follow-up it would leave that unsaid
                ready = last
        if technique.routine and move.effort < NOTABLE_EFFORT:
            home = self._latest.get(rule, -1) if technique.swept and ready < 0 else ready
            if home >= self._supposed:
                return home
        if self._latest.get(rule) != last:
            return -1
        is_opening = technique.level is Level.EASY and ready in (-1, last) and self._opens_alike(move)
        return last if technique.swept or is_opening or self._is_same_argument(move) else -1

    def _opens_alike(self, move: Move) -> bool:
        """Whether the last idea needed no marks and said just the same, as every 0 does."""
        first, say = self.ideas[-1].moves[0], self._describer.say
        is_plain = not (first.reasons or move.notes)
        return is_plain and say(first.inference) == say(move.inference)

    def _is_echo(self, note: Move) -> bool:
        """Whether the last idea has said the same of the same clue."""
        say = self._describer.say
        return any(
            self._clues(told) & self._clues(note) and say(told.inference) == say(note.inference)
            for told in self.ideas[-1].moves[0].notes
        )

    def _clues(self, move: Move) -> set[Cell]:
        is_rule = move.inference.kind == Kind.RULE
        return set(self._book.entries[move.inference.subject][0].clues if is_rule else ())

    def _is_same_argument(self, move: Move) -> bool:
        """One argument can take several tables, as a 2 in a corner does, or a border between two regions."""
        first = self.ideas[-1].moves[0]
        if first.inference.kind != Kind.RULE or move.inference.kind != Kind.RULE:
            return False
        one, other = (self._book.entries[each.inference.subject][0] for each in (first, move))
        if one.clues or one.cells:
            return one.clues == other.clues and one.cells == other.cells
        return bool(move.notes) and move.notes[-1] in first.notes
