"""A board and its lines in plain text, for any tiling."""

from collections.abc import Collection

from linkwright.boards import Cell, Edge, Position
from linkwright.genres import GENRES, lattice_of, model_of
from linkwright.model import EMPTY, GraphPuzzle, Puzzle
from linkwright.vocabulary import Arrow, Block, Pearl

ARROWS = {"n": "^", "e": ">", "s": "v", "w": "<"}


def draw(puzzle: Puzzle | GraphPuzzle, lines: Collection[Edge] = ()) -> str:
    """The puzzle with a solution's lines, if given. A graph has no picture, so its lines are listed."""
    if isinstance(puzzle, GraphPuzzle):
        return " ".join(f"{p}-{q}" for p, q in puzzle.edges if (p, q) in lines)
    board, lattice = puzzle.board, lattice_of(puzzle)
    on_corners = GENRES[puzzle.genre].on_corners
    marks = {cell: _mark(puzzle, cell) for cell in puzzle.tokens()} | dict.fromkeys(
        _shaded(puzzle, lines), "#"
    )
    tiling = board.tiling
    pitch = 4 if board.square else 3 if tiling.name == "hexagon" else 4
    pitch += 2 * (max(map(len, marks.values()), default=0) > 2)
    x_unit = (tiling.cell_spacing[0] if board.square else tiling.corner_spacing[0]) / pitch
    y_unit = tiling.cell_spacing[1] / (2 if board.square else 4 if on_corners else 2)
    page: dict[int, dict[int, str]] = {}

    def put(position: Position, text: str) -> None:
        row = page.setdefault(round(position[1] / y_unit + 0.01), {})
        row.update(enumerate(text, round(position[0] / x_unit + 0.01) - (len(text) - 1) // 2))

    for p, q in lines:
        (x, y), (u, v) = lattice.place(p), lattice.place(q)
        stroke = "|" if abs(x - u) < 1e-6 else "-" if abs(y - v) < 1e-6 else "\\/"[(u - x) * (v - y) < 0]
        steps = round(abs(u - x) / x_unit if stroke == "-" else abs(v - y) / y_unit)
        steps = max(steps, 2)
        for step in range(1, steps):
            put((x + (u - x) * step / steps, y + (v - y) * step / steps), stroke)
    visited = {point for edge in lines for point in edge}
    for point in lattice.vertices:
        put(lattice.place(point), "+" if point in visited else ".")
    for cell, mark in marks.items():
        put(tiling.centre(cell), mark)
    left = min((column for row in page.values() for column in row), default=0)
    rows = (page.get(y, {}) for y in range(min(page, default=0), max(page, default=0) + 1))
    return "\n".join(
        "".join(row.get(x, " ") for x in range(left, max(row, default=0) + 1)).rstrip() for row in rows
    )


def _mark(puzzle: Puzzle, cell: Cell) -> str:
    match GENRES[puzzle.genre].glyph(puzzle[cell]):
        case Pearl(black):
            return "@" if black else "O"
        case Arrow(text, way):
            return text + ARROWS[way]
        case Block():
            return "X"
    return puzzle[cell]


def _shaded(puzzle: Puzzle, lines: Collection[Edge]) -> list[Cell]:
    if not lines:
        return []
    model = model_of(puzzle)
    visited = {cell for edge in lines for cell in edge}
    cells = (model.graph.vertices[vertex] for vertex in model.shadeable)
    return [cell for cell in cells if cell not in visited and puzzle[cell] == EMPTY]
