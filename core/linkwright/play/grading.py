"""How hard a puzzle is, from the moves of its easiest solve."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import sqrt

from linkwright.boards import Cell
from linkwright.genres import genre_named
from linkwright.play.describing import SEARCH, SUPPOSE, Describer
from linkwright.play.folding import Idea
from linkwright.play.moves import NOTABLE_EFFORT, Move
from linkwright.play.orienting import Frame
from linkwright.play.rulebooks import TECHNIQUES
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
    techniques: Mapping[str, int] = field(default_factory=dict)
    """How often the solve uses each technique of the handbook but the routine ones, the hardest first."""
    levels: tuple[Level, ...] = ()
    """One for each step of the explanation."""


def hardest_level(moves: Sequence[Move]) -> Level:
    return max({move.level for move in moves}, key=lambda level: level.rank, default=Level.EASY)


def graded(book: Rulebook, frame: Frame, ideas: Sequence[Idea]) -> Grade:
    describer, leading = Describer(book, frame), [idea.moves[0] for idea in ideas]
    level = hardest_level([move for idea in ideas for move in idea.moves])
    efforts = tuple(idea.effort for idea in ideas)
    effort = sum(efforts) / sqrt(len(book.puzzle.board.cells))
    score = BAND * level.rank + (BAND - 0.1) * effort / (effort + MIDDLING_EFFORTS[level])
    names = [idea.rules[0] for idea in ideas]
    return Grade(
        level,
        round(score, 1),
        efforts,
        _hard_spots(book, describer, leading),
        dict(Counter(names).most_common()),
        _summary(book, level, leading, names),
        _techniques(book, describer, ideas),
        tuple(hardest_level(idea.moves) for idea in ideas),
    )


def _techniques(book: Rulebook, describer: Describer, ideas: Sequence[Idea]) -> dict[str, int]:
    uses = Counter(
        name for idea in ideas for name in {*idea.rules, *map(describer.rule, idea.moves[0].notes)}
    )
    used = [t for t in TECHNIQUES[book.puzzle.genre].handbook if uses[t.name] and not t.routine]
    return {t.name: uses[t.name] for t in sorted(used, key=lambda t: (-t.level.rank, -uses[t.name]))}


def _hard_spots(book: Rulebook, describer: Describer, moves: Sequence[Move]) -> dict[Cell, float]:
    frame, board = describer.frame, book.puzzle.board
    on_corners = genre_named(book.puzzle.genre).on_corners
    spots: dict[Cell, float] = {}
    for move in moves:
        if move.effort >= NOTABLE_EFFORT:
            variables = [
                v for literal in move.inference.decided if (v := literal >> 1) < book.model.first_helper
            ]
            edges = book.lattice.named(variables)
            beside = map(board.cells_beside, edges) if on_corners else edges
            for cell in map(frame.cells.__getitem__, set(book.points_of(variables)).union(*beside)):
                spots[cell] = spots.get(cell, 0.0) + move.effort
    hardest = max(spots.values(), default=1.0)
    return {cell: round(effort / hardest, 3) for cell, effort in sorted(spots.items())}


def _summary(book: Rulebook, level: Level, moves: Sequence[Move], names: Sequence[str]) -> str:
    def times(count: int) -> str:
        return {1: "once", 2: "twice"}.get(count) or f"{spelt(count)} times"

    if SEARCH in names:
        return f"Reasoning gets stuck, and the computer's search has to help {times(names.count(SEARCH))}."
    chains = [move for move, name in zip(moves, names, strict=True) if name == SUPPOSE]
    if chains:
        longest = max(move.links for move in chains)
        ahead = "one deduction" if longest == 1 else f"up to {spelt(longest)} deductions"
        return f"It needs a supposition {times(len(chains))}, looking {ahead} ahead."
    hardest, named = Counter[str](), TECHNIQUES[book.puzzle.genre].named
    for move, name in zip(moves, names, strict=True):
        if move.level is level and move.effort >= NOTABLE_EFFORT:
            title = named[name].title if name in named else name
            hardest[title[0].lower() + title[1:]] += 1
    if not hardest:
        return "Every step follows from a single clue or a single spot."
    listed = ", ".join(f"{name} ({count})" for name, count in hardest.most_common(3))
    return f"It needs no supposition. Its hardest steps: {listed}."
