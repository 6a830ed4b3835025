"""The search for fills whose slots are ends: list the pairings, or where ends may be added, thin them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import count, islice
from math import dist
from random import Random

from linkwright.boards import cell_name
from linkwright.design.completion.judging import Judge
from linkwright.design.completion.layouts import Layout
from linkwright.design.completion.linkings import Linking, Linkings
from linkwright.design.completion.searching import FillSearch
from linkwright.design.completion.wishes import Fill
from linkwright.genres import model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.solving.search import TooManyConflicts, is_off, is_on
from linkwright.solving.verdicts import each_drawing

CONFLICTS = 20_000
WINDOW_CONFLICTS = 300
RADII = 2, 5
PATIENCE = 0.5
"""Windows in a row that save no pair, for each cell."""
ENDS_FOR_A_SIDE = 1.4
"""Published puzzles have about so many ends for each cell along a side."""
PAIRINGS_IN_A_ROUND = 40


class PairSearch(FillSearch):
    def __init__(self, layout: Layout, judge: Judge, rng: Random, budget: Budget) -> None:
        super().__init__(layout, judge, rng, budget)
        self._linkings = Linkings(layout, budget)
        self._stages = self._ever_looser()
        self._stage, self._rounds = next(self._stages), 0
        self._check_count()

    def _check_count(self) -> None:
        layout = self.layout
        counts = Counter(layout.given.values())
        lone = [cell for cell, label in layout.given.items() if counts[label] == 1]
        if crowded := [cell for cell, label in layout.given.items() if counts[label] > 2]:
            label = layout.given[crowded[0]]
            self.fault, self.trouble = f"the {label} occurs {counts[label]} times, not twice", set(crowded)
        elif not layout.optional and len(lone) > len(layout.slots):
            self.fault, self.trouble = (
                f"no slot is left to partner the number at {cell_name(lone[-1])}",
                set(lone),
            )
        elif not layout.optional and (ends := len(layout.puzzle.tokens())) % 2:
            self.fault, self.trouble = f"there are {ends} ends, so one is left over", set(layout.slots)
        self.finished = bool(self.fault)

    def _ever_looser(self) -> Iterator[list[int]]:
        """Assumptions. The best puzzles fill the board, and the last stage leaves none out."""
        linkings, cells = self._linkings, len(self.layout.lattice.vertices)
        yield [linkings.taut, linkings.neat, *linkings.at_most_empty(0)]
        yield [linkings.taut, linkings.neat, *linkings.at_most_empty(1 + cells // 20)]
        yield [linkings.taut]
        if self.layout.puzzle.rules:
            yield []

    def round(self) -> Iterator[Fill]:
        self._rounds += 1
        with suppress(TooManyConflicts):
            if self.layout.optional:
                yield from self._thinned()
            else:
                yield from self._listed()
        self.judge.worth.relent()

    def _find(self) -> Linking | None:
        """One that has not been excluded, from a random start. None once there is none at any stage."""
        linkings, edges = self._linkings, range(len(self.layout.lattice.edges))
        linkings.solver.prefer([edge for edge in edges if self.rng.random() < 0.5], lasting=False)
        kept = [*linkings.ends, *linkings.sketch]
        while not (linking := linkings.find([*self._stage, *kept], CONFLICTS)):
            if (stage := next(self._stages, None)) is None:
                self._blame(set(linkings.solver.failed_assumptions()))
                return None
            self._stage = stage
        return linking

    def _blame(self, core: set[int]) -> None:
        """The stages look only at drawings that could be unique, so others may well exist."""
        linkings, self.finished, self.solvable = self._linkings, True, True
        ends = zip(self.layout.puzzle.tokens(), linkings.ends, strict=True)
        sketched = [literal // 2 for literal in linkings.sketch if literal in core]
        self.trouble = self.trouble or {cell for cell, end in ends if end in core} | self.layout.cells_at(
            sketched
        )

    def _listed(self) -> Iterator[Fill]:
        for _ in range(PAIRINGS_IN_A_ROUND):
            if (linking := self._find()) is None:
                return
            if self._is_unique(linking):
                self._linkings.exclude(linking)
                yield from self.offer(self._numbered(linking), linking.lines)

    def _is_unique(self, linking: Linking) -> bool:
        """If not, it is excluded."""
        drawings = islice(each_drawing(model_of(self._numbered(linking)), self.budget), 2)
        if (rival := next((lines for lines in drawings if lines != linking.lines), None)) is None:
            return True
        self._linkings.exclude(linking, None if self.layout.puzzle.rules else rival)
        cells = self.layout.cells_at(rival ^ linking.lines)
        if not 0 < len(self.trouble) <= len(cells):
            self.trouble = cells
        return False

    def _numbered(self, linking: Linking) -> Puzzle:
        cells, given = self.layout.lattice.vertices, self.layout.given
        used = set(given.values())
        free = (label for label in map(str, count(1)) if label not in used)
        tokens = {}
        for path in linking.paths:
            first, last = cells[path[0]], cells[path[-1]]
            tokens[first] = tokens[last] = given.get(first) or given.get(last) or next(free)
        return self.layout.puzzle.with_tokens(tokens)

    def _thinned(self) -> Iterator[Fill]:
        """From many short lines to a few long ones, by drawing one window after another afresh."""
        if (linking := self._find()) is None:
            return
        cells, wishes = len(self.layout.lattice.vertices), self.layout.wishes
        wanted = wishes.clues or ENDS_FOR_A_SIDE * cells**0.5
        unique, idle = self._is_unique(linking), 0
        while idle < PATIENCE * cells and not (unique and 2 * len(linking.paths) <= wanted):
            idle += 1
            ends = 2 * len(linking.paths) + (0 if unique else 2 * (idle // 5))
            other = self._redrawn(linking, ends - 2 * (unique and idle % 2))
            if other and self._is_unique(other):
                idle *= len(other.paths) >= len(linking.paths) and unique
                linking, unique = other, True
        if unique and self.judge.worth.admits(linking.lines):
            yield from self._levelled(linking)

    def _levelled(self, linking: Linking) -> Iterator[Fill]:
        ruling = self.judge.rule(self._numbered(linking), linking.lines)
        for tries in range(len(self.layout.lattice.vertices) // 2):
            if ruling.fill:
                break
            change = 2 * (tries % 4 == 3) * (1 if ruling.trouble else -1)
            other = self._redrawn(linking, 2 * len(linking.paths) + change, ruling.trouble)
            if other and self._is_unique(other):
                verdict = self.judge.rule(self._numbered(other), other.lines)
                if len(verdict.trouble) <= len(ruling.trouble):
                    linking, ruling = other, verdict
        if ruling.fill:
            self._linkings.exclude(linking)
            yield ruling.fill

    @cached_property
    def _no_more_ends(self) -> list[int]:
        return self._linkings.end_counter(len(self.layout.given) + len(self.layout.lattice.vertices) // 2)

    def _redrawn(self, linking: Linking, most_ends: int, near: Sequence[int] = ()) -> Linking | None:
        """Another that differs only round one of the new ends, or one of these edges, and its images."""
        linkings, lattice, rng = self._linkings, self.layout.lattice, self.rng
        orbits = {cell: orbit for orbit in self.layout.optional for cell in orbit}
        ends = [
            cell for path in linking.paths for cell in (lattice.vertices[path[0]], lattice.vertices[path[-1]])
        ]
        if not (movable := [cell for cell in ends if cell in orbits]):
            return None
        spot = rng.choice(lattice.edges[rng.choice(near)] if near else movable)
        gone = min(movable, key=lambda cell: dist(lattice.place(cell), lattice.place(spot)))
        radius, centres = rng.uniform(*RADII), list(map(lattice.place, orbits[gone]))
        inside = [
            min(dist(lattice.place(cell), centre) for centre in centres) <= radius
            for cell in lattice.vertices
        ]
        fixed = [
            is_on(edge) if edge in linking.lines else is_off(edge)
            for edge, (u, v) in enumerate(lattice.ends)
            if not (inside[u] or inside[v])
        ]
        assumed = [
            *self._stage,
            *linkings.ends,
            *linkings.sketch,
            *fixed,
            *self._no_more_ends[most_ends:][:1],
        ]
        with suppress(TooManyConflicts):
            return linkings.find(
                [*assumed, is_off(linkings.first_end + lattice.vertex_index[gone])], WINDOW_CONFLICTS
            )
        return None
