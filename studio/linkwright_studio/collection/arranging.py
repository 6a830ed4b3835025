"""Changes to the list of puzzles. Each is one step to undo."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from linkwright.genres import GENRES
from linkwright.model import Puzzle
from linkwright.solving import Verdict
from linkwright_studio.shell.document import Document, Item
from linkwright_studio.shell.findings import Finding, Findings

DIGITS = "0123456789"
NEEDIEST_FIRST = (Verdict.NONE, Verdict.MULTIPLE, Verdict.UNKNOWN, None, Verdict.UNIQUE)


def _by_title(puzzle: Puzzle, _: Finding) -> Any:
    """Puzzle 2 comes before Puzzle 10."""
    stem = puzzle.title.rstrip(DIGITS)
    return not puzzle.title, stem.casefold(), len(puzzle.title), puzzle.title


def _clues(puzzle: Puzzle) -> list[str]:
    return [token for token in puzzle.tokens().values() if token != GENRES[puzzle.genre].switched_off]


def clue_count(puzzle: Puzzle) -> int:
    return len(_clues(puzzle))


def giveaways(puzzle: Puzzle) -> list[int]:
    """A key for the paper's order: fewest of the clues that give most away, then of the next kind."""
    return sorted(map(GENRES[puzzle.genre].giveaway, _clues(puzzle)), reverse=True)


ORDERS: dict[str, Callable[[Puzzle, Finding], Any]] = {
    "&Easiest First": lambda _, finding: (finding.score is None, finding.score or 0),
    "&Hardest First": lambda _, finding: (finding.score is None, -(finding.score or 0)),
    "Fewest Give&away Clues First": lambda puzzle, _: (puzzle.genre, giveaways(puzzle)),
    "&Fewest Clues First": lambda puzzle, _: clue_count(puzzle),
    "&Problems First": lambda _, finding: NEEDIEST_FIRST.index(finding.verdict),
    "By &Title": _by_title,
    "By &Genre": lambda puzzle, _: list(GENRES).index(puzzle.genre),
    "By &Size": lambda puzzle, _: puzzle.rows * puzzle.cols,
}
BY_DIFFICULTY = tuple(ORDERS)[:2]


def ordered(items: Sequence[Item], findings: Findings, order: str) -> list[Item]:
    return sorted(items, key=lambda item: ORDERS[order](item.puzzle, findings.of(item.puzzle)))


def move(document: Document, rows: Sequence[int], before: int) -> None:
    """The rows stand together, in front of the one that is now at `before`."""
    items, moving = document.items, set(rows)
    head = [item for row, item in enumerate(items[:before]) if row not in moving]
    tail = [item for row, item in enumerate(items[before:], before) if row not in moving]
    document.arrange([*head, *(items[row] for row in rows), *tail], "Move Puzzles")


def duplicate(document: Document, rows: Sequence[int]) -> None:
    items, after = document.items, rows[-1] + 1
    originals = (items[row] for row in rows)
    copies = [
        Item(
            replace(item.puzzle, title=item.puzzle.title and f"{item.puzzle.title} copy", id=""),
            item.design,
            item.setting,
        )
        for item in originals
    ]
    document.arrange([*items[:after], *copies, *items[after:]], "Duplicate", copies[0])


def remove(document: Document, rows: Sequence[int]) -> None:
    """A document is never empty: the last puzzle leaves a blank board behind."""
    gone, last = set(rows), document.puzzle
    kept = [item for row, item in enumerate(document.items) if row not in gone]
    kept = kept or [Item(Puzzle.blank(last.genre, last.rows, last.cols, tiling=last.tiling))]
    current = kept[min(rows[0], len(kept) - 1)] if document.index in gone else None
    document.arrange(kept, "Remove Puzzles", current)
