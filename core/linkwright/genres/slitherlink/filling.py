"""Filling a Slitherlink. A changed number seldom leaves no solution, so the numbers are annealed."""

from linkwright.vocabulary.filling import Filling, Method

FILLING = Filling(
    Method.CHANGE_CLUES, shares={"0": 0.1, "1": 0.26, "2": 0.35, "3": 0.29}, length=0.76, density=0.6
)
