"""Castle Wall: inside and outside, and the lines along an arrow."""

from collections.abc import Mapping
from functools import partial
from typing import ClassVar

from linkwright.boards import Cell
from linkwright.genres.castlewall.rules import COLOURS, GREY, WHITE
from linkwright.model import Clue, Count
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.helpers import add_sides
from linkwright.vocabulary.techniques.levels import Level, Technique, Techniques
from linkwright.vocabulary.techniques.points import add_points
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.shared import LOOP, SIDES
from linkwright.vocabulary.techniques.tables import where
from linkwright.vocabulary.techniques.wording import Facts, some
from linkwright.vocabulary.tokens import parts_of


class CastleWallTechniques(Techniques):
    handbook = (
        Technique(
            "arrow",
            "Count along an arrow",
            "An arrow that has its length takes no more lines; one with no edge to spare takes all the rest.",
            Level.EASY,
            Example("----- / - g2e - - - / ----- / -----"),
            "an arrow with the wrong length",
        ),
        Technique(
            "arrow-difference",
            "Between two arrows",
            "When an arrow points at another that points the same way, their difference lies between them.",
            Level.EASY,
            Example("--------- / g3e - - - g1e - - - - / --------- / ---------"),
            "an arrow with the wrong length",
        ),
        Technique(
            "arrow-crossed",
            "A line from the side",
            "Where a line comes in from the side, the arrow gets at most one of that cell's two edges.",
            Level.MEDIUM,
            Example("----- / g2e - - - - / ----- / -----", "02-12"),
            "an arrow with the wrong length",
        ),
        SIDES._replace(
            sentence="White is inside the loop and black outside, and only a line parts the two.",
            level=Level.EASY,
            example=Example("----- / --w-- / ----- / -----"),
        ),
        *LOOP,
    )
    faults: ClassVar[Mapping[str, str]] = {
        "arrow": "The lines along this arrow cannot have the right length.",
        "white": "A white clue must lie inside the loop.",
        "black": "A black clue must lie outside the loop.",
    }

    def write(self, book: Rulebook) -> None:
        tokens = book.puzzle.tokens()
        book.walls.update(*map(book.lattice.edges_at, tokens))
        add_points(book, but=tokens)
        add_sides(book, Rung.PATTERN)
        for colour in (colour for sign, colour in COLOURS.items() if sign != GREY):
            book.add_constraints(colour, partial(say_colour, colour))
        rules = book.model.constraints
        arrows: dict[Clue, Count] = {
            rule.clue: rule for rule in rules if rule.name == "arrow" and isinstance(rule, Count)
        }
        for cell, rule in arrows.items():
            book.add_constraint(rule, partial(say_arrow, rule.low))
            way = parts_of(tokens[cell]).way
            add_side_lines(book, cell, way, rule)
            ahead = (other for other in book.puzzle.board.ray(cell, way) if other in arrows)
            if other := next((other for other in ahead if parts_of(tokens[other]).way == way), None):
                between = [edge for edge in rule.variables if edge not in arrows[other].variables]
                say = partial(say_difference, rule.low, arrows[other].low)
                book.add_count(
                    Argument(say, (cell, other)), between, rule.low - arrows[other].low, Rung.PATTERN
                )


def add_side_lines(book: Rulebook, clue: Cell, way: str, arrow: Count) -> None:
    """Two notes stand for a cell's edges along the ray: it has at least one, and it has both."""
    board, back = book.puzzle.board, "swne"["nesw".index(way)]
    argument = Argument(partial(say_crossed, arrow.low), (clue,))
    for colour in (0, 1) if arrow.low else ():
        counted = dict.fromkeys(edge for edge in arrow.variables if edge not in book.walls)
        for cell in board.ray(clue, way):
            along = [
                edge
                for side in (way, back)
                if (edge := board.link(cell, side)) in counted and edge is not None
            ]
            if len(along) == 2 and sum(cell) % 2 == colour:
                note = book.add_notes(2)
                across = (edge for edge in book.lattice.edges_at(cell) if edge not in along)
                book.add(
                    Argument(say_cell, (clue,), (cell,)),
                    where(are_noted, note, note + 1, *along, *across),
                    Rung.COMBINED,
                )
                counted = dict.fromkeys([*(edge for edge in counted if edge not in along), note, note + 1])
        book.add_count(argument, list(counted), arrow.low, Rung.COMBINED)


def are_noted(one: bool, both: bool, *lines: bool) -> bool:
    """The two edges along the ray come first."""
    return sum(lines) in (0, 2) and (one, both) == (any(lines[:2]), all(lines[:2]))


def say_cell(facts: Facts) -> tuple[str, str]:
    if facts.is_note:
        return "arrow-crossed", ""
    return "arrow-crossed", facts.conclude("That settles how many of the arrow's edges this cell takes")


def say_crossed(length: int, facts: Facts) -> tuple[str, str]:
    spare = "no edge to spare" if any(facts.decided.values()) else "its length"
    return "arrow-crossed", facts.conclude(
        f"Allowing for the lines that meet it from the side, this {length} has {spare}"
    )


def say_colour(colour: str, facts: Facts) -> tuple[str, str]:
    side = "inside" if colour == COLOURS[WHITE] else "outside"
    return "sides", f"This {colour} clue {'cannot lie' if facts.broken else 'lies'} {side} the loop."


def say_arrow(length: int, facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return (
            "arrow",
            f"This {length} points along too {'many' if facts.old_lines > length else 'few'} lines.",
        )
    if not length:
        return "arrow", "No line runs along the arrow of this 0."
    return "arrow", facts.conclude(f"This {length} has {'no edge to spare' if facts.lines else 'its length'}")


def say_difference(behind: int, ahead: int, facts: Facts) -> tuple[str, str]:
    lines = some(max(0, behind - ahead), "line")
    return "arrow-difference", facts.conclude(
        f"This {behind} and the {ahead} ahead of it leave {lines} between them"
    )


TECHNIQUES = CastleWallTechniques()
