"""The Edit mode: placing clues, shaping the board, and the live verdict."""

from linkwright_studio.edit.mode import EditMode

__all__ = ["EditMode"]
