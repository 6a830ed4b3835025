"""Rotations and mirror images of boards, and the symmetries that a board has."""

from math import cos, dist, radians, sin
from typing import NamedTuple

from linkwright.boards.board import Board
from linkwright.boards.tilings import Cell, Position


class Motion(NamedTuple):
    """Swap left and right if `mirrored`, then turn clockwise."""

    degrees: int = 0
    mirrored: bool = False

    def apply(self, position: Position) -> Position:
        x, y = position
        if self.mirrored:
            x = -x
        angle = radians(self.degrees)
        return x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle)


LEFT_RIGHT = Motion(0, mirrored=True)
TOP_BOTTOM = Motion(180, mirrored=True)

SYMMETRIES: dict[str, tuple[Motion, ...]] = {
    "none": (),
    "left-right": (LEFT_RIGHT,),
    "top-bottom": (TOP_BOTTOM,),
    "both-mirrors": (LEFT_RIGHT, TOP_BOTTOM),
    "half-turn": (Motion(180),),
    "quarter-turn": (Motion(90),),
}


def moved_cells(board: Board, motion: Motion, cells: list[Cell]) -> dict[Cell, Cell]:
    """Where the cells land, packed towards the top left. The motion must suit the board's tiling."""
    tiling = board.tiling
    if board.square:
        (x_of_c, y_of_c), (x_of_r, y_of_r) = (map(round, motion.apply(unit)) for unit in ((1, 0), (0, 1)))
        turned = [(r * y_of_r + c * y_of_c, r * x_of_r + c * x_of_c) for r, c in cells]
        top, left = map(min, zip(*turned, strict=True))
        return {cell: (r - top, c - left) for cell, (r, c) in zip(cells, turned, strict=True)}
    corner, centre = motion.apply(tiling.polygon(cells[0])[0]), motion.apply(tiling.centre(cells[0]))
    centres = [motion.apply(tiling.centre(cell)) for cell in cells]
    placings = []
    for anchor in ((0, 0), (0, 1), (1, 0), (1, 1)):
        dx, dy = (to - start for to, start in zip(tiling.centre(anchor), centre, strict=True))
        if any(dist((corner[0] + dx, corner[1] + dy), other) < 1e-6 for other in tiling.polygon(anchor)):
            landed = [tiling.cell_at((x + dx, y + dy)) for x, y in centres]
            top, left = (min(axis) // 2 * 2 for axis in zip(*landed, strict=True))
            placings.append([(r - top, c - left) for r, c in landed])
    tightest = min(placings, key=lambda landed: sum(map(max, zip(*landed, strict=True))))
    return dict(zip(cells, tightest, strict=True))


def symmetry_map(board: Board, motion: Motion) -> dict[Cell, Cell] | None:
    """Each cell's image when the board is moved about its middle; None if it does not land on itself."""
    tiling = board.tiling
    if motion.degrees % tiling.turn_degrees or not board.cells:
        return None
    centres = [tiling.centre(cell) for cell in board.cells]
    mid_x, mid_y = (sum(axis) / len(centres) for axis in zip(*centres, strict=True))
    images = {}
    for cell, (x, y) in zip(board.cells, centres, strict=True):
        x, y = motion.apply((x - mid_x, y - mid_y))
        images[cell] = image = tiling.cell_at((x + mid_x, y + mid_y))
        if image not in board or dist(tiling.centre(image), (x + mid_x, y + mid_y)) > 1e-6:
            return None
    return images


def symmetries(board: Board) -> list[dict[Cell, Cell]]:
    """Every way in which the board lands on itself, the identity first."""
    turns = range(0, 360, board.tiling.turn_degrees)
    maps = (symmetry_map(board, Motion(degrees, mirrored)) for mirrored in (False, True) for degrees in turns)
    return [images for images in maps if images is not None]


def orbits(board: Board, symmetry: str) -> list[tuple[Cell, ...]] | None:
    """The groups of cells that a symmetry from SYMMETRIES ties together; None if the board lacks it."""
    maps = []
    for motion in SYMMETRIES[symmetry]:
        if (images := symmetry_map(board, motion)) is None:
            return None
        maps.append(images)
    groups = set()
    for cell in board.cells:
        group = [cell]
        for member in group:
            group += {images[member] for images in maps}.difference(group)
        groups.add(tuple(sorted(group)))
    return sorted(groups)
