"""The genres. Each is one folder, which describes it to the layers above."""

from linkwright.genres.areas import Area, erased, pasted
from linkwright.genres.registry import (
    GENRES,
    Parts,
    Problem,
    genre_named,
    keeping,
    lattice_of,
    model_of,
    validate,
)
from linkwright.genres.reshaping import (
    canonical,
    canonical_motion,
    landing_of,
    moved,
    resized,
    with_column,
    with_row,
    without_column,
    without_row,
)
from linkwright.vocabulary.genre import BLOCKED, FILL, MANY_LOOPS, NO_TOUCH, SHADES_OUTSIDE, Genre

__all__ = [
    "BLOCKED",
    "FILL",
    "GENRES",
    "MANY_LOOPS",
    "NO_TOUCH",
    "SHADES_OUTSIDE",
    "Area",
    "Genre",
    "Parts",
    "Problem",
    "canonical",
    "canonical_motion",
    "erased",
    "genre_named",
    "keeping",
    "landing_of",
    "lattice_of",
    "model_of",
    "moved",
    "pasted",
    "resized",
    "validate",
    "with_column",
    "with_row",
    "without_column",
    "without_row",
]
