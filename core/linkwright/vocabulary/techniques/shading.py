"""Cells that are either shaded or on the loop, with no two shaded ones side by side."""

from collections.abc import Mapping
from functools import lru_cache, partial

from linkwright.boards import STEPS, Board, Cell
from linkwright.boards.board import step
from linkwright.vocabulary.genre import SHADES_OUTSIDE
from linkwright.vocabulary.modelling import shaded_or_visited
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.helpers import add_sides
from linkwright.vocabulary.techniques.levels import Level, Technique
from linkwright.vocabulary.techniques.points import say_passage
from linkwright.vocabulary.techniques.rulebook import Argument, Entry, Rulebook, Rung
from linkwright.vocabulary.techniques.shared import SIDES, TWO_WAYS
from linkwright.vocabulary.techniques.tables import allowing, where
from linkwright.vocabulary.techniques.wording import Facts, either

BLANK = "---- / ---- / ---- / ----"
SHADING = (
    Technique(
        "shaded-cell",
        "Round a shaded cell",
        "The loop stays out of a shaded cell, so all its edges are crosses.",
        Level.EASY,
        Example("----- / ----- / ----- / ----- / -----", shaded="22"),
        "a line in a shaded cell",
        routine=True,
    ),
    Technique(
        "shades-apart",
        "Shaded cells keep apart",
        "Shaded cells never share a side, so every neighbour of one is on the loop.",
        Level.EASY,
        Example("----- / ----- / ----- / ----- / -----", shaded="22"),
        "two shaded cells side by side",
        routine=True,
    ),
    TWO_WAYS._replace(example=Example(BLANK, unshaded="00")),
    Technique(
        "no-way-through",
        "No way through",
        "A cell that the loop cannot both enter and leave is shaded.",
        Level.EASY,
        Example("-x--- / ----- / ----- / -----"),
        "a cell with no way through",
    ),
    Technique(
        "stranded-neighbour",
        "Corridor cell",
        "Next to a cell with only two ways, neither way is shaded: the loop could not get through it.",
        Level.EASY,
        Example(BLANK),
        "a cell with no way through",
        swept=True,
    ),
    SIDES._replace(example=Example("----- / ----- / ----- / -----", "00-01-02-03", rules=(SHADES_OUTSIDE,))),
    Technique(
        "shade-outside",
        "Shaded outside",
        "Where shaded cells must lie outside the loop, a cell that would be inside is on it.",
        Level.MEDIUM,
        Example("----- / ----- / ----- / ----- / -----", "00-01-02-03", rules=(SHADES_OUTSIDE,)),
        "a shaded cell inside the loop",
    ),
)

say_apart = either(
    "shades-apart",
    "Shaded cells never share a side, so the neighbours of this one are on the loop.",
    "Two shaded cells share a side here.",
)


def add_shading(book: Rulebook) -> dict[Cell, int]:
    """Walls off the cells that cannot be shaded, and returns the variable of each that can."""
    lattice = book.lattice
    shades = {lattice.vertices[v]: shade for shade, v in enumerate(book.model.shadeable, len(lattice.edges))}
    book.extend(_entries(book.puzzle.board, book.model.shadeable))
    book.walls.update(*(lattice.edges_at(cell) for cell in lattice.vertices if cell not in shades))
    if SHADES_OUTSIDE in book.puzzle.rules:
        add_sides(book, Rung.COMBINED)
        book.add_constraints("shade-outside", say_outside)
    return shades


@lru_cache(maxsize=4)
def _entries(board: Board, shadeable: tuple[int, ...]) -> list[Entry]:
    lattice = board.centres
    shades = {lattice.vertices[v]: shade for shade, v in enumerate(shadeable, len(lattice.edges))}
    return [entry for cell in shades for entry in _of_cell(board, cell, shades)]


def _of_cell(board: Board, cell: Cell, shades: Mapping[Cell, int]) -> list[Entry]:
    edges, shade = board.centres.edges_at(cell), shades[cell]
    beside = {way: shades[other] for way in STEPS if (other := step(cell, way)) in shades}
    either_way = allowing((*edges, shade), shaded_or_visited(len(edges)))
    apart = where(stands_alone, shade, *beside.values(), deciding=slice(1, None))
    ways = (board.link(cell, way) for way in beside)
    passable = where(leaves_two_ways, *beside.values(), *ways, deciding=slice(len(beside)))
    return [
        (Argument(partial(say_cell, shade), (), (cell,)), either_way, Rung.SINGLE, True),
        (Argument(say_apart, (), (cell,)), apart, Rung.SINGLE),
        (Argument(say_stranded, (), (cell,)), passable, Rung.PATTERN),
    ]


def stands_alone(shaded: bool, *neighbours: bool) -> bool:
    return not (shaded and any(neighbours))


def leaves_two_ways(*marks: bool) -> bool:
    """The shade of each neighbour, then the edge to each."""
    shades, ways = marks[: len(marks) // 2], marks[len(marks) // 2 :]
    return all(sum(ways) - way >= 2 for shade, way in zip(shades, ways, strict=True) if shade)


def say_cell(shade: int, facts: Facts) -> tuple[str, str]:
    if facts.reasons.get(shade) == 1:
        if facts.broken:
            return "shaded-cell", "A line runs into this shaded cell."
        return "shaded-cell", f"The loop stays out of this shaded cell, so {facts.outcome}."
    if facts.decided.get(shade) == 1:
        return "no-way-through", "The loop has no way through this cell, so it is shaded."
    if facts.old_lines > 0 and (facts.broken or facts.lines or facts.crosses):
        return say_passage("cell", facts)
    if facts.broken:
        return "two-ways", "This cell is not shaded, but the loop has no way through it."
    if facts.lines:
        return "two-ways", "This cell is not shaded and has only two ways left, so the loop takes both."
    if facts.crosses:
        return say_passage("cell", facts)
    return "shaded-cell", ""


def say_stranded(facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return (
            "stranded-neighbour",
            "This cell beside a shaded one must be on the loop, but has no way through.",
        )
    which = "this neighbour is" if len(facts.decided) == 1 else "these neighbours are"
    return "stranded-neighbour", (
        f"A shaded neighbour would force the loop into this cell with no way out, so {which} not shaded."
    )


def say_outside(facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return "shade-outside", "This shaded cell lies inside the loop."
    if facts.is_note:
        return "shade-outside", "This shaded cell lies outside the loop."
    return "shade-outside", "If this cell were shaded it would lie inside the loop, so it is on the loop."
