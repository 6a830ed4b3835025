"""The Design mode: from a drawn solution to its puzzles, and improving a puzzle."""

import highspy  # noqa: F401 (loading it in mid-search would make the window pause)

from linkwright_studio.design.mode import DesignMode

__all__ = ["DesignMode"]
