"""Filling a Detour. The regions stay as they are, and their numbers are read off the loop."""

from linkwright.vocabulary.filling import Filling

FILLING = Filling(density=1)
