"""New puzzles, each proved unique and graded at the level asked."""

from linkwright.generating.dividing import divisions as divisions
from linkwright.generating.levelling import thinned_to as thinned_to
from linkwright.generating.making import generate
from linkwright.generating.plans import generate_batch, generate_plan
from linkwright.generating.proposing import propose_regions as propose_regions
from linkwright.generating.request import (
    AUTO as AUTO,
    NotMade,
    Request,
    Style,
    takes_layouts as takes_layouts,
    themes,
)
from linkwright.generating.words import word_cells as word_cells

__all__ = ["NotMade", "Request", "Style", "generate", "generate_batch", "generate_plan", "themes"]
