"""Playing a puzzle, and the reasoning that a person needs for it: checks, hints, steps and grades."""

from linkwright.play.checking import Fault, Review, check
from linkwright.play.deducing import Deductions, deduce
from linkwright.play.describing import focus as focus
from linkwright.play.explaining import (
    Explanation,
    NotUnique as NotUnique,
    explain,
    grade,
    grade_within as grade_within,
    on_a_board as on_a_board,
)
from linkwright.play.grading import Grade
from linkwright.play.hinting import Hint, hint
from linkwright.play.pages import Page, handbook, technique_of
from linkwright.play.steps import Places, Position, Step
from linkwright.vocabulary.techniques.levels import Level

__all__ = [
    "Deductions",
    "Explanation",
    "Fault",
    "Grade",
    "Hint",
    "Level",
    "Page",
    "Places",
    "Position",
    "Review",
    "Step",
    "check",
    "deduce",
    "explain",
    "grade",
    "handbook",
    "hint",
    "technique_of",
]
