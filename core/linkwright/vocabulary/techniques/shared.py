"""The techniques that the engine brings to every genre, and the words for the rules that genres share."""

from collections.abc import Iterable

from linkwright.vocabulary.techniques.examples import Example, blank
from linkwright.vocabulary.techniques.levels import Level, Technique

FAULTS = {
    "visit": "The loop can no longer pass through here.",
    "blocked": "The loop may not enter this cell.",
    "shaded-or-visited": "This cell must be either shaded or on the loop.",
    "shades-apart": "Shaded cells may not share a side.",
    "shade-outside": "Shaded cells must lie outside the loop.",
}

LINE = (
    Technique(
        "one-way-on",
        "One way on",
        "A line never just stops, so it takes the only way that is left.",
        Level.EASY,
        blank(4, 4, "10-11", "01-11-21"),
        "a dead end",
        routine=True,
    ),
    Technique(
        "no-branching",
        "No branches",
        "Where a line already passes, every other edge is a cross.",
        Level.EASY,
        blank(4, 4, "10-11-21"),
        "a branch",
        routine=True,
    ),
    Technique(
        "dead-end",
        "Dead end",
        "No line goes where it would have no way out.",
        Level.EASY,
        blank(4, 4, "", "01-11-21 10-11"),
        "a dead end",
        routine=True,
    ),
)
SUPPOSE = Technique(
    "suppose",
    "Look ahead",
    "Suppose a mark and follow where it leads: if that breaks a rule, the opposite is true.",
    Level.HARD,
    blank(4, 4, "00-01 11-12 13-23 21-22"),
)
PARITY = Technique(
    "parity",
    "Count the ends",
    "The loop leaves an area as often as it enters, which settles the last open edge of its border.",
    Level.MEDIUM,
    blank(4, 6, "02-03", "12-13 22-23"),
    "an area with an odd number of ends",
)
CLOSING_WAY = Technique(
    "closing-way",
    "Keep the loop open",
    "Of the ways that are left at a clue or a point, strike out those that would close the loop too early.",
    Level.MEDIUM,
    blank(4, 5, "10-00-01-02-12 33-34", "11-21"),
    "an early loop",
)
PAIRED_EDGES = Technique(
    "paired-edges",
    "Paired edges",
    "The last two gaps in an area's border settle each other, which leaves fewer ways where both meet.",
    Level.HARD,
    PARITY.example,
    "an area with an odd number of ends",
)
CARRIED_PAIR = Technique(
    "carried-pair",
    "Carry a pair",
    "A clue can pair two edges off before either is known, and hand that on to the next point or clue.",
    Level.HARD,
    PARITY.example,
)
"""This and the last need a clue to show them, so a genre gives them an example of its own."""
LOOP = (
    *LINE,
    Technique(
        "early-loop",
        "No early loop",
        "Never join the two ends of a stretch of line while anything else is still to be taken in.",
        Level.EASY,
        blank(4, 4, "11-01-00-10 23-33-32"),
        "an early loop",
        repeats=True,
    ),
    Technique(
        "loop-closed",
        "The loop is closed",
        "There is only one loop, so once it is closed all other edges are crosses.",
        Level.EASY,
        blank(3, 4, "00-01-11-10-00"),
        "a board with no line",
        routine=True,
    ),
    PARITY,
    Technique(
        "cut-off",
        "Cut off",
        "An area that crosses part from the lines already drawn has no lines.",
        Level.MEDIUM,
        blank(3, 5, "00-01", "02-03 12-13 22-23"),
        "a line that is cut off",
    ),
    CLOSING_WAY,
    Technique(
        "corridor",
        "Short cut home",
        "A line runs right through a passage, so it stays out of one that leads to its own other end.",
        Level.MEDIUM,
        blank(4, 5, "10-00-01-02-03-13 33-34", "11-21 12-22"),
        "an early loop",
        repeats=True,
    ),
    Technique(
        "twin-gaps",
        "Both gaps or neither",
        "If the loop takes both gaps of an area or neither, and both would close it, it takes neither.",
        Level.MEDIUM,
        blank(4, 6, "04-05 24-25", "33-34"),
        "an early loop",
    ),
    SUPPOSE,
)
"""What every genre with a loop has."""

TWO_WAYS = Technique(
    "two-ways",
    "Two ways left",
    "Where the line must pass and only two ways are left, it takes both.",
    Level.EASY,
    Example("---- / ---- / ---- / ----"),
    "a place with no way through",
    routine=True,
    swept=True,
)
"""This and the next two come with `points.add_visit` and with helpers.py. A genre gives them an example."""
LEFT_OUT = Technique(
    "left-out",
    "Left out",
    "A cell that the loop leaves out has a cross on every side.",
    Level.EASY,
    TWO_WAYS.example,
    "a line in a cell that is left out",
    routine=True,
)
SIDES = Technique(
    "sides",
    "Inside and outside",
    "A line parts the inside of the loop from the outside, and a cross does not.",
    Level.MEDIUM,
    TWO_WAYS.example,
    "a spot both inside and outside",
)


def revised(techniques: Iterable[Technique], *changed: Technique) -> list[Technique]:
    """The techniques, with these in place of their namesakes."""
    by_name = {technique.name: technique for technique in (*techniques, *changed)}
    return list(by_name.values())
