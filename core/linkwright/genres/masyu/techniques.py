"""Masyu: what each pearl asks for, and the patterns of pearls that solvers know."""

from collections.abc import Mapping
from functools import partial
from typing import ClassVar

from linkwright.boards import Cell
from linkwright.boards.board import step
from linkwright.genres.masyu.rules import BLACK, WHITE
from linkwright.vocabulary.genre import FILL
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.levels import Level, Technique, Techniques
from linkwright.vocabulary.techniques.points import add_points, say_visit
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.shared import CARRIED_PAIR, LOOP, TWO_WAYS
from linkwright.vocabulary.techniques.tables import counting, fixed, where
from linkwright.vocabulary.techniques.wording import Facts, because, either

ACROSS = {"n": "ew", "s": "ew", "e": "ns", "w": "ns"}

say_arm = either(
    "black-arm",
    "The line from this black pearl may not turn in the next cell, so it cannot go this way.",
    "The line from this black pearl turns in the very next cell.",
)
say_two_blacks = because(
    "adjacent-blacks", "A line between two black pearls side by side would turn too soon"
)
say_three_whites = because(
    "three-whites", "A line along three white pearls in a row would leave the middle one without a turn"
)
say_flanked = because(
    "flanked-black",
    "An arm between these two white pearls would force their lines across the black pearl's other arm",
)


HANDBOOK = (
    Technique(
        "white-pearl",
        "Straight through white",
        "The loop goes straight through a white pearl, so one blocked side settles its direction.",
        Level.EASY,
        Example("--w-- / ----- / -----"),
        "a bend in a white pearl",
    ),
    Technique(
        "white-turn",
        "Turn beside white",
        "A line that runs straight on at one side of a white pearl turns at the other.",
        Level.EASY,
        Example("----- / --w-- / -----", "10-11-12"),
        "a white pearl with no turn",
    ),
    Technique(
        "black-pearl",
        "Arms of black",
        "A black pearl has one arm across and one up or down, and each needs room for two straight steps.",
        Level.EASY,
        Example("----- / --b-- / ----- / -----"),
        "a black pearl with no arm",
    ),
    Technique(
        "black-arm",
        "No bent arm",
        "An arm of a black pearl cannot go to a cell where a line already runs across its path.",
        Level.EASY,
        Example("----- / ----- / --b-- / ----- / -----", "13-23"),
        "a bent arm",
    ),
    Technique(
        "adjacent-blacks",
        "Blacks side by side",
        "Two black pearls side by side send their arms away from each other.",
        Level.EASY,
        Example("------ / ------ / --bb-- / ------ / ------"),
    ),
    Technique(
        "three-whites",
        "Three whites in a row",
        "The loop crosses a row of three white pearls, as along it the middle one would have no turn.",
        Level.EASY,
        Example("------- / ------- / --www-- / ------- / -------"),
    ),
    Technique(
        "flanked-black",
        "Black between whites",
        "A black pearl with white pearls at two neighbouring corners sends its arm away from them.",
        Level.MEDIUM,
        Example("----- / -w-w- / --b-- / ----- / -----"),
    ),
    TWO_WAYS._replace(example=Example("?--- / ---- / ----")),
    *LOOP,
    CARRIED_PAIR._replace(example=Example("----- / -w--- / ----- / -----", "10-20")),
)


class MasyuTechniques(Techniques):
    handbook = HANDBOOK
    faults: ClassVar[Mapping[str, str]] = {
        "white-straight": "The loop must go straight through a white pearl.",
        "white-turn": "The loop must turn just before or just after a white pearl.",
        "black-turn": "The loop must turn on a black pearl, with room for two straight arms.",
        "black-arm": "The loop must go straight through the cell next to a black pearl.",
    }

    def noun(self, token: str) -> str:
        return {WHITE: "white pearl", BLACK: "black pearl"}.get(token, "pearl")

    def write(self, book: Rulebook) -> None:
        pearls = book.puzzle.tokens()
        add_points(book, visited=FILL in book.puzzle.rules)
        for cell, colour in pearls.items():
            if colour in (WHITE, BLACK):
                (add_white if colour == WHITE else add_black)(book, cell, pearls)
            else:
                book.add(
                    Argument(partial(say_visit, "pearl"), (cell,)), counting(book.lattice.edges_at(cell), 2)
                )


