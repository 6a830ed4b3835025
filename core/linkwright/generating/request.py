"""What to generate."""

from dataclasses import dataclass
from functools import cached_property

from linkwright.boards import Cell, Edge
from linkwright.boards.board import check_size
from linkwright.boards.motions import SYMMETRIES, orbits, symmetry_map
from linkwright.errors import LinkwrightError, PuzzleError
from linkwright.genres import genre_named, lattice_of, model_of, validate
from linkwright.model import EMPTY, REMOVED, Links, Puzzle
from linkwright.play import Level


class NotMade(LinkwrightError):
    """No puzzle was found for a request, or no more different ones. There may yet be one."""


@dataclass(frozen=True)
class Request:
    """Raises PuzzleError if it plainly cannot be met. The `symmetry` is that of the cells that hold clues."""

    genre: str
    rows: int
    cols: int
    level: Level = Level.MEDIUM
    symmetry: str = "none"
    tiling: str = "square"
    removed: frozenset[Cell] = frozenset()
    rules: frozenset[str] = frozenset()

    def __post_init__(self) -> None:
        if self.level not in tuple(Level):
            raise PuzzleError(f"unknown level {self.level!r}; the levels are {', '.join(Level)}")
        if self.symmetry not in SYMMETRIES:
            raise PuzzleError(
                f"unknown symmetry {self.symmetry!r}; the symmetries are {', '.join(SYMMETRIES)}"
            )
        vars(self).update(
            level=Level(self.level), removed=frozenset(self.removed), rules=frozenset(self.rules)
        )
        check_size(self.rows, self.cols)
        if not all(0 <= r < self.rows and 0 <= c < self.cols for r, c in self.removed):
            raise PuzzleError(f"a removed cell lies outside the {self.rows}x{self.cols} board")
        validate(self.blank)
        genre, cells = genre_named(self.genre), len(self.blank.board.cells)
        if cells < (2 if genre.on_corners else 4) or (not genre.on_corners and min(self.rows, self.cols) < 2):
            raise PuzzleError(f"this board is too small for a {genre.title}")
        if self.symmetry != "none":
            self._check_symmetry()

    def _check_symmetry(self) -> None:
        if not self.orbits:
            raise PuzzleError(f"this board has no {self.symmetry} symmetry, so its clues cannot have it")
        sizes = set(map(len, self.orbits))
        if isinstance(model_of(self.blank).topology, Links) and max(sizes) > 2 * min(sizes):
            raise PuzzleError(
                f"no line through the middle cell has {self.symmetry} symmetry; take an even size"
            )

    @cached_property
    def blank(self) -> Puzzle:
        rows = (
            [REMOVED if (r, c) in self.removed else EMPTY for c in range(self.cols)] for r in range(self.rows)
        )
        return Puzzle(self.genre, rows, tiling=self.tiling, rules=self.rules)

    @cached_property
    def orbits(self) -> list[tuple[Cell, ...]]:
        """The groups of cells that have a clue all together or not at all."""
        return orbits(self.blank.board, self.symmetry) or []

    @cached_property
    def edge_orbits(self) -> list[frozenset[int]]:
        """Each edge with its images. Only lines from cell to cell are drawn to the symmetry."""
        board, lattice = self.blank.board, lattice_of(self.blank)
        motions = () if genre_named(self.genre).on_corners else SYMMETRIES[self.symmetry]
        maps = [images for motion in motions if (images := symmetry_map(board, motion))]

        def orbit(edge: Edge) -> frozenset[int]:
            found = [edge]
            for p, q in found:
                found += {(images[p], images[q]) for images in maps}.difference(found)
            return lattice.numbered(found)

        return list(map(orbit, lattice.edges))

    def __str__(self) -> str:
        return f"{self.level} {self.rows}x{self.cols} {genre_named(self.genre).title}"
