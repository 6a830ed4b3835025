"""Reads files and pasted text into entries, and keeps what went wrong on the way."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from linkwright import Budget
from linkwright.errors import PuzzleError
from linkwright.formats import AmbiguousGenre, Entry, Reading, is_document, read, source_bytes
from linkwright.model import Puzzle
from linkwright_studio.files.on_disk import Stored, stored_in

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
    stored: Stored | None = None
    """What the last document among the sources held."""


def gather(sources: Sequence[Source], genre: str | None, budget: Budget) -> Imported:
    """`genre` goes only to the puzzles that need it, so a mixed input keeps its other genres."""
    imported = Imported()
    for source in sources:
        name = source.name if isinstance(source, Path) else ""
        try:
            data = source_bytes(source) if isinstance(source, Path) else source
            if is_document(data):
                imported.stored = stored_in(data)
                imported.entries += imported.stored.entries
                imported.document = source if isinstance(source, Path) and len(sources) == 1 else None
            else:
                _import(imported, data, name, genre, budget)
        except PuzzleError as fault:
            imported.faults.append(f"{name}: {fault}" if name else str(fault))
    return imported


def _import(imported: Imported, data: str | bytes, name: str, genre: str | None, budget: Budget) -> None:
    told = read(data, genre, name) if genre else None
    for untold in read(data, None, name):
        budget.check()
        budget.report("reading")
        settled = next(told, untold) if told else untold
        outcome = settled if isinstance(untold, AmbiguousGenre) else untold
        if not isinstance(outcome, Reading):
            imported.faults.append(str(outcome))
            if isinstance(outcome, AmbiguousGenre):
                imported.doubt = imported.doubt or outcome
        elif isinstance(outcome.puzzle, Puzzle):
            numbered = not name and outcome.puzzle.id.startswith("puzzle-")  # by the reader, not its setter
            imported.entries.append(Entry(replace(outcome.puzzle, id="") if numbered else outcome.puzzle))
            place = outcome.place or name
            imported.warnings += (f"{place}: {each}" if place else each for each in outcome.warnings)
        else:
            place = outcome.place or outcome.puzzle.id
            imported.faults.append(f"{place}: a puzzle on a graph has no board to show; use the command line")
