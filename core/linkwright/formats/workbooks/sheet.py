"""What a person sees on a sheet: texts, colours and borders."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import Any

from linkwright.boards import Cell, Edge
from linkwright.errors import PuzzleError
from linkwright.formats.reading import quoted, some
from linkwright.formats.text.lines import WORDY

MAX_SHEET_CELLS = 1_000_000
HEAVY = ("medium", "thick", "double")
WHITES = ("FFFFFF", 0, 9)
"""As a colour, a theme's colour and a palette's."""
BLACKS = ("000000", 1, 8, 64)


def address(cell: Cell) -> str:
    from openpyxl.utils import get_column_letter

    return f"{get_column_letter(cell[1] + 1)}{cell[0] + 1}"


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


def _unread_looks(cell: Any, has_text: bool) -> Iterator[str]:
    """What a cell's style shows that could be part of a clue."""
    if cell.border.diagonalUp or cell.border.diagonalDown:
        yield "a diagonal line"
    if not has_text or WORDY.search(str(cell.value)):
        return
    ink = getattr(cell.font.color, "value", 1)
    if (ink[-6:] if isinstance(ink, str) else ink) not in BLACKS:
        yield "the colour of a clue"
    if cell.font.strike or cell.alignment.textRotation:
        yield "the striking out or turning of a clue"
    if not re.fullmatch(r"general|[@0#.,_() E+]*", cell.number_format, re.IGNORECASE) and not cell.is_date:
        yield f"the number format {quoted(cell.number_format)}"


class Sheet:
    def __init__(self, worksheet: Any, formulas: Any) -> None:
        if worksheet.max_row * worksheet.max_column > MAX_SHEET_CELLS:
            raise PuzzleError(f"it spans {worksheet.dimensions}, past the limit of {MAX_SHEET_CELLS:,} cells")
        self.texts: dict[Cell, str] = {}
        self.coloured: set[Cell] = set()
        self.sides: dict[Edge, str] = {}
        """The style of each border, by the two cells that it parts."""
        self.doubts = tuple(self._doubts(worksheet))
        looks: dict[str, list[str]] = {}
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
            for look in _unread_looks(cell, at in self.texts):
                looks.setdefault(look, []).append(address(at))
            if _is_coloured(cell.fill):
                self.coloured.add(at)
            pairs = ((r - 1, c), at), ((r, c - 1), at), (at, (r + 1, c)), (at, (r, c + 1))
            for pair, name in zip(pairs, ("top", "left", "bottom", "right"), strict=True):
                style = getattr(getattr(cell.border, name), "style", None)
                if style and self.sides.get(pair) not in HEAVY:
                    self.sides[pair] = style
        self.doubts += tuple(f"{look} was left out ({some(cells)})" for look, cells in looks.items())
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
