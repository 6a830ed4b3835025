"""Solving in the window, by hand or by watching the reasoning, and generating puzzles to solve."""

from linkwright_studio.playing.generate_dialog import show_generate_dialog
from linkwright_studio.playing.play_mode import PlayMode
from linkwright_studio.playing.steps_mode import StepsMode

__all__ = ["PlayMode", "StepsMode", "show_generate_dialog"]
