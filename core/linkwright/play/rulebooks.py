"""A puzzle's rulebook, as its genre's techniques write it."""

from linkwright.genres import Parts, lattice_of, model_of
from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.vocabulary.techniques.levels import Techniques
from linkwright.vocabulary.techniques.rulebook import Rulebook

TECHNIQUES = Parts[Techniques]("techniques")
TACTICS = TECHNIQUES


def rulebook_for(puzzle: Puzzle, unique: bool, budget: Budget) -> Rulebook:
    book = Rulebook(puzzle, model_of(puzzle), lattice_of(puzzle), unique, budget)
    TECHNIQUES[puzzle.genre].write(book)
    return book
