"""The best clue set by implicit hitting sets, for boards whose whole family is out of reach.

Local search proposes sets that hit every known difference set; the solver either confirms one or supplies
a difference set that it misses. A proof starts only when local search has no more to propose, and gives
the lower bound. There is a good set in hand from the start.
"""

from linkwright.design.local_search import LocalSearch
from linkwright.design.proofs import Program, settle_floor
from linkwright.design.standing import PATIENCE, Standing
from linkwright.kernel.covering import MAX_ELEMENTS

STEPS_PER_UNIT = 500
FIRST_SLICE_SECONDS = 0.5
ROAMING_SHARE = 3
"""On a large board, local search gets this many times the time of the integer program."""


def find_best(standing: Standing) -> None:
    """Returns once the best set is proved the best, and minimal."""
    terms, program, budget = standing.terms, Program(standing), standing.budget
    budget.report("Dropping spare clues")
    standing.start(program.fullest())
    standing.trim(standing.best, terms.units, PATIENCE)
    standing.pack()
    if standing.open_stage() is not None:
        budget.report("Looking for better clues")
        if 0 < len(terms.units) <= MAX_ELEMENTS and terms.formula is None and not terms.at_least:
            _search_whole(standing)
        else:
            _search_by_turns(standing, program)
    if not standing.ranks:
        standing.trim(standing.best, terms.units)
        # A formula may let several clues go together, though none can go alone.
        if terms.formula is not None and (fewer := program.least_within(standing.best)) is not None:
            standing.offer(fewer)


def _search_whole(standing: Standing) -> None:
    search, units = LocalSearch(standing), standing.terms.units
    while (stage := standing.open_stage()) is not None:
        search.descend(units, stage, STEPS_PER_UNIT * len(units))
        while standing.open_stage() == stage:
            settle_floor(standing, stage)


def _search_by_turns(standing: Standing, program: Program) -> None:
    search, seconds, patience = LocalSearch(standing), FIRST_SLICE_SECONDS, PATIENCE
    while standing.open_stage() is not None:
        search.roam(ROAMING_SHARE * seconds)
        standing.pack()
        if (stage := standing.open_stage()) is not None:
            if not program.challenge(stage, seconds, patience):
                seconds *= 2
            patience += PATIENCE
