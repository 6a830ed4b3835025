"""Playing a puzzle, and the reasoning that a person needs for it: checks, hints, steps and grades."""

from linkwright.play.checking import Fault, Review, check
from linkwright.play.explaining import Explanation, explain, grade
from linkwright.play.grading import Grade
from linkwright.play.hinting import Hint, hint
from linkwright.play.steps import Level, Places, Position, Step

__all__ = [
    "Explanation",
    "Fault",
    "Grade",
    "Hint",
    "Level",
    "Places",
    "Position",
    "Review",
    "Step",
    "check",
    "explain",
    "grade",
    "hint",
]
