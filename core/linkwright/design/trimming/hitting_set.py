"""The best clue set by implicit hitting sets, for boards whose whole family is out of reach.

Local search proposes sets that hit every known difference set; the solver either confirms one or supplies
a difference set that it misses. A proof starts only when local search has no more to propose, and gives
the lower bound. There is a good set in hand from the start.
"""

from linkwright.design.trimming.incumbent import PATIENCE, Incumbent
from linkwright.design.trimming.local_search import LocalSearch
from linkwright.design.trimming.lower_bounds import Program, Prover
from linkwright.design.trimming.mask_filter import MaskFilter
from linkwright.kernel.search.hitting_sets import MAX_ELEMENTS

FEW_UNITS, FEW_CLUES = 64, 110
"""Beyond both, a proof is out of reach, and the search by turns has better sets and bounds to show."""
STEPS_PER_UNIT = 500
FIRST_SLICE_SECONDS = 0.5
ROAMING_SHARE = 3
"""On a large board, local search gets this many times the time of the integer program."""


def find_best(incumbent: Incumbent) -> None:
    """Returns once the best set is proved the best, and minimal."""
    mask_filter, program, budget = incumbent.mask_filter, Program(incumbent), incumbent.budget
    budget.report("Dropping spare clues")
    incumbent.start(program.fullest())
    incumbent.trim(incumbent.best, mask_filter.units, PATIENCE)
    incumbent.pack()
    if incumbent.open_stage() is not None:
        budget.report("Looking for better clues")
        if _is_small(mask_filter) and mask_filter.formula is None and not mask_filter.at_least:
            _search_whole(incumbent)
        else:
            _search_by_turns(incumbent, program)
    if not incumbent.ranks:
        incumbent.trim(incumbent.best, mask_filter.units)
        # A formula may let several clues go together, though none can go alone.
        if mask_filter.formula is not None and (fewer := program.least_within(incumbent.best)) is not None:
            incumbent.offer(fewer)


def _is_small(mask_filter: MaskFilter) -> bool:
    units, clues = len(mask_filter.units), sum(mask_filter.units).bit_count()
    return 0 < units <= MAX_ELEMENTS and (units <= FEW_UNITS or clues <= FEW_CLUES)


def _search_whole(incumbent: Incumbent) -> None:
    search, prover, units = LocalSearch(incumbent), Prover(incumbent), incumbent.mask_filter.units
    while (stage := incumbent.open_stage()) is not None:
        search.descend(units, stage, STEPS_PER_UNIT * len(units))
        while incumbent.open_stage() == stage:
            prover.settle_floor(stage)


def _search_by_turns(incumbent: Incumbent, program: Program) -> None:
    search, seconds, patience = LocalSearch(incumbent), FIRST_SLICE_SECONDS, PATIENCE
    while incumbent.open_stage() is not None:
        search.roam(ROAMING_SHARE * seconds)
        incumbent.pack()
        if (stage := incumbent.open_stage()) is not None:
            if not program.challenge(stage, seconds, patience):
                seconds *= 2
            patience += PATIENCE
