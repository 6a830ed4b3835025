"""Where the points of a board fall among the characters of a text, for drawing it and reading it back."""

from itertools import product

from linkwright.boards import MAX_SIDE, TILINGS, Position


class Page:
    def __init__(self, tiling: str, on_corners: bool, is_wide: bool) -> None:
        """A wide page has room for tokens of more than two characters."""
        self.tiling, self.on_corners = TILINGS[tiling], on_corners
        is_square = tiling == "square"
        self.pitch = (3 if tiling == "hexagon" else 4) + 2 * is_wide
        self.x_unit = (self.tiling.cell_spacing if is_square else self.tiling.corner_spacing)[0] / self.pitch
        self.y_unit = self.tiling.cell_spacing[1] / (4 if on_corners and not is_square else 2)

    def spot(self, position: Position) -> tuple[int, int]:
        """The line and the column."""
        return round(position[1] / self.y_unit + 0.01), round(position[0] / self.x_unit + 0.01)

    def sizes_near(self, height: int, width: int) -> list[tuple[int, int]]:
        """The rows and columns of each board that may span so many lines and columns."""
        across, down = self.tiling.cell_spacing
        rows, cols = int(height * self.y_unit / down + 0.01), int(width * self.x_unit / across + 0.01)
        near = product((rows, rows + 1), (cols - 1, cols, cols + 1))
        return [size for size in near if min(size) > 0 and max(size) <= MAX_SIDE]
