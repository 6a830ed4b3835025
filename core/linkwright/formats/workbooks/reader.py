"""Opens a workbook, within the limits on size, and reads each sheet."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from linkwright.errors import PuzzleError
from linkwright.formats.decoding import MEBIBYTE, check_length
from linkwright.formats.reading import Outcome, Reading, placed, quoted
from linkwright.formats.text.captions import genres_named_in
from linkwright.formats.text.table import read_table
from linkwright.formats.workbooks.boards import NoBoard, tables_on
from linkwright.formats.workbooks.sheet import MAX_SHEET_CELLS, Sheet

MAX_UNPACKED = 32 * MEBIBYTE


def read_workbook(data: bytes, genre: str | None) -> Iterator[Outcome]:
    """A sheet of mere text is a fault only if no other sheet has a board."""
    values, formulas, has_drawings = _opened(data)
    outcomes: list[Outcome] = []
    for worksheet in values.worksheets:
        outcomes += (
            placed(each, f"sheet {quoted(worksheet.title)}")
            for each in _read_sheet(worksheet, formulas, genre)
        )
    passed_over = tuple(str(each) for each in outcomes if isinstance(each, NoBoard))
    passed_over += ("pictures, shapes and charts were left out",) * has_drawings
    for outcome in [each for each in outcomes if not isinstance(each, NoBoard)] or outcomes:
        if isinstance(outcome, Reading):
            outcome, passed_over = outcome._replace(warnings=outcome.warnings + passed_over), ()
        yield outcome


def _read_sheet(worksheet: Any, formulas: Any, genre: str | None) -> Iterator[Outcome]:
    named = genres_named_in(worksheet.title)
    stated = genre or (named[0] if len(named) == 1 else None)
    try:
        sheet = Sheet(worksheet, formulas[worksheet.title])
        tables = tables_on(sheet, stated)
    except PuzzleError as fault:
        yield fault
        return
    for table in tables:
        if isinstance(table, PuzzleError):
            yield table
            continue
        outcome = read_table(replace(table, warnings=table.warnings + sheet.doubts), stated)
        sheet.doubts = () if isinstance(outcome, Reading) else sheet.doubts
        yield outcome


def _opened(data: bytes) -> tuple[Any, Any, bool]:
    """The workbook with its formulas' last values, with the formulas, and whether it has drawings."""
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_length(sum(part.file_size for part in archive.infolist()), MAX_UNPACKED, "the workbook")
            if "xl/workbook.xml" not in archive.namelist():
                raise PuzzleError("this archive is no .xlsx workbook; save a spreadsheet as .xlsx or CSV")
            has_drawings = False
            for name in archive.namelist():
                if name.startswith("xl/worksheets/") and not name.endswith("/"):
                    _check_ranges(archive.read(name))
                elif re.fullmatch(r"xl/drawings/[^/]+\.xml", name):  # openpyxl drops shapes unseen
                    has_drawings |= b"Anchor" in archive.read(name)
        with warnings.catch_warnings(action="ignore"):
            return (
                load_workbook(io.BytesIO(data), data_only=True),
                load_workbook(io.BytesIO(data)),
                has_drawings,
            )
    except PuzzleError:
        raise
    except Exception:  # openpyxl lets through whatever its parsers raise
        raise PuzzleError("this is a damaged workbook, or some other binary file") from None


def _check_ranges(xml: bytes) -> None:
    """openpyxl makes an object for every cell of a merged or linked range."""
    from openpyxl.utils import range_boundaries

    for cells in re.findall(rb'(?:mergeCell|hyperlink)\b[^>]*?\bref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"', xml):
        left, top, right, bottom = (side or 0 for side in range_boundaries(cells.decode()))
        if (right - left + 1) * (bottom - top + 1) > MAX_SHEET_CELLS // 10:
            raise PuzzleError(f"the merged range {cells.decode()} is past the limit of a board's size")
