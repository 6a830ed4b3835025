"""Quick stand-ins for a person at some level, who deduce from whichever options are chosen.

A stand-in knows the genre's rules, the tables of its techniques that it has been shown, and suppositions.
"""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from linkwright.boards import OUTSIDE
from linkwright.design.completion.choices import Choices, counted
from linkwright.design.completion.geometry import Geometry
from linkwright.kernel.filling.propagator import Propagator
from linkwright.model import EMPTY, Constraint, Count, OneLoop
from linkwright.vocabulary.techniques.rulebook import Rulebook, Rung
from linkwright.vocabulary.techniques.tables import Table, allowing, counting

SMALL_COUNT = 6
"""A count over so few variables is quicker as a table."""
NEARBY_ROUNDS = 3
"""A supposition that is followed no further is tried again only after a change right beside it."""


class Lesson(NamedTuple):
    """One table of a technique, which holds while these options are chosen."""

    table: Table
    options: tuple[int, ...]
    rung: Rung


class StandIn:
    def __init__(self, choices: Choices, geometry: Geometry, top_rung: Rung, sides: bool) -> None:
        self._choices, self._geometry, self._top_rung = choices, geometry, top_rung
        frame, lattice = choices.frame, geometry.lattice
        self._first_face, self._sides, self._taught = frame.variable_count, sides, 0
        count = frame.variable_count + (lattice.face_count if sides else 0)
        one_loop = isinstance(frame.topology, OneLoop)
        self.kernel = kernel = Propagator(
            lattice.incident, lattice.ends, one_loop, count, len(choices.options)
        )
        for edges in lattice.incident:
            kernel.add_table(*counting(edges, 0, 2))
        self.add(frame.constraints)
        for number, option in enumerate(choices.options):
            self.add(option.rules, (number,))
        if sides:
            kernel.add_count((self._first_face + OUTSIDE,), 0, 0)
            for edge, (a, b) in enumerate(lattice.edge_faces):
                faces = () if a == b else (self._first_face + a, self._first_face + b)
                kernel.add_table(*counting((edge, *faces), 0, 2))

    def add(self, rules: Iterable[Constraint], options: Sequence[int] = ()) -> None:
        for rule in rules:
            width = len(rule.variables)
            between = self._between(rule) if isinstance(rule, Count) else ()
            if isinstance(rule, Count) and (between or width > SMALL_COUNT):
                self.kernel.add_count(rule.variables, rule.low, rule.high, options, between)
            else:
                allowed = counted(width, rule.low, rule.high) if isinstance(rule, Count) else rule.patterns
                self.kernel.add_table(*allowing(rule.variables, allowed), options)

    def _between(self, rule: Count) -> Sequence[int]:
        """If it asks for shaded cells in a row, which never touch: the edge from each to the one before."""
        if not (rule.low and self._shade_links):
            return ()
        edges = [self._shade_links.get(pair, -1) for pair in pairwise(rule.variables)]
        return [-1, *edges] if max(edges, default=-1) >= 0 else ()

    @cached_property
    def _shade_links(self) -> dict[tuple[int, int], int]:
        frame, ends = self._choices.frame, self._geometry.lattice.ends
        shade = {vertex: variable for variable, vertex in enumerate(frame.shadeable, len(ends))}
        pairs = ((edge, u, v) for edge, (u, v) in enumerate(ends) if u in shade and v in shade)
        return {(shade[a], shade[b]): edge for edge, u, v in pairs for a, b in ((u, v), (v, u))}

    def study(self, lessons: Sequence[Lesson]) -> None:
        """The list may have grown since the last time."""
        for table, options, rung in lessons[self._taught :]:
            if rung <= self._top_rung:
                self.kernel.add_table(*table, options)
        self._taught = len(lessons)

    @cached_property
    def spots(self) -> list[int]:
        """Where each variable lies."""
        frame, geometry = self._choices.frame, self._geometry
        vertices = (*frame.shadeable, *(helper.vertex for helper in frame.helpers))
        spots = geometry.edge_spots + [geometry.vertex_spots[vertex] for vertex in vertices]
        for cell, variable in self._choices.presence.items():
            spots[variable] = geometry.spot[cell]
        return spots + (geometry.face_spots if self._sides else [])

    def suppose(self, rounds: int) -> None:
        if rounds != self.kernel.reach:
            geometry = self._geometry
            suppositions: list[list[int]] = [[] for _ in geometry.places]
            for variable in range(self._choices.frame.first_helper):
                suppositions[self.spots[variable]].append(variable)
            near = geometry.near if rounds <= NEARBY_ROUNDS else geometry.far
            self.kernel.suppose(rounds, self.spots, near, suppositions)


class Lessons:
    """Gathers the tables of techniques from the rulebooks of filled drafts."""

    def __init__(self, choices: Choices) -> None:
        self._choices = choices
        self._options = {(option.cell, option.token): number for number, option in enumerate(choices.options)}
        self._open, self._known = set(choices.cells), set[Hashable]()
        self.all: list[Lesson] = []

    def read(self, book: Rulebook) -> None:
        frame, model, layout = self._choices.frame, book.model, self._choices.layout
        takeable = self._choices.presence if layout.filling.takes_cells else {}
        if any(book.puzzle[cell] != EMPTY for cell in takeable):
            return  # its tables take for granted that these cells are off the loop
        edges = len(frame.graph.edges)
        shades = {vertex: variable for variable, vertex in enumerate(frame.shadeable, edges)}
        helpers = (frame.helper_index.get((helper.meaning.name, helper.place)) for helper in model.helpers)
        ours = dict(enumerate([*range(edges), *map(shades.get, model.shadeable), *helpers]))
        for argument, (variables, pattern), rung in book.tables:
            if rung == Rung.SINGLE and not (layout.filling.learns_singles and argument.clues):
                continue
            members = tuple([member for variable in variables if (member := ours.get(variable)) is not None])
            cells = [cell for cell in argument.clues if cell in self._open]
            cells += [cell for cell in dict.fromkeys(argument.points + argument.cells) if cell in takeable]
            options = tuple([self._options.get((cell, book.puzzle[cell]), -1) for cell in cells])
            if (
                len(members) == len(variables)
                and -1 not in options
                and (members, pattern, options) not in self._known
            ):
                self._known.add((members, pattern, options))
                self.all.append(Lesson(Table(members, pattern), options, rung))
