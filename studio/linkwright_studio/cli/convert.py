"""`linkwright convert`: puzzles into another format, or into pictures."""

import os

import click

from linkwright import Budget
from linkwright.errors import PuzzleError
from linkwright.formats import ANSWER_SECONDS, FORMATS, read_source, write
from linkwright_studio.cli.common import Puzzles, complain
from linkwright_studio.cli.options import input_options, seconds
from linkwright_studio.cli.output import colour_option, deliver, on_boards, refuse_terminal
from linkwright_studio.sheets.options import CELL_PIXELS, CELL_PIXELS_RANGE

PICTURES = ("svg", "png")


@click.command()
@input_options
@click.option(
    "--to",
    "format",
    required=True,
    type=click.Choice([*FORMATS, *PICTURES], case_sensitive=False),
    help="The format to write.",
)
@click.option("-o", "--output", default="-", metavar="FILE", help="The default is standard output.")
@click.option("--answer", is_flag=True, help="In a picture, draw the solution.")
@click.option(
    "--cell",
    type=click.IntRange(*CELL_PIXELS_RANGE),
    metavar="PIXELS",
    help=f"In a picture, the width of a cell. The default is {CELL_PIXELS}.",
)
@colour_option
@click.option(
    "--time-limit",
    type=seconds,
    default=ANSWER_SECONDS,
    metavar="SECONDS",
    help=f"To find each answer, for a picture or a Penpa+ link. The default is {ANSWER_SECONDS:g}.",
)
def command(
    source: str,
    genre: str | None,
    format: str,
    output: str,
    answer: bool,
    cell: int | None,
    colour: bool,
    time_limit: float,
) -> None:
    """Write puzzles as links, text or pictures.

    INPUT is a file, - for standard input, or a link or game ID. Whatever the format cannot hold is named in
    a warning. Several pictures go to FILE-1, FILE-2 and so on.
    """
    if format not in PICTURES and (answer or cell or colour):
        raise click.UsageError("--answer, --cell and --colour are for svg and png")
    puzzles = Puzzles(read_source(source, genre))
    if format in PICTURES:
        draw(puzzles, format, output, time_limit if answer else None, cell or CELL_PIXELS, colour)
    else:
        written = write((reading.puzzle for reading in puzzles), format, seconds_each=time_limit)
        for loss in written.losses:
            complain(f"warning: {loss}")
        for refusal in written.refusals:
            puzzles.report(refusal)
        if written.text:
            deliver(written.text.encode("utf-8", "replace"), output, partial=puzzles.faulty)
    puzzles.finish()


def draw(
    puzzles: Puzzles, kind: str, output: str, answer_seconds: float | None, cell: int, colour: bool
) -> None:
    from linkwright_studio.requirements import require_drawing

    if kind == "png":
        refuse_terminal(output, "PNG")
    require_drawing()
    from linkwright_studio.sheets.checking import check
    from linkwright_studio.sheets.pictures import Picture

    boards = list(on_boards(puzzles))
    if len(boards) > 1 and output == "-":
        raise PuzzleError(
            f"the input holds {len(boards)} puzzles, and each picture needs a file: name one with -o"
        )
    stem, suffix = os.path.splitext(output)  # noqa: PTH122
    for number, (reading, puzzle) in enumerate(boards, 1):
        solution = None
        if answer_seconds:
            checked = check(puzzle, Budget(answer_seconds), graded=False)
            doubt, solution = checked.doubt, checked.solution
            if solution is None:
                puzzles.report(f"there is no answer to draw: the puzzle {doubt}", reading)
                continue
            if doubt:
                complain(f"warning: {puzzle.id} {doubt}")
        path = f"{stem}-{number:0{len(str(len(boards)))}}{suffix}" if len(boards) > 1 else output
        deliver(Picture(puzzle, solution, cell, colour=colour).encoded(kind), path)
