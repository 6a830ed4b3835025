"""The genres. Each is one folder, which describes it to the layers above."""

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
from linkwright.genres.reshaping import moved as moved, resized as resized
from linkwright.vocabulary.genre import BLOCKED, FILL, MANY_LOOPS, Genre

__all__ = [
    "BLOCKED",
    "FILL",
    "GENRES",
    "MANY_LOOPS",
    "Genre",
    "Parts",
    "Problem",
    "genre_named",
    "keeping",
    "lattice_of",
    "model_of",
    "validate",
]
