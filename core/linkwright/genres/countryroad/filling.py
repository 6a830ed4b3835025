"""Filling a Country Road. The regions stay as they are, and their numbers are read off the loop."""

from linkwright.vocabulary.filling import Filling

FILLING = Filling(length=0.6, density=1)
