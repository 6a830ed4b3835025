"""Numberlink on squares: the cells that cannot stay empty.

A line could swerve into an empty cell beside it, which would make a second solution, unless the next
neighbour round that cell is a number or turns away. Such a turn passes the cell too, and so on, like a
windmill's sails.
"""

from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from itertools import accumulate, pairwise
from math import dist

from linkwright.boards import Board, Cell
from linkwright.boards.board import step
from linkwright.genres.numberlink.turns import NUMBER, REMEMBERED, USED, WAYS, Turns, note
from linkwright.vocabulary.techniques.rulebook import Argument, Entry, Rulebook, Rung
from linkwright.vocabulary.techniques.tables import fixed, where
from linkwright.vocabulary.techniques.wording import UNIQUE, Facts

FILLED = f"{UNIQUE} these cells are used: a line passing an empty one could swerve into it."


def add_holes(book: Rulebook, first: int, turns: Mapping[Cell, Turns]) -> None:
    board, entries = book.puzzle.board, list[Entry]()
    fills: dict[Cell, list[Cell]] = {cell: [] for cell in turns if turns[cell] != NUMBER}
    for cell in fills:
        beside = tuple([turns.get(other, NUMBER) for other in neighbours(cell)])
        tables, fillers = of_hole(board, first, cell, beside)
        entries += tables
        for other in fillers:
            fills[other].append(cell)
    book.extend([*open_ground(book, first, fills), *entries])


def neighbours(cell: Cell) -> tuple[Cell, ...]:
    r, c = cell
    return (r - 1, c), (r, c + 1), (r + 1, c), (r, c - 1)


def open_ground(book: Rulebook, first: int, fills: Mapping[Cell, list[Cell]]) -> list[Entry]:
    """The cells that a number's line fills whichever way it starts. A used cell `fills` some neighbours."""
    entries, known = list[Entry](), set[Cell]()

    def filled_from(start: Cell) -> set[Cell]:
        found, queue = {start}, [] if start in known else [start]
        for cell in queue:
            queue += (fresh := [other for other in fills[cell] if other not in found and other not in known])
            found.update(fresh)
        return found - known

    for number, label in book.puzzle.tokens().items():
        around = [cell for cell in neighbours(number) if cell in book.puzzle.board]
        if label in map(book.puzzle.__getitem__, around):
            continue
        common: set[Cell] | None = None
        for start in around:
            if start in fills and common != set():
                common = filled_from(start) & common if common else filled_from(start)
        for cell in sorted(common or (), key=lambda cell: dist(cell, number)):
            if cell not in known:
                known |= filled_from(cell)
                table = fixed(on=(note(book.puzzle.board, first, cell, USED),))
                entries.append((Argument(say_hole, (number,), (cell,)), table, Rung.COMBINED))
    return entries


@lru_cache(maxsize=REMEMBERED)
def of_hole(
    board: Board, first: int, cell: Cell, beside: tuple[Turns, ...]
) -> tuple[list[Entry], list[Cell]]:
    """The tables, and the neighbours that cannot be used while this cell is empty."""
    used, entries, fillers = note(board, first, cell, USED), list[Entry](), []
    argument = Argument(say_hole, (), (cell,))

    def sails(side: int, spin: int) -> list[int] | None:
        """The turns that a line needs to run on from this side; None if one of them is impossible."""
        turns = []
        for later in ((side + spin * count) % 4 for count in range(1, 5)):
            turn = later if spin > 0 else (later - 1) % 4
            if beside[later] == NUMBER:
                break
            if not beside[later] >> turn & 1:
                return None
            turns.append(note(board, first, step(cell, WAYS[later]), turn))
        return turns

    for side, way in enumerate(WAYS):
        neighbour, passes = step(cell, way), []
        for spin in 1, -1:
            edge, turns = board.link(neighbour, WAYS[(side + spin) % 4]), sails(side, spin)
            if edge is not None and turns is not None:
                passes.append([edge, *turns[:2]])
            if edge is not None and turns != []:
                table = where(needs_all, edge, used, *turns) if turns else where(needs_all, edge, used, None)
                entries.append((argument, table, Rung.COMBINED))
        if beside[side] != NUMBER:
            members = [member for needs in passes for member in needs]
            table = where(needs_one(*map(len, passes)), note(board, first, neighbour, USED), used, *members)
            entries.append((argument, table, Rung.COMBINED))
            fillers += [] if passes else [neighbour]
    return entries, fillers


def needs_all(line: bool, used: bool, *turns: bool) -> bool:
    return not line or used or all(turns)


@cache
def needs_one(*sizes: int) -> Callable[..., bool]:
    """A test that a used neighbour of an empty cell has all of one of these groups of members."""

    def holds(neighbour: bool, used: bool, *members: bool) -> bool:
        groups = [members[start:stop] for start, stop in pairwise(accumulate(sizes, initial=0))]
        return not neighbour or used or any(map(all, groups))

    return holds


def say_hole(facts: Facts) -> tuple[str, str]:
    if facts.is_note and any(facts.decided.values()):
        return "no-holes", FILLED
    if facts.is_note:
        return (
            "no-holes",
            f"{UNIQUE} no line runs past an empty cell that it could swerve into, so these stay empty.",
        )
    if facts.broken:
        return "no-holes", "This line could swerve into the empty cell beside it; but the solution is unique."
    return "no-holes", facts.conclude(f"{UNIQUE} no line is free to swerve into this empty cell")
