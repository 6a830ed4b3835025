"""Filling a Castle Wall. The loop moves round the slots, and colours and arrows are read off it."""

from linkwright.vocabulary.filling import Filling

FILLING = Filling(shares={"0": 0.08}, length=0.62, density=0.25)
