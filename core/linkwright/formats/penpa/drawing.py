"""What a person sees in the problem layer of a Penpa+ link, whatever its genre."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, product
from typing import Any

from linkwright.boards import Cell, Edge, Motion, cell_name
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.penpa.packing import ARROWS, DAMAGED, SHADES, SYMBOLS, Numbering
from linkwright.formats.reading import Warnings, quoted
from linkwright.formats.tokens import plain
from linkwright.vocabulary.tokens import moved_token

PENCIL_MARKS, WITH_ARROW = "7", "2"
PLAIN_INKS = (0, 1, 4, 5, 7)
"""Black and white, with or without an outline."""
STRAIGHT, ROUND = "↑→↓←", "←↖↑↗→↘↓↙"
ARROW_SHAPES = {"arrow_fouredge": "→↓←↑←↑→↓", "arrow_cross": "←↑→↓↖↗↘↙", "arrow_eight": ROUND}
"""Symbols of several arrows, each on or off. Any other arrow has one of the ways in ROUND."""
READ = ("number", "numberS", "symbol", "surface", "lineE")
UNREAD = {
    "line": "lines",
    "freeline": "lines",
    "freelineE": "lines",
    "wall": "walls",
    "cage": "cages",
    "killercages": "cages",
    "thermo": "thermometers",
    "nobulbthermo": "thermometers",
    "arrows": "long arrows",
    "direction": "long arrows",
    "squareframe": "bands",
    "polygon": "polygons",
    "deletelineE": "gaps in the grid lines",
}


@dataclass
class Marks:
    """What stands in one cell, in the characters of a genre's `Penpa.marks`."""

    shade: str = ""
    symbol: str = ""
    text: str = ""
    arrow: str = ""
    small: str = ""
    """The number in a corner."""
    is_blank_clue: bool = False
    missing: bool = False


def drawn_members(layer: Any) -> list[str]:
    """The kinds of mark that a layer has."""
    members = layer.items() if isinstance(layer, dict) else ()
    return [name for name, marks in members if marks and not name.startswith("command_")]


