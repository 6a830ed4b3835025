"""Excel workbooks. A bordered range is a board; a sheet with none is read as its CSV would be."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, product
from typing import Any

from linkwright.boards import Cell, Edge
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import MEBIBYTE, check_length
from linkwright.formats.reading import Outcome, placed, quoted, some
from linkwright.formats.regions import inner_sides
from linkwright.formats.text.grids import tables_in_text
from linkwright.formats.text.lines import WORDY
from linkwright.formats.text.margins import counts_along
from linkwright.formats.text.region_blocks import HEADING, are_names, look_like_regions
from linkwright.formats.text.table import Table, genres_named_in, read_table
from linkwright.formats.tokens import is_empty, plain
from linkwright.genres import GENRES

MAX_UNPACKED = 32 * MEBIBYTE
MAX_SHEET_CELLS = 1_000_000
HEAVY = ("medium", "thick", "double")
WHITES = ("FFFFFF", 0, 9)
"""As a colour, a theme's colour and a palette's."""


@dataclass(frozen=True, order=True)
class Range:
    """The rows from `top` to before `bottom`, and so the columns, counted from 0."""

    top: int
    left: int
    bottom: int
    right: int

    def __contains__(self, cell: Cell) -> bool:
        return self.top <= cell[0] < self.bottom and self.left <= cell[1] < self.right

    def __str__(self) -> str:
        return f"{address((self.top, self.left))}:{address((self.bottom - 1, self.right - 1))}"


def address(cell: Cell) -> str:
    from openpyxl.utils import get_column_letter

    return f"{get_column_letter(cell[1] + 1)}{cell[0] + 1}"


def read_workbook(data: bytes, genre: str | None) -> Iterator[Outcome]:
    values, formulas = _opened(data)
    for worksheet in values.worksheets:
        name = f"sheet {quoted(worksheet.title)}"
        named = genres_named_in(worksheet.title)
        stated = genre or (named[0] if len(named) == 1 else None)
        try:
            sheet = Sheet(worksheet, formulas[worksheet.title])
            tables = sheet.tables(stated)
        except PuzzleError as fault:
            yield placed(fault, name)
            continue
        for table in tables:
            if isinstance(table, PuzzleError):
                yield placed(table, name)
                continue
            yield placed(read_table(replace(table, warnings=table.warnings + sheet.doubts), stated), name)
            sheet.doubts = ()


def _opened(data: bytes) -> tuple[Any, Any]:
    """The workbook with its formulas' last values, and with the formulas themselves."""
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_length(sum(part.file_size for part in archive.infolist()), MAX_UNPACKED, "the workbook")
            if "xl/workbook.xml" not in archive.namelist():
                raise PuzzleError("this archive is no .xlsx workbook; save a spreadsheet as .xlsx or CSV")
            for name in archive.namelist():
                if name.startswith("xl/worksheets/") and not name.endswith("/"):
                    _check_ranges(archive.read(name))
        with warnings.catch_warnings(action="ignore"):
            return load_workbook(io.BytesIO(data), data_only=True), load_workbook(io.BytesIO(data))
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


