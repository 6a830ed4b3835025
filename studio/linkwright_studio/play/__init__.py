"""The Play mode: solving the puzzle by hand."""

from linkwright_studio.play.mode import PlayMode

__all__ = ["PlayMode"]
