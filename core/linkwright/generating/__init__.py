"""New puzzles, each proved unique and graded at the level asked."""

from linkwright.generating.batches import generate, generate_batch
from linkwright.generating.levelling import thinned_to as thinned_to
from linkwright.generating.request import NotMade, Request

__all__ = ["NotMade", "Request", "generate", "generate_batch"]
