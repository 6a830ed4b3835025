"""The shapes of cells. Positions are (x, y) with y down, in units of about one cell's width."""

from abc import ABC, abstractmethod
from math import dist, floor, sqrt
from typing import TypeAlias

Cell: TypeAlias = tuple[int, int]
Point: TypeAlias = tuple[int, int]
Position: TypeAlias = tuple[float, float]

STEPS: dict[str, tuple[int, int]] = {"n": (-1, 0), "e": (0, 1), "s": (1, 0), "w": (0, -1)}


class Tiling(ABC):
    """An endless pattern of cells, which repeats every two rows and every two columns."""

    name: str
    sides: int
    turn_degrees: int
    """The least rotation that maps the pattern onto itself."""
    corner_spacing: Position
    cell_spacing: Position

    @abstractmethod
    def corners(self, cell: Cell) -> tuple[Point, ...]:
        """The cell's corners, clockwise."""

    @abstractmethod
    def later_neighbours(self, cell: Cell) -> tuple[Cell, ...]:
        """The cells that share a side with this one, and come after it in reading order."""

    def corner_position(self, point: Point) -> Position:
        return point[1] * self.corner_spacing[0], point[0] * self.corner_spacing[1]

    def polygon(self, cell: Cell) -> tuple[Position, ...]:
        return tuple(map(self.corner_position, self.corners(cell)))

    def centre(self, cell: Cell) -> Position:
        xs, ys = zip(*self.polygon(cell), strict=True)
        return sum(xs) / self.sides, sum(ys) / self.sides

    def cell_at(self, position: Position) -> Cell:
        row, col = floor(position[1] / self.cell_spacing[1]), floor(position[0] / self.cell_spacing[0])
        near = ((row + down, col + right) for down in (0, -1, 1) for right in (0, -1, 1))
        return min(near, key=lambda cell: dist(self.centre(cell), position))


class Squares(Tiling):
    name, sides, turn_degrees = "square", 4, 90
    corner_spacing = cell_spacing = (1.0, 1.0)

    def corners(self, cell: Cell) -> tuple[Point, ...]:
        r, c = cell
        return (r, c), (r, c + 1), (r + 1, c + 1), (r + 1, c)

    def later_neighbours(self, cell: Cell) -> tuple[Cell, ...]:
        r, c = cell
        return (r, c + 1), (r + 1, c)

    def centre(self, cell: Cell) -> Position:
        return cell[1] + 0.5, cell[0] + 0.5


class Hexagons(Tiling):
    """Flat-topped, with every second column half a cell lower."""

    name, sides, turn_degrees = "hexagon", 6, 60
    corner_spacing = (0.6 / sqrt(3), 0.6)
    cell_spacing = (0.6 * sqrt(3), 1.2)

    def corners(self, cell: Cell) -> tuple[Point, ...]:
        y, x = 2 * cell[0] + cell[1] % 2, 3 * cell[1]
        return (y, x + 1), (y, x + 3), (y + 1, x + 4), (y + 2, x + 3), (y + 2, x + 1), (y + 1, x)

    def later_neighbours(self, cell: Cell) -> tuple[Cell, ...]:
        r, c = cell
        beneath = ((r + 1, c - 1), (r + 1, c), (r + 1, c + 1)) if c % 2 else ((r + 1, c),)
        return (r, c + 1), *beneath


class Triangles(Tiling):
    """Pointing up where row plus column is even, and down elsewhere."""

    name, sides, turn_degrees = "triangle", 3, 60
    corner_spacing = cell_spacing = (0.8, 0.8 * sqrt(3))

    def corners(self, cell: Cell) -> tuple[Point, ...]:
        r, c = cell
        if (r + c) % 2:
            return (r, c), (r, c + 2), (r + 1, c + 1)
        return (r, c + 1), (r + 1, c + 2), (r + 1, c)

    def later_neighbours(self, cell: Cell) -> tuple[Cell, ...]:
        r, c = cell
        return ((r, c + 1),) if (r + c) % 2 else ((r, c + 1), (r + 1, c))


TILINGS: dict[str, Tiling] = {tiling.name: tiling for tiling in (Squares(), Hexagons(), Triangles())}
