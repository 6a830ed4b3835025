"""Puts moves into words, and their variables back on the board."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import reduce
from math import dist
from operator import or_

from linkwright.boards import Cell, Edge, Point
from linkwright.genres import genre_named
from linkwright.kernel.deductions.trail import Kind
from linkwright.model import EMPTY, Puzzle
from linkwright.play.moves import Inference, Move, runs_of_pairs
from linkwright.play.orienting import Frame, as_it_lies
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.play.steps import Places, Position, Step
from linkwright.play.whole_board import OF_A_RULE, paired_edges, pairs_in, say_carried, say_of_the_board
from linkwright.vocabulary.techniques.rulebook import Rulebook
from linkwright.vocabulary.techniques.wording import UNIQUE, Facts, spelt

SUPPOSE = "suppose"
SEARCH = "search"
SUPPOSITIONS = (
    ("a line here", "a cross"),
    ("a cross here", "a line"),
    ("shading this cell", "on the loop"),
    ("taking the loop through this cell", "shaded"),
)
"""In the order of a position's marks: what is supposed, and what is so instead."""


class Describer:
    def __init__(self, book: Rulebook, frame: Frame | None = None) -> None:
        self._book, self.frame = book, frame or as_it_lies(book.puzzle)
        self._edge_count, self._mark_count = book.deducer.edge_count, book.deducer.mark_count
        self._on_corners = genre_named(book.puzzle.genre).on_corners
        self._techniques = TECHNIQUES[book.puzzle.genre].named

    def step(self, move: Move) -> Step:
        """With its notes. Those that go untold only add to what is lit."""
        step, notes = self._alone(move), list[Step]()
        for run in runs_of_pairs(move) if move.notes else ():
            note = self._carried(run) if len(run) > 1 else self._alone(run[0])
            note = replace(note, unshaded=frozenset())
            if not note.text or (not run[0].inference.about and step.text.startswith(note.text[:-1])):
                step = replace(step, reasons=step.reasons | note.reasons)
            elif run[0].inference.about:  # each speaks of its own two edges
                notes.append(note)
            elif same := [i for i, told in enumerate(notes) if told.text == note.text]:
                notes[same[0]] = replace(note, reasons=note.reasons | notes[same[0]].reasons)
            else:
                notes.append(note)
        return replace(step, notes=tuple(notes)) if notes else step

    def _carried(self, run: Sequence[Move]) -> Step:
        """It lights all that the pair passes, but of the open edges only the first two and the last."""
        inferences = [move.inference for move in run]
        steps = list(map(self._alone, run))
        lit = reduce(or_, (step.reasons for step in steps))
        passed = self._edges(edge for inference in inferences for edge in paired_edges(inference))
        ends = self._edges([*inferences[0].about[-3:-1], *inferences[-1].about[:2]])
        text = say_carried(self._book, inferences)
        return replace(steps[-1], text=text, reasons=replace(lit, edges=lit.edges - passed | ends))

    def rule(self, move: Move) -> str:
        """The name alone, which is quicker than the whole step."""
        if move.inference.kind == Kind.SUPPOSED:
            return SEARCH if move.is_searched else SUPPOSE
        return self.say(move.inference)[0]

    def marks(self, literals: Iterable[int]) -> Position:
        marks: tuple[list[int], list[int]] = ([], [])
        for literal in literals:
            if literal >> 1 < self._mark_count:
                marks[literal & 1].append(literal >> 1)
        off, on = marks
        return Position(self._edges(on), self._edges(off), self._cells(on), self._cells(off))

    def _alone(self, move: Move) -> Step:
        inference = move.inference
        if inference.kind != Kind.SUPPOSED:
            return self._step(move, *self.say(inference))
        if move.is_searched:
            outcome = self._facts(inference).outcome
            return self._step(
                move, SEARCH, f"No rule gets any further. The computer's search shows that {outcome}."
            )
        first, *rest = move.chain
        supposition = self._step(first, SUPPOSE, f"Suppose {self._facts(first.inference).outcome}.")
        chain = (replace(supposition, heading="Suppose"), *map(self.step, rest))
        last = self._techniques.get(chain[-1].rule)
        ending = last.ending if last else "a broken rule"
        step = self._step(move, SUPPOSE, self._say_chain(move, chain, ending))
        lit = replace(chain[-1].reasons, edges=frozenset())
        return replace(step, chain=chain, reasons=step.reasons | lit, heading=f"Avoid {ending}")

    def _edges(self, variables: Iterable[int]) -> frozenset[Edge]:
        return frozenset([self.frame.edges[v] for v in variables if v < self._edge_count])

    def _cells(self, variables: Iterable[int]) -> frozenset[Cell]:
        return frozenset(map(self.frame.points.__getitem__, self._book.points_of(variables)))

    def _facts(self, inference: Inference) -> Facts:
        walls = self._book.walls
        decided = {literal >> 1: literal & 1 for literal in inference.decided if literal >> 1 not in walls}
        reasons = {literal >> 1: literal & 1 for literal in inference.reasons if literal >> 1 not in walls}
        return Facts(decided, reasons, self._edge_count, self._mark_count)

    def _step(self, move: Move, rule: str, text: str) -> Step:
        inference = move.inference
        known = [literal >> 1 for literal in inference.reasons if literal >> 1 not in self._book.walls]
        subjects, spots = self._subjects(inference)
        cells = self._cells(known).union(map(self.frame.cells.__getitem__, subjects))
        points = frozenset(map(self.frame.points.__getitem__, spots))
        lit = Places(cells, points) if self._on_corners else Places(cells | points)
        technique = self._techniques.get(rule)
        return Step(
            rule,
            text,
            move.level,
            round(move.effort, 2),
            **vars(self.marks(inference.decided)),
            reasons=replace(lit, edges=self._edges([*known, *paired_edges(inference)])),
            heading=technique.title if technique else "",
        )

    def _subjects(self, inference: Inference) -> tuple[Iterable[Cell], Iterable[Point]]:
        if inference.kind in OF_A_RULE:
            argument = self._book.entries[inference.subject][0]
            return argument.clues + argument.cells, argument.points
        return [cell for pair in pairs_in(self._book, inference) for cell in pair], ()

    def say(self, inference: Inference) -> tuple[str, str]:
        facts = self._facts(inference)
        if inference.kind == Kind.RULE:
            return self._book.entries[inference.subject][0].say(facts)
        return say_of_the_board(self._book, inference, facts)

    def _say_chain(self, move: Move, chain: Sequence[Step], ending: str) -> str:
        supposed = self.marks(move.chain[0].inference.decided)
        doing, instead = next(
            words for marks, words in zip(vars(supposed).values(), SUPPOSITIONS, strict=True) if marks
        )
        distance = ("at once", "in one step", f"in {spelt(len(chain) - 2)} steps")[min(len(chain) - 2, 2)]
        text = f"{doing} leads {distance} to {ending}, so it is {instead}."
        if any("is unique" in told.text for link in chain for told in (link, *link.notes)):
            return f"{UNIQUE} {text}"
        return text[0].upper() + text[1:]


def focus(puzzle: Puzzle, step: Step) -> Cell:
    """One cell that says where on the board a step happens."""
    board, on_corners = puzzle.board, genre_named(puzzle.genre).on_corners
    later = Position().after(*step.follow_ups)
    edges = (step.lines | step.crosses) - later.lines - later.crosses or step.reasons.edges
    beside = (board.cells_beside(edge) if on_corners else edge for edge in edges)
    near = (step.shaded - later.shaded).union(step.unshaded - later.unshaded, *beside)
    clues = frozenset(cell for cell in step.reasons.cells if puzzle[cell] != EMPTY)
    choices = (
        (near & step.reasons.cells, near)
        if step.chain
        else (clues, near & step.reasons.cells, step.reasons.cells, near)
    )
    spot = min(near, default=(0, 0))
    return min(next(filter(None, choices), board.cells), key=lambda cell: (dist(cell, spot), cell))
