"""Filling a Yajilin. The loop moves round the slots, and each arrow is read off it."""

from linkwright.vocabulary.filling import Filling

FILLING = Filling(shares={"0": 0.25, "1": 0.38, "2": 0.28}, length=0.745, density=0.16, takes_cells=True)
