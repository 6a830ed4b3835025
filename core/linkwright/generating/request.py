"""What to generate."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from enum import StrEnum
from functools import cached_property

from linkwright.boards import Cell, Edge
from linkwright.boards.board import check_size
from linkwright.boards.motions import SYMMETRIES, orbits, symmetry_map
from linkwright.design.completion.layouts import FILLINGS
from linkwright.errors import LinkwrightError, PuzzleError
from linkwright.generating.words import word_cells
from linkwright.genres import Parts, genre_named, lattice_of, model_of, validate
from linkwright.model import EMPTY, REMOVED, Links, Puzzle
from linkwright.play import Level
from linkwright.play.rulebooks import TECHNIQUES
from linkwright.solving.parity import parity_fault
from linkwright.vocabulary.generation import Generation, Layouts

GENERATIONS = Parts[Generation]("generation")
AUTO = "auto"
"""As a symmetry: the generator chooses for each puzzle, as often as the genre's setters do."""


class Style(StrEnum):
    PATTERNED = "patterned"
    """The clues form a pattern, and the solve has a way in and flows."""
    FEWEST_CLUES = "fewest-clues"
    """No clue that the level can do without, wherever they fall."""


def themes(genre: str) -> Mapping[str, str]:
    """Each of the genre's themes by name, with its label for people."""
    return {name: theme.title for name, theme in GENERATIONS[genre_named(genre).name].themes.items()}


def takes_layouts(genre: str) -> bool:
    """Whether a request in this genre may have a `layout` or a `word`."""
    return (
        isinstance(GENERATIONS[genre_named(genre).name].method, Layouts)
        and genre_named(genre).slot is not None
    )


class NotMade(LinkwrightError):
    """No puzzle was found for a request, or no more different ones. There may yet be one."""


@dataclass(frozen=True)
class Request:
    """Raises PuzzleError if it plainly cannot be met. The `symmetry` is that of the cells that hold clues."""

    genre: str
    rows: int
    cols: int
    level: Level = Level.MEDIUM
    symmetry: str = AUTO
    tiling: str = "square"
    removed: frozenset[Cell] = frozenset()
    rules: frozenset[str] = frozenset()
    _: KW_ONLY
    style: Style = Style.PATTERNED
    theme: str = ""
    """One of `themes(genre)`."""
    layout: frozenset[Cell] = frozenset()
    """If given, just these cells hold clues."""
    word: str = ""
    """Clues spell it, with a clear margin round the letters."""
    technique: str = ""
    """The name of a technique that the solve must use."""

    def __post_init__(self) -> None:
        if self.level not in tuple(Level):
            raise PuzzleError(f"unknown level {self.level!r}; the levels are {', '.join(Level)}")
        if self.symmetry not in (AUTO, *SYMMETRIES):
            raise PuzzleError(
                f"unknown symmetry {self.symmetry!r}; the symmetries are {', '.join((AUTO, *SYMMETRIES))}"
            )
        if self.style not in tuple(Style):
            raise PuzzleError(f"unknown style {self.style!r}; the styles are {', '.join(Style)}")
        vars(self).update(
            level=Level(self.level),
            style=Style(self.style),
            layout=frozenset(self.layout),
            removed=frozenset(self.removed),
            rules=frozenset(self.rules),
        )
        check_size(self.rows, self.cols)
        if not all(0 <= r < self.rows and 0 <= c < self.cols for r, c in self.removed):
            raise PuzzleError(f"a removed cell lies outside the {self.rows}x{self.cols} board")
        validate(self.blank)
        genre, cells = genre_named(self.genre), len(self.blank.board.cells)
        if cells < (2 if genre.on_corners else 4) or (not genre.on_corners and min(self.rows, self.cols) < 2):
            raise PuzzleError(f"this board is too small for a {genre.title}")
        self._check_parity()
        if self.symmetry not in (AUTO, "none"):
            self._check_symmetry()
        if self.theme and self.theme not in (offered := themes(self.genre)):
            others = f"its themes are {', '.join(offered)}" if offered else "it has none"
            raise PuzzleError(f"{genre.title} has no theme {self.theme[:40]!r}; {others}")
        if self.layout or self.word:
            self._check_layout()
        if self.technique:
            self._check_technique()

    def _check_parity(self) -> None:
        """Where no clue frees a cell from the loop, the bare board may already have none."""
        model = model_of(self.blank)
        frees_cells = FILLINGS[self.genre].takes_cells or isinstance(model.topology, Links)
        if not frees_cells and (fault := parity_fault(model)):
            raise PuzzleError(f"no {genre_named(self.genre).title} fits this board. {fault}")

    def _check_technique(self) -> None:
        levels = {each.name: each.level for each in TECHNIQUES[self.genre].handbook if not each.routine}
        if self.technique not in levels:
            raise PuzzleError(
                f"{genre_named(self.genre).title} has no technique {self.technique[:40]!r}; "
                f"its techniques are {', '.join(levels)}"
            )
        if (level := levels[self.technique]).rank > self.level.rank:
            raise PuzzleError(f"{self.technique} is a {level} technique, so no {self.level} puzzle needs it")

    def _check_layout(self) -> None:
        if self.layout and self.word:
            raise PuzzleError("give a layout or a word, not both")
        if not takes_layouts(self.genre):
            raise PuzzleError(f"a {genre_named(self.genre).title} cannot be generated to a layout or a word")
        cells = self.layout or word_cells(self.word, self.blank.board)
        if not all(cell in self.blank.board for cell in cells):
            raise PuzzleError("a cell of the layout lies outside the board")
        if any(0 < len(cells.intersection(orbit)) < len(orbit) for orbit in self.orbits):
            raise PuzzleError(f"the {'word' if self.word else 'layout'} has no {self.symmetry} symmetry")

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
        return orbits(self.blank.board, "none" if self.symmetry == AUTO else self.symmetry) or []

    @cached_property
    def motions(self) -> list[dict[Cell, Cell]]:
        """Each cell's image under each motion of the symmetry."""
        maps = (symmetry_map(self.blank.board, motion) for motion in SYMMETRIES.get(self.symmetry, ()))
        return [images for images in maps if images]

    @cached_property
    def edge_orbits(self) -> list[frozenset[int]]:
        """Each edge with its images. Only lines from cell to cell are drawn to the symmetry."""
        lattice, maps = lattice_of(self.blank), [] if genre_named(self.genre).on_corners else self.motions

        def orbit(edge: Edge) -> frozenset[int]:
            found = [edge]
            for p, q in found:
                found += {(images[p], images[q]) for images in maps}.difference(found)
            return lattice.numbered(found)

        return list(map(orbit, lattice.edges))

    def __str__(self) -> str:
        return f"{self.level} {self.rows}x{self.cols} {genre_named(self.genre).title}"
