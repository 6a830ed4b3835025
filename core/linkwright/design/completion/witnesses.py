"""A loop's choices as clauses: for a solution to start from, and for proofs that there is no fill."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from random import Random
from typing import NamedTuple

from linkwright.boards import Cell
from linkwright.design.completion.choices import Choices
from linkwright.design.completion.layouts import Lines
from linkwright.kernel.budget import Budget
from linkwright.kernel.search.clauses import add_rules
from linkwright.model import Constraint
from linkwright.solving.search import Search, TooManyConflicts, is_off, is_on

BLAMING_CONFLICTS = 300
"""For each try at leaving one more cell out of a proof."""


class Witness(NamedTuple):
    """A solution, as the variables that are on, and an option that fits it in each open cell."""

    on: frozenset[int]
    chosen: Sequence[int]


class Witnesses:
    def __init__(self, choices: Choices, rng: Random, budget: Budget) -> None:
        self._choices, self._rng, self._budget = choices, rng, budget
        frame, layout = choices.frame, choices.layout
        always = tuple(rule for rule in frame.constraints if rule.clue is None)
        self._search = Search(replace(frame, constraints=always), budget=budget)
        self._solver = self._search.solver
        self._selectors: dict[int, int] = {}
        self._sketch = [*map(is_on, sorted(layout.lines)), *map(is_off, sorted(layout.crosses))]
        rules: list[Constraint] = [rule for rule in frame.constraints if rule.clue is not None]
        rules += choices.steering
        blamable = dict.fromkeys((*layout.puzzle.tokens(), *layout.slots))
        self._switches = {cell: self._solver.add_variables(1) for cell in blamable}
        """By these a proof shows which clues and slots it used."""
        add_rules(self._solver, rules, self._switches, budget)

    def _spell_out(self, index: int) -> None:
        """Most solutions suit some option of most cells, so a cell's options are stated only on demand."""
        options, switch = self._choices.ranges[index], self._switches.get(self._choices.cells[index])
        for option in options:
            self._selectors[option] = self._search.add_optional(
                self._choices.options[option].rules, self._budget
            )
        some = [is_on(self._selectors[option]) for option in options]
        self._solver.add_clause(some if switch is None else [*some, is_off(switch)])

    def _assumed(self) -> list[int]:
        return [*map(is_on, self._switches.values()), *self._sketch]

    def find(self, conflicts: int, near: Lines | None = None, drawn: Iterable[int] = ()) -> Witness | None:
        """None if there is none with these edges drawn. Raises TooManyConflicts."""
        choices, extra = self._choices, list(map(is_on, drawn))
        if near is not None:
            self._search.prefer(near, lasting=False)
        while found := self._solver.solve(self._budget, self._assumed() + extra, conflicts):
            on, values = self._solver.solution(choices.frame.variable_count), None
            chosen = []
            for options in choices.ranges:
                shuffled = self._rng.sample(options, len(options))
                if options and options[0] in self._selectors:
                    values = values or self._solver.solution(self._solver.variable_count)
                    shuffled = [option for option in shuffled if self._selectors[option] in values]
                chosen.append(next((i for i in shuffled if choices.options[i].fits(on)), -1))
            if -1 not in chosen:
                return Witness(on, chosen)
            for index, option in enumerate(chosen):
                if option == -1:
                    self._spell_out(index)
        if found is None:
            raise TooManyConflicts
        return None

    def blamed(self) -> tuple[set[Cell], list[int]]:
        """After `find` came up empty: a few clues and slots, and sketched edges, that cannot all be kept."""
        core = sorted(set(self._solver.failed_assumptions()).intersection(self._assumed()))
        for literal in core[:]:
            rest = [other for other in core if other != literal]
            if literal in core and self._solver.solve(self._budget, rest, BLAMING_CONFLICTS) is False:
                core = sorted(set(self._solver.failed_assumptions()).intersection(rest))
        cells = {cell for cell, switch in self._switches.items() if is_on(switch) in core}
        return cells, [literal // 2 for literal in self._sketch if literal in core]

    def spell_out_all(self) -> None:
        """Makes ready for `exclude` and `separate`."""
        for index, options in enumerate(self._choices.ranges):
            self._budget.check()
            if options and options[0] not in self._selectors:
                self._spell_out(index)

    def exclude(self, chosen: Collection[int]) -> None:
        self._solver.add_clause(is_off(self._selectors[option]) for option in chosen)

    def separate(self, first: Witness, second: Lines) -> bool:
        """Rules out every fill that has both solutions. False if the second is none of the first's fill."""
        choices = self._choices
        edges = range(len(choices.frame.graph.edges))
        drawing = [is_on(edge) if edge in second else is_off(edge) for edge in edges]
        chosen = [is_on(self._selectors[option]) for option in first.chosen]
        if not self._solver.solve(self._budget, [*map(is_on, self._switches.values()), *chosen, *drawing]):
            return False
        other = self._solver.solution(choices.frame.variable_count)
        self._solver.add_clause(
            is_on(selector)
            for option, selector in self._selectors.items()
            if not (choices.options[option].fits(first.on) and choices.options[option].fits(other))
        )
        return True
