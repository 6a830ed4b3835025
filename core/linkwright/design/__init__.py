"""From a solution to the puzzles that have it: clue sets, trimming, repairs and secret messages."""

from importlib import import_module
from typing import TYPE_CHECKING

from linkwright.design.drawing import Flaw, flaw_in, fully_clued
from linkwright.design.filters import Filter
from linkwright.design.message import Bitmap, lettering, secret_puzzle
from linkwright.design.proposal import Proposal
from linkwright.design.repairs import repair
from linkwright.design.rivals import NoGoodSet
from linkwright.design.splits import rival_routes
from linkwright.design.trimming import Goal, minimize, redundant_clues

if TYPE_CHECKING:
    from linkwright.design.families import ClueSets, clue_sets
    from linkwright.design.instances import Instances, TooLarge, good_instances

__all__ = [
    "Bitmap",
    "ClueSets",
    "Filter",
    "Flaw",
    "Goal",
    "Instances",
    "NoGoodSet",
    "Proposal",
    "TooLarge",
    "clue_sets",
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


def __getattr__(name: str) -> object:
    """The catalogues bring numpy, which trimming does without."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = "families" if name in ("ClueSets", "clue_sets") else "instances"
    return getattr(import_module(f"{__name__}.{module}"), name)
