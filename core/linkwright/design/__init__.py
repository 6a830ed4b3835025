"""From a solution to the puzzles that have it: clue sets, trimming, repairs and secret messages."""

from linkwright.design.drawing import Flaw, flaw_in, fully_clued
from linkwright.design.filters import Filter
from linkwright.design.message import Bitmap, lettering, secret_puzzle
from linkwright.design.proposal import Proposal
from linkwright.design.repairs import repair
from linkwright.design.rivals import NoGoodSet
from linkwright.design.splits import rival_routes
from linkwright.design.trimming import Goal, minimize, redundant_clues

__all__ = [
    "Bitmap",
    "Filter",
    "Flaw",
    "Goal",
    "NoGoodSet",
    "Proposal",
    "flaw_in",
    "fully_clued",
    "lettering",
    "minimize",
    "redundant_clues",
    "repair",
    "rival_routes",
    "secret_puzzle",
]
