"""The sentences for the arguments that the kernel makes itself, which look beyond one clue or point."""

from collections import Counter
from collections.abc import Sequence

from linkwright.boards import OUTSIDE, Cell
from linkwright.genres import genre_named
from linkwright.kernel.deductions.trail import Kind
from linkwright.play.moves import Inference
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.vocabulary.techniques.rulebook import Rulebook
from linkwright.vocabulary.techniques.wording import UNIQUE, Facts, some, spelt

OF_A_RULE = (Kind.RULE, Kind.CLOSING, Kind.PAIRED, Kind.PAIRING)
"""The kinds of inference whose subject is one of the rulebook's entries."""
RELATIONS = ("both lines or both crosses", "one line and one cross")
ALIKE = "so are these two"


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


def _noun(book: Rulebook, inference: Inference) -> str:
    if clues := book.entries[inference.subject][0].clues:
        return TECHNIQUES[book.puzzle.genre].noun(book.puzzle[clues[0]])
    return "dot" if genre_named(book.puzzle.genre).on_corners else "cell"


def _subject(book: Rulebook, inference: Inference) -> str:
    return f"this {_noun(book, inference)}"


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
        if facts.is_note:
            return rule, f"{premise}, which leaves fewer ways at {subject}."
        return rule, f"{premise}. To suit {subject} as well, {facts.outcome}."
    if len(relations) == 1:
        return rule, f"At {subject}, these two edges are {relations[0]}."
    if relations[0] == relations[1]:
        return rule, f"Two edges at {subject} are {relations[1]}, and {ALIKE}."
    return rule, f"Two edges at {subject} are {relations[1]}, so these two are {relations[0]}."


def say_carried(book: Rulebook, run: Sequence[Inference]) -> str:
    """Of pairings that each lead to the next."""
    first, *rest = run
    passed = Counter(_noun(book, inference) for inference in (run if len(first.about) > 3 else rest))
    *others, last = (some(count, noun) for noun, count in passed.items())
    way = f"{', '.join(others)} and {last}" if others else last
    return (
        f"Two edges at {_subject(book, first)} are {RELATIONS[first.about[-1]]}. "
        f"Carried on through {way}, that makes the last two {RELATIONS[run[-1].about[2]]}."
    )


def _noted_pairs(facts: Facts) -> str:
    """The pairs of open edges that a count leans on, with what they add to it."""
    pairs = [differ for variable, differ in facts.reasons.items() if variable >= facts.edge_count]
    if len(pairs) == 1:
        return f"a noted pair with {'one line' if pairs[0] else 'two lines or none'}"
    parity = "odd" if sum(pairs) % 2 else "even"
    return f"{spelt(len(pairs))} noted pairs with an {parity} number of lines" if pairs else ""


def _say_sides(book: Rulebook, edge: int, facts: Facts) -> tuple[str, str]:
    faces = book.lattice.edge_faces
    if faces[edge][0] == faces[edge][1]:
        return "parity", facts.conclude("A loop that went over this edge would have no way back")
    crossed = [other for other in (edge, *facts.reasons) if other < facts.edge_count]
    pairs = _noted_pairs(facts)
    if genre_named(book.puzzle.genre).on_corners and any(OUTSIDE in faces[other] for other in crossed):
        counting = f"Counting lines from the rim{f', past {pairs}' if pairs else ''}"
        if facts.broken:
            return "inside-outside", f"{counting}, a cell here is both inside and outside."
        sides = "one side of this edge is inside the loop and the other outside"
        if facts.crosses:
            sides = "the two sides of this edge are both inside the loop or both outside"
        return "inside-outside", f"{counting}, {sides}, so it is a {'line' if facts.lines else 'cross'}."
    premise = "The loop leaves this area as often as it enters"
    if facts.broken:
        counted = f", counting {pairs}," if pairs else ""
        return "parity", f"{premise}, but{counted} it crosses the border an odd number of times."
    rest = some(facts.old_lines, "line")
    if pairs:
        rest = f"{rest} and {pairs}" if facts.old_lines else f"only {pairs}"
    return "parity", facts.conclude(f"{premise}, and the rest of the border has {rest}")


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
