"""The rules that a player's marks break. It asks no solver, so it never gives the answer away."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from linkwright.boards import Cell, Lattice
from linkwright.errors import PuzzleError
from linkwright.genres import genre_named, lattice_of, model_of
from linkwright.model import Constraint, Count, Links, Model, OneLoop, Puzzle, Table
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.play.steps import Places, Position
from linkwright.vocabulary.techniques.shared import FAULTS
from linkwright.vocabulary.techniques.wording import some


@dataclass(frozen=True)
class Fault:
    code: str
    text: str
    places: Places


@dataclass(frozen=True)
class Review:
    faults: tuple[Fault, ...]
    """What no further mark can mend."""
    satisfied: frozenset[Cell]
    """The clues that have all they ask for."""
    solved: bool
    missing: str
    """A sentence on what is still to do; empty once solved."""


_model_of = lru_cache(maxsize=4)(model_of)


def values_of(puzzle: Puzzle, position: Position) -> dict[int, bool]:
    """The marks by the variables of the puzzle's model."""
    return values_in(_model_of(puzzle), lattice_of(puzzle), position)


def values_in(model: Model, lattice: Lattice, position: Position) -> dict[int, bool]:
    if both := (position.lines & position.crosses) or (
        model.shadeable and position.shaded & position.unshaded
    ):
        raise PuzzleError(f"{min(both)} has two marks that contradict each other")
    values = dict.fromkeys(lattice.numbered(position.crosses), False)
    values |= dict.fromkeys(lattice.numbered(position.lines), True)
    for variable, vertex in enumerate(model.shadeable, len(lattice.edges)):
        cell = lattice.vertices[vertex]
        if cell in position.shaded or cell in position.unshaded:
            values[variable] = cell in position.shaded
    return values


def check(puzzle: Puzzle, position: Position) -> Review:
    """Raises Unfinished for a draft that cannot be played yet. Crosses and shading are never required."""
    return _Checker(puzzle, position).review()


