"""Writes plain text grids. Regions follow the clues, as a second block."""

from collections.abc import Iterable, Sequence
from string import ascii_letters

from linkwright.formats.tokens import CODES
from linkwright.genres import GENRES
from linkwright.model import EMPTY, Puzzle
from linkwright.vocabulary.codes import ANY_TOKEN

PACKED_LABELS = "123456789" + ascii_letters


def write_janko(puzzle: Puzzle) -> str:
    return f"{puzzle.rows} {puzzle.cols}\n" + _joined(puzzle.grid) + _regions(puzzle)


def write_text(puzzle: Puzzle) -> str:
    """For the paper's programs and TdZdd. Other genres have rows first, and their name if tokens hide it."""
    codes, genre = CODES[puzzle.genre], GENRES[puzzle.genre]
    if codes.numeric:
        return f"{puzzle.cols} {puzzle.rows}\n" + _joined(puzzle.grid)
    name = f"# {genre.title}\n" if genre.has_regions or codes.rare == ANY_TOKEN else ""
    regions = f"regions\n{_regions(puzzle)}" if genre.has_regions else ""
    return f"{name}{puzzle.rows} {puzzle.cols}\n{_joined(puzzle.grid)}{regions}"


def write_packed(puzzle: Puzzle) -> str:
    """For thomasahle/numberlink."""
    letters = {cell: PACKED_LABELS[int(label) - 1] for cell, label in puzzle.tokens().items()}
    rows = _joined(puzzle.with_tokens(letters).grid, "")
    return f"{puzzle.cols} {puzzle.rows}\n" + rows.replace(EMPTY, ".")


def _regions(puzzle: Puzzle) -> str:
    """Numbered afresh, since a name may be any text."""
    if not GENRES[puzzle.genre].has_regions:
        return ""
    numbers = {cell: str(number) for number, cells in enumerate(puzzle.region_cells, 1) for cell in cells}
    return _joined([numbers[r, c] for c in range(puzzle.cols)] for r in range(puzzle.rows))


def _joined(rows: Iterable[Sequence[str]], separator: str = " ") -> str:
    return "".join(separator.join(row) + "\n" for row in rows)
