"""From a solution to the puzzles that have it: clue sets, trimming, repairs and secret messages."""

from typing import TYPE_CHECKING

from linkwright.design.drawn_solution import Flaw, flaw_in, fully_clued
from linkwright.design.filters import (
    AnyPuzzle as AnyPuzzle,
    Filter,
    place_named as place_named,
    places as places,
)
from linkwright.design.messages.bitmaps import Bitmap, lettering, mended as mended, secret_puzzle
from linkwright.design.proposal import Listener as Listener, Proposal
from linkwright.design.repairs.remedies import Remedy as Remedy, remedy_for as remedy_for, repair
from linkwright.design.repairs.splits import rival_routes
from linkwright.design.rivals import NoGoodSet, NotFound as NotFound
from linkwright.design.trimming.minimizing import (
    Goal,
    minimize,
    only_solution as only_solution,
    redundant_clues,
)
from linkwright.lazy_names import lazy_names

if TYPE_CHECKING:
    from linkwright.design.candidate_clues.candidate import Candidate
    from linkwright.design.candidate_clues.one_cell import candidates_at
    from linkwright.design.candidate_clues.verdicts import candidates
    from linkwright.design.catalogue import ORDERS as ORDERS, Catalogue as Catalogue
    from linkwright.design.completion import Fill, NoFill, Wishes, clue_kinds as clue_kinds, complete
    from linkwright.design.families.clue_sets import ClueSets, clue_sets, within_reach as within_reach
    from linkwright.design.instances.enumeration import Instances, TooLarge, good_instances

__all__ = [
    "Bitmap",
    "Candidate",
    "ClueSets",
    "Fill",
    "Filter",
    "Flaw",
    "Goal",
    "Instances",
    "NoFill",
    "NoGoodSet",
    "Proposal",
    "TooLarge",
    "Wishes",
    "candidates",
    "candidates_at",
    "clue_sets",
    "complete",
    "flaw_in",
    "fully_clued",
    "good_instances",
    "lettering",
    "minimize",
    "redundant_clues",
    "repair",
    "rival_routes",
    "secret_puzzle",
]

# The catalogues bring numpy and completion brings the reasoning, which trimming does without.
__getattr__ = lazy_names(
    __name__,
    {
        "completion": ["Fill", "NoFill", "Wishes", "clue_kinds", "complete"],
        "candidate_clues.candidate": ["Candidate"],
        "candidate_clues.verdicts": ["candidates"],
        "candidate_clues.one_cell": ["candidates_at"],
        "catalogue": ["Catalogue", "ORDERS"],
        "families.clue_sets": ["ClueSets", "clue_sets", "within_reach"],
        "instances.enumeration": ["Instances", "TooLarge", "good_instances"],
    },
)
