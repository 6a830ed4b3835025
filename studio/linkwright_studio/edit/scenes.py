"""A draft as a picture: what is known of its solutions, and what a solver can deduce."""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from linkwright.boards import Cell, Edge
from linkwright.formats import Setting
from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright.play import Position
from linkwright.vocabulary import Arrow, Block, Label, Wall
from linkwright_studio.edit.completion import slots_of
from linkwright_studio.edit.solver_view import Seen
from linkwright_studio.painting import BoardPainter, Extra, Scene, Stroke, Theme, faded, mixed
from linkwright_studio.reporting import Report
from linkwright_studio.shell.layers import tentative_colour

MOST_DOUBT_SHOWN = 0.3
"""Of a board's edges. Where more is in doubt, a tint would only hide where the reasoning stops."""


def report_scene(puzzle: Puzzle, report: Report, theme: Theme) -> Scene:
    """What all solutions share and what is in doubt, or the clues that conflict, or the unpaired ones."""
    waiting = dict.fromkeys(report.unfinished or (), mixed(theme.paper, theme.accent, 0.16))
    return Scene(
        puzzle,
        lines=report.shared or (),
        strokes=(doubt_stroke(puzzle, report, theme),),
        tints=waiting,
        faulty=report.conflict or (),
    )


def shows_doubt(puzzle: Puzzle, report: Report) -> bool:
    """On the smallest boards, a few edges are most of them."""
    edges = len(puzzle.board.cells) * puzzle.board.tiling.sides / 2
    return bool(puzzle.tokens()) and 0 < len(report.doubtful) <= max(12, MOST_DOUBT_SHOWN * edges)


def doubt_stroke(puzzle: Puzzle, report: Report, theme: Theme) -> Stroke:
    width = 0.14 if genre_named(puzzle.genre).on_corners else 0.2
    edges = report.doubtful if shows_doubt(puzzle, report) else frozenset()
    return Stroke(edges, mixed(theme.paper, theme.doubt, 0.22), width, under=True)


def telling_crosses(puzzle: Puzzle, marks: Position) -> list[Edge]:
    """A cross is no news at a point that has all its lines, or at a cell that lines avoid."""
    genre, lines = genre_named(puzzle.genre), Counter(point for edge in marks.lines for point in edge)
    full = {point for point, number in lines.items() if number > 1}
    if not genre.on_corners:
        glyphs = {cell: genre.glyph(token) for cell, token in puzzle.tokens().items()}
        full.update(marks.shaded, (cell for cell in glyphs if isinstance(glyphs[cell], Arrow | Block | Wall)))
        full.update(cell for cell in glyphs if isinstance(glyphs[cell], Label) and lines[cell])
    return list(filter(full.isdisjoint, marks.crosses))


def deduced(scene: Scene, marks: Position, theme: Theme) -> Scene:
    """The marks in full ink. The scene's own lines, which every solution has, fade behind them."""
    genre = genre_named(scene.puzzle.genre)
    faint = Stroke(
        frozenset(scene.lines) - marks.lines, mixed(theme.paper, theme.line, 0.28), 0.09, under=True
    )
    shaded = () if genre.on_corners else marks.shaded
    dotted = () if genre.on_corners else marks.unshaded.difference(*marks.lines)

    def crosses(board: BoardPainter) -> None:
        board.crosses(
            telling_crosses(scene.puzzle, marks), mixed(theme.paper, theme.muted, 0.7), 0.055, 0.025
        )

    return replace(
        scene,
        lines=marks.lines,
        shaded=shaded,
        dotted=dotted,
        strokes=(*scene.strokes, faint),
        extras=(*scene.extras, crosses),
    )


def annotated(scene: Scene, setting: Setting, seen: Seen, theme: Theme) -> Scene:
    """With the setter's own marks: slots, the sketch, gaps in the symmetry, and flaws in the regions."""
    puzzle, genre, pencil = scene.puzzle, genre_named(scene.puzzle.genre), tentative_colour(theme)
    slots = slots_of(puzzle)

    def marks(board: BoardPainter) -> None:
        if slots and genre.slot and not getattr(genre.glyph(genre.slot), "text", ""):
            board.texts(slots, "?", theme.muted)
        board.frame(seen.gaps, theme.doubt, 0.04, inset=0.2, dashed=True)
        board.borders(puzzle.stray_borders, theme.doubt)
        board.stroke(Stroke(setting.lines, pencil, 0.1, dashed=True))
        board.crosses(setting.crosses, pencil, 0.11)

    tints = dict.fromkeys(slots, mixed(theme.paper, theme.accent, 0.1)) | dict(scene.tints)
    tints |= dict.fromkeys(seen.crowded, mixed(theme.paper, theme.doubt, 0.3))
    return replace(scene, tints=tints, dimmed=frozenset(slots), extras=(*scene.extras, marks))


def trouble(cells: Collection[Cell], slots: Collection[Cell], theme: Theme) -> Extra:
    """Where Complete came to grief, and the slots that would help."""

    def paint(board: BoardPainter) -> None:
        board.fill(cells, faded(theme.fault, 0.13))
        board.ring(map(board.puzzle.board.tiling.centre, slots), theme.good, 0.3)

    return paint