class Drawing:
    """The marks of each cell and the drawn sides, as they are stored. `view` is how Penpa+ turns them."""

    def __init__(self, numbering: Numbering, problem: Any, steps: Any, view: Motion) -> None:
        if not isinstance(problem, dict) or not isinstance(steps, list) or set(map(type, steps)) != {int}:
            raise PuzzleError(f"{DAMAGED}: it lists no cells")
        self._numbering, self._problem, self._view = numbering, problem, view
        cells = {numbering.cell(point) for point in accumulate(steps)}
        (self._top, bottom), (self._left, right) = ((min(at), max(at)) for at in zip(*cells, strict=True))
        self.rows, self.cols = bottom - self._top + 1, right - self._left + 1
        check_size(min(self.rows, 10**12), min(self.cols, 10**12))
        self.marks = {
            (r, c): Marks(missing=True)
            for r, c in product(range(self.rows), range(self.cols))
            if (r + self._top, c + self._left) not in cells
        }
        self.sides: set[Edge] = set()
        """Each as the cells on its two sides, of which one may lie off the board."""
        self.warnings = Warnings()
        if view.mirrored or view.degrees % 360:
            how = (
                "mirrored, and perhaps turned" if view.mirrored else f"turned by {view.degrees % 360} degrees"
            )
            self.warnings.add(f"Penpa+ shows the board {how}; it was read as stored")
        self._read_numbers()
        self._read_symbols()
        self._read_shading()
        self._read_sides()
        for name in drawn_members(problem):
            if name not in READ:
                self.warnings.add(f"{UNREAD.get(name, quoted(name))} drawn on the problem were left out")

    def holds(self, cell: Cell) -> bool:
        return 0 <= cell[0] < self.rows and 0 <= cell[1] < self.cols

    def _cell(self, point: int) -> Cell:
        r, c = self._numbering.cell(point)
        return r - self._top, c - self._left

    def _stored(self, arrow: str) -> str:
        """The arrow that the view turns into this one. One that is typed as text does not turn."""
        shown = f"0{'nesw'[STRAIGHT.index(arrow)]}"
        return next(
            STRAIGHT[at] for at, way in enumerate("nesw") if moved_token(f"0{way}", self._view) == shown
        )

    def _entries(self, name: str) -> dict[str, Any]:
        entries = self._problem.get(name) or {}
        if not isinstance(entries, dict) or (
            name not in ("surface", "lineE")
            and not all(isinstance(value, list) and len(value) >= 2 for value in entries.values())
        ):
            raise PuzzleError(f"{DAMAGED}: its {name} marks are unreadable")
        return entries

    def _in_cells(self, name: str) -> Iterator[tuple[Cell, Marks, Any]]:
        for key, value in self._entries(name).items():
            point = int(key) if re.fullmatch("[0-9]{1,12}", key) else -1
            if name == "numberS":  # four spots for each cell, after the four kinds of point
                point = point // 4 - self._numbering.per_kind
            if self.holds(cell := self._cell(point)):
                yield cell, self.marks.setdefault(cell, Marks()), value
            elif name.startswith("number"):
                if text := _text(value):
                    self.warnings.add(f"the text {quoted(text)} outside the cells of the board was left out")
            elif value if name == "surface" else value[0]:
                self.warnings.add("marks outside the cells of the board were left out")

    def _read_numbers(self) -> None:
        for cell, marks, value in self._in_cells("number"):
            text, kind = _text(value), str(value[-1])
            if text and kind == PENCIL_MARKS:
                raise PuzzleError(f"the pencil marks at {cell_name(cell)} are not a clue")
            if kind == WITH_ARROW and re.search("_[0-7]$", text):
                text, marks.arrow = text[:-2].strip(), _straight(ARROWS[int(text[-1])], cell)
            elif re.fullmatch("[0-9]+ ?[↑→↓←]|[↑→↓←] ?[0-9]+", text):
                text, marks.arrow = text.strip("↑→↓← "), self._stored(text.strip("0123456789 "))
            marks.text, marks.is_blank_clue = text, not text and kind == WITH_ARROW
            if text and value[1] not in PLAIN_INKS:
                self.warnings.add("the colour of a clue was left out", cell)
        for _, marks, value in self._in_cells("numberS"):
            marks.small = f"{marks.small} {_text(value)}".strip()

    def _read_symbols(self) -> None:
        for cell, marks, (style, shape, *_) in self._in_cells("symbol"):
            if not (any(style) if isinstance(style, list) else style):
                continue
            arrows = _arrows(style, str(shape))
            if len(arrows) == 1 and not marks.arrow:
                marks.arrow = _straight(arrows, cell)
            else:
                kind = re.sub("(?<=^circle)_.*", "", str(shape))
                marks.symbol = SYMBOLS.get((kind, style) if type(style) is int else ("", 0), "")
                if not marks.symbol:
                    raise PuzzleError(f"the symbol {quoted(shape)} at {cell_name(cell)} is not a clue")

    def _read_shading(self) -> None:
        for cell, marks, colour in self._in_cells("surface"):
            marks.shade = SHADES.get(colour, "") if type(colour) is int else ""
            if colour and not marks.shade:
                self.warnings.add("the colour of a cell was left out", cell)

    def _read_sides(self) -> None:
        """A corner has the number of the cell that it is the bottom right of, among points of its kind."""
        width = self._numbering.cols + 4
        for key in self._entries("lineE"):
            ends = re.fullmatch("([0-9]{1,12}),([0-9]{1,12})", key)
            first, last = (
                sorted(int(end) - self._numbering.per_kind for end in ends.groups()) if ends else (0, 0)
            )
            p, q = sorted(map(self._cell, (last, last + (width if last - first == 1 else 1))))
            if last - first in (1, width) and (self.holds(p) or self.holds(q)):
                self.sides.add((p, q))
            else:
                self.warnings.add("lines drawn on the problem were left out")


def _text(value: list[Any]) -> str:
    return plain("" if value[0] is None else str(value[0])).strip()


def _straight(arrow: str, cell: Cell) -> str:
    if arrow not in STRAIGHT:
        raise PuzzleError(f"the diagonal arrow at {cell_name(cell)} is not a clue")
    return arrow


def _arrows(style: Any, shape: str) -> str:
    if isinstance(style, list):
        ways = next((ways for name, ways in ARROW_SHAPES.items() if shape.startswith(name)), "")
        return "".join(way for way, is_on in zip(ways, style, strict=False) if is_on)
    return ROUND[style - 1] if shape.startswith("arrow") and type(style) is int and 1 <= style <= 8 else ""
