"""Resizing, turning and mirroring a puzzle, with its regions."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain, product

from linkwright.boards import Board, Cell
from linkwright.boards.board import check_size
from linkwright.boards.motions import Motion, moved_cells
from linkwright.genres.registry import genre_named
from linkwright.model import EMPTY, REMOVED, Puzzle
from linkwright.vocabulary.glyphs import Label
from linkwright.vocabulary.tokens import moved_token


def resized(puzzle: Puzzle, rows: int, cols: int) -> Puzzle:
    """Grows or crops at the bottom and on the right."""
    check_size(rows, cols)
    return _rearranged(
        puzzle,
        [r if r < puzzle.rows else None for r in range(rows)],
        [c if c < puzzle.cols else None for c in range(cols)],
    )


def with_row(puzzle: Puzzle, before: int) -> Puzzle:
    return _rearranged(puzzle, [*range(before), None, *range(before, puzzle.rows)], range(puzzle.cols))


def with_column(puzzle: Puzzle, before: int) -> Puzzle:
    return _rearranged(puzzle, range(puzzle.rows), [*range(before), None, *range(before, puzzle.cols)])


def without_row(puzzle: Puzzle, row: int) -> Puzzle:
    return _rearranged(puzzle, [r for r in range(puzzle.rows) if r != row], range(puzzle.cols))


def without_column(puzzle: Puzzle, column: int) -> Puzzle:
    return _rearranged(puzzle, range(puzzle.rows), [c for c in range(puzzle.cols) if c != column])


def _rearranged(puzzle: Puzzle, rows: Sequence[int | None], cols: Sequence[int | None]) -> Puzzle:
    """A board of these rows and columns. One that is None is blank, and stretches the regions before it."""
    check_size(len(rows), len(cols))
    grid = tuple(tuple(EMPTY if r is None or c is None else puzzle[r, c] for c in cols) for r in rows)
    shaped = replace(puzzle, grid=grid, regions=(), stray_borders=frozenset())
    if not puzzle.regions:
        return shaped
    source = dict(
        zip(product(range(len(rows)), range(len(cols))), product(_filled(rows), _filled(cols)), strict=True)
    )
    return shaped.with_borders(
        (p, q)
        for p, q in shaped.board.centres.edges
        if puzzle.region_at(source[p]) != puzzle.region_at(source[q])
        or (source[p], source[q]) in puzzle.stray_borders
    )


def _filled(indices: Sequence[int | None]) -> list[int]:
    last = next(index for index in indices if index is not None)
    return [last := last if index is None else index for index in indices]


def landing_of(puzzle: Puzzle, motion: Motion) -> dict[Cell, Cell]:
    """Where `moved` takes each cell."""
    return _landing(puzzle.board, motion)[0]


@lru_cache(maxsize=64)
def _landing(board: Board, motion: Motion) -> tuple[dict[Cell, Cell], list[list[int]]]:
    """Also, for each new place, the old one's number in reading order, or -1."""
    cells = [*board.cells, *board.removed] if board.square or not board.cells else list(board.cells)
    landing = moved_cells(board, motion, cells)
    rows, cols = (max(axis) + 1 for axis in zip(*landing.values(), strict=True))
    sources = {new: r * board.cols + c for (r, c), new in landing.items()}
    return landing, [[sources.get((r, c), -1) for c in range(cols)] for r in range(rows)]


def moved(puzzle: Puzzle, motion: Motion) -> Puzzle:
    """Hexagons and triangles land in a new rectangle of cells, padded with removed ones."""
    landing, sources = _landing(puzzle.board, motion)

    def laid_out(values: Iterable[str]) -> tuple[tuple[str, ...], ...]:
        value_at = [*values, REMOVED].__getitem__
        return tuple([tuple(map(value_at, row)) for row in sources])

    spelling = {token: moved_token(token, motion) for token in set().union(*puzzle.grid)}
    return replace(
        puzzle,
        grid=laid_out(map(spelling.__getitem__, chain(*puzzle.grid))),
        regions=laid_out(chain(*puzzle.regions)) if puzzle.regions else (),
        stray_borders=frozenset((landing[p], landing[q]) for p, q in puzzle.stray_borders),
    )


def canonical(puzzle: Puzzle) -> Puzzle:
    """One value for all puzzles that differ only in names, or by turning, mirroring or relabelling."""
    return _relabelled(moved(puzzle, canonical_motion(puzzle)))


def canonical_motion(puzzle: Puzzle) -> Motion:
    """The motion that lays a puzzle as `canonical` does."""

    genre = genre_named(puzzle.genre)
    has_names = genre.has_regions or any(
        isinstance(genre.glyph(token), Label) for token in set(puzzle.tokens().values())
    )

    def look(motion: Motion) -> tuple[tuple[tuple[str, ...], ...], ...]:
        image = _relabelled(moved(puzzle, motion)) if has_names else moved(puzzle, motion)
        return image.grid, image.regions

    turns = range(0, 360, puzzle.board.tiling.turn_degrees)
    return min((Motion(degrees, mirrored) for mirrored in (False, True) for degrees in turns), key=look)


def _relabelled(puzzle: Puzzle) -> Puzzle:
    """Pairs and regions are numbered in reading order, and a region's numbers stand in its first cells."""
    genre, tokens = genre_named(puzzle.genre), puzzle.tokens()
    labels = [token for token in dict.fromkeys(tokens.values()) if isinstance(genre.glyph(token), Label)]
    numbers = {label: str(number) for number, label in enumerate(labels, 1)}
    changes = {cell: numbers[token] for cell, token in tokens.items() if token in numbers}
    regions = [["0"] * puzzle.cols for _ in range(puzzle.rows)] if genre.has_regions else []
    for number, cells in enumerate(puzzle.region_cells if regions else (), 1):
        for r, c in cells:
            regions[r][c] = str(number)
        if genre.numbers_regions:
            changes |= zip(cells, sorted((puzzle[cell] for cell in cells), reverse=True), strict=True)
    grid = puzzle.with_tokens(changes).grid
    return Puzzle(puzzle.genre, grid, tiling=puzzle.tiling, rules=puzzle.rules, regions=regions)
