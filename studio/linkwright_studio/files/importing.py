"""Reads files and pasted text into entries, and keeps what went wrong on the way."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from linkwright import Budget
from linkwright.errors import PuzzleError
from linkwright.formats import AmbiguousGenre, Entry, Reading, is_document, loads, read, source_bytes
from linkwright.model import Puzzle

Source = Path | str
"""A file, or pasted text."""


@dataclass
class Imported:
    entries: list[Entry] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    doubt: AmbiguousGenre | None = None
    """The first puzzle whose genre could not be told. It is among the faults too."""
    document: Path | None = None
    """The source, if it was just one saved document."""


def gather(sources: Sequence[Source], genre: str | None, budget: Budget) -> Imported:
    """`genre` goes only to the puzzles that need it, so a mixed input keeps its other genres."""
    haul = Imported()
    for source in sources:
        name = source.name if isinstance(source, Path) else ""
        try:
            data = source_bytes(source) if isinstance(source, Path) else source
            if is_document(data):
                haul.entries += loads(data)
                haul.document = source if isinstance(source, Path) and len(sources) == 1 else None
            else:
                _import(haul, data, name, genre, budget)
        except PuzzleError as fault:
            haul.faults.append(f"{name}: {fault}" if name else str(fault))
    return haul


def _import(haul: Imported, data: str | bytes, name: str, genre: str | None, budget: Budget) -> None:
    told = read(data, genre, name) if genre else None
    for untold in read(data, None, name):
        budget.check()
        budget.report("reading")
        settled = next(told, untold) if told else untold
        outcome = settled if isinstance(untold, AmbiguousGenre) else untold
        if not isinstance(outcome, Reading):
            haul.faults.append(str(outcome))
            if isinstance(outcome, AmbiguousGenre):
                haul.doubt = haul.doubt or outcome
        elif isinstance(outcome.puzzle, Puzzle):
            numbered = not name and outcome.puzzle.id.startswith("puzzle-")  # by the reader, not its setter
            haul.entries.append(Entry(replace(outcome.puzzle, id="") if numbered else outcome.puzzle))
            haul.warnings += outcome.warnings
        else:
            place = outcome.place or outcome.puzzle.id
            haul.faults.append(f"{place}: a puzzle on a graph has no board to show; use the command line")
