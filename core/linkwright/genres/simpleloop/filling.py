"""Filling a Simple Loop. It has no slots: the cells that the loop leaves out become blocks."""

from linkwright.vocabulary.filling import Filling

FILLING = Filling(length=0.7, density=0.16, takes_cells=True, rim_pairs=8)
