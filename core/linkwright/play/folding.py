"""One idea is one step: the routine moves that come of it are told with it."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from linkwright.kernel.deductions.trail import Kind
from linkwright.play.describing import Describer
from linkwright.play.moves import NOTABLE_EFFORT, Move
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.play.steps import Step
from linkwright.vocabulary.techniques.rulebook import Rulebook, Rung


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


def _same_clues(book: Rulebook, *moves: Move) -> bool:
    """A pattern can take several tables, as that of a 2 in a corner does."""
    if any(move.inference.kind != Kind.RULE for move in moves):
        return False
    (argument, _, rung, *_), other = (book.entries[move.inference.subject] for move in moves)
    return rung == other[2] == Rung.PATTERN and argument.clues == other[0].clues != ()


def ideas_in(book: Rulebook, moves: Iterable[Move]) -> list[Idea]:
    describer = Describer(book)
    named = TECHNIQUES[book.puzzle.genre].named
    ideas: list[Idea] = []
    decided: set[int] = set()
    for move in moves:
        rule = describer.rule(move)
        technique = named.get(rule)
        follows = technique and (
            (technique.routine and move.effort < NOTABLE_EFFORT)
            or (technique.repeats and ideas and rule in ideas[-1].rules)
        )
        again = ideas and ideas[-1].rules[0] == rule and _same_clues(book, ideas[-1].moves[0], move)
        if not (again or (follows and not decided.isdisjoint(move.reasons))):
            ideas.append(Idea([], []))
            decided = set()
        ideas[-1].moves.append(move)
        ideas[-1].rules.append(rule)
        for told in (move, *move.notes):
            decided.update(told.inference.decided)
    return ideas
