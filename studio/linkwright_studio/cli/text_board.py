"""A board and its lines in plain text, for any tiling. `formats` reads such a drawing back."""

from collections.abc import Collection, Iterator

from linkwright.boards import Cell, Edge
from linkwright.formats import Page, drawn_token
from linkwright.genres import GENRES, lattice_of, model_of
from linkwright.model import EMPTY, GraphPuzzle, Puzzle

SOLID = "#"
"""A shaded cell, a removed one, or a border."""


def draw(puzzle: Puzzle | GraphPuzzle, lines: Collection[Edge] = ()) -> str:
    """The puzzle with a solution's lines, if given. A graph has no picture, so its lines are listed."""
    if isinstance(puzzle, GraphPuzzle):
        return " ".join(f"{p}-{q}" for p, q in puzzle.edges if (p, q) in lines)
    genre, board, lattice = GENRES[puzzle.genre], puzzle.board, lattice_of(puzzle)
    marks = {cell: drawn_token(token, puzzle.genre) for cell, token in puzzle.tokens().items()}
    page = Page(puzzle.tiling, genre.on_corners, max(map(len, marks.values()), default=0) > 2)
    marks |= dict.fromkeys(_shaded(puzzle, lines), SOLID)
    if board.square and (genre.on_corners or genre.has_regions or not lines):  # else it would look shaded
        marks |= dict.fromkeys(board.removed, SOLID)
    text = dict.fromkeys(_borders(puzzle, page) if genre.has_regions else (), SOLID)

    def put(spot: tuple[int, int], mark: str) -> None:
        text.update(((spot[0], x), letter) for x, letter in enumerate(mark, spot[1] - (len(mark) - 1) // 2))

    for p, q in lines:
        (x, y), (u, v) = lattice.place(p), lattice.place(q)
        stroke = "|" if abs(x - u) < 1e-6 else "-" if abs(y - v) < 1e-6 else "\\/"[(u - x) * (v - y) < 0]
        steps = max(2, round(abs(u - x) / page.x_unit if stroke == "-" else abs(v - y) / page.y_unit))
        for step in range(1, steps):
            spot = page.spot((x + (u - x) * step / steps, y + (v - y) * step / steps))
            if stroke != "-" or spot not in text:  # an upright border has only this one character
                put(spot, stroke)
    visited = {point for edge in lines for point in edge}
    for point in lattice.vertices:
        put(page.spot(lattice.place(point)), "+" if point in visited else ".")
    for cell, mark in marks.items():
        put(page.spot(board.tiling.centre(cell)), mark)
    ys, xs = zip(*text, strict=True) if text else ((0,), (0,))
    columns = range(min(xs), max(xs) + 1)
    return "\n".join(
        "".join(text.get((y, x), " ") for x in columns).rstrip() for y in range(min(ys), max(ys) + 1)
    )


def _borders(puzzle: Puzzle, page: Page) -> Iterator[tuple[int, int]]:
    """The characters of the frame and of the borders between regions."""
    board, pitch = puzzle.board, page.pitch
    for r in range(puzzle.rows + 1):
        for c in range(puzzle.cols + 1):
            for other, spots in (
                ((r - 1, c), [(2 * r, pitch * c + x) for x in range(pitch + 1)] if c < puzzle.cols else []),
                ((r, c - 1), [(2 * r + y, pitch * c) for y in range(3)] if r < puzzle.rows else []),
            ):
                if other not in board or (r, c) not in board or (other, (r, c)) in puzzle.borders:
                    yield from spots


def _shaded(puzzle: Puzzle, lines: Collection[Edge]) -> list[Cell]:
    if not lines:
        return []
    model = model_of(puzzle)
    visited = {cell for edge in lines for cell in edge}
    cells = (model.graph.vertices[vertex] for vertex in model.shadeable)
    return [cell for cell in cells if cell not in visited and puzzle[cell] == EMPTY]
