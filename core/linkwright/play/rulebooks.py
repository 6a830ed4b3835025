"""A puzzle's rulebook, as its genre's techniques write it."""

from linkwright.errors import Unfinished
from linkwright.genres import Parts, lattice_of, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.vocabulary.techniques.levels import Techniques
from linkwright.vocabulary.techniques.rulebook import Rulebook

TECHNIQUES = Parts[Techniques]("techniques")


def rulebook_for(puzzle: Puzzle, unique: bool, budget: Budget) -> Rulebook:
    book = Rulebook(puzzle, model_of(puzzle, budget), lattice_of(puzzle), unique, budget)
    TECHNIQUES[puzzle.genre].write(book)
    return book


def draft_rulebook(puzzle: Puzzle, unique: bool, budget: Budget) -> Rulebook:
    """It takes a half-made draft too, if the genre can reason from one."""
    try:
        return rulebook_for(puzzle, unique, budget)
    except Unfinished:
        if (model := TECHNIQUES[puzzle.genre].unfinished_model(puzzle)) is None:
            raise
    book = Rulebook(puzzle, model, lattice_of(puzzle), False, budget, whole=False)
    TECHNIQUES[puzzle.genre].write(book)
    return book
