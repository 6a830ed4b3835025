"""Filling a Balance Loop. The loop moves through the slots, and each circle is read off it."""

from linkwright.vocabulary.filling import Filling

FILLING = Filling(length=0.75, density=0.35, learns_singles=True)
