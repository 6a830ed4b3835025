"""What a genre reads off a drawn loop to clue it."""

from collections.abc import Container

from linkwright.boards import Board, Cell
from linkwright.boards.board import step
from linkwright.model import Solution


def visited_cells(loop: Solution) -> set[Cell]:
    return {cell for edge in loop for cell in edge}


def leaves(loop: Solution, cell: Cell, way: str) -> bool:
    other = step(cell, way)
    return (min(cell, other), max(cell, other)) in loop


def cells_in_order(loop: Solution) -> list[Cell]:
    """Once round the loop."""
    near: dict[Cell, list[Cell]] = {}
    for p, q in sorted(loop):
        near.setdefault(p, []).append(q)
        near.setdefault(q, []).append(p)
    order = list(min(loop))
    while (onward := next(cell for cell in near[order[-1]] if cell != order[-2])) != order[0]:
        order.append(onward)
    return order


def run_length(loop: Solution, cell: Cell, way: str) -> int:
    length = 0
    while leaves(loop, cell, way):
        cell, length = step(cell, way), length + 1
    return length


def enclosed_cells(board: Board, loop: Solution) -> set[Cell]:
    """On squares, the cells whose top left corner lies inside the loop."""
    enclosed = set()
    for r in range(1, board.rows):
        inside = False
        for c in range(1, board.cols):
            if inside := inside != leaves(loop, (r - 1, c - 1), "s"):
                enclosed.add((r, c))
    return enclosed


def shadeable_cells(board: Board, loop: Solution, taken: Container[Cell], outside_only: bool) -> set[Cell]:
    """Cells off the loop, taken in reading order so that no two share a side."""
    barred = visited_cells(loop) | (enclosed_cells(board, loop) if outside_only else set())
    shaded: set[Cell] = set()
    for cell in board.cells:
        if cell not in barred and cell not in taken and shaded.isdisjoint(board.neighbours(cell)):
            shaded.add(cell)
    return shaded
