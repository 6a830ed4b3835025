"""Boards that are drawn in text: in boxes, between dots, or as our commands show them."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, pairwise, product
from typing import TypeAlias

from linkwright.boards import MAX_SIDE, TILINGS, Cell, Edge, board_of
from linkwright.formats.regions import inner_sides
from linkwright.formats.text.margins import Rows
from linkwright.formats.text.page import Page
from linkwright.formats.text.table import Table
from linkwright.formats.tokens import plain
from linkwright.model import EMPTY, REMOVED

LINES_LEFT_OUT = "the lines drawn on the board were left out"
STROKES = (
    dict.fromkeys(range(0x2500, 0x2580), "+")
    | dict.fromkeys(map(ord, "─┄┈╌"), "-")
    | dict.fromkeys(map(ord, "│┆┊╎"), "|")
    | dict.fromkeys(map(ord, "━═"), "=")
    | dict.fromkeys(map(ord, "┃║"), "#")
)
CORNERS = "+.·•*"
CORNER_ROW = re.compile(rf" *+[{CORNERS}](?:[-=#x_ ]++[{CORNERS}])++ *+")
WORD = re.compile(r"[^\s|-]+")

Found: TypeAlias = tuple[int, Table] | None
"""How many lines a drawing takes, and its table."""


def drawn_boards(text: str) -> Iterator[tuple[int, int, Table]]:
    """Each with the index of its first line, and of the line after it."""
    lines = [plain(line[: 8 * MAX_SIDE]).translate(STROKES).rstrip() for line in text.split("\n")]
    at = 0
    while at < len(lines):
        if re.search(r"[+.·•*]|#####|--", lines[at]) or "   " in lines[at].strip():
            below = lines[at : at + 4 * MAX_SIDE + 3]
            for reader in (_slanted, _between_corners, _within_borders, _on_centres):
                if found := reader(below, at + 1):
                    yield at, at + found[0], found[1]
                    at += found[0] - 1
                    break
        at += 1


def _at(line: str, column: int) -> str:
    return line[column : column + 1] or " "


def _lines_from(first: int, pitch: int) -> Callable[[Cell], str]:
    return lambda cell: f"line {first + pitch * cell[0]}"


def _between_corners(lines: Sequence[str], number: int) -> Found:
    """Corners, with or without strokes between them, and the clues in the spaces."""
    if not CORNER_ROW.fullmatch(lines[0]):
        return None
    height = next((step for step in (2, 3, 4) if len(lines) > step and CORNER_ROW.fullmatch(lines[step])), 0)
    rules, bands = [lines[0]], list[Sequence[str]]()
    while height and (end := len(rules) * height) < len(lines) and CORNER_ROW.fullmatch(lines[end]):
        band = lines[end - height + 1 : end]
        columns = {at for rule in (rules[-1], lines[end]) for at, mark in enumerate(rule) if mark in CORNERS}
        is_next_board = (
            not any(band) and bands and all(" " not in r.strip() for r in (*rules[-1:], lines[end]))
        )
        if is_next_board or any(_at(line, at) not in " |#:x" for line in band for at in columns):
            break
        rules.append(lines[end])
        bands.append(band)
    xs = sorted({at for rule in rules for at, mark in enumerate(rule) if mark in CORNERS})
    if not bands or not (any(chain(*bands)) or "+" in lines[0]) or any(b - a < 2 for a, b in pairwise(xs)):
        return None
    cells = [[" ".join(line[a + 1 : b] for line in band).split() for a, b in pairwise(xs)] for band in bands]
    beside = [line[: xs[0]] + line[xs[-1] + 1 :] for line in chain(*bands)]
    if any(len(words) > 1 for words in chain(*cells)) or not re.fullmatch(r"[\s0-9]*", "".join(beside)):
        return None
    upright, level = inner_sides(len(bands), len(xs) - 1)
    strokes = {(p, q): _at(bands[q[0]][0], xs[q[1]]) for p, q in upright}
    strokes |= {(p, q): _at(rules[q[0]], (xs[q[1]] + xs[q[1] + 1]) // 2) for p, q in level}
    rim = [_at(band[0], x) for band in bands for x in (xs[0], xs[-1])]
    rim += [_at(rule, (a + b) // 2) for rule in (rules[0], rules[-1]) for a, b in pairwise(xs)]
    rows = [["".join(words) for words in row] for row in cells]
    table = Table([rows], _lines_from(number + height // 2, height), f"line {number}")
    table.is_sized = True
    heavy = [side for side, stroke in strokes.items() if stroke in "#="]
    drawn = [side for side, stroke in strokes.items() if stroke not in " x:"]
    if {" ", "x"}.isdisjoint(rim):
        table.is_sized = False
        table.borders = heavy or (drawn if 0 < len(drawn) < len(strokes) else None)
    else:
        table.suits = lambda genre: genre.on_corners
        table.warnings = (LINES_LEFT_OUT,) if drawn or set(rim) != {" "} else ()
    return len(bands) * height + 1, table


def _within_borders(lines: Sequence[str], number: int) -> Found:
    """Our drawing of a board with regions: borders of #, and a mark in the middle of each cell."""
    if not re.fullmatch(" *#{5,}", lines[0]):
        return None
    left, width = lines[0].index("#"), len(lines[0].strip())
    height = next((at for at, line in enumerate(lines) if len(line) != left + width), len(lines))
    page = [line[left:] for line in lines[:height]]
    for pitch in (4, 6) if height > 2 and height % 2 and page[-1] == page[0] else ():
        half = pitch // 2
        rows = [[line[x + 1 : x + pitch] for x in range(0, width - 1, pitch)] for line in page[1::2]]
        if (width - 1) % pitch or not all(WORD.match(cell[half - 1]) for cell in chain(*rows)):
            continue
        words = [[cell.strip(" -") for cell in row] for row in rows]
        if any(len(word) > 1 and "." in word for word in chain(*words)) or " " not in "".join(page):
            continue
        upright, level = inner_sides(len(rows), len(rows[0]))
        borders: list[Edge] = [(p, q) for p, q in upright if page[2 * q[0] + 1][pitch * q[1]] == "#"]
        borders += [(p, q) for p, q in level if page[2 * q[0]][pitch * q[1] + 1] == "#"]
        cells = [
            [EMPTY if word == "+" else REMOVED if "#" in word else word for word in row] for row in words
        ]
        table = _own_table(cells, number, number + 1, "|" in "".join(page))
        table.borders, table.suits = borders, lambda genre: genre.has_regions
        return height, table
    return None


