"""How hard a puzzle is, from the moves of its easiest solve."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import sqrt

from linkwright.boards import Cell
from linkwright.genres import genre_named
from linkwright.play.describing import SEARCH, Describer
from linkwright.play.moves import NOTABLE_EFFORT, Move
from linkwright.vocabulary.techniques.levels import Level
from linkwright.vocabulary.techniques.rulebook import Rulebook
from linkwright.vocabulary.techniques.wording import spelt

BAND = 25
"""Each level has this many points of the score to itself, so the two never disagree."""
MIDDLING_EFFORTS = {Level.EASY: 3.0, Level.MEDIUM: 6.0, Level.HARD: 14.0, Level.EXPERT: 40.0}
"""The effort, for each cell along a side of the board, that puts a puzzle in the middle of its band."""


@dataclass(frozen=True)
class Grade:
    level: Level
    score: float
    """From 0 to 100: a quarter for each level, and within it by the effort of the whole solve."""
    efforts: tuple[float, ...]
    """One for each step of the explanation."""
    hard_spots: Mapping[Cell, float]
    """Up to 1 for the cells where most effort goes. Cells that take next to none are left out."""
    rules: Mapping[str, int]
    """How many steps use each rule, the most used first."""
    summary: str


def hardest_level(moves: Sequence[Move]) -> Level:
    return max({move.level for move in moves}, key=lambda level: level.rank, default=Level.EASY)


def graded(book: Rulebook, moves: Sequence[Move]) -> Grade:
    level = hardest_level(moves)
    efforts = tuple(round(move.effort, 2) for move in moves)
    effort = sum(efforts) / sqrt(len(book.puzzle.board.cells))
    score = BAND * level.rank + (BAND - 0.1) * effort / (effort + MIDDLING_EFFORTS[level])
    names = list(map(Describer(book).rule, moves))
    rules = dict(Counter(names).most_common())
    summary = _summary(level, moves, names)
    return Grade(level, round(score, 1), efforts, _hard_spots(book, moves), rules, summary)


def _hard_spots(book: Rulebook, moves: Sequence[Move]) -> dict[Cell, float]:
    describer, board = Describer(book), book.puzzle.board
    on_corners = genre_named(book.puzzle.genre).on_corners
    spots: dict[Cell, float] = {}
    for move in moves:
        if move.effort >= NOTABLE_EFFORT:
            marks = describer.marks(move.inference.decided)
            beside = (
                board.cells_beside(edge) if on_corners else edge for edge in marks.lines | marks.crosses
            )
            for cell in marks.shaded.union(marks.unshaded, *beside):
                spots[cell] = spots.get(cell, 0.0) + move.effort
    hardest = max(spots.values(), default=1.0)
    return {cell: round(effort / hardest, 3) for cell, effort in sorted(spots.items())}


def _summary(level: Level, moves: Sequence[Move], names: Sequence[str]) -> str:
    def times(count: int) -> str:
        return {1: "once", 2: "twice"}.get(count) or f"{spelt(count)} times"

    if SEARCH in names:
        return f"Reasoning gets stuck, and the computer's search has to help {times(names.count(SEARCH))}."
    chains = [move for move, name in zip(moves, names, strict=True) if name == "suppose"]
    if chains:
        longest = max(move.links for move in chains)
        ahead = "one deduction" if longest == 1 else f"up to {spelt(longest)} deductions"
        return f"It needs a supposition {times(len(chains))}, looking {ahead} ahead."
    hardest = Counter[str]()
    for move, name in zip(moves, names, strict=True):
        if move.level is level and move.effort >= NOTABLE_EFFORT:
            hardest[name.replace("-", " ")] += 1
    if not hardest:
        return "Every step follows from a single clue or a single spot."
    listed = ", ".join(f"{name} ({count})" for name, count in hardest.most_common(3))
    return f"It needs no supposition. Its hardest steps: {listed}."
