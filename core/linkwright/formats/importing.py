"""Tells the format from the content, and hands the text to its reader.

Readers other than that of records are imported when needed, since a short run is mostly start-up.
"""

import os.path
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import Any

from linkwright.errors import PuzzleError
from linkwright.formats import records
from linkwright.formats.decoding import (
    MAX_LINES,
    MAX_PUZZLE_TEXT,
    check_length,
    decode,
    source_bytes,
)
from linkwright.formats.reading import Outcome, Reading, attempt, placed
from linkwright.genres import genre_named

OPENED_SUFFIXES = (
    ".linkwright",
    ".txt",
    ".csv",
    ".tsv",
    ".xlsx",
    ".xlsm",
    ".json",
    ".jsonl",
    ".md",
    ".xml",
    ".sav",
)
"""What a file dialog should offer. The readers never look at a file's name."""


def read(data: str | bytes, genre: str | None = None, name: str = "") -> Iterator[Outcome]:
    """One item for each puzzle of the input: a Reading, or the fault that kept it from being read.

    `genre` settles what the content cannot. `name` heads each message, and gives ids to puzzles without.
    """
    stem = os.path.splitext(os.path.basename(name))[0].replace(" ", "-") or "puzzle"  # noqa: PTH119, PTH122
    try:
        if genre is not None:
            genre_named(genre)
        outcomes, warnings = _read_data(data, genre)
        number = 0
        for number, outcome in enumerate(outcomes, 1):
            if isinstance(outcome, Reading):
                puzzle = (
                    outcome.puzzle if outcome.puzzle.id else replace(outcome.puzzle, id=f"{stem}-{number}")
                )
                outcome = Reading(puzzle, warnings + outcome.warnings, outcome.place)
                warnings = ()
            yield placed(outcome, name)
        if not number:
            raise PuzzleError("there is no puzzle in it")
    except PuzzleError as fault:
        yield placed(fault, name)


def read_source(source: str, genre: str | None = None) -> Iterator[Outcome]:
    """Reads a file, standard input for "-", or a pasted link or game ID."""
    data, name = _content(source)
    return iter([placed(data, name)]) if isinstance(data, PuzzleError) else read(data, genre, name)


def read_with_book(source: str, genre: str | None = None) -> tuple[Iterator[Outcome], dict[str, Any]]:
    """As `read_source`, and the book options if the source is a document."""
    from linkwright.formats.document import is_document, read_document

    data, name = _content(source)
    if isinstance(data, PuzzleError):
        return iter([placed(data, name)]), {}
    with suppress(PuzzleError):  # `read` reports it
        if is_document(data):
            return read(data, genre, name), read_document(data).book
    return read(data, genre, name), {}


def _content(source: str) -> tuple[str | bytes | PuzzleError, str]:
    """What the source holds, and its name for messages."""
    if source != "-" and not os.path.lexists(source):
        from linkwright.formats.links import SHORTENED, holds_link

        if re.search(r"\n|://|^\{|^\[\[", source) or holds_link(source) or SHORTENED.match(source):
            return source, "link" if "\n" not in source and source[0] not in "{[" else ""
    name = "standard input" if source == "-" else source.encode("utf-8", "replace").decode()
    try:
        return source_bytes(source), name
    except PuzzleError as fault:
        return fault, name


def _read_data(data: str | bytes, genre: str | None) -> tuple[Iterator[Outcome], tuple[str, ...]]:
    """Also any warning about the input as a whole."""
    if isinstance(data, bytes) and data.startswith(b"PK\x03\x04"):
        from linkwright.formats.workbooks.reader import read_workbook

        return read_workbook(data, genre), ()
    text, warnings = decode(data)
    return _read_text(text, genre), warnings


def _read_text(text: str, genre: str | None) -> Iterator[Outcome]:
    if re.match(r"\s*+(?:(?:#|//).*+\s*+){0,1000}+(?:\[\s*+)?(?:\{(?!\s*+\{)|\])", text):
        return _read_json(text, genre)
    if text.count("\n") > MAX_LINES:
        raise PuzzleError(f"the text is past the limit of {MAX_LINES:,} lines")
    from linkwright.formats import links, tatham
    from linkwright.formats.pzpr import kanpen, pzprv3
    from linkwright.formats.text import grids, literals, table

    if pzprv3.holds_file(text):
        return pzprv3.read_files(text)
    if tatham.holds_saved_game(text):
        return tatham.read_saved_games(text)
    if kanpen.holds_file(text):
        return iter([attempt("", kanpen.read_file, text, genre)])
    if re.match(r"\s*+<(?:\?xml|puzzle)", text):
        return iter([attempt("", kanpen.read_xml, text)])
    if links.holds_link(text):
        return chain(links.read_links(text, genre), grids.read_beside(links.without_links(text), genre))
    if re.search(r'^[ \t]*\{\s*"', text[:MAX_PUZZLE_TEXT], re.MULTILINE):
        return records.read_lines(text, genre)
    if literals.holds_lists(text):
        return (table.read_table(each, genre) for each in literals.tables_in_lists(text))
    if fault := links.stray_address(text):
        return grids.read_grids(text, genre) if grids.read_beside(text, genre) else iter([fault])
    return grids.read_grids(text, genre)


def _read_json(text: str, genre: str | None) -> Iterator[Outcome]:
    """JSON Lines, unless the whole text is one value: a document, a record or a list of records."""
    if re.search(r"\}[ \t]*+\n\s*+\{", text) or text.lstrip()[0] in "#/":
        return records.read_lines(text, genre)
    if '"linkwright"' not in text and text.lstrip()[0] == "{" and "\n" not in text.strip():
        return records.read_lines(text, genre)
    try:
        if not re.match(r"\s*+\[\s*+\{", text) and '"linkwright"' not in text:
            check_length(len(text), MAX_PUZZLE_TEXT, "the record")
        value = records.parsed(text)
    except PuzzleError:
        if re.search(r"^\{.*\}[ \t]*$", text, re.MULTILINE) and '"puzzles"' not in text[:200]:
            return records.read_lines(text, genre)
        raise
    return _read_value(value, genre)


def _read_value(value: Any, genre: str | None) -> Iterator[Outcome]:
    if isinstance(value, list):
        for number, fields in enumerate(value, 1):
            yield attempt(f"record {number}", records.read_record, fields, genre)
    elif value.get("format") == "linkwright":
        from linkwright.formats.document import contents_of

        for number, entry in enumerate(contents_of(value).entries, 1):
            yield Reading(entry.puzzle, place=f"puzzle {number}")
    else:
        yield attempt("", records.read_record, value, genre)
