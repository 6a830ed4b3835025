"""Numberlink on squares: where lines can turn.

If the cell inside a turn were empty, the turn could flip into it and make a second solution. So turns run in
diagonals, and each diagonal ends at a number. Pencil notes say whether each turn is taken and each cell used.
"""

from collections.abc import Container, Mapping
from functools import lru_cache, partial
from typing import TypeAlias

from linkwright.boards import Board, Cell
from linkwright.vocabulary.genre import FILL
from linkwright.vocabulary.techniques.rulebook import Argument, Entry, Rulebook, Rung
from linkwright.vocabulary.techniques.tables import where
from linkwright.vocabulary.techniques.wording import UNIQUE, Facts

WAYS = "nesw"
"""Turn i leaves its cell by way i and the next, and so points along the diagonal between them."""
DIAGONALS = (-1, 1), (1, 1), (1, -1), (-1, -1)
USED, NOTES = 4, 5
"""A cell's notes are its four turns, and then whether it is used."""
NUMBER = -1
Turns: TypeAlias = int
"""A bit for each turn that has a diagonal of turns up to a number; or NUMBER, where no line can pass."""
REMEMBERED = 8192
NO_TOUCHING = "As lines fill the board and never touch themselves,"


def add_turns(book: Rulebook, first: int, turns: Mapping[Cell, Turns]) -> None:
    """`first` is the first of the notes."""
    board, filled = book.puzzle.board, FILL in book.puzzle.rules
    entries: list[Entry] = []
    for (r, c), mine in turns.items():
        if mine != NUMBER:
            pinned = tuple([turns.get((r + down, c + right), NUMBER) == NUMBER for down, right in DIAGONALS])
            entries += of_turns(board, first, (r, c), mine, pinned, filled)
    book.extend(entries)


def possible_turns(board: Board, numbers: Container[Cell]) -> dict[Cell, Turns]:
    turns = {cell: NUMBER if cell in numbers else 0 for cell in board.cells}
    for anchor in [*(cell for cell in board.cells if cell in numbers), *board.removed]:
        for i, (down, right) in enumerate(DIAGONALS):
            r, c = anchor[0] - down, anchor[1] - right
            while turns.get((r, c), NUMBER) != NUMBER and (r + down, c) in turns and (r, c + right) in turns:
                turns[r, c] |= 1 << i
                r, c = r - down, c - right
    return turns


def note(board: Board, first: int, cell: Cell, which: int) -> int:
    return first + NOTES * (cell[0] * board.cols + cell[1]) + which


@lru_cache(maxsize=REMEMBERED)
def of_turns(
    board: Board, first: int, cell: Cell, turns: Turns, pinned: tuple[bool, ...], filled: bool
) -> list[Entry]:
    edges, used = [board.link(cell, way) for way in WAYS], note(board, first, cell, USED)
    mine = [note(board, first, cell, i) if turns >> i & 1 else None for i in range(4)]
    premise = NO_TOUCHING if filled else UNIQUE
    argument = Argument(partial(say_shape, premise, used, 4 - edges.count(None)), (), (cell,))
    entries: list[Entry] = []
    if filled:
        entries.append((argument, where(is_filled, *edges, *mine), Rung.PATTERN))
    elif None in edges + mine:
        entries.append((argument, where(is_used_so, used, *edges, *mine), Rung.PATTERN))
    else:  # there is no room for all nine in one table
        entries.append((argument, where(has_shape, *edges, *mine), Rung.PATTERN))
        entries.append((argument, where(is_used, used, *edges), Rung.PATTERN))
    for i, (down, right) in enumerate(DIAGONALS):
        if mine[i] is not None and not pinned[i]:
            inner = cell[0] + down, cell[1] + right
            table = where(implies, mine[i], note(board, first, inner, i))
            entries.append((Argument(say_diagonal, (), (cell, inner)), table, Rung.PATTERN))
    return entries


def has_shape(*marks: bool) -> bool:
    """Four edges, and then four turns."""
    edges, turns = marks[:4], marks[4:]
    return sum(edges) in (0, 2) and all(turns[i] == (edges[i] and edges[(i + 1) % 4]) for i in range(4))


def is_filled(*marks: bool) -> bool:
    return any(marks) and has_shape(*marks)


def is_used_so(used: bool, *marks: bool) -> bool:
    return used == any(marks) and has_shape(*marks)


def is_used(used: bool, *edges: bool) -> bool:
    return sum(edges) == 2 * used


def implies(first: bool, second: bool) -> bool:
    return second or not first


def say_shape(premise: str, used: int, ways: int, facts: Facts) -> tuple[str, str]:
    notes = {variable: on for variable, on in facts.reasons.items() if variable >= facts.mark_count}
    is_used, left = notes.pop(used, None), ways - facts.old_crosses
    if facts.is_note:
        return "pinned-turns", ""
    if any(notes.values()):
        if facts.broken:
            return "corner", f"{premise} this cell must turn like the one outside it, and it cannot."
        return "corner", f"{premise} the cell inside a turn must turn the same way."
    if is_used == 0:
        return "no-holes", facts.conclude("This cell stays empty")
    if is_used and facts.broken and left < 2:
        return "no-holes", "This cell cannot stay empty, but it has no way both in and out."
    if is_used and left == 2 and facts.lines:
        return "no-holes", "This cell cannot stay empty and has only two ways left, so a line takes both."
    subject = "the line through this cell" if is_used else "a line"
    if facts.broken:
        return "pinned-turns", f"{premise} {subject} can neither go straight on here nor turn round a number."
    return (
        "pinned-turns",
        f"{premise} {subject} can turn only round a number on the diagonal, so {facts.outcome}.",
    )


def say_diagonal(facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return "corner", "The cell inside this turn would have to turn the same way, and it cannot."
    if any(facts.decided.values()):
        return "corner", ""
    return "pinned-turns", "Turns along this diagonal would be blocked before they reached a number."
