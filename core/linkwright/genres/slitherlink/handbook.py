"""Slitherlink's techniques, as a guide would list them."""

from linkwright.vocabulary.genre import FILL
from linkwright.vocabulary.techniques.examples import Example, blank
from linkwright.vocabulary.techniques.levels import Level, Technique
from linkwright.vocabulary.techniques.shared import (
    CARRIED_PAIR,
    LOOP,
    PAIRED_EDGES,
    PARITY,
    TWO_WAYS,
    revised,
)

WRONG_COUNT = "a number with the wrong count"

HANDBOOK = (
    Technique(
        "number",
        "Count a number's sides",
        "Once a number has its lines the other sides are crosses; with no side to spare, the rest are lines.",
        Level.EASY,
        Example("---- / -03- / ----"),
        WRONG_COUNT,
    ),
    Technique(
        "corner",
        "Number in a corner",
        "At a dot with no other way out, a number has both sides or neither: a 3 both, and a 1 neither.",
        Level.EASY,
        Example("3-- / --- / ---"),
        WRONG_COUNT,
    ),
    Technique(
        "adjacent-threes",
        "3s side by side",
        "Two 3s side by side have a line between them and one beyond each.",
        Level.EASY,
        Example("----- / -33-- / ----2"),
        WRONG_COUNT,
    ),
    Technique(
        "diagonal-threes",
        "3s on a diagonal",
        "Two 3s that touch at a corner, or have only 2s between them, have lines on their far sides.",
        Level.EASY,
        Example("---- / -3-- / --3- / ----"),
        WRONG_COUNT,
    ),
    Technique(
        "incoming-line",
        "A line reaches a number",
        "A line that reaches a number's corner leaves it at most one side there, so a 3 gets its far sides.",
        Level.MEDIUM,
        Example("---- / -3-- / ----", "01-11"),
        WRONG_COUNT,
    ),
    Technique(
        "outgoing-line",
        "A line leaves a number",
        "When a number takes exactly one of its sides at a dot, that line goes on by another edge there.",
        Level.MEDIUM,
        Example("---- / -1-- / ----", "", "21-11-12 22-32"),
        WRONG_COUNT,
    ),
    Technique(
        "across-a-two",
        "Across a 2",
        "What a 2 takes at one corner settles what is left for the opposite corner.",
        Level.MEDIUM,
        Example("---- / -2-- / ----", "01-11", "10-11 22-32"),
        WRONG_COUNT,
    ),
    Technique(
        "around-a-two",
        "Around a 2",
        "A 2 with both sides or neither at one corner has exactly one at each corner next to it.",
        Level.MEDIUM,
        Example("---- / -2-- / ----", "", "01-11-10 02-12"),
        WRONG_COUNT,
    ),
    Technique(
        "adjacent-numbers",
        "Numbers side by side",
        "Two numbers that share a side limit each other where that side meets a wall or a cross.",
        Level.MEDIUM,
        Example("-13- / ---- / ----"),
        WRONG_COUNT,
    ),
    Technique(
        "diagonal-numbers",
        "Numbers on a diagonal",
        "Two numbers that meet at a dot share it: what one takes there limits the other.",
        Level.MEDIUM,
        Example("---- / -3-- / --1- / ----", "21-11-12"),
        WRONG_COUNT,
    ),
    Technique(
        "inside-outside",
        "Inside and outside",
        "Count lines from the rim to tell inside from outside: a line parts the two, and a cross does not.",
        Level.MEDIUM,
        blank(4, 5, "10-20", "11-21 13-23 14-24"),
        "a cell both inside and outside",
    ),
    TWO_WAYS._replace(example=Example("--- / --- / ---", rules=(FILL,))),
    *revised(
        LOOP,
        PARITY._replace(example=blank(6, 6, "12-22", "13-23-24 21-22 31-32-42 33-43")),
        PAIRED_EDGES._replace(example=Example("---- / --1- / ----", "02-03 14-24")),
        CARRIED_PAIR._replace(example=Example("----- / -2--- / --2-- / ---3- / -----", "", "01-11-10")),
    ),
)
