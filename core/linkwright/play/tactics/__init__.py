"""Each genre's own deductions."""

from linkwright.kernel.budget import Budget
from linkwright.model import Puzzle
from linkwright.play.rulebook import Rulebook
from linkwright.play.tactics.base import Tactics
from linkwright.play.tactics.masyu import MasyuTactics
from linkwright.play.tactics.numberlink import NumberlinkTactics
from linkwright.play.tactics.simpleloop import SimpleLoopTactics
from linkwright.play.tactics.slitherlink import SlitherlinkTactics
from linkwright.play.tactics.yajilin import YajilinTactics

TACTICS: dict[str, Tactics] = {
    "slitherlink": SlitherlinkTactics(),
    "numberlink": NumberlinkTactics(),
    "masyu": MasyuTactics(),
    "yajilin": YajilinTactics(),
    "simpleloop": SimpleLoopTactics(),
}


def rulebook_for(puzzle: Puzzle, unique: bool, budget: Budget) -> Rulebook:
    book = Rulebook(puzzle, unique, budget)
    TACTICS[puzzle.genre].write(book)
    return book