class _Checker:
    def __init__(self, puzzle: Puzzle, position: Position) -> None:
        self.puzzle, self.lattice = puzzle, lattice_of(puzzle)
        self.model: Model = _model_of(puzzle)
        self.on_corners = genre_named(puzzle.genre).on_corners
        self.values = values_of(puzzle, position)
        self.lines = self.lattice.numbered(position.lines)
        self.degrees = [0] * len(self.lattice.vertices)
        for edge in self.lines:
            for vertex in self.lattice.ends[edge]:
                self.degrees[vertex] += 1
        self.pieces = self.lattice.components(sorted(self.lines))
        topology = self.model.topology
        self.pairs = topology.pairs if isinstance(topology, Links) else ()
        self.pair_at = {end: index for index, pair in enumerate(self.pairs) for end in pair}
        self.on = {variable for variable, value in self.values.items() if value}
        self.implied = self.implied_values()

    def review(self) -> Review:
        drawn = self.model.completed(self.lines)
        whole = bool(self.lines) and all(
            d == (1 if v in self.pair_at else 2) for v, d in enumerate(self.degrees) if d
        )
        if whole and self.on <= drawn and self.model.accepts(self.lines):
            return Review((), frozenset(self.puzzle.tokens()), True, "")
        faults = [*self.point_faults(), *self.piece_faults()]
        blamed = {cell for fault in faults for cell in fault.places.cells}
        faults += (
            fault
            for fault in self.rule_faults()
            if fault.code != "visit" or blamed.isdisjoint(fault.places.cells)
        )
        unmet = {rule.clue for rule in self.model.constraints if rule.clue and not self.is_met(rule)}
        joined = [pair for pair in self.pairs if self.is_joined(pair)]
        satisfied = {self.lattice.vertices[end] for pair in joined for end in pair}
        satisfied.update(set(self.model.clues) - unmet)
        satisfied.difference_update(*(fault.places.cells for fault in faults))
        missing = faults[0].text if faults else self.missing(len(self.pairs) - len(joined), len(unmet))
        return Review(tuple(faults), frozenset(satisfied), False, missing)

    def is_met(self, rule: Constraint) -> bool:
        """By the marks as they stand. A table of helpers has to hold however the open ones turn out."""
        helpers = {v: self.implied.get(v) for v in rule.variables if v >= self.model.first_helper}
        if helpers and not isinstance(rule, Count):
            return _outcomes(rule, self.implied) == {True}
        return rule.holds({v for v in rule.variables if helpers.get(v) or v in self.on})

    def is_joined(self, pair: tuple[int, int]) -> bool:
        return any(pair[0] in piece and pair[1] in piece for piece in self.pieces if self.degrees[pair[0]])

    def missing(self, open_pairs: int, unmet: int) -> str:
        def count(number: int, noun: str, verbs: tuple[str, str] = ("is", "are")) -> str:
            return f"{some(number, noun).capitalize()} {verbs[number > 1]}"

        if not self.lines:
            return "Nothing is drawn yet."
        if open_pairs:
            return f"{count(open_pairs, 'pair')} not joined yet."
        if ends := sum(degree == 1 and v not in self.pair_at for v, degree in enumerate(self.degrees)):
            return f"{count(ends, 'end')} still loose."
        if unmet:
            return f"{count(unmet, 'clue')} not satisfied yet."
        return "Some cells are still left out."

    def at(self, vertices: Iterable[int], edges: Iterable[int] = ()) -> Places:
        points = frozenset(self.lattice.vertices[vertex] for vertex in vertices)
        lines = self.lattice.named(edges)
        return Places(points=points, edges=lines) if self.on_corners else Places(cells=points, edges=lines)

    def lines_at(self, vertices: Iterable[int]) -> set[int]:
        return {edge for vertex in vertices for edge in self.lattice.incident[vertex] if edge in self.lines}

    def point_faults(self) -> Iterator[Fault]:
        for vertex, degree in enumerate(self.degrees):
            if not degree and vertex not in self.pair_at:
                continue
            shut = all(edge in self.values for edge in self.lattice.incident[vertex])
            if vertex in self.pair_at and degree > 1:
                code, text = "through-number", "A line ends at a number, and never passes through it."
            elif degree > 2:
                code, text = "branch", "Lines may not branch or cross."
            elif shut and degree == (vertex not in self.pair_at):
                code, text = "dead-end", "The line has no way to go on from here."
            else:
                continue
            yield Fault(code, text, self.at([vertex], self.lines_at([vertex])))

    def piece_faults(self) -> Iterator[Fault]:
        rings = [piece for piece in self.pieces if all(self.degrees[vertex] == 2 for vertex in piece)]
        if isinstance(self.model.topology, Links):
            for ring in rings:
                yield Fault("ring", "A closed ring belongs to no pair.", self.at((), self.lines_at(ring)))
            for piece in self.pieces:
                ends = [vertex for vertex in piece if vertex in self.pair_at]
                if len({self.pair_at[end] for end in ends}) > 1:
                    yield Fault(
                        "wrong-pair",
                        "This line joins different numbers.",
                        self.at(ends, self.lines_at(piece)),
                    )
            for edge in self.model.shortcuts(self.lines) if self.model.topology.no_touch else ():
                yield Fault("no-touch", "A line may not run beside itself.", self.at(self.lattice.ends[edge]))
        elif isinstance(self.model.topology, OneLoop):
            spared = len(rings) == len(self.pieces)  # the longest may be the one that was meant
            for ring in sorted(rings, key=len)[: len(rings) - spared]:
                text = "This loop is closed, but all the lines must form a single loop."
                yield Fault("early-loop", text, self.at((), self.lines_at(ring)))

    def implied_values(self) -> dict[int, bool]:
        """Nothing more can be drawn where a line passes or has closed, and the marks settle some helpers."""
        values, lattice = dict(self.values), self.lattice
        closed = isinstance(self.model.topology, OneLoop) and len(self.pieces) == 1 and 1 not in self.degrees
        for vertex, degree in enumerate(self.degrees):
            if degree > 1 or closed:
                for edge in lattice.incident[vertex]:
                    values.setdefault(edge, False)
        for variable, vertex in enumerate(self.model.shadeable, len(lattice.edges)):
            if self.degrees[vertex] or closed:
                values.setdefault(variable, not self.degrees[vertex])
        for variable, helper in enumerate(self.model.helpers, self.model.first_helper):
            if len(outcomes := _outcomes(helper.meaning, values)) == 1:
                values[variable] = outcomes.pop()
        return values

    def rule_faults(self) -> Iterator[Fault]:
        texts = {**FAULTS, **TECHNIQUES[self.puzzle.genre].faults}
        definitions = {helper.meaning.name for helper in self.model.helpers}
        for rule in self.model.constraints:
            if rule.name not in definitions and not _can_hold(rule, self.implied):
                yield Fault(rule.name, texts[rule.name], self.places_of(rule))

    def places_of(self, rule: Constraint) -> Places:
        model, lattice = self.model, self.lattice
        lines = lattice.named(self.lines.intersection(rule.variables))
        if rule.clue is not None:
            return Places(cells=frozenset({rule.clue}), edges=lines)
        lying = (*model.shadeable, *(helper.vertex for helper in model.helpers))
        vertices = {lying[v - len(lattice.edges)] for v in rule.variables if v >= len(lattice.edges)}
        if not vertices:
            ends = lattice.ends[rule.variables[0]] if rule.variables else range(len(self.degrees))
            vertices = {vertex for vertex in ends if lattice.incident[vertex] == rule.variables}
        if not vertices and self.puzzle.regions:  # the edges are the ways out of a region
            beside = [set(map(self.puzzle.region_at, edge)) for edge in lattice.named(rule.variables)]
            names = set.intersection(*beside) if beside else set()
            vertices = {v for v, cell in enumerate(lattice.vertices) if self.puzzle.region_at(cell) in names}
        return self.at(vertices) | Places(edges=lines)


def _can_hold(rule: Constraint, values: dict[int, bool]) -> bool:
    if isinstance(rule, Count):
        marks = list(map(values.get, rule.variables))
        return marks.count(True) <= rule.high and len(marks) - marks.count(False) >= rule.low
    return True in _outcomes(rule, values)


def _outcomes(table: Table, values: dict[int, bool]) -> set[bool]:
    """Whether the table may yet hold, and whether it may yet fail."""
    marks = list(map(values.get, table.variables))
    known = sum(1 << i for i, mark in enumerate(marks) if mark is not None)
    on = sum(1 << i for i, mark in enumerate(marks) if mark)
    fitting = sum(pattern & known == on for pattern in table.patterns)
    return {fitting > 0, fitting == 1 << marks.count(None)}
