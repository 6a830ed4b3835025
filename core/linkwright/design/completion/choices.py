"""All the ways to fill a loop's layout, as rules over one set of variables."""

from collections.abc import Container, Iterator, Sequence
from functools import cache, cached_property, partial
from typing import NamedTuple

from linkwright.boards import Cell
from linkwright.design.completion.layouts import Layout
from linkwright.kernel.budget import Budget
from linkwright.model import EMPTY, Constraint, Count, Puzzle, Table
from linkwright.vocabulary.filling import OpenBuilder

WIDEST_TABLE = 8


class Option(NamedTuple):
    cell: Cell
    token: str
    rules: tuple[Constraint, ...]

    def fits(self, on: Container[int]) -> bool:
        return all(rule.holds(on) for rule in self.rules)


class Choices:
    """The `frame` holds whatever is chosen. Each open cell takes one of its options, which adds its rules."""

    def __init__(self, layout: Layout, budget: Budget) -> None:
        self.layout, self.cells = layout, layout.open_cells
        puzzle, genre, filling = layout.puzzle, layout.genre, layout.filling
        firsts = {cell: orbit[0] for orbit in layout.optional for cell in orbit}
        builder = OpenBuilder(puzzle, layout.lattice, budget, firsts, filling.takes_cells)
        filling.state(genre, puzzle, builder)
        rules_of = partial(filling.clue_rules, genre, puzzle)
        for cell, token in puzzle.tokens().items():
            builder.add(*rules_of(cell, token, builder))
        self.presence = {cell: on for cell in firsts if (on := builder.presence(cell)) is not None}
        self.options: list[Option] = []
        self.ranges: list[range] = []
        """Each cell's options."""
        for cell in self.cells:
            budget.check()
            start, present = len(self.options), []
            if cell in self.presence:
                self.options.append(Option(cell, EMPTY, (Count((self.presence[cell],), 0, 0, "absent"),)))
                present.append(Count((self.presence[cell],), 1, 1, "present"))
            for token in layout.tokens_at(cell):
                self.options.append(Option(cell, token, (*present, *rules_of(cell, token, builder))))
            self.ranges.append(range(start, len(self.options)))
        self._selectors = {
            option: builder.variable("chosen", number, option.cell)
            for number, option in enumerate(self.options if filling.steers else ())
            if option.token != EMPTY
        }
        self.frame = builder.model(genre.topology(puzzle))

    def options_at(self, index: int) -> list[Option]:
        return self.options[self.ranges[index].start : self.ranges[index].stop]

    def filled(self, chosen: Sequence[int]) -> Puzzle:
        return self.layout.puzzle.with_tokens({self.options[i].cell: self.options[i].token for i in chosen})

    @cached_property
    def steering(self) -> list[Constraint]:
        """Much of what it takes for each cell to have an option that fits. Each rule names its cell."""
        return [rule._replace(clue=cell) for i, cell in enumerate(self.cells) for rule in self._steer(i)]

    def _steer(self, index: int) -> Iterator[Constraint]:
        present = self.presence.get(self.cells[index])
        options = [option for option in self.options_at(index) if option.token != EMPTY]
        if not options:
            yield Count((), 1, 1, "some-clue") if present is None else Count((present,), 0, 0, "some-clue")
        elif self._selectors:
            selectors = tuple(map(self._selectors.__getitem__, options))
            yield from _guarded(Count(selectors, 1, 1, "some-clue"), present)
            for option, selector in zip(options, selectors, strict=True):
                yield from (guarded for rule in option.rules for guarded in _guarded(rule, selector))
        else:
            for rule in options[0].rules:
                if rule.name != "present" and all(rule in option.rules for option in options):
                    yield from _guarded(rule, present)


def _guarded(rule: Constraint, guard: int | None) -> Iterator[Constraint]:
    """The rule for when a variable is on, unless that is too wide for a table."""
    if guard is None:
        yield rule
    elif len(rule.variables) < WIDEST_TABLE and guard not in rule.variables:
        width = len(rule.variables)
        allowed = rule.patterns if isinstance(rule, Table) else counted(width, rule.low, rule.high)
        yield Table((*rule.variables, guard), _or_off(width, allowed), rule.name)


@cache
def counted(width: int, low: int, high: int) -> frozenset[int]:
    return frozenset(pattern for pattern in range(1 << width) if low <= pattern.bit_count() <= high)


@cache
def _or_off(width: int, patterns: frozenset[int]) -> frozenset[int]:
    return frozenset([*range(1 << width), *(pattern | 1 << width for pattern in patterns)])
