"""Numberlink: exits, and the arguments that hold once the solution is known to be unique."""

from collections.abc import Mapping
from functools import partial
from typing import ClassVar

from linkwright.genres.numberlink.handbook import HANDBOOK
from linkwright.genres.numberlink.holes import add_holes
from linkwright.genres.numberlink.rules import cells_by_label, links_between
from linkwright.genres.numberlink.turns import NOTES, add_turns, possible_turns
from linkwright.model import Model, Puzzle
from linkwright.vocabulary.genre import FILL, NO_TOUCH
from linkwright.vocabulary.techniques.levels import Level, Reach, Techniques, reaches
from linkwright.vocabulary.techniques.points import add_points
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.tables import counting
from linkwright.vocabulary.techniques.wording import Facts
from linkwright.vocabulary.tokens import UNDECIDED

WITHOUT_TURNS = reaches(4, 8, 16, 60)
"""Next to nothing follows from the numbers alone, so even an easy puzzle looks ahead."""


class NumberlinkTechniques(Techniques):
    handbook = HANDBOOK
    reach: ClassVar[Mapping[Level, Reach]] = reaches(0, 2, 5, 60, easiest=Rung.COMBINED)
    faults: ClassVar[Mapping[str, str]] = {"visit": "Every cell must be used, and this one cannot be."}

    def reach_in(self, puzzle: Puzzle) -> Mapping[Level, Reach]:
        return self.reach if puzzle.board.square and puzzle.rules != {FILL} else WITHOUT_TURNS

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
        if lattice.square and book.whole and (book.shortcuts_barred or book.puzzle.rules >= {FILL, NO_TOUCH}):
            board = book.puzzle.board
            first, turns = book.add_notes(NOTES * board.rows * board.cols), possible_turns(board, numbers)
            add_turns(book, first, turns)
            if not book.no_touch:
                add_holes(book, first, turns)


def has_every_end(unpaired: list[str]) -> bool:
    """Whether the ends that have no partner yet could all find one on the board."""
    numbered = [label for label in unpaired if label != UNDECIDED]
    return len(unpaired) % 2 == 0 and 2 * len(numbered) <= len(unpaired) and len({*numbered}) == len(numbered)


def say_exit(label: str, facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return "forced-exit", f"This {label} has {'two lines' if facts.old_lines else 'no way out'}."
    if facts.lines:
        return "forced-exit", f"This {label} has only one way out."
    return "one-exit", f"This {label} already has its line, so {facts.outcome}."


TECHNIQUES = NumberlinkTechniques()
