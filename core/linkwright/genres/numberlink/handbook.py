"""Numberlink's techniques, as a guide would list them."""

from linkwright.vocabulary.genre import FILL, NO_TOUCH
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.levels import Level, Technique
from linkwright.vocabulary.techniques.shared import LINE, SUPPOSE, TWO_WAYS

HANDBOOK = (
    Technique(
        "forced-exit",
        "One way out",
        "A number with only one way left sends its line that way.",
        Level.EASY,
        Example("12-- / ---2 / ---1"),
        "a number with no way out",
    ),
    Technique(
        "one-exit",
        "One line each",
        "A line ends at a number, so once it has one its other edges are crosses.",
        Level.EASY,
        Example("---- / -1-- / ---1", "11-12"),
        "a number with two lines",
        routine=True,
    ),
    Technique(
        "different-numbers",
        "Different numbers",
        "Lines from different numbers never join.",
        Level.EASY,
        Example("1--2 / ---- / 1--2", "00-01 02-03"),
        "a line between different numbers",
        routine=True,
    ),
    Technique(
        "no-rings",
        "No rings",
        "A closed ring belongs to no pair, so a stretch of line never joins its own other end.",
        Level.EASY,
        Example("1---- / ----- / ----- / 1----", "22-12-13-23"),
        "a closed ring",
    ),
    Technique(
        "all-joined",
        "All joined",
        "Once every pair is joined, all other edges are crosses.",
        Level.EASY,
        Example("1-1 / --- / ---", "00-01-02"),
        routine=True,
    ),
    TWO_WAYS._replace(example=Example("---- / -11- / 2--2", rules=(FILL,))),
    Technique(
        "no-touch",
        "No touching",
        "Where a line may not run beside itself, two of its cells that are neighbours are joined.",
        Level.EASY,
        Example("---- / 1--1 / ----", "10-11 12-13", rules=(NO_TOUCH,)),
        "a line beside itself",
    ),
    Technique(
        "no-detour",
        "No detours",
        "In a puzzle with one solution a line never runs beside itself, since it could take the shortcut.",
        Level.EASY,
        Example("---- / -23- / 1-3- / -2-1"),
        "a line with a second way to go",
    ),
    Technique(
        "corner",
        "Corner chain",
        "In a puzzle with one solution, the cell inside a turn holds a number or turns the same way.",
        Level.EASY,
        Example("---2 / -1-3 / -21- / -3--", "00-10"),
        "a turn that could flip",
    ),
    Technique(
        "cut-off-pair",
        "Keep a pair connected",
        "No line may shut one number off from its partner.",
        Level.EASY,
        Example("3--3 / -2-- / 1-1- / 2---"),
        "a pair that is cut off",
    ),
    Technique(
        "crossing-pairs",
        "Lines cannot cross",
        "Two pairs whose ends take turns round the edge of an area would have to cross.",
        Level.EASY,
        Example("---3 / -2-3 / --1- / 1-2-"),
        "two lines that have to cross",
    ),
    SUPPOSE._replace(level=Level.EASY, example=Example("3--3 / -2-- / 1-1- / 2---")),
    *LINE,
)
