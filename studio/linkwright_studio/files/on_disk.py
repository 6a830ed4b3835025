"""A document's file, and whether it is still as this window left it."""

import os
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import NamedTuple

from linkwright.errors import PuzzleError
from linkwright.formats import Entry, read_document, save, source_bytes
from linkwright_studio.shell.document import Book, Snapshot

UNREADABLE = "unreadable"


class Stored(NamedTuple):
    entries: list[Entry]
    book: Book
    fingerprint: str


def fingerprint_of(path: Path) -> str | None:
    """By content, since synced folders touch files without changing them. None if there is no such file."""
    try:
        return sha256(source_bytes(path)).hexdigest()
    except PuzzleError:
        return UNREADABLE if os.path.lexists(path) else None


def stored_in(data: str | bytes) -> Stored:
    entries, book = read_document(data)
    return Stored(entries, book, sha256(data).hexdigest() if isinstance(data, bytes) else "")


def store(path: Path, snapshot: Snapshot) -> None:
    save(path, snapshot.entries(), snapshot.book)


def name_beside(path: Path) -> Path:
    """A free name for this window's version of a file."""
    notes = (f"my version {number}" if number > 1 else "my version" for number in count(1))
    names = (path.with_name(f"{path.stem} ({note}){path.suffix}") for note in notes)
    return next(name for name in names if not os.path.lexists(name))
