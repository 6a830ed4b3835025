"""Filling a Masyu. Few loops suit a layout of pearls, so the pearls steer the loop."""

from linkwright.vocabulary.filling import Filling

FILLING = Filling(shares={"w": 0.61, "b": 0.39}, length=0.76, density=0.35, steers=True)
