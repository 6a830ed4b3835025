"""A report as a picture."""

from linkwright.genres import genre_named
from linkwright.model import Puzzle
from linkwright_studio.painting import Scene, Stroke, Theme, mixed
from linkwright_studio.reporting import Report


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


def doubt_stroke(puzzle: Puzzle, report: Report, theme: Theme) -> Stroke:
    if not puzzle.tokens():  # all of a blank board is in doubt, which is no news
        report = Report()
    width = 0.2 if genre_named(puzzle.genre).on_corners else 0.3
    return Stroke(report.doubtful, mixed(theme.paper, theme.doubt, 0.3), width, under=True)
