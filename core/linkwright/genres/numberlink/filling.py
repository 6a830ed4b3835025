"""Filling a Numberlink. The slots are ends, and the lines between them say which are pairs."""

from linkwright.vocabulary.filling import Filling, Method

FILLING = Filling(Method.PAIR_ENDS, length=0.9, density=0.16)
