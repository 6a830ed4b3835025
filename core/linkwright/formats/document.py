"""The studio's own file: a versioned list of puzzles, each with any play and design in progress."""

import json
import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from linkwright.boards import Cell, Edge
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import MAX_INPUT, check_length, decode, parse_json, source_bytes
from linkwright.formats.files import write_file
from linkwright.formats.records import NOT_A_RECORD, board_puzzle, own_fields, record, vertex, vertex_pairs
from linkwright.formats.tokens import checked
from linkwright.genres import lattice_of
from linkwright.model import Puzzle

SUFFIX = ".linkwright"
VERSION = 2
"""Each earlier version is a part of this one. A change to what is saved needs a new number."""
PARTS = ("progress", "design", "setting", "extra")
"""What a puzzle may have beside its record. Version 1 has only the first two."""


@dataclass(frozen=True)
class Progress:
    """How far a player has come. `marks` holds a small number for each cell that they have marked."""

    lines: frozenset[Edge] = frozenset()
    crosses: frozenset[Edge] = frozenset()
    marks: Mapping[Cell, int] = field(default_factory=dict, hash=False)
    seconds: float = 0.0
    finished: bool = False
    hints: int = 0
    trials: tuple["Progress", ...] = ()
    """The lines, crosses and marks that each open trial rolls back to, outermost first."""


@dataclass(frozen=True)
class Design:
    """The solution that a setter has drawn, and the cells where a clue must and must not go."""

    drawing: frozenset[Edge] = frozenset()
    required: frozenset[Cell] = frozenset()
    barred: frozenset[Cell] = frozenset()


@dataclass(frozen=True)
class Setting:
    """How a setter is working on a puzzle. An empty name means that no choice was made."""

    symmetry: str = ""
    level: str = ""
    technique: str = ""
    lines: frozenset[Edge] = frozenset()
    crosses: frozenset[Edge] = frozenset()
    """With `lines`, the sketch that the solution must keep."""
    avoided: frozenset[str] = frozenset()
    """The tokens that no new clue may be."""


@dataclass(frozen=True)
class Entry:
    puzzle: Puzzle
    progress: Progress | None = None
    design: Design | None = None
    setting: Setting = Setting()


class Contents(NamedTuple):
    entries: list[Entry]
    book: dict[str, Any]
    """The choices for its sheets or book, as JSON data. Whoever lays it out gives them their meaning."""


def dumps(entries: Iterable[Entry], book: Mapping[str, Any] | None = None) -> str:
    """One line for each puzzle, so that versions of a document compare well."""
    options = f'"book": {json.dumps(dict(book), ensure_ascii=False)}, ' if book else ""
    head = f'{{"format": "linkwright", "version": {VERSION}, {options}"puzzles": [\n'
    lines = (json.dumps(_fields(entry), ensure_ascii=False, separators=(",", ":")) for entry in entries)
    return head + ",\n".join(lines) + "\n]}\n"


def read_document(data: str | bytes) -> Contents:
    return contents_of(parse_json(decode(data)[0]))


def loads(data: str | bytes) -> list[Entry]:
    return read_document(data).entries


def save(
    path: str | os.PathLike[str], entries: Iterable[Entry], book: Mapping[str, Any] | None = None
) -> None:
    """Raises WriteError, or PuzzleError for more than could be opened again. The old file then stays."""
    content = dumps(entries, book).encode("utf-8", "replace")
    check_length(len(content), MAX_INPUT, f"{path} was not saved: the document")
    write_file(path, content)


def load(path: str | os.PathLike[str]) -> list[Entry]:
    try:
        return loads(source_bytes(path))
    except PuzzleError as fault:
        raise PuzzleError(f"{path}: {fault}") from None


def is_document(data: str | bytes) -> bool:
    """Whether the content claims to be a document, of any version, rather than something to import."""
    try:
        text = decode(data)[0]
    except PuzzleError:
        return False
    return bool(re.match(r"\s*\{", text) and re.search(r'"format"\s*:\s*"linkwright"', text))


def _fields(entry: Entry) -> dict[str, Any]:
    fields = record(replace(entry.puzzle, extra=()))
    if entry.puzzle.extra:  # apart, since they may have any name, such as "design"
        fields["extra"] = {name: json.loads(value) for name, value in entry.puzzle.extra}
    if progress := entry.progress:
        fields["progress"] = _pencil_fields(progress) | {
            "seconds": progress.seconds,
            "finished": progress.finished,
            "hints": progress.hints,
            "trials": list(map(_pencil_fields, progress.trials)),
        }
    if design := entry.design:
        fields["design"] = {
            "drawing": sorted(design.drawing),
            "required": sorted(design.required),
            "barred": sorted(design.barred),
        }
    if chosen := {name: value for name, value in vars(entry.setting).items() if value}:
        fields["setting"] = {name: v if isinstance(v, str) else sorted(v) for name, v in chosen.items()}
    return fields


