"""`linkwright message`: a puzzle whose solution spells a word or draws a picture."""

from dataclasses import replace

import click

from linkwright.design import lettering, mended, secret_puzzle
from linkwright.formats import record
from linkwright_studio.cli.common import Reply, emit
from linkwright_studio.cli.options import Limits, json_option, limit_options
from linkwright_studio.cli.progress import Progress
from linkwright_studio.cli.proposing import counted
from linkwright_studio.cli.text_board import draw


@click.command("message")
@click.argument("lines", metavar="[LINE]...", nargs=-1)
@click.option("--picture", metavar="FILE", help="A small image, or a text picture of # and dots.")
@click.option("--invert", is_flag=True, help="Draw the picture's light parts instead of its dark ones.")
@limit_options
@json_option
def command(lines: tuple[str, ...], picture: str | None, invert: bool, limits: Limits, as_json: bool) -> None:
    """Make a many-loop Slitherlink whose only solution spells the lines of text, or draws a picture."""
    if bool(lines) == (picture is not None):
        raise click.UsageError("give either some text or --picture")
    if picture is None:
        if invert:
            raise click.UsageError("--invert is for pictures")
        bitmap = lettering("\n".join(lines))
    else:
        from linkwright_studio.shell.images import read_bitmap

        bitmap = read_bitmap(picture, invert)
    with Progress() as progress:
        puzzle = replace(secret_puzzle(bitmap, limits.budget(progress)), id="message")
    added = sorted(mended(bitmap).ink - bitmap.ink)
    summary = f"{puzzle.rows}x{puzzle.cols} with {counted(len(puzzle.tokens()), 'clue')}."
    if added:
        summary += f" Inked {counted(len(added), 'cell')} to mend diagonal touches."
    emit(Reply({**record(puzzle), "mended": added}, f"{summary}\n{draw(puzzle)}").shown(as_json))