def axis(book: Rulebook, cell: Cell, ways: str) -> tuple[int | None, ...]:
    """The edge from a cell and the one beyond it, first one way and then the other."""
    link = book.puzzle.board.link
    return tuple(link(start, way) for way in ways for start in (cell, step(cell, way)))


def add_white(book: Rulebook, cell: Cell, pearls: Mapping[Cell, str]) -> None:
    link = book.puzzle.board.link
    book.add(Argument(say_white, (cell,)), where(is_straight, *(link(cell, way) for way in "nsew")))
    for ways in ("ns", "ew"):
        edges = axis(book, cell, ways)
        if None not in edges:
            near, far = edges[::2], edges[1::2]
            book.add(Argument(partial(say_white_turn, near), (cell,)), where(has_a_turn, near[0], *far))
        row = (step(cell, ways[0]), cell, step(cell, ways[1]))
        if all(pearls.get(other) == WHITE for other in row):
            along = tuple(edge for edge in edges if edge is not None)
            book.add(Argument(say_three_whites, row), fixed(off=along), Rung.PATTERN)


def add_black(book: Rulebook, cell: Cell, pearls: Mapping[Cell, str]) -> None:
    link = book.puzzle.board.link
    for ways in ("ns", "ew"):
        edges = axis(book, cell, ways)
        book.add(Argument(partial(say_black, edges[::2]), (cell,)), where(has_one_arm, *edges))
    for way, across in ACROSS.items():
        if (edge := link(cell, way)) is None:
            continue
        beside = step(cell, way)
        turns = (link(beside, aside) for aside in across)
        book.add(Argument(say_arm, (cell,), (beside,)), where(is_unbent, edge, *turns, deciding=slice(1)))
        flanks = tuple(step(beside, aside) for aside in across)
        if pearls.get(beside) == BLACK and way in "es":
            book.add(Argument(say_two_blacks, (cell, beside)), fixed(off=(edge,)), Rung.PATTERN)
        elif all(pearls.get(flank) == WHITE for flank in flanks):
            book.add(Argument(say_flanked, (cell, *flanks)), fixed(off=(edge,)), Rung.COMBINED)


def is_straight(north: bool, south: bool, east: bool, west: bool) -> bool:
    return north == south != east == west


def has_a_turn(*straight_on: bool) -> bool:
    return not all(straight_on)


def has_one_arm(near: bool, far: bool, other_near: bool, other_far: bool) -> bool:
    return near != other_near and (far if near else other_far)


def is_unbent(arm: bool, *turns: bool) -> bool:
    return not (arm and any(turns))


def say_white(facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return "white-pearl", "The loop cannot go straight through this white pearl."
    if facts.old_lines:
        return "white-pearl", "The line that reaches this white pearl goes straight through it."
    return "white-pearl", "The loop can go straight through this white pearl in only one direction."


def say_white_turn(near: tuple[int | None, ...], facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return "white-turn", "The line through this white pearl turns on neither side."
    if any(edge in facts.decided for edge in near):
        return "white-turn", facts.conclude(
            "A line this way through the white pearl could turn on neither side"
        )
    return (
        "white-turn",
        "The line runs straight on at one side of this white pearl, so it turns at the other.",
    )


def say_black(near: tuple[int | None, ...], facts: Facts) -> tuple[str, str]:
    arms = sum(facts.known(edge for edge in near if edge is not None))
    if facts.broken:
        trouble = (
            "The line goes straight through" if arms == 2 else "There is no room for a straight arm from"
        )
        return "black-pearl", f"{trouble} this black pearl."
    if arms and facts.lines:
        return "black-pearl", "The line from this black pearl runs straight for two cells."
    if arms:
        return "black-pearl", "The line turns on this black pearl, so it cannot go straight on."
    if facts.lines:
        return "black-pearl", "This black pearl has no room for an arm on one side, so it has one opposite."
    return "black-pearl", "There is no room on this side for the black pearl's straight arm."


TECHNIQUES = MasyuTechniques()
