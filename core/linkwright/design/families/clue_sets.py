"""Every set of clues that makes a drawn solution the only one (the paper's section 7)."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Self

from linkwright.design.catalogue import Catalogue
from linkwright.design.families.difference_sets import difference_sets
from linkwright.design.filters import AnyPuzzle, Filter, Kind, clue_tokens, with_clues
from linkwright.design.trimming.minimizing import redundant_clues
from linkwright.errors import OutOfBudget, PuzzleError
from linkwright.genres import genre_named, model_of
from linkwright.kernel.budget import Budget
from linkwright.kernel.diagrams.clue_sets import hitting_sets
from linkwright.model import Clue, Model, Solution
from linkwright.model.family import Family, Members, Variable
from linkwright.solving import each_solution
from linkwright.solving.sweeps.ordering import narrow_order, sweep_cost

MOST_CLUES, MOST_EDGES = 120, 600
REACH = ((2**15, 60), (2**20, 40), (2**27, 35))
"""Below each cost of a sweep, how many clues can be in doubt."""


@dataclass(frozen=True, eq=False, repr=False)
class ClueSets(Catalogue[Kind]):
    """Puzzles that keep some of the clues of `full` and have just one solution. See `clue_sets`."""

    solution: Solution
    _allowed: frozenset[Clue]
    _closed: bool = True
    """Whether every set stays in the catalogue when it gains an allowed clue."""

    @property
    def full(self) -> Kind:
        return self._template

    def filtered(self, wishes: Filter, budget: Budget | None = None) -> Self:
        narrowed = super().filtered(wishes, budget)
        allowed = self._allowed - wishes.excluded(self.full)
        groups = (group for group in wishes.groups(self.full) if allowed.issuperset(group))
        closed = self._closed and wishes.symmetry == "none" and not wishes.formula and wishes.most is None
        return replace(narrowed, _allowed=frozenset().union(*groups), _closed=closed)

    def minimal(self, budget: Budget | None = None) -> Self:
        """The puzzles whose clues include those of no other puzzle here."""
        if "_minimal" not in vars(self):  # kept, as it can cost as much as the catalogue did
            vars(self)["_minimal"] = self._sets.minimal(budget, upward_closed=self._closed)
        return self._with(vars(self)["_minimal"])

    def hardest(self, budget: Budget | None = None) -> Self:
        """The puzzles with the fewest clues that give most away, then of the next kind: 4, 0, 3, 1, 2."""
        return self._with(self._sets.cheapest(self._giveaways(), budget))

    def widest(self) -> Kind:
        """The puzzle with every allowed clue."""
        return with_clues(self.full, self._allowed)

    def rival(self, budget: Budget | None = None) -> Solution | None:
        """Another solution that fits every allowed clue, and so leaves no set good; None if there is none."""
        fitting = each_solution(self.widest(), budget or Budget())
        return next((other for other in fitting if other != self.solution), None)

    def _with(self, sets: Family) -> Self:
        return replace(self, _sets=sets, _closed=self._closed and sets is self._sets)

    def _puzzle(self, members: Members) -> Kind:
        return with_clues(self.full, members)

    def _variable(self, place: Clue) -> Variable:
        return place

    def _giveaways(self) -> Mapping[Variable, float]:
        genre, tokens = genre_named(self.full.genre), clue_tokens(self.full)
        ranks = {clue: genre.giveaway(tokens[clue]) for clue in self._sets.variables}
        weights, weight = {}, 1
        for rank, clues in sorted(Counter(ranks.values()).items()):
            weights[rank] = weight
            weight *= clues + 1  # one clue of the next rank outweighs all those below it
        return {clue: weights[rank] for clue, rank in ranks.items()}


def clue_sets(
    full: Kind,
    solution: Solution,
    barred: Collection[Clue] = (),
    budget: Budget | None = None,
    *,
    required: Collection[Clue] = (),
) -> ClueSets[Kind]:
    """All the good sets among the clues of `full`, which `solution` must solve.

    `barred` and `required` do what a filter would, but make the work smaller, and cannot be taken back.
    """
    budget, model = budget or Budget(), model_of(full)
    lines = model.graph.numbered(solution)
    if not model.accepts(lines):
        raise PuzzleError("the lines are not a solution of the puzzle")
    allowed = [clue for clue in model.clues if clue not in barred]
    nothing = ClueSets(full, Family.of(allowed, ()), model.graph.named(lines), frozenset(allowed))
    if not set(allowed).issuperset(required) or nothing.rival(budget) is not None:
        return nothing
    return replace(nothing, _sets=_good_sets(model, lines, allowed, required, budget))


def _good_sets(
    model: Model, lines: frozenset[int], allowed: Sequence[Clue], required: Collection[Clue], budget: Budget
) -> Family:
    # Every good set holds the clues that cannot be spared even alone, and they leave far fewer rivals.
    free = redundant_clues(model.keeping(allowed), budget).difference(required)
    pinned = [clue for clue in allowed if clue not in free]
    rivals = difference_sets(model, lines, [clue for clue in allowed if clue in free], pinned, budget)
    good = hitting_sets(rivals.diagram, len(pinned), budget)
    return Family((*pinned, *rivals.variables), good)


def within_reach(full: AnyPuzzle, barred: Collection[Clue] = (), budget: Budget | None = None) -> bool:
    """A quick guess at whether `clue_sets` ends within about half a minute and the default memory."""
    model = model_of(full)
    allowed = [clue for clue in model.clues if clue not in barred]
    if len(allowed) > MOST_CLUES or len(model.graph.edges) > MOST_EDGES:
        return False
    cost = sweep_cost(model.graph, narrow_order(model.graph))
    most_spare = max((spare for limit, spare in REACH if cost < limit), default=-1)
    if len(allowed) <= most_spare:
        return True
    try:
        return len(redundant_clues(model.keeping(allowed), (budget or Budget()).part(1))) <= most_spare
    except PuzzleError:  # no set is good, which is soon shown
        return True
    except OutOfBudget:
        return False
