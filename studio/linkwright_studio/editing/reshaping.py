"""Edits of the whole board, which take the setter's drawn solution along."""

from dataclasses import replace

from linkwright.boards import Board, Cell, Point, Position
from linkwright.boards.motions import Motion
from linkwright.formats.document import Design
from linkwright.genres import genre_named
from linkwright.genres.reshaping import moved
from linkwright.model import Puzzle
from linkwright_studio.shell.document import Document


def move(document: Document, motion: Motion, text: str) -> None:
    before, design = document.puzzle, document.design
    after = moved(before, motion)
    document.set_design(design and _moved_design(design, before, after, motion), text, puzzle=after)


def recast(puzzle: Puzzle, genre: str, tiling: str) -> Puzzle:
    """A blank board of another genre or cell shape, with the size, outline and names of this one."""
    target = genre_named(genre)
    return replace(
        puzzle.cleared(),
        genre=genre,
        tiling=tiling if tiling in target.tilings else target.tilings[0],
        rules=puzzle.rules.intersection(target.optional_rules),
    )


def _middle(board: Board) -> Position:
    xs, ys = zip(*map(board.tiling.centre, board.cells), strict=True)
    return sum(xs) / len(xs), sum(ys) / len(ys)


def _moved_design(design: Design, before: Puzzle, after: Puzzle, motion: Motion) -> Design:
    tiling = before.board.tiling
    (from_x, from_y), (to_x, to_y) = _middle(before.board), _middle(after.board)

    def landing(position: Position) -> Position:
        x, y = motion.apply((position[0] - from_x, position[1] - from_y))
        return x + to_x, y + to_y

    def cell(old: Cell) -> Cell:
        return tiling.cell_at(landing(tiling.centre(old)))

    def corner(old: Point) -> Point:
        x, y = landing(tiling.corner_position(old))
        return round(y / tiling.corner_spacing[1]), round(x / tiling.corner_spacing[0])

    point = corner if genre_named(before.genre).on_corners else cell
    ends = ((point(p), point(q)) for p, q in design.drawing)
    return replace(
        design,
        drawing=frozenset((min(pair), max(pair)) for pair in ends),
        required=frozenset(map(cell, design.required)),
        barred=frozenset(map(cell, design.barred)),
    )
