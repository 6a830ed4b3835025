"""Writes Penpa+ links, to solve or to edit."""

import json
import re
from itertools import pairwise
from typing import Any

from linkwright.boards import Cell, Edge
from linkwright.formats.penpa.packing import ARROWS, ESCAPES, FRAME, SHADES, SYMBOLS, Numbering, deflated
from linkwright.formats.tokens import CODES
from linkwright.genres import GENRES, model_of
from linkwright.model import Puzzle, Solution

ADDRESS = "https://swaroopg92.github.io/penpa-edit/"
CELL_PIXELS = 38
BLACK_INK, WHITE_INK, BLACK_LINE = 1, 4, 2
HISTORIES = ("command_redo", "command_undo", "command_replay")
MAPS = ("surface", "number", "numberS", "symbol", "line", "lineE", "wall", "cage", "deletelineE")
LISTS = ("thermo", "arrows", "direction", "squareframe", "polygon", "killercages", "nobulbthermo")


def write_edit_link(puzzle: Puzzle) -> str:
    modes = _json({"qa": "pu_q", "grid": _grid_style(puzzle)})
    return f"{ADDRESS}#m=edit&p={_payload(puzzle, modes, _json(_blank_layer()))}\n"


def write_solve_link(puzzle: Puzzle, solution: Solution | None) -> str:
    """With a solution, Penpa+ tells the solver when they have found it."""
    modes = f'{_json(_grid_style(puzzle))}~"combi"~{_json([CODES[puzzle.genre].penpa.tool, 3])}'
    check = "" if solution is None else f"&a={deflated(_answer(puzzle, solution))}"
    return f"{ADDRESS}#m=solve&p={_payload(puzzle, modes, '')}{check}\n"


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def _grid_style(puzzle: Puzzle) -> list[str]:
    """Dots alone, or a frame with grid lines, which are dashed where borders must stand out."""
    genre = GENRES[puzzle.genre]
    return ["3", "1", "2"] if genre.on_corners else ["2" if genre.has_regions else "1", "2", "1"]


def _payload(puzzle: Puzzle, modes: str, answer_layer: str) -> str:
    numbering = Numbering(puzzle.rows, puzzle.cols)
    points = [0, *map(numbering.centre, puzzle.board.cells)]
    lines = [_header(puzzle, numbering), "[0,0,0,0]", modes, _json(_problem(puzzle, numbering)), answer_layer]
    lines += [_json([after - before for before, after in pairwise(points)]), "[]", "", "", "", "[3,2,3]"]
    lines += [""] * 6 + [_json([CODES[puzzle.genre].penpa.tag])]
    return deflated("\n".join(lines).replace("z", "zZ"))


def _header(puzzle: Puzzle, numbering: Numbering) -> str:
    rows, cols = puzzle.rows, puzzle.cols
    kind_of_middle = {(1, 1): 0, (0, 0): 1, (0, 1): 2, (1, 0): 3}[rows % 2, cols % 2]
    middle = kind_of_middle * numbering.per_kind + numbering.centre(((rows - 1) // 2, (cols - 1) // 2))
    title, author = (" ".join(text.split()).replace(",", "%2C") for text in (puzzle.title, puzzle.author))
    rules = GENRES[puzzle.genre].rules_text(puzzle.rules).translate(str.maketrans(ESCAPES))
    canvas = f"{CELL_PIXELS},0,1,1,{CELL_PIXELS * (cols + 1)},{CELL_PIXELS * (rows + 1)},{middle},{middle}"
    credits = f"Title: {title},Author: {author},,{rules if puzzle.rules else ''}"
    return f"square,{cols},{rows},{canvas},0,0,0,0,{credits},OFF,false"


def _blank_layer() -> dict[str, Any]:
    layer: dict[str, Any] = {name: {"__a": []} for name in HISTORIES}
    return layer | {name: {} for name in MAPS} | {name: [] for name in LISTS}


def _problem(puzzle: Puzzle, numbering: Numbering) -> dict[str, Any]:
    layer, genre, penpa = _blank_layer(), GENRES[puzzle.genre], CODES[puzzle.genre].penpa
    shades = {mark: colour for colour, mark in reversed(SHADES.items())}
    symbols = {mark: key for key, mark in reversed(SYMBOLS.items())}
    sides = {side for p, q in puzzle.borders for side in _sides(p) & _sides(q)}
    for cell, token in puzzle.tokens().items():
        point, text, ink = numbering.centre(cell), penpa.marks.write(token) or token, BLACK_INK
        is_framed = FRAME in penpa.marks.pattern
        if text[0] in "■●":
            ink = WHITE_INK
        if text[0] in shades:
            layer["surface"][point] = shades[text[0]]
        elif text[0] in symbols:
            shape, style = symbols[text[0]]
            layer["symbol"][point] = [style, "circle_L" if shape == "circle" else shape, 1]
        text = text.lstrip("".join([FRAME, *shades, *symbols]))
        text = re.sub(f"[{ARROWS}]", lambda arrow: f"_{ARROWS.index(arrow[0])}", text)
        if penpa.in_corners:
            layer["numberS"][4 * (numbering.per_kind + point)] = [text, ink]
        elif text or is_framed:
            layer["number"][point] = [text, ink, "2" if genre.has_arrows else "1"]
        if is_framed:
            sides |= _sides(cell)
    layer["lineE"] = {f"{numbering.corner(p)},{numbering.corner(q)}": BLACK_LINE for p, q in sorted(sides)}
    return layer


def _sides(cell: Cell) -> set[Edge]:
    (r, c), far = cell, (cell[0] + 1, cell[1] + 1)
    return {(cell, (r, c + 1)), (cell, (r + 1, c)), ((r, c + 1), far), ((r + 1, c), far)}


def _answer(puzzle: Puzzle, solution: Solution) -> str:
    numbering, on_corners = Numbering(puzzle.rows, puzzle.cols), GENRES[puzzle.genre].on_corners
    number = numbering.corner if on_corners else numbering.centre
    lines = sorted(f"{number(min(edge))},{number(max(edge))},1" for edge in solution)
    model = model_of(puzzle)
    unused = {model.graph.vertices[vertex] for vertex in model.shadeable}.difference(*solution)
    shaded = sorted(str(number(cell)) for cell in unused)
    return _json([shaded, [] if on_corners else lines, lines if on_corners else [], [], [], []])
