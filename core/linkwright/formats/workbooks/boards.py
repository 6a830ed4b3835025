"""Finds the boards on a sheet. A bordered range is one; a sheet with none is read as its CSV would be."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain, product

from linkwright.boards import Cell
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.reading import quoted, some
from linkwright.formats.regions import inner_sides
from linkwright.formats.text.grids import tables_in_text
from linkwright.formats.text.lines import WORDY
from linkwright.formats.text.margins import counts_along
from linkwright.formats.text.region_blocks import HEADING, are_names, look_like_regions
from linkwright.formats.text.table import Table
from linkwright.formats.tokens import is_empty, plain
from linkwright.formats.workbooks.sheet import HEAVY, Sheet, address
from linkwright.genres import GENRES


class NoBoard(PuzzleError):
    """A sheet has only words, such as a list of contents."""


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


def tables_on(sheet: Sheet, genre: str | None) -> Sequence[Table | PuzzleError]:
    ranges = _bordered(sheet)
    if not ranges:
        return _unbordered(sheet, genre)
    outside = {at: text for at, text in sheet.texts.items() if not any(at in box for box in ranges)}
    tables: list[Table] = []
    for box in ranges:
        table = _table(sheet, box, outside)
        if tables and _are_regions_of(tables[-1], table, genre):
            tables[-1].regions = table.cuts[0]
        else:
            tables.append(table)
    if outside:
        left = some([f"{quoted(text)} in {address(at)}" for at, text in sorted(outside.items())])
        sheet.doubts += (f"text outside the borders was left out: {left}",)
    return tables


def _bordered(sheet: Sheet) -> list[Range]:
    """The box round each figure of borders that could be a board, unless it lies in another."""
    beside: dict[Cell, list[Cell]] = {}
    for p, q in sheet.sides:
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


def _table(sheet: Sheet, box: Range, outside: dict[Cell, str]) -> Table:
    """Takes the board's title and margins out of `outside`."""
    notes = _taken_heading(box, outside)
    while box.bottom - box.top > 2 and (title := _title_row(sheet, box)):
        notes.append(title)
        box = replace(box, top=box.top + 1)
    top, left, height, width = box.top, box.left, box.bottom - box.top, box.right - box.left
    check_size(height, width)
    typed = [[sheet.texts.get((top + r, left + c), "") for c in range(width)] for r in range(height)]
    table = Table(
        [[list(map(plain, row)) for row in typed]],
        lambda cell: f"cell {address((top + cell[0], left + cell[1]))}",
        str(box),
        list(map(" ".join, typed)),
        notes,
    )
    styles = {
        (p, q): sheet.sides.get(((top + p[0], left + p[1]), (top + q[0], left + q[1])))
        for p, q in chain(*inner_sides(height, width))
    }
    drawn = [side for side, style in styles.items() if style]
    heavy = [side for side in drawn if styles[side] in HEAVY]
    rim = [((r, c - 1), (r, c)) for r in range(top, box.bottom) for c in (left, box.right)]
    rim += [((r - 1, c), (r, c)) for r in (top, box.bottom) for c in range(left, box.right)]
    if all(side in sheet.sides for side in rim):
        table.borders = next((sides for sides in (heavy, drawn) if 0 < len(sides) < len(styles)), None)
    else:
        table.warnings += (f"the border is no closed rectangle, and the board was taken to be {box}",)
    shaded = [(r - top, c - left) for r, c in sorted(sheet.coloured) if (r, c) in box]
    table.shaded = shaded if len(shaded) < height * width else ()
    if merged := [span for at, span in sheet.merged.items() if at in box]:
        table.warnings += (f"merged cells were read as if they were apart: {some(merged)}",)
    return table


def _title_row(sheet: Sheet, box: Range) -> str:
    """The one text of the box's first row, if it is words that are no label of a pair."""
    texts = [text for c in range(box.left, box.right) if (text := sheet.texts.get((box.top, c)))]
    is_set_apart = len(texts) == 1 and ((box.top, box.left) in sheet.merged or " " in texts[0])
    return texts[0] if is_set_apart and WORDY.search(texts[0]) else ""


def _unbordered(sheet: Sheet, genre: str | None) -> list[Table | PuzzleError]:
    if not (used := sheet.texts.keys() | sheet.coloured):
        return []
    (top, bottom), (left, right) = ((min(axis), max(axis) + 1) for axis in zip(*used, strict=True))
    box = Range(top, left, bottom, right)
    doubt = f"no border marks the board, so empty rows or columns at its edges may be missing from {box}"
    if not any(WORDY.search(text) for text in sheet.texts.values()) and sheet.coloured:
        table = _table(sheet, box, {})
        return [replace(table, warnings=(doubt,))]
    lines = io.StringIO("\n" * top)
    lines.seek(top)
    cells = ([sheet.texts.get((r, c), "") for c in range(left, right)] for r in range(top, bottom))
    csv.writer(lines, delimiter="\t", lineterminator="\n").writerows(cells)
    tables = list(tables_in_text(lines.getvalue(), genre))
    if not tables:
        raise NoBoard(f"it holds no board, only text such as {quoted(next(iter(sheet.texts.values())))}")
    has_marks = any(map(is_empty, sheet.texts.values()))
    sheet.doubts += () if has_marks else (doubt,)
    sheet.doubts += ("the colours of cells were left out",) if sheet.coloured else ()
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
