"""Puts moves into words, and their variables back on the board."""

from collections.abc import Iterable
from dataclasses import replace

from linkwright.boards import OUTSIDE, Cell, Point
from linkwright.genres import genre_named
from linkwright.kernel.deductions.trail import Kind
from linkwright.model import EMPTY, Puzzle
from linkwright.play.moves import Inference, Move
from linkwright.play.steps import Places, Position, Step
from linkwright.vocabulary.techniques.rulebook import Rulebook
from linkwright.vocabulary.techniques.wording import UNIQUE, Facts, some, spelt

SEARCH = "search"
SUPPOSITIONS = (
    ("a line here", "a cross"),
    ("a cross here", "a line"),
    ("shading this cell", "on the loop"),
    ("taking the loop through this cell", "shaded"),
)
"""In the order of a position's marks: what is supposed, and what is so instead."""
ENDINGS = {
    "no-branching": "a branch",
    "dead-end": "a dead end",
    "early-loop": "a loop that closes too early",
    "cut-off": "a stretch of line that is cut off",
    "inside-outside": "a cell that is both inside and outside the loop",
    "parity": "an area that the loop enters but cannot leave",
    "bridge": "a line with no way back",
    "two-ways": "a cell that the line cannot get through",
    "stranded-neighbour": "a cell that the line cannot get through",
    "shades-apart": "two shaded cells side by side",
    "shaded-cell": "a line in a shaded cell",
    "forced-exit": "a number that cannot have its one line",
    "different-numbers": "a line between different numbers",
    "cut-off-pair": "a pair that is cut off",
    "crossing-pairs": "two lines that have to cross",
    "nothing-drawn": "a board with no line at all",
    "no-rings": "a closed ring",
    "no-detour": "a line with a second way to go",
}
"""By the rule that a chain's last link breaks."""


