"""The sentences for the arguments that the kernel makes itself, which look beyond one clue or point."""

from linkwright.boards import OUTSIDE, Cell
from linkwright.genres import genre_named
from linkwright.kernel.deductions.trail import Kind
from linkwright.play.moves import Inference
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.vocabulary.techniques.rulebook import Rulebook
from linkwright.vocabulary.techniques.wording import UNIQUE, Facts, some

OF_A_RULE = (Kind.RULE, Kind.CLOSING, Kind.PAIRED, Kind.PAIRING)
"""The kinds of inference whose subject is one of the rulebook's entries."""
RELATIONS = ("both lines or both crosses", "one line and one cross")


def paired_edges(inference: Inference) -> list[int]:
    """The open edges that it speaks of."""
    return [] if inference.kind == Kind.CORRIDOR else [*inference.about[::3], *inference.about[1::3]]


def pairs_in(book: Rulebook, inference: Inference) -> list[list[Cell]]:
    """The ends of the pairs that are cut off, or that would cross."""
    pairs = book.pairs
    if not pairs or inference.kind not in (Kind.CUT_OFF, Kind.CROSSING):
        return []
    crossing = inference.kind == Kind.CROSSING
    indices = divmod(inference.subject, 2 * len(pairs)) if crossing else [inference.subject]
    return [[book.lattice.vertices[end] for end in pairs[index]] for index in indices]


def say_of_the_board(book: Rulebook, inference: Inference, facts: Facts) -> tuple[str, str]:
    if inference.kind == Kind.CLOSED and facts.broken:
        rule = "all-joined" if book.links else "loop-closed"
        return rule, "There is no room for any line, and an empty board is no solution."
    return (_say_of_links if book.links else _say_of_loops)(book, inference, facts)


def _say_of_loops(book: Rulebook, inference: Inference, facts: Facts) -> tuple[str, str]:
    match inference.kind:
        case Kind.SIDES:
            return _say_sides(book, inference.subject, facts)
        case Kind.CORRIDOR:
            return _say_corridor(book, facts)
        case Kind.CLOSING if facts.broken:
            return (
                "closing-way",
                f"Every way that is left for {_subject(book, inference)} closes the loop too early.",
            )
        case Kind.CLOSING:
            premise = (
                f"The loop would close too early if it went the other way at {_subject(book, inference)}"
            )
            return "closing-way", facts.conclude(premise)
        case Kind.PAIRED | Kind.PAIRING:
            return _say_paired(book, inference, facts)
        case Kind.CLOSED:
            return "loop-closed", "The loop is closed, so there are no more lines."
        case Kind.CUT_OFF if facts.broken:
            return "cut-off", "These crosses part two stretches of line, which can never form one loop."
        case Kind.CUT_OFF:
            return "cut-off", "These crosses shut the loop out of this area, so it has no lines."
    if facts.broken:
        return "early-loop", "This closes a loop that leaves other lines out."
    return "early-loop", "A line here would close the loop too early, so it is a cross."


def _subject(book: Rulebook, inference: Inference) -> str:
    if clues := book.entries[inference.subject][0].clues:
        return f"this {TECHNIQUES[book.puzzle.genre].noun(book.puzzle[clues[0]])}"
    return "this dot" if genre_named(book.puzzle.genre).on_corners else "this cell"


def _say_corridor(book: Rulebook, facts: Facts) -> tuple[str, str]:
    if len(book.lattice.components(facts.decided)) == 1:
        return (
            "corridor",
            "A line into this passage would have to run through it, and close the loop too early.",
        )
    return "twin-gaps", (
        "These are the last gaps in the border of an area, and the loop takes all or none. "
        "Taking them would close it too early, so they are crosses."
    )


def _say_paired(book: Rulebook, inference: Inference, facts: Facts) -> tuple[str, str]:
    subject, relations = _subject(book, inference), [RELATIONS[differ] for differ in inference.about[2::3]]
    names = ("carried-pair", "paired-edges")[inference.kind == Kind.PAIRED :]
    rule = next((name for name in names if name in TECHNIQUES[book.puzzle.genre].named), "parity")
    if inference.kind == Kind.PAIRED:
        premise = f"Counting round the area that they lead into, these two edges are {relations[0]}"
        if facts.broken:
            return rule, f"{premise}, which does not suit {subject}."
        return rule, f"{premise}. To suit {subject} as well, {facts.outcome}."
    if len(relations) == 1:
        return rule, f"At {subject}, these two edges are {relations[0]}."
    too = " too" if relations[0] == relations[1] else ""
    return rule, f"Two edges at {subject} are {relations[1]}, so these two are {relations[0]}{too}."


def _say_sides(book: Rulebook, edge: int, facts: Facts) -> tuple[str, str]:
    faces = book.lattice.edge_faces
    if faces[edge][0] == faces[edge][1]:
        return "parity", facts.conclude("A loop that went over this edge would have no way back")
    crossed = [other for other in (edge, *facts.reasons) if other < facts.edge_count]
    if genre_named(book.puzzle.genre).on_corners and any(OUTSIDE in faces[other] for other in crossed):
        if facts.broken:
            return "inside-outside", "Counting lines from the rim, a cell here is both inside and outside."
        sides = "one side of this edge is inside the loop and the other outside"
        if facts.crosses:
            sides = "the two sides of this edge are both inside the loop or both outside"
        mark = "line" if facts.lines else "cross"
        return "inside-outside", f"Counting lines from the rim, {sides}, so it is a {mark}."
    premise = "The loop leaves this area as often as it enters"
    if facts.broken:
        return "parity", f"{premise}, but it crosses the border an odd number of times."
    return "parity", facts.conclude(
        f"{premise}, and the rest of the border has {some(facts.old_lines, 'line')}"
    )


def _say_of_links(book: Rulebook, inference: Inference, facts: Facts) -> tuple[str, str]:
    labels = [book.puzzle[pair[0]] for pair in pairs_in(book, inference)]
    match inference.kind:
        case Kind.CUT_OFF:
            return "cut-off-pair", f"The two {labels[0]}s are cut off from each other."
        case Kind.CROSSING:
            return "crossing-pairs", f"The lines of the {labels[0]}s and the {labels[1]}s have to cross."
        case Kind.CLOSED:
            return "all-joined", "Every pair is joined, so there are no more lines."
        case Kind.RIVALS if facts.broken:
            return "different-numbers", "This joins two different numbers."
        case Kind.RIVALS:
            return "different-numbers", "A line here would join two different numbers, so it is a cross."
        case Kind.CLOSING:
            premise = "A line through this cell can neither join different numbers nor pass its own line"
            return "between-lines", facts.conclude(premise)
        case Kind.DETOUR:
            return _say_detour(book, facts)
    if facts.broken:
        return "no-rings", "This closes a ring, which belongs to no pair."
    return "no-rings", "A line here would close a ring, which belongs to no pair, so it is a cross."


def _say_detour(book: Rulebook, facts: Facts) -> tuple[str, str]:
    if book.no_touch:
        if facts.broken:
            return "no-touch", "This line runs beside itself."
        return "no-touch", "A line never runs beside itself, so these neighbours on one line join directly."
    if facts.broken:
        return (
            "no-detour",
            "This line runs beside itself and could take a shortcut; but the solution is unique.",
        )
    return "no-detour", f"{UNIQUE} no line makes a detour: these neighbours on one line join directly."