def _on_centres(lines: Sequence[str], number: int) -> Found:
    """Our drawing of a solution whose lines join the centres of cells. There # is a shaded cell."""
    marks: list[dict[int, str]] = []
    for line, between in zip(lines[::2], [*lines[1::2], ""], strict=False):
        row = {word.start() + (len(word[0]) - 1) // 2: word[0] for word in WORD.finditer(line)}
        if not row or len({x % 2 for x in chain(row, *marks[:1])}) > 1 or re.search(r"\w{6}|:|\S \S", line):
            break
        marks.append(row)
        if not re.fullmatch(r"[ |]*", between):
            break
    drawing = "\n".join(lines[: 2 * len(marks) - 1]) if marks else ""
    if not re.search(r"\+-|-\+|\|", drawing) or "|" in "".join(drawing.split("\n")[::2]):
        return None
    if len(marks) == 1 and set(marks[0].values()) == {"+"}:  # the top of a frame
        return None
    xs = set().union(*marks)
    left = min(xs)
    pitch = 6 if any(len(word) > 2 for row in marks for word in row.values()) else 4
    if any((x - left) % pitch for x in xs):
        return None
    cells = [[row.get(x, "") for x in range(left, max(xs) + 1, pitch)] for row in marks]
    cells = [[EMPTY if word in ("+", "#") else word or REMOVED for word in row] for row in cells]
    table = _own_table(cells, number, number, True)
    table.suits = lambda genre: not genre.on_corners
    return 2 * len(marks) - 1, table


def _own_table(cells: Rows, start: int, first_row: int, has_lines: bool) -> Table:
    warnings = (LINES_LEFT_OUT,) if has_lines else ()
    return Table([cells], _lines_from(first_row, 2), f"line {start}", warnings=warnings, is_sized=True)


def _slanted(lines: Sequence[str], number: int) -> Found:
    """Our drawing of hexagons or triangles, found by laying each such board over the text."""
    if not re.match(r" *+\S{1,5}(?:-{3}| {3})| ++[+.]", lines[0]):
        return None
    end = next((at for at, line in enumerate(lines) if re.search(r"[A-Za-z]{2}|:", line)), len(lines))
    text = "\n".join(lines[:end]).rstrip().split("\n")
    indents = {len(line) - len(line.lstrip()) for line in text if re.match(r" *[^ |]", line)}
    if len(indents) < 2 or len(text) < 2:
        return None
    for tiling, on_corners, is_wide in product(TILINGS, (True, False), (False, True)):
        if tiling != "square" and (table := _overlaid(text, number, Page(tiling, on_corners, is_wide))):
            return len(text), table
    return None


def _overlaid(text: Sequence[str], number: int, page: Page) -> Table | None:
    """The table, if a board has a mark on each of its points and there is nothing else but strokes."""
    words = {
        (y, word.start() + (len(word[0]) - 1) // 2): word[0]
        for y, line in enumerate(text)
        for word in re.finditer(r"[^\s|/\\-]+", line)
    }
    if not words:
        return None
    top, left = (min(axis) for axis in zip(*words, strict=True))
    words = {(y - top, x - left): word for (y, x), word in words.items()}
    height, width = (max(axis) for axis in zip(*words, strict=True))
    for rows, cols in page.sizes_near(height, width):
        board = board_of(rows, cols, page.tiling.name)
        lattice = board.corners if page.on_corners else board.centres
        points = [page.spot(lattice.place(point)) for point in lattice.vertices]
        y0, x0 = (min(axis) for axis in zip(*points, strict=True))
        spots = {cell: page.spot(page.tiling.centre(cell)) for cell in board.cells}
        cells = {(y - y0, x - x0): cell for cell, (y, x) in spots.items()}
        needed = {(y - y0, x - x0) for y, x in points}
        is_marked = all(words.get(spot) in ("+", ".") for spot in needed - cells.keys())
        if is_marked and needed <= words.keys() <= needed | cells.keys():
            grid = [[EMPTY] * cols for _ in range(rows)]
            for spot, (r, c) in cells.items():
                grid[r][c] = words.get(spot, EMPTY).replace("+", EMPTY)
            table = _own_table(grid, number, number, bool(re.search(r"[-|/\\]", "".join(text))))
            lines = {cell: f"line {number + y}" for (y, _), cell in cells.items()}
            table.place, table.tiling = lines.__getitem__, page.tiling.name
            table.suits = lambda genre: genre.on_corners == page.on_corners
            return table
    return None
