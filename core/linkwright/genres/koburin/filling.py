"""Filling a Koburin. The loop moves round the slots, and each number is read off it."""

from linkwright.vocabulary.filling import Filling

FILLING = Filling(shares={"0": 0.55, "1": 0.33, "2": 0.11}, length=0.66, density=0.18, takes_cells=True)
