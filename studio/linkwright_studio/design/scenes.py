"""Pictures of a design."""

from collections.abc import Mapping
from dataclasses import replace

from linkwright.boards import Cell
from linkwright.design import Flaw
from linkwright.genres import genre_named
from linkwright.model import Puzzle, Solution
from linkwright_studio.design.drawing_report import DrawingReport
from linkwright_studio.painting import Scene, Stroke, Theme, mixed


def with_rival(scene: Scene, rival: Solution | None, theme: Theme) -> Scene:
    """The rival runs as a broad band under the lines, dashed where it leaves them."""
    if rival is None:
        return scene
    band = Stroke(rival, mixed(theme.paper, theme.muted, 0.3), 0.3, under=True)
    apart = Stroke(rival.difference(scene.lines), theme.ink, 0.05, dashed=True)
    return replace(scene, strokes=(band, apart))


def flawed_scene(
    blank: Puzzle, drawing: Solution, flaw: Flaw | None, inside: frozenset[Cell], theme: Theme
) -> Scene:
    strokes = (Stroke(flaw.lines, theme.fault, 0.15),) if flaw else ()
    return Scene(blank, drawing, inside=inside, strokes=strokes)


def clued_scene(
    report: DrawingReport, puzzle: Puzzle, barred: frozenset[Cell], tints: Mapping[Cell, str]
) -> Scene:
    """Every allowed clue. Those that the puzzle on the board lacks are faint, or under tints left out."""
    full, off = report.full, genre_named(report.full.genre).switched_off
    tokens = puzzle.tokens()
    fits = all(token in (full[cell], off) for cell, token in tokens.items())
    dimmed = report.clues.difference(cell for cell in tokens if fits and tokens[cell] == full[cell])
    hidden = dimmed if tints else dimmed & barred
    shown = full.with_tokens(dict.fromkeys(hidden, off))
    return replace(Scene.solved(shown, report.drawing, wash=not tints), dimmed=dimmed - hidden, tints=tints)
