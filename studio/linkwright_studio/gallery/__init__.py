"""The row of puzzles under the board, from which Edit and Design let the setter pick."""

from linkwright_studio.gallery.drawer import Gallery
from linkwright_studio.gallery.sources import BY_SCORE, Offer, Source, from_catalogue, from_trials

__all__ = ["BY_SCORE", "Gallery", "Offer", "Source", "from_catalogue", "from_trials"]
