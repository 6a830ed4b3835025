"""Reads the problem layer of a Penpa+ link."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any
from urllib.parse import unquote

from linkwright.boards import Cell, cell_name
from linkwright.boards.board import check_size
from linkwright.errors import PuzzleError
from linkwright.formats.decoding import parse_json
from linkwright.formats.guessing import only_fit
from linkwright.formats.penpa.packing import ARROWS, Numbering, expanded, inflated
from linkwright.formats.pzpr import puzzlink
from linkwright.formats.reading import NO_ARROW, Reading, quoted
from linkwright.formats.tokens import CODES, checked, plain
from linkwright.genres import BLOCKED, GENRES
from linkwright.model import EMPTY, Puzzle

SHADES = (1, 3, 4, 8)
CIRCLES = {1: "○", 8: "○", 2: "●"}
PENCIL_MARKS, WITH_ARROW = "7", "2"
DAMAGED = "the Penpa+ link is damaged"


@dataclass
class Marks:
    """What stands in one cell."""

    text: str = ""
    arrow: int | None = None
    symbol: tuple[Any, str] | None = None
    shaded: bool = False
    missing: bool = False


@dataclass
class Layer:
    rows: int
    cols: int
    marks: dict[Cell, Marks] = field(default_factory=dict)
    warnings: set[str] = field(default_factory=set)


def read_link(link: str, genre: str | None) -> Reading:
    found = re.search(r"(?:^|[?#&]|&amp;)p=([^&]*)", link)
    if not found:
        raise PuzzleError("the Penpa+ link holds no puzzle: it has no p= part")
    if found[1].startswith("http"):
        inner = link[found.start(1) :]
        return puzzlink.read_link(inner if "?" in inner else unquote(inner))
    lines = expanded(inflated(unquote(found[1]))).split("\n", 18)
    header = lines[0].split(",", 22)
    if header[0] != "square":
        kind = "first format" if header[0].isdigit() else f"{quoted(header[0])} grid"
        raise PuzzleError(f"Penpa's {kind} is not supported, only its square grid")
    if (
        len(lines) < 6
        or len(header) < 3
        or not all(re.fullmatch("[0-9]{1,12}", side) for side in header[1:3])
    ):
        raise PuzzleError(f"{DAMAGED}: it has no board")
    layer = _layer(Numbering(int(header[2]), int(header[1])), parse_json(lines[3]), parse_json(lines[5]))
    title, author = _credit(header, 15, "Title:"), _credit(header, 16, "Author:")

    def read_as(name: str) -> Reading:
        warnings = set(layer.warnings)
        blank = Puzzle(name, [[EMPTY] * layer.cols] * layer.rows, title=title, author=author)
        tokens = {cell: _token(marks, name, cell, warnings) for cell, marks in sorted(layer.marks.items())}
        return Reading(checked(blank.with_tokens(tokens)), tuple(sorted(warnings)))

    if stated := _tagged_genre(lines[17] if len(lines) > 17 else "", genre):
        return read_as(stated)
    return _guessed(layer, read_as)


def _guessed(layer: Layer, read_as: Callable[[str], Reading]) -> Reading:
    has_arrows = any(marks.arrow is not None for marks in layer.marks.values())
    texts = [marks.text for marks in layer.marks.values() if marks.text]
    only_shading = bool(layer.marks) and all(mark.shaded and not mark.symbol for mark in layer.marks.values())

    def plausibly(name: str) -> Reading:
        if CODES[name].has_arrows and texts and not has_arrows:  # or any board with numbers would fit
            raise PuzzleError("the Penpa+ link has no genre tag, and its clues fit no genre")
        if not texts and BLOCKED not in CODES[name].penpa.marks.table and only_shading:
            raise PuzzleError("the Penpa+ link has no genre tag, and only shading")
        return read_as(name)

    reading = only_fit(plausibly, "the Penpa+ link has no genre tag", texts)
    guess = f"the link has no genre tag; its clues fit only {GENRES[reading.puzzle.genre].title}"
    return reading._replace(warnings=(*reading.warnings, guess))


def _tagged_genre(line: str, genre: str | None) -> str | None:
    tags = parse_json(line) if line.startswith("[") else []
    ours = [name for name in GENRES if CODES[name].penpa.tag in tags]
    if len(ours) == 1:
        return ours[0]
    if tags and not ours and not genre:
        raise PuzzleError(f"the Penpa+ link is tagged {quoted(tags[0])}, which is another genre")
    return genre


def _credit(header: list[str], index: int, label: str) -> str:
    return header[index].removeprefix(label).replace("%2C", ",").strip() if index < len(header) else ""


def _layer(numbering: Numbering, problem: Any, steps: Any) -> Layer:
    if not isinstance(problem, dict) or not isinstance(steps, list) or set(map(type, steps)) != {int}:
        raise PuzzleError(f"{DAMAGED}: it lists no cells")
    cells = {numbering.cell(point) for point in accumulate(steps)}
    (top, bottom), (left, right) = ((min(axis), max(axis)) for axis in zip(*cells, strict=True))
    layer = Layer(bottom - top + 1, right - left + 1)
    check_size(min(layer.rows, 10**12), layer.cols)
    for r in range(layer.rows):
        for c in range(layer.cols):
            if (r + top, c + left) not in cells:
                layer.marks[r, c] = Marks(missing=True)

    def members(name: str) -> Iterator[tuple[Cell, Marks, Any]]:
        entries = problem.get(name) or {}
        if not isinstance(entries, dict):
            raise PuzzleError(f"{DAMAGED}: its {name} marks are unreadable")
        for key, value in entries.items():
            if name != "surface" and not (isinstance(value, list) and len(value) >= 2):
                raise PuzzleError(f"{DAMAGED}: its {name} marks are unreadable")
            row, col = numbering.cell(int(key) if re.fullmatch("[0-9]{1,12}", key) else -1)
            if top <= row <= bottom and left <= col <= right:
                cell = row - top, col - left
                yield cell, layer.marks.setdefault(cell, Marks()), value
            elif name == "surface" or str(value[0]).strip():
                layer.warnings.add("marks outside the cells of the board were left out")

    for cell, marks, value in members("number"):
        text, kind = plain("" if value[0] is None else str(value[0])).strip(), str(value[-1])
        if text and kind == PENCIL_MARKS:
            raise PuzzleError(f"the pencil marks at {cell_name(cell)} are not a clue")
        if kind == WITH_ARROW and re.search("_[0-7]$", text):
            text, marks.arrow = text[:-2], int(text[-1])
        marks.text = text
    for _, marks, value in members("symbol"):
        marks.symbol = (value[0], str(value[1])) if value[0] else None
    for _, marks, value in members("surface"):
        marks.shaded = value in SHADES
    if problem.get("line") or problem.get("lineE"):
        layer.warnings.add("lines drawn on the problem were left out")
    if problem.get("numberS"):
        layer.warnings.add("small numbers in the corners of cells were left out")
    return layer


def _token(marks: Marks, genre: str, cell: Cell, warnings: set[str]) -> str:
    place, title, spelling = cell_name(cell), GENRES[genre].title, CODES[genre].penpa.marks
    has_blocks, shown = BLOCKED in spelling.table, marks.text
    if marks.missing:
        if not has_blocks:
            raise PuzzleError(f"the Penpa+ board lacks the cell {place}, which a {title} link may not")
        return BLOCKED
    if marks.symbol:
        style, shape = marks.symbol
        if not shape.startswith("circle_") or style not in list(CIRCLES) or "○" not in spelling.pattern:
            raise PuzzleError(f"the symbol {quoted(shape)} at {place} is not a {title} clue")
        shown = CIRCLES[style] + shown
    if marks.arrow is not None:
        if not CODES[genre].has_arrows or marks.arrow > 3:
            raise PuzzleError(f"the arrow at {place} is not a {title} clue")
        shown += ARROWS[marks.arrow]
    if marks.shaded and not has_blocks:
        warnings.add("shading was left out")
    if not (shown := "■" * (marks.shaded and has_blocks) + shown):
        return EMPTY
    if not (found := spelling.read(shown)):
        raise PuzzleError(f"the text {quoted(marks.text)} at {place} is not a {title} clue")
    if "n" in found[1]:
        warnings.add(NO_ARROW)
    return found[0]
