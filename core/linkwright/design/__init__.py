"""From a solution to the puzzles that have it: clue sets, trimming, repairs and secret messages."""

from importlib import import_module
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

_LAZY = {
    **dict.fromkeys(("Fill", "NoFill", "Wishes", "clue_kinds", "complete"), "completion"),
    "Candidate": "candidate_clues.candidate",
    "candidates": "candidate_clues.verdicts",
    "candidates_at": "candidate_clues.one_cell",
    **dict.fromkeys(("Catalogue", "ORDERS"), "catalogue"),
    **dict.fromkeys(("ClueSets", "clue_sets", "within_reach"), "families.clue_sets"),
    **dict.fromkeys(("Instances", "TooLarge", "good_instances"), "instances.enumeration"),
}
"""The catalogues bring numpy and completion brings the reasoning, which trimming does without."""


def __getattr__(name: str) -> object:
    if name not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_LAZY[name]}"), name)