def _pencil_fields(progress: Progress) -> dict[str, Any]:
    marks = sorted([*cell, int(mark)] for cell, mark in progress.marks.items())
    return {"lines": sorted(progress.lines), "crosses": sorted(progress.crosses), "marks": marks}


def contents_of(document: Any) -> Contents:
    """The contents of a document that has been parsed as JSON."""
    if not isinstance(document, dict) or document.get("format") != "linkwright":
        raise PuzzleError("this is not a Linkwright document")
    version = document.get("version")
    if type(version) is not int or version < 1:
        raise PuzzleError('the document\'s "version" must be a whole number from 1')
    if version > VERSION:
        raise PuzzleError(
            f"the document was saved by a newer Linkwright (format version {version}; "
            f"this one reads up to {VERSION}): update Linkwright to open it"
        )
    if not isinstance(document.get("puzzles"), list):
        raise PuzzleError('the document has no list of "puzzles"')
    entries = []
    for number, fields in enumerate(document["puzzles"], 1):
        try:
            entries.append(_entry(fields, PARTS[:2] if version == 1 else PARTS))
        except PuzzleError as fault:
            raise PuzzleError(f"puzzle {number}: {fault}") from None
    return Contents(entries, _part(document, "book") or {})


def _entry(fields: Any, names: tuple[str, ...]) -> Entry:
    if not isinstance(fields, dict):
        raise PuzzleError(NOT_A_RECORD)
    puzzle = checked(board_puzzle({name: fields[name] for name in fields if name not in names}), draft=True)
    progress, design, setting, extra = (_part(fields, name) if name in names else None for name in PARTS)
    return Entry(
        replace(puzzle, extra=puzzle.extra + own_fields(extra)) if extra else puzzle,
        None if progress is None else _progress(progress, puzzle),
        None if design is None else _design(design, puzzle),
        _setting(setting or {}, puzzle),
    )


def _part(fields: dict[str, Any], name: str) -> dict[str, Any] | None:
    part = fields.get(name)
    if part is not None and not isinstance(part, dict):
        raise PuzzleError(f'"{name}" must be an object')
    return part


def _progress(fields: dict[str, Any], puzzle: Puzzle) -> Progress:
    seconds = fields.get("seconds", 0)
    if type(seconds) not in (int, float) or not 0 <= seconds < 1e9:
        raise PuzzleError('"seconds" must be a number from 0')
    hints, trials = fields.get("hints", 0), fields.get("trials", [])
    if type(hints) is not int or hints < 0:
        raise PuzzleError('"hints" must be a whole number from 0')
    if not isinstance(trials, list) or not all(isinstance(trial, dict) for trial in trials):
        raise PuzzleError('"trials" must be a list of objects')
    return replace(
        _pencil(fields, puzzle),
        seconds=seconds,
        finished=fields.get("finished") is True,
        hints=hints,
        trials=tuple(_pencil(trial, puzzle) for trial in trials),
    )


def _pencil(fields: dict[str, Any], puzzle: Puzzle) -> Progress:
    marks = {(r, c): mark for r, c, mark in _tuples(fields, "marks", 3) if (r, c) in puzzle.board}
    return Progress(_edges(fields, "lines", puzzle), _edges(fields, "crosses", puzzle), marks)


def _design(fields: dict[str, Any], puzzle: Puzzle) -> Design:
    required, barred = (
        frozenset((r, c) for r, c in _tuples(fields, name, 2) if (r, c) in puzzle.board)
        for name in ("required", "barred")
    )
    return Design(_edges(fields, "drawing", puzzle), required, barred)


def _setting(fields: dict[str, Any], puzzle: Puzzle) -> Setting:
    symmetry, level, technique = (fields.get(name, "") for name in ("symmetry", "level", "technique"))
    avoided = fields.get("avoided", [])
    if not isinstance(avoided, list) or {*map(type, (symmetry, level, technique, *avoided))} != {str}:
        raise PuzzleError('in "setting", the symmetry, level, technique and each avoided clue must be text')
    lines, crosses = _edges(fields, "lines", puzzle), _edges(fields, "crosses", puzzle)
    return Setting(symmetry, level, technique, lines, crosses, frozenset(avoided))


def _edges(fields: dict[str, Any], name: str, puzzle: Puzzle) -> frozenset[Edge]:
    """Edges that are not on the board mean nothing, and are not worth refusing a document for."""
    edges = vertex_pairs(fields.get(name, []), f'"{name}"')
    if not edges:
        return frozenset()
    lattice = lattice_of(puzzle)
    return lattice.named(lattice.edge_index[edge] for edge in edges if edge in lattice.edge_index)


def _tuples(fields: dict[str, Any], name: str, length: int) -> list[tuple[int, ...]]:
    items = fields.get(name, [])
    if not isinstance(items, list) or not all(isinstance(i, list) and len(i) == length for i in items):
        raise PuzzleError(f'"{name}" must be a list of lists of {length} whole numbers')
    return [vertex(item, f'"{name}"') for item in items]
