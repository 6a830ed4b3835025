"""Where `convert` and `print` put what they make."""

import os
import sys
from collections.abc import Iterator

import click

from linkwright.formats import Reading, WriteError, write_file
from linkwright.model import Puzzle
from linkwright_studio.cli.common import Puzzles

colour_option = click.option("--colour", "--color", is_flag=True, help="The default is black and white.")


def on_boards(puzzles: Puzzles) -> Iterator[tuple[Reading, Puzzle]]:
    """The puzzles that can be drawn. The others are reported."""
    for reading in puzzles:
        if isinstance(reading.puzzle, Puzzle):
            yield reading, reading.puzzle
        else:
            puzzles.report("a puzzle on a graph has no board to draw", reading)


def deliver(content: bytes, output: str, *, partial: bool = False) -> None:
    """Writes to a file, or to standard output for "-". What is `partial` replaces no older work."""
    if output == "-":
        sys.stdout.buffer.write(content)
        sys.stdout.flush()
    elif partial and os.path.isfile(output) and os.path.getsize(output):  # noqa: PTH113, PTH202
        raise WriteError(
            f"{output} is unchanged, since puzzles would be missing; give a new name to get the rest"
        )
    else:
        write_file(output, content)


def refuse_terminal(output: str, what: str) -> None:
    if output == "-" and sys.stdout.isatty():
        raise click.UsageError(f"a {what} cannot be shown on a terminal; name a file with -o")
