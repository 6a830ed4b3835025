"""The Steps mode: watching the reasoning."""

from linkwright_studio.steps.mode import StepsMode

__all__ = ["StepsMode"]
