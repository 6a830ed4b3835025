"""Tries many clues in one search, where a clue only adds rules to its board.

Every solution that is found is a witness for each clue that it fits, and two witnesses settle a clue.
It is then excluded, so a search that comes up empty proves that a clue has no witness but those it has.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeAlias

from linkwright.boards import Cell
from linkwright.design.candidate_clues.candidate import Candidate
from linkwright.errors import OutOfBudget
from linkwright.genres import genre_named
from linkwright.kernel.budget import Budget
from linkwright.kernel.search.clauses import fitting
from linkwright.model import Constraint, Model, Puzzle, Solution
from linkwright.solving import Search, Verdict
from linkwright.solving.search import is_off

Offer: TypeAlias = tuple[Cell, str]
FEW = 6
"""So many solutions are listed before any clue is tried. If there are no more, they settle every clue."""


def model_with_offers(
    puzzle: Puzzle, tokens: Mapping[Cell, Iterable[str]], budget: Budget
) -> tuple[Model, dict[Offer, tuple[Constraint, ...]]]:
    """The model with the clues of these cells switched off, and the rules that each token would add to it."""
    genre = genre_named(puzzle.genre)
    bare = puzzle.with_tokens(dict.fromkeys(tokens, genre.switched_off))
    builder, offers = genre.builder(bare, budget), {}
    for cell, some in tokens.items():
        budget.check()
        for token in some:
            rules = () if token == genre.switched_off else genre.clue_rules(bare, cell, token, builder)
            offers[cell, token] = tuple(rules or ())
    return builder.model(genre.topology(bare)), offers


class SharedSearch:
    """For changes to one of these cells at a time. An empty cell that a clue would take must come alone."""

    def __init__(self, puzzle: Puzzle, tokens: Mapping[Cell, Sequence[str]], budget: Budget) -> None:
        genre = genre_named(puzzle.genre)
        present = puzzle.tokens()
        self._held = {
            cell: present[cell] for cell in tokens if present.get(cell, "") not in ("", genre.switched_off)
        }
        offered = {cell: {*some, self._held.get(cell, genre.switched_off)} for cell, some in tokens.items()}
        self._model, self._rules = model_with_offers(puzzle, offered, budget)
        self._search = Search(self._model, budget=budget)
        self._switches = {
            cell: self._search.add_optional(self._rules[cell, token], budget)
            for cell, token in self._held.items()
        }
        self._open = {
            cell: {token: self._rules[cell, token] for token in some} for cell, some in tokens.items()
        }
        """The tokens that have fewer than two witnesses, and are not proved to have no more."""
        self._witnesses: dict[Offer, list[Solution]] = {}
        self._all_listed: dict[Cell | None, bool] = {}
        self._probed = False

    def candidates(self, cell: Cell, token: str, budget: Budget, seconds: float) -> list[Candidate]:
        """The search may take `seconds`."""
        try:
            if token in self._open[cell]:
                self._settle(cell, token, budget.part(seconds))
        except OutOfBudget as stop:
            if stop.cause != "time":
                raise
            verdict = Verdict.UNKNOWN
        else:
            verdict = Verdict.UNIQUE
        found = self._witnesses.get((cell, token), [])
        if not found:
            return [Candidate(token, verdict)] if verdict == Verdict.UNKNOWN else []
        return [Candidate(token, verdict if len(found) == 1 else Verdict.MULTIPLE, found[0])]

    def _settle(self, cell: Cell, token: str, budget: Budget) -> None:
        waiting = self._open[cell]
        if self._lists_all(None, budget) and (cell not in self._held or self._lists_all(cell, budget)):
            waiting.clear()
        if token in waiting:
            switch = self._search.add_optional(waiting[token], budget)
            while token in waiting and self._find(cell, budget, switch):
                pass
            waiting.pop(token, None)
            self._search.solver.add_clause([is_off(switch)])

    def _lists_all(self, without: Cell | None, budget: Budget) -> bool:
        """Whether there are only a few solutions without this cell's clue, which have then all been seen."""
        if not self._probed:
            self._probed = True
            self._search.solver.probe(budget, self._model.variable_count)
        if without not in self._all_listed:
            self._all_listed[without] = False  # a list that takes too long is not begun again
            self._all_listed[without] = not all(self._find(without, budget) for _ in range(FEW))
        return self._all_listed[without]

    def _find(self, without: Cell | None, budget: Budget, *more: int) -> bool:
        """Looks for one more solution that fits the draft's clues, but perhaps for one cell's."""
        kept = [switch for cell, switch in self._switches.items() if cell != without]
        if (lines := self._search.find(budget, on=[*kept, *more])) is None:
            return False
        values = self._search.solver.values(self._model.variable_count)
        self._search.exclude(lines)
        cells: Iterable[Cell] = self._open
        if without in self._held and not fitting({0: self._rules[without, self._held[without]]}, values):
            cells = [without]
        solution = self._model.graph.named(lines)
        for cell in cells:
            for token in fitting(waiting, values) if (waiting := self._open[cell]) else ():
                found = self._witnesses.setdefault((cell, token), [])
                found.append(solution)
                if len(found) == 2:
                    del waiting[token]
        return True