class Describer:
    def __init__(self, book: Rulebook) -> None:
        self._book, self._lattice = book, book.lattice
        self._edge_count = len(book.lattice.edges)
        self._on_corners = genre_named(book.puzzle.genre).on_corners

    def step(self, move: Move) -> Step:
        inference = move.inference
        if inference.kind != Kind.SUPPOSED:
            return self._step(move, *self._say(inference))
        outcome = self._facts(inference).outcome
        if move.is_searched:
            return self._step(
                move, SEARCH, f"No rule gets any further. The computer's search shows that {outcome}."
            )
        first, *rest = move.chain
        supposition = self._step(first, "suppose", f"Suppose {self._facts(first.inference).outcome}.")
        told = (link for link in rest if not self.is_idle(link))
        chain = (supposition, *map(self.step, told))
        step = self._step(move, *self._say_chain(move, chain, outcome))
        ending = replace(chain[-1].reasons, edges=frozenset())
        return replace(step, chain=chain, reasons=step.reasons | ending)

    def rule(self, move: Move) -> str:
        """The name alone, which is quicker than the whole step."""
        return self.step(move).rule if move.inference.kind == Kind.SUPPOSED else self._say(move.inference)[0]

    def is_idle(self, move: Move) -> bool:
        """Whether it only notes that a cell with a line is not shaded, which no one would say or mark."""
        inference = move.inference
        return inference.quiet and all(literal >> 1 >= self._edge_count for literal in inference.decided)

    def marks(self, literals: Iterable[int]) -> Position:
        marks: tuple[list[int], list[int]] = ([], [])
        for literal in literals:
            marks[literal & 1].append(literal >> 1)
        off, on = marks
        return Position(self._lattice.named(on), self._lattice.named(off), self._cells(on), self._cells(off))

    def _cells(self, variables: Iterable[int]) -> frozenset[Cell]:
        vertices, shadeable = self._lattice.vertices, self._book.model.shadeable
        return frozenset(
            vertices[shadeable[v - self._edge_count]] for v in variables if v >= self._edge_count
        )

    def _facts(self, inference: Inference) -> Facts:
        decided, reasons = (
            {literal >> 1: literal & 1 for literal in literals if literal >> 1 not in self._book.walls}
            for literals in (inference.decided, inference.reasons)
        )
        return Facts(decided, reasons, self._edge_count)

    def _step(self, move: Move, rule: str, text: str) -> Step:
        inference = move.inference
        marks = self.marks(inference.decided)
        known = [literal >> 1 for literal in inference.reasons if literal >> 1 not in self._book.walls]
        clues, points = self._subjects(inference)
        cells = self._cells(known).union(clues, () if self._on_corners else points)
        reasons = Places(cells, frozenset(points if self._on_corners else ()), self._lattice.named(known))
        effort = round(move.effort, 2)
        return Step(
            rule, text, move.level, effort, marks.lines, marks.crosses, marks.shaded, marks.unshaded, reasons
        )

    def _subjects(self, inference: Inference) -> tuple[Iterable[Cell], Iterable[Point]]:
        if inference.kind == Kind.RULE:
            argument = self._book.arguments[inference.subject][0]
            return argument.clues, argument.points
        return [cell for pair in self._pairs(inference) for cell in pair], ()

    def _pairs(self, inference: Inference) -> list[list[Cell]]:
        """The ends of the pairs that are cut off, or that would cross."""
        pairs = self._book.pairs
        if not pairs or inference.kind not in (Kind.CUT_OFF, Kind.CROSSING):
            return []
        crossing = inference.kind == Kind.CROSSING
        indices = divmod(inference.subject, 2 * len(pairs)) if crossing else [inference.subject]
        return [[self._lattice.vertices[end] for end in pairs[index]] for index in sorted(indices)]

    def _say(self, inference: Inference) -> tuple[str, str]:
        facts = self._facts(inference)
        if inference.kind == Kind.RULE:
            return self._book.arguments[inference.subject][0].say(facts)
        if inference.kind == Kind.CLOSED and not inference.decided:
            return "nothing-drawn", "There is no room for any line, and an empty board is no solution."
        if self._book.pairs:
            return self._say_of_links(inference, facts)
        if inference.kind == Kind.SIDES:
            return self._say_sides(inference.subject, facts)
        if inference.kind == Kind.CLOSED:
            return "loop-closed", "The loop is closed, so there are no more lines."
        if inference.kind == Kind.CUT_OFF:
            if facts.broken:
                return "cut-off", "These crosses part two stretches of line, which can never form one loop."
            return "cut-off", "These crosses shut the loop out of this area, so it has no lines."
        if facts.broken:
            return "early-loop", "This closes a loop that leaves other lines out."
        return "early-loop", "A line here would close the loop too early, so it is a cross."

    def _say_sides(self, edge: int, facts: Facts) -> tuple[str, str]:
        faces = self._lattice.edge_faces
        if faces[edge][0] == faces[edge][1]:
            return "bridge", facts.conclude("A loop that went over this edge would have no way back")
        lines = facts.old_lines
        if self._on_corners and any(OUTSIDE in faces[other] for other in (edge, *facts.reasons)):
            if facts.broken:
                return (
                    "inside-outside",
                    "Counting lines from the rim, a cell here is both inside and outside.",
                )
            sides = "one side of this edge is inside the loop and the other outside"
            if facts.crosses:
                sides = "the two sides of this edge are both inside the loop or both outside"
            mark = "line" if facts.lines else "cross"
            return "inside-outside", f"Counting lines from the rim, {sides}, so it is a {mark}."
        premise = "The loop leaves this area as often as it enters"
        if facts.broken:
            return "parity", f"{premise}, but it crosses the border an odd number of times."
        return "parity", facts.conclude(f"{premise}, and the rest of the border has {some(lines, 'line')}")

    def _say_of_links(self, inference: Inference, facts: Facts) -> tuple[str, str]:
        labels = [self._book.puzzle[pair[0]] for pair in self._pairs(inference)]
        match inference.kind:
            case Kind.CUT_OFF:
                return "cut-off-pair", f"The two {labels[0]}s are cut off from each other."
            case Kind.CROSSING:
                return "crossing-pairs", f"The lines of the {labels[0]}s and the {labels[1]}s have to cross."
            case Kind.CLOSED:
                return "all-joined", "Every pair is joined, so there are no more lines."
            case Kind.RIVALS if facts.broken:
                return "different-numbers", "This joins two different numbers."
            case Kind.RIVALS:
                return "different-numbers", "A line here would join two different numbers, so it is a cross."
            case Kind.DETOUR if facts.broken:
                return (
                    "no-detour",
                    "This line runs beside itself and could take a shortcut; but the solution is unique.",
                )
            case Kind.DETOUR:
                return (
                    "no-detour",
                    f"{UNIQUE} no line makes a detour: these neighbours on one line join directly.",
                )
        if facts.broken:
            return "no-rings", "This closes a ring, which belongs to no pair."
        return "no-rings", "A line here would close a ring, which belongs to no pair, so it is a cross."

    def _say_chain(self, move: Move, chain: tuple[Step, ...], outcome: str) -> tuple[str, str]:
        links, last = move.links, move.chain[-1].inference
        labels = [self._book.puzzle[pair[0]] for pair in self._pairs(last)]
        proviso = UNIQUE if any("is unique" in link.text for link in chain) else ""
        if labels and links <= 2 and not proviso:
            if last.kind == Kind.CUT_OFF and move.inference.subject & 1:
                return "bottleneck", f"The {labels[0]}s can only reach each other through here, so {outcome}."
            if last.kind == Kind.CUT_OFF:
                return "cut-off-pair", f"A line here would cut the two {labels[0]}s off, so it is a cross."
            return (
                "crossing-pairs",
                f"Otherwise the {labels[0]}s and the {labels[1]}s would have to cross, so {outcome}.",
            )
        supposed = self.marks(move.chain[0].inference.decided)
        doing, instead = next(
            words for marks, words in zip(vars(supposed).values(), SUPPOSITIONS, strict=True) if marks
        )
        distance = ("at once", "in one step", f"in {spelt(len(chain) - 2)} steps")[min(len(chain) - 2, 2)]
        ending = ENDINGS.get(chain[-1].rule, "a clue that cannot be met")
        if chain[-1].rule == "corner" and self._book.pairs:
            ending = "a turn that could flip"
        text = f"{doing} leads {distance} to {ending}, so it is {instead}."
        return "suppose", f"{proviso} {text}" if proviso else text[0].upper() + text[1:]


def focus(puzzle: Puzzle, step: Step) -> Cell:
    """One cell that says where on the board a step happens."""
    board, on_corners = puzzle.board, genre_named(puzzle.genre).on_corners
    edges = step.lines | step.crosses or step.reasons.edges
    beside = (board.cells_beside(edge) if on_corners else edge for edge in edges)
    near = step.shaded.union(step.unshaded, *beside)
    clues = frozenset(cell for cell in step.reasons.cells if puzzle[cell] != EMPTY)
    choices = (
        (near & step.reasons.cells, near)
        if step.chain
        else (clues, near & step.reasons.cells, step.reasons.cells, near)
    )
    return min(next(filter(None, choices), board.cells))
