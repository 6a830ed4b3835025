"""Numberlink: exits, and the arguments that hold once the solution is known to be unique."""

from collections.abc import Iterator, Mapping
from functools import lru_cache, partial
from typing import ClassVar

from linkwright.boards import Board, Cell
from linkwright.boards.board import step
from linkwright.genres.numberlink.handbook import HANDBOOK
from linkwright.genres.numberlink.rules import cells_by_label, links_between
from linkwright.model import Model, Puzzle
from linkwright.vocabulary.genre import FILL
from linkwright.vocabulary.techniques.levels import Level, Reach, Techniques, reaches
from linkwright.vocabulary.techniques.points import add_points
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.tables import Table, counting, where
from linkwright.vocabulary.techniques.wording import UNIQUE, Facts
from linkwright.vocabulary.tokens import UNDECIDED


class NumberlinkTechniques(Techniques):
    handbook = HANDBOOK
    # Next to nothing follows from the numbers alone, so even an easy puzzle looks ahead.
    reach: ClassVar[Mapping[Level, Reach]] = reaches(5, 10, 20, 60)
    faults: ClassVar[Mapping[str, str]] = {"visit": "Every cell must be used, and this one cannot be."}

    def unfinished_model(self, puzzle: Puzzle) -> Model:
        """The pairs that there are so far."""
        labelled, lattice = cells_by_label(puzzle), puzzle.board.centres
        pairs = [cells for label, cells in labelled.items() if len(cells) == 2 and label != UNDECIDED]
        return Model(lattice, links_between(lattice, pairs, puzzle.rules))

    def write(self, book: Rulebook) -> None:
        numbers, lattice = book.puzzle.tokens(), book.lattice
        paired = {lattice.vertices[end] for pair in book.pairs for end in pair}
        all_placed = has_every_end([label for cell, label in numbers.items() if cell not in paired])
        add_points(book, visited=FILL in book.puzzle.rules and all_placed, but=numbers)
        for cell, label in numbers.items():
            table = counting(lattice.edges_at(cell), *((1,) if all_placed or cell in paired else (0, 1)))
            book.add(Argument(partial(say_exit, label), (cell,)), table, quiet=True)
        if book.shortcuts_barred and lattice.square:
            for argument, table in unique_arguments(book.puzzle.board):
                if book.no_touch and argument.say is say_bulge:
                    continue
                if numbers.keys().isdisjoint(argument.points):
                    book.add(argument, table, Rung.COMBINED)


def has_every_end(unpaired: list[str]) -> bool:
    """Whether the ends that have no partner yet could all find one on the board."""
    numbered = [label for label in unpaired if label != UNDECIDED]
    return len(unpaired) % 2 == 0 and 2 * len(numbered) <= len(unpaired) and len({*numbered}) == len(numbered)


@lru_cache(maxsize=4)
def unique_arguments(board: Board) -> list[tuple[Argument, Table]]:
    """They hold on squares alone, and each only if its points have no number."""
    return [found for cell in board.cells for found in (*corners(board, cell), *bulges(board, cell))]


def corners(board: Board, cell: Cell) -> Iterator[tuple[Argument, Table]]:
    for a, b in ("n", "e"), ("n", "w"), ("s", "e"), ("s", "w"):
        inner, arms = step(step(cell, a), b), (board.link(cell, a), board.link(cell, b))
        if inner in board and None not in arms:
            table = where(turns_alike, *arms, board.link(inner, a), board.link(inner, b))
            yield Argument(say_corner, (), (cell, inner)), table


def bulges(board: Board, cell: Cell) -> Iterator[tuple[Argument, Table]]:
    link = board.link
    for along, back, aside in map(tuple, ("ewn", "ews", "sne", "snw")):
        first = step(cell, aside)
        second = step(first, along)
        if first in board and second in board and (edge := link(cell, along)) is not None:
            ways = link(first, along), link(first, back), link(first, aside)
            table = where(one_is_used, edge, *ways, link(second, along), link(second, aside))
            yield Argument(say_bulge, (), (first, second)), table


def turns_alike(first: bool, second: bool, inner_first: bool, inner_second: bool) -> bool:
    return not (first and second) or (inner_first and inner_second)


def one_is_used(line: bool, *ways: bool) -> bool:
    return not line or any(ways)


def say_exit(label: str, facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return "forced-exit", f"This {label} has {'two lines' if facts.old_lines else 'no way out'}."
    if facts.lines:
        return "forced-exit", f"This {label} has only one way out."
    return "one-exit", f"This {label} already has its line, so {facts.outcome}."


def say_corner(facts: Facts) -> tuple[str, str]:
    if facts.lines:
        return "corner", (
            f"{UNIQUE} this turn must not be free to flip inwards, "
            "so another line fills the cell inside it and turns the same way."
        )
    trouble = "no other line could fill the cell inside it"
    if facts.broken:
        return "corner", f"This turn could flip inwards, as {trouble}; but the solution is unique."
    return "corner", f"{UNIQUE} no line turns like this here: {trouble}, and it could flip inwards."


def say_bulge(facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return (
            "no-detour",
            "The line could make a detour through these empty cells; but the solution is unique.",
        )
    return "no-detour", facts.conclude(f"{UNIQUE} no line runs past two empty cells that it could bulge into")


TECHNIQUES = NumberlinkTechniques()
