"""The Design mode: from a drawn solution to its puzzles, and improving a puzzle."""

from linkwright_studio.designing.mode import DesignMode

__all__ = ["DesignMode"]
