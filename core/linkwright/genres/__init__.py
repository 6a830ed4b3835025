"""The genres. Each is one file that turns a puzzle into a model."""

from linkwright.genres.genre import BLOCKED, FILL, MANY_LOOPS, Genre
from linkwright.genres.registry import GENRES, Problem, genre_named, keeping, lattice_of, model_of, validate

__all__ = [
    "BLOCKED",
    "FILL",
    "GENRES",
    "MANY_LOOPS",
    "Genre",
    "Problem",
    "genre_named",
    "keeping",
    "lattice_of",
    "model_of",
    "validate",
]
