"""The dialog that generates puzzles."""

from linkwright_studio.generate.dialog import show_generate_dialog

__all__ = ["show_generate_dialog"]
