"""Filling a layout of slots, and finishing a draft with a few more clues."""

from linkwright.design.completion.layouts import clue_kinds
from linkwright.design.completion.stream import complete
from linkwright.design.completion.wishes import Fill, NoFill, Wishes

__all__ = ["Fill", "NoFill", "Wishes", "clue_kinds", "complete"]