def _text(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else " ".join(str(value).removesuffix(" 00:00:00").split())


def _is_coloured(fill: Any) -> bool:
    if not getattr(fill, "patternType", "gradient"):
        return False
    colour = getattr(fill, "fgColor", None)
    value = None if colour is None or colour.tint else colour.value
    return (value[-6:] if isinstance(value, str) else value) not in WHITES


class Sheet:
    def __init__(self, worksheet: Any, formulas: Any) -> None:
        if worksheet.max_row * worksheet.max_column > MAX_SHEET_CELLS:
            raise PuzzleError(f"it spans {worksheet.dimensions}, past the limit of {MAX_SHEET_CELLS:,} cells")
        self.texts: dict[Cell, str] = {}
        self.coloured: set[Cell] = set()
        self.sides: dict[Edge, str] = {}
        """The style of each border, by the two cells that it parts."""
        self.doubts = tuple(self._doubts(worksheet))
        for cell in chain.from_iterable(worksheet.iter_rows()):
            r, c = at = cell.row - 1, cell.column - 1
            formula = formulas.cell(cell.row, cell.column)
            is_uncomputed = cell.value is None and formula.data_type == "f" and cell.data_type != "str"
            if text := _text(formula.value if is_uncomputed else cell.value):
                self.texts[at] = text
            if cell.comment:
                self.doubts += (f"the comment on {address(at)} was left out: {quoted(cell.comment.text)}",)
            if not cell.has_style:
                continue
            if _is_coloured(cell.fill):
                self.coloured.add(at)
            pairs = ((r - 1, c), at), ((r, c - 1), at), (at, (r + 1, c)), (at, (r, c + 1))
            for pair, name in zip(pairs, ("top", "left", "bottom", "right"), strict=True):
                style = getattr(getattr(cell.border, name), "style", None)
                if style and self.sides.get(pair) not in HEAVY:
                    self.sides[pair] = style
        self.merged = {(span.min_row - 1, span.min_col - 1): str(span) for span in worksheet.merged_cells}

    @staticmethod
    def _doubts(worksheet: Any) -> Iterator[str]:
        if worksheet.sheet_state != "visible":
            yield "this sheet is hidden, but was read"
        if any(
            line.hidden
            for line in (*worksheet.row_dimensions.values(), *worksheet.column_dimensions.values())
        ):
            yield "hidden rows and columns were read too"
        if worksheet.conditional_formatting:
            yield "conditional formatting was left out"

    def tables(self, genre: str | None) -> Sequence[Table | PuzzleError]:
        ranges = self._bordered()
        if not ranges:
            return self._unbordered(genre)
        outside = {at: text for at, text in self.texts.items() if not any(at in box for box in ranges)}
        tables: list[Table] = []
        for box in ranges:
            table = self._table(box, outside)
            if tables and _are_regions_of(tables[-1], table, genre):
                tables[-1].regions = table.cuts[0]
            else:
                tables.append(table)
        if outside:
            left = some([f"{quoted(text)} in {address(at)}" for at, text in sorted(outside.items())])
            self.doubts += (f"text outside the borders was left out: {left}",)
        return tables

    def _bordered(self) -> list[Range]:
        """The box round each figure of borders that could be a board, unless it lies in another."""
        beside: dict[Cell, list[Cell]] = {}
        for p, q in self.sides:
            end = (q[0] + 1, q[1]) if p[0] == q[0] else (q[0], q[1] + 1)
            beside.setdefault(q, []).append(end)
            beside.setdefault(end, []).append(q)
        boxes = []
        while beside:
            corners = [next(iter(beside))]
            for corner in corners:
                corners += beside.pop(corner, ())
            rows, cols = zip(*corners, strict=True)
            if max(rows) - min(rows) > 1 and max(cols) - min(cols) > 1:
                boxes.append(Range(min(rows), min(cols), max(rows), max(cols)))
        return sorted(b for b in boxes if not any(o != b and (b.top, b.left) in o for o in boxes))

    def _table(self, box: Range, outside: dict[Cell, str]) -> Table:
        """Takes the board's title and margins out of `outside`."""
        notes = _taken_heading(box, outside)
        while box.bottom - box.top > 2 and (title := self._title_row(box)):
            notes.append(title)
            box = replace(box, top=box.top + 1)
        top, left, height, width = box.top, box.left, box.bottom - box.top, box.right - box.left
        check_size(height, width)
        typed = [[self.texts.get((top + r, left + c), "") for c in range(width)] for r in range(height)]
        table = Table(
            [[list(map(plain, row)) for row in typed]],
            lambda cell: f"cell {address((top + cell[0], left + cell[1]))}",
            str(box),
            list(map(" ".join, typed)),
            notes,
        )
        styles = {
            (p, q): self.sides.get(((top + p[0], left + p[1]), (top + q[0], left + q[1])))
            for p, q in chain(*inner_sides(height, width))
        }
        drawn = [side for side, style in styles.items() if style]
        heavy = [side for side in drawn if styles[side] in HEAVY]
        rim = [((r, c - 1), (r, c)) for r in range(top, box.bottom) for c in (left, box.right)]
        rim += [((r - 1, c), (r, c)) for r in (top, box.bottom) for c in range(left, box.right)]
        if all(side in self.sides for side in rim):
            table.borders = next((sides for sides in (heavy, drawn) if 0 < len(sides) < len(styles)), None)
        else:
            table.warnings += (f"the border is no closed rectangle, and the board was taken to be {box}",)
        shaded = [(r - top, c - left) for r, c in sorted(self.coloured) if (r, c) in box]
        table.shaded = shaded if len(shaded) < height * width else ()
        if merged := [span for at, span in self.merged.items() if at in box]:
            table.warnings += (f"merged cells were read as if they were apart: {some(merged)}",)
        return table

    def _title_row(self, box: Range) -> str:
        """The one text of the box's first row, if it is words that are no label of a pair."""
        texts = [text for c in range(box.left, box.right) if (text := self.texts.get((box.top, c)))]
        is_set_apart = len(texts) == 1 and ((box.top, box.left) in self.merged or " " in texts[0])
        return texts[0] if is_set_apart and WORDY.search(texts[0]) else ""

    def _unbordered(self, genre: str | None) -> list[Table | PuzzleError]:
        if not (used := self.texts.keys() | self.coloured):
            return []
        (top, bottom), (left, right) = ((min(axis), max(axis) + 1) for axis in zip(*used, strict=True))
        box = Range(top, left, bottom, right)
        doubt = f"no border marks the board, so empty rows or columns at its edges may be missing from {box}"
        if not any(WORDY.search(text) for text in self.texts.values()) and self.coloured:
            table = self._table(box, {})
            return [replace(table, warnings=(doubt,))]
        lines = io.StringIO("\n" * top)
        lines.seek(top)
        cells = ([self.texts.get((r, c), "") for c in range(left, right)] for r in range(top, bottom))
        csv.writer(lines, delimiter="\t", lineterminator="\n").writerows(cells)
        tables = list(tables_in_text(lines.getvalue(), genre))
        if not tables:
            raise PuzzleError(
                f"it holds no board, only text such as {quoted(next(iter(self.texts.values())))}"
            )
        has_marks = any(map(is_empty, self.texts.values()))
        self.doubts += () if has_marks else (doubt,)
        self.doubts += ("the colours of cells were left out",) if self.coloured else ()
        return tables


def _taken_heading(box: Range, outside: dict[Cell, str]) -> list[str]:
    """The words in the three rows above a box. Row and column numbers around it are taken too."""
    across, down = range(box.left, box.right), range(box.top, box.bottom)
    margins = [[(r, c) for c in across] for r in (box.top - 1, box.bottom)]
    margins += [[(r, c) for r in down] for c in (box.left - 1, box.right)]
    for margin in margins:
        if counts_along([outside.get(at, "") for at in margin]):
            for at in margin:
                del outside[at]
    above = product(range(box.top - 3, box.top), range(box.left - 1, box.right))
    return [outside.pop(at) for at in above if len(outside.get(at, "")) > 2 and not outside[at].isdigit()]


def _are_regions_of(clues: Table, table: Table, genre: str | None) -> bool:
    grid, names = clues.cuts[0], table.cuts[0]
    if clues.regions or not are_names(names) or (len(grid), len(grid[0])) != (len(names), len(names[0])):
        return False
    if genre and not GENRES[genre].has_regions:
        return False
    return bool(genre) or any(map(HEADING.fullmatch, table.notes)) or look_like_regions(names)
